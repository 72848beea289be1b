import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { readInputs } from '../../src/action/inputs.js'
import { textsToMask } from '../../src/action/log.js'
import { parseVars } from '../../src/action/vars.js'
import { makeFolder } from '../support/project.js'

const SERVICE = { ACTIONS_RUNTIME_TOKEN: 'token', ACTIONS_RESULTS_URL: 'set' }
const KUBECONFIG = 'apiVersion: v1\nkind: Config\nusers:\n- name: admin\n  user:\n    token: planted-token\n'
const base64 = (text, encoding = 'utf8') => Buffer.from(text, encoding).toString('base64')
const getter = (given) => (name) => String(given[name] ?? '').trim()

function read(given, env = {}) {
  return readInputs({
    getInput: getter({ 'cluster-file': 'prod.yaml', ...given }),
    env: { HOME: makeFolder(), ...env },
    workspace: '/work',
    tempDir: '/temp',
    defaultOutputDir: '/out',
  })
}

describe('good inputs', () => {
  test.each([
    { name: 'a command in capitals', given: { command: 'Apply' }, options: { command: 'apply' } },
    { name: 'booleans', given: { wait: 'FALSE', prune: 'True' }, options: { wait: false, prune: true } },
    { name: 'lists', given: { include: ' a , b\r\n\r\n c,\n' }, options: { include: ['a', 'b', 'c'] } },
    { name: 'a glob with braces', given: { exclude: 'x/{a,b},y' }, options: { exclude: ['x/{a,b}', 'y'] } },
    { name: 'a duration in parts', given: { timeout: '1h30m' }, options: { timeoutMs: 5_400_000 } },
    { name: 'a fraction', given: { timeout: '1.5s' }, options: { timeoutMs: 1500 } },
    { name: 'milliseconds', given: { timeout: '500ms' }, options: { timeoutMs: 500 } },
    { name: 'backslashes', given: { 'cluster-file': 'k8s\\prod.yaml' }, options: { clusterFile: 'k8s/prod.yaml' } },
    { name: 'a relative folder', given: { 'output-dir': 'out dir/' }, options: { outputDir: '/work/out dir' } },
    {
      name: 'the home folder',
      given: { 'cache-dir': '~/c' },
      options: { cacheDir: expect.stringMatching(/^[^~]+\/c$/) },
    },
  ])('$name', ({ given, options }) => {
    expect(read(given)).toMatchObject({ options, faults: [] })
  })

  test.each([
    { name: 'plain', text: KUBECONFIG },
    { name: 'plain with a byte-order mark', text: `\ufeff${KUBECONFIG}` },
    { name: 'base64', text: base64(KUBECONFIG) },
    { name: 'base64 without padding', text: base64(`${KUBECONFIG}\n`).replace(/=+$/, '') },
    { name: 'wrapped base64', text: base64(KUBECONFIG).replace(/.{40}/g, '$&\r\n') },
    { name: 'base64 joined by spaces', text: base64(KUBECONFIG).replace(/.{40}/g, '$& ') },
    { name: 'base64 of a byte-order mark', text: base64(`\ufeff${KUBECONFIG}`) },
    { name: 'base64 of UTF-16', text: base64(`\ufeff${KUBECONFIG}`, 'utf16le') },
  ])('a kubeconfig, $name', ({ text }) => {
    const { kubeconfig } = read({ kubeconfig: text }).options
    expect(kubeconfig.trimEnd()).toBe(KUBECONFIG.trimEnd())
  })

  test("children get the cloud login's variables, but neither inputs nor the runner's token", () => {
    const kept = { HOME: '/home', ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'b', AWS_REGION: 'c' }
    expect(read({}, { ...kept, ...SERVICE, 'INPUT_SECRET-VARS': 'a=b' }).options.env).toEqual(kept)
  })

  test('an empty secret gets a warning only where it would be deployed', () => {
    expect(read({ command: 'apply', 'secret-vars': 'key=' }).warnings[0].message).toContain('"key"')
    expect(read({ command: 'diff', 'secret-vars': 'key=' }).warnings).toEqual([])
  })
})

describe('auto', () => {
  test.each([
    ['pull_request_target', 'auto', true],
    ['workflow_run', 'auto', true],
    ['issue_comment', 'auto', true],
    ['pull_request', 'auto', false],
    ['pull_request_target', 'false', false],
    ['push', 'true', true],
  ])('on %s, restricted: %s is %s', (event, restricted, expected) => {
    expect(read({ restricted }, { GITHUB_EVENT_NAME: event }).options.restricted).toBe(expected)
  })

  const home = makeFolder({ '.kube/config': KUBECONFIG, empty: '' })
  test.each([
    { name: 'no kubeconfig at all', base: true },
    { name: 'the input', given: { kubeconfig: KUBECONFIG }, base: false },
    { name: 'one in the home folder', env: { HOME: home }, base: false },
    { name: 'one in a list', env: { KUBECONFIG: `${join(home, 'gone')}:${join(home, '.kube/config')}` }, base: false },
    { name: 'KUBECONFIG names an empty file', env: { HOME: home, KUBECONFIG: join(home, 'empty') }, base: true },
    { name: 'the cluster on request', given: { against: 'cluster' }, base: false },
    { name: 'the base on request', given: { against: 'base', kubeconfig: KUBECONFIG }, base: true },
    { name: 'never for apply', given: { against: 'base', command: 'apply' }, base: false },
  ])('against: $name', ({ given, env, base }) => {
    expect(read({ command: 'diff', ...given }, env).againstBase).toBe(base)
  })

  test.each([
    { name: 'template', env: SERVICE, uploads: true },
    { name: 'diff', given: { command: 'diff' }, env: SERVICE, uploads: false },
    { name: 'diff on request', given: { command: 'diff', artifact: true }, env: SERVICE, uploads: true },
    { name: 'turned off', given: { artifact: false }, env: SERVICE, uploads: false },
    { name: 'no service', uploads: false },
    { name: 'Enterprise Server', env: { ...SERVICE, GITHUB_SERVER_URL: 'https://git.example.com' }, uploads: false },
    { name: 'Enterprise Cloud', env: { ...SERVICE, GITHUB_SERVER_URL: 'https://example.ghe.com' }, uploads: true },
  ])('artifact: $name', ({ given, env, uploads }) => {
    const { artifact, faults } = read(given, env)
    expect([artifact !== undefined, faults]).toEqual([uploads, []])
  })
})

describe('bad inputs', () => {
  test.each([
    { given: { 'cluster-file': ' ' }, says: '"cluster-file" is required' },
    { given: { 'cluster-file': 'a.yaml\nb.yaml' }, says: 'takes one path' },
    { given: { command: 'aply' }, says: 'Did you mean "apply"?' },
    { given: { 'dry-run': 'yes' }, says: '"dry-run" must be one of true, false, but is "yes"' },
    { given: { against: 'main' }, says: 'auto, cluster, base' },
    { given: { timeout: '300' }, says: 'Add a unit: 300s' },
    { given: { timeout: '5 minutes' }, says: 'such as 90s' },
    { given: { timeout: '-5m' }, says: 'such as 90s' },
    { given: { timeout: '0s' }, says: 'more than 0s' },
    { given: { timeout: '9999h' }, says: 'at most 240h' },
    { given: { include: ' , ' }, says: 'no items' },
    { given: { 'retention-days': '1.5' }, says: 'whole number of days' },
    { given: { 'artifact-name': '12/merge' }, says: 'may not hold "/"' },
    { given: { artifact: true }, says: 'no artifact service' },
    { given: { 'force-conflicts': true }, says: 'needs "server-side: true"' },
    { given: { vars: 'a=1\n\nb: 2' }, says: 'Line 3 of input "vars" is not of the form name=value: b: 2' },
    { given: { vars: 'a<<END\ntext' }, says: 'Line 1 of input "vars" opens a block that never ends' },
    { given: { kubeconfig: '/tmp/kubeconfig' }, says: 'set KUBECONFIG' },
    { given: { kubeconfig: '~/.kube/config' }, says: 'set KUBECONFIG' },
    { given: { kubeconfig: 'C:\\kube\\config' }, says: 'set KUBECONFIG' },
    { given: { kubeconfig: base64(base64(KUBECONFIG)) }, says: 'is not a kubeconfig' },
  ])('$given', ({ given, says }) => {
    expect(read(given).faults.map(({ message, hint }) => `${message} ${hint}`)).toEqual([expect.stringContaining(says)])
  })
})

describe('vars', () => {
  test.each([
    { name: 'the first equals sign', text: 'a=x=y,z', values: { a: 'x=y,z' } },
    { name: 'spaces, blank lines, comments and CRLF', text: ' a = 1 \r\n\r\n# note\r\nb=', values: { a: '1', b: '' } },
    { name: 'the last wins', text: 'a=1\na=2', values: { a: '2' } },
    { name: 'a block', text: 'a<<END\r\n x=1\r\n\r\n# y\r\nEND \r\nb=2', values: { a: ' x=1\n\n# y', b: '2' } },
    { name: 'an empty block', text: 'a << END\nEND', values: { a: '' } },
    { name: 'a block whose end is base64', text: 'a<<Zm9vYg==\nx\nZm9vYg==', values: { a: 'x' } },
    { name: 'a value with <<', text: 'a=1<<2', values: { a: '1<<2' } },
    { name: 'any name', text: '__proto__=1\ngröße=2', values: { ['__proto__']: '1', größe: '2' } },
  ])('$name', ({ text, values }) => {
    expect(parseVars(text)).toEqual({ values: new Map(Object.entries(values)), strays: [] })
  })

  test('a secret of several lines without a block is refused, masked and not quoted', () => {
    const given = { 'secret-vars': 'key=plantedFirstLine\nplantedSecondLine\nplantedLastLin==' }
    expect(read(given).faults.map(({ message }) => message)).toEqual([
      'Line 2 of input "secret-vars" is not of the form name=value',
      'Line 3 of input "secret-vars" is not of the form name=value',
    ])
    expect(textsToMask(getter(given))).toEqual(['plantedFirstLine', 'plantedSecondLine', 'plantedLastLin=='])
  })
})

describe('masks', () => {
  const key = base64('-----BEGIN PRIVATE KEY-----\nplantedLineOfTheKey\n-----END PRIVATE KEY-----\n')
  const exec = {
    command: 'kubelogin',
    args: [
      'get-token',
      '--client-secret',
      'planted-argument',
      '--password=planted-attached',
      '--server-id',
      'ordinary-word',
    ],
    env: [
      { name: 'AWS_SECRET_ACCESS_KEY', value: 'planted-variable' },
      { name: 'AWS_PROFILE', value: 'production-account' },
    ],
  }
  const provider = { config: { 'refresh-token': 'planted-refresh', 'client-id': 'kubernetes-client' } }
  test.each([
    { name: 'a token', user: { token: 'planted' }, masks: ['planted'] },
    { name: 'a password', user: { username: 'admin', password: 'planted' }, masks: ['planted'] },
    { name: 'a key', user: { 'client-key-data': key }, masks: [key, 'plantedLineOfTheKey'] },
    { name: 'a plugin', user: { exec }, masks: ['planted-variable', 'planted-argument', 'planted-attached'] },
    { name: 'a provider', user: { 'auth-provider': provider }, masks: ['planted-refresh'] },
    { name: 'a proxy', cluster: { 'proxy-url': 'http://me:planted@proxy.example.com' }, masks: ['planted'] },
  ])('of a kubeconfig with $name', ({ user, cluster, masks }) => {
    const kubeconfig = JSON.stringify({ apiVersion: 'v1', clusters: [{ cluster }], users: [{ name: 'admin', user }] })
    expect(textsToMask(getter({ kubeconfig }), kubeconfig)).toEqual(masks)
  })

  test('of a kubeconfig in base64, and of one that is broken', () => {
    const kubeconfig = base64(KUBECONFIG)
    expect(textsToMask(getter({ kubeconfig }), KUBECONFIG)).toEqual([kubeconfig, 'planted-token'])
    const broken = `${KUBECONFIG}]: {`
    expect(textsToMask(getter({ kubeconfig: broken }), broken)).toEqual(['planted-token'])
  })

  test('of remote-auth', () => {
    const lines = ['a.example.com=Authorization: Bearer one', 'b.example.com:8443=basic me:t:wo', 'c=X-Key: three==']
    const masks = ['one', 't:wo', base64('me:t:wo'), 'three==']
    expect(textsToMask(getter({ 'remote-auth': lines.join('\r\n') }))).toEqual(masks)
  })
})

import { describe, expect, test } from '@jest/globals'
import { parseAllDocuments, stringify } from 'yaml'
import { chartOutput } from '../../src/charts/render/output.js'
import { runProgram } from '../../src/sources/package-program.js'
import { makeFolder } from '../support/project.js'

const at = { file: 'cluster.yaml', line: 4 }
const object = (kind, name, fields = {}, annotations?) => ({
  apiVersion: 'v1',
  kind,
  metadata: { name, annotations },
  ...fields,
})
const base64 = (text) => Buffer.from(text).toString('base64')

/** What is made of two runs of Helm that print these objects. Each comes from a template named for its kind. */
function outputOf(first, second = first, namespace = 'shop') {
  const print = (each) =>
    `---\n# Source: shop/templates/${each.kind ?? 'text'}.yaml\n${typeof each === 'string' ? each : stringify(each)}`
  const [one, another] = [first, second].map((objects) => objects.map(print).join(''))
  const output = chartOutput(
    { name: 'shop' },
    { chart: { at }, namespace, values: '{}' },
    { first: one, second: another, warnings: [] },
  )
  const text = output.files.map((file) => `${file.text}\n`).join('')
  const objects = parseAllDocuments(text, { version: '1.1' }).flatMap((document) => document.toJS() ?? [])
  return { ...output, text, objects, traits: output.files.flatMap(({ traits }) => traits) }
}

describe("the release's namespace", () => {
  const head = 'apiVersion: v1\nkind: ConfigMap\n'
  test.each([
    ['a block', `${head}metadata: # note\n\n    # note\n    name: a\n`],
    ['flow style', `${head}metadata: { name: a }\n`],
    ['JSON', `${JSON.stringify(object('ConfigMap', 'a'))}\n`],
    ['an empty namespace', `${head}metadata:\n  name: a\n  namespace: ""\n`],
    ['a null namespace', `${head}metadata:\n  name: a\n  namespace:\n`],
    ['an anchor', `${head}metadata: &metadata\n  name: a\n`],
    ['a list', stringify({ apiVersion: 'v1', kind: 'List', items: [object('ConfigMap', 'a')] })],
  ])('is written into metadata that has %s', (_, text) => {
    for (const namespace of ['shop', 'no', '2024']) {
      expect(outputOf([text], [text], namespace).objects.map(({ metadata }) => metadata)).toEqual([
        { name: 'a', namespace },
      ])
    }
  })

  test('is not for objects that have their own, or cannot have any', () => {
    const custom = (kind) => ({ ...object(kind, 'a'), apiVersion: 'example.com/v1' })
    const spec = { group: 'example.com', scope: 'Cluster', names: { kind: 'Planet' } }
    const definition = { ...object('CustomResourceDefinition', 'a', { spec }), apiVersion: 'apiextensions.k8s.io/v1' }
    const own = { ...object('Service', 'a'), metadata: { name: 'a', namespace: 'other' } }
    const { objects } = outputOf([object('Namespace', 'a'), definition, custom('Planet'), own, custom('Node')])
    expect(objects.map(({ metadata }) => metadata.namespace)).toEqual([
      undefined,
      undefined,
      undefined,
      'other',
      'shop',
    ])
  })
})

test('install and upgrade hooks stand in the order in which they run, marked, and the others are left out', () => {
  const hook = (name, events, more = {}) => object('Job', name, {}, { 'helm.sh/hook': events, ...more })
  const { objects, traits, files } = outputOf([
    object('Service', 'plain'),
    hook('after', 'Post-Install, post-rollback', { 'helm.sh/hook-delete-policy': 'hook-succeeded,hook-failed' }),
    hook('second', 'pre-upgrade', { 'helm.sh/hook-weight': '10' }),
    hook('first', 'pre-install,pre-upgrade', { 'helm.sh/hook-weight': '-5' }),
    ...['test', 'test-success', 'pre-delete,post-delete', 'pre-rollback'].map((events) => hook(events, events)),
  ])
  expect(objects.map(({ metadata }) => metadata.name)).toEqual(['first', 'second', 'plain', 'after'])
  expect(traits.map((each) => each.hook)).toEqual([
    { events: ['pre-install', 'pre-upgrade'], weight: -5, deletePolicies: ['before-hook-creation'] },
    { events: ['pre-upgrade'], weight: 10, deletePolicies: ['before-hook-creation'] },
    undefined,
    { events: ['post-install'], weight: 0, deletePolicies: ['hook-succeeded', 'hook-failed'] },
  ])
  expect(files.map((file) => file.name)).toEqual([
    'hook-Job.yaml',
    'hook-Job-2.yaml',
    'Service.yaml',
    'hook-Job-3.yaml',
  ])
  expect(files[0].text).toContain('# A Helm hook (pre-install, pre-upgrade).')
})

test('a block that keeps its line breaks gains none when files are printed one after the other', () => {
  const { objects } = outputOf(['apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\ndata:\n  a: |+\n    text\n'])
  expect(objects[0].data.a).toBe('text\n')
})

describe('what differs between two renders', () => {
  const env = (...items) => ({ spec: { env: items.map(([name, value]) => ({ name, value })) } })
  const pem = (label, body) => `-----BEGIN ${label}-----\nMIIBsame\n${body}\n-----END ${label}-----\n`
  test.each([
    {
      name: 'a password',
      kind: 'Secret',
      fields: (word) => ({ stringData: { user: 'admin', password: word } }),
      paths: [['data', 'password']],
      secret: true,
    },
    {
      name: 'a password outside a Secret',
      fields: (word) => env(['USER', 'admin'], ['PASSWORD', word]),
      paths: [['spec', 'env', 1, 'value']],
      secret: true,
    },
    {
      name: 'a password in a shuffled list',
      fields: (word, flip) =>
        env(
          ...(flip
            ? [
                ['B', word],
                ['A', 'a'],
              ]
            : [
                ['A', 'a'],
                ['B', word],
              ]),
        ),
      paths: [['spec', 'env', 1, 'value']],
      secret: true,
    },
    {
      name: 'a certificate',
      fields: (word) => ({ caBundle: base64(pem('CERTIFICATE', word)) }),
      paths: [['caBundle']],
    },
    {
      name: 'an annotation',
      fields: (word) => ({ spec: { metadata: { annotations: { roll: word } } } }),
      paths: [['spec', 'metadata', 'annotations', 'roll']],
    },
    {
      name: 'a part of a text',
      fields: (word) => ({ data: { conf: `level: info\nkey: ${word}\n` } }),
      paths: [['data', 'conf']],
      secret: true,
    },
    {
      name: 'a salted hash',
      fields: (word) => ({ data: { users: `admin:$2a$10$${word}` } }),
      paths: [['data', 'users']],
      secret: true,
      notice: 'data.users of ConfigMap shop/a has a line whose generated part cannot be told',
    },
    {
      name: 'a name',
      fields: (word) => ({ metadata: { name: word } }),
      paths: [['metadata', 'name']],
      notice: 'makes up a new name',
    },
    { name: 'the order of items', fields: (_, flip) => ({ args: flip ? ['b', 'a'] : ['a', 'b'] }) },
    { name: 'the order of words', fields: (_, flip) => ({ data: { hosts: flip ? 'b,a' : 'a,b' } }) },
  ])('$name', ({ kind = 'ConfigMap', fields, paths, secret = false, notice }) => {
    const other = object('Service', 'b')
    const output = outputOf(
      [object(kind, 'a', fields('xk3j9dl2mq', false)), other],
      [other, object(kind, 'a', fields('p0w8vn4rtz', true))],
    )
    expect(output.traits.map(({ generated }) => generated)).toEqual([paths, undefined])
    expect([...new Set(output.generatedSecrets)]).toEqual(secret ? ['xk3j9dl2mq'] : [])
    expect(output.advice.map(({ message }) => message)).toEqual(notice ? [expect.stringContaining(notice)] : [])
  })

  test('is an error when it is the number of objects', () => {
    expect(() => outputOf([object('Service', 'a')], [])).toThrow('renders other objects each time')
  })
})

describe('the program', () => {
  const run = (script, { helm = process.execPath, maxSeconds = 60 } = {}) => {
    const env = {
      PATH: process.env.PATH,
      AWS_SECRET_ACCESS_KEY: 'secret',
      HELM_KUBETOKEN: 'secret',
      KUBECONFIG: '/config',
    }
    return runProgram(
      'helm',
      { args: ['--eval', script], folder: makeFolder(), env: {} },
      { options: { helm, env }, maxSeconds },
    )
  }

  test("gets none of the job's credentials", async () => {
    const { stdout } = await run('console.log(JSON.stringify(process.env))')
    expect(stdout).not.toContain('secret')
    expect(JSON.parse(stdout).KUBECONFIG).toMatch(/no-kubeconfig$/)
  })

  test('is stopped when it hangs', async () => {
    await expect(run('for (;;);', { maxSeconds: 0.2 })).rejects.toThrow('did not finish within the limit of 0.2 s')
  })

  test('may not be installed', async () => {
    const { problems } = await run('', { helm: 'no-such-helm' }).catch((error) => error)
    expect(problems).toEqual([
      {
        message: 'helm is not installed: there is no program "no-such-helm"',
        hint: expect.stringContaining('azure/setup-helm'),
      },
    ])
  })
})

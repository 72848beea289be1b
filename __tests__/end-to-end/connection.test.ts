import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { makeFolder } from '../support/project.js'
import { ADMIN, editKubeconfig, eventually, kubectl, processesWith, project, script, unique } from './cluster.js'
import { configMap, customKind, deployment, object, secret } from './objects.js'
import { startProxy } from './proxy.js'

const TOKEN = parse(ADMIN).users[0].user.token

/** A kubeconfig whose login plugin gives these tokens in turn, and then the right one. */
function withLoginPlugin(app, ...firstTokens) {
  const cases = firstTokens.map((token, index) => `${index + 1}) token=${token} ;;`).join(' ')
  const command = script(`echo >> "$0.log"; token=${TOKEN}; case $(($(wc -l < "$0.log"))) in ${cases} esac
echo '{"apiVersion": "client.authentication.k8s.io/v1", "kind": "ExecCredential", "status": {"token": "'$token'"}}'`)
  return { kubeconfig: withExec(app, command), starts: () => readFileSync(`${command}.log`, 'utf8').length }
}

function withExec(app, command) {
  const exec = { apiVersion: 'client.authentication.k8s.io/v1', command, interactiveMode: 'Never' }
  return editKubeconfig((config) => (config.users[0].user = { exec }), app.kubeconfig)
}

describe('logging in', () => {
  test('a login plugin starts once for a whole deploy', async () => {
    const app = project()
    app.write({ app: [configMap('settings'), deployment('web')] }, { inventory: `${app.namespace}/inventory` })
    const { kubeconfig, starts } = withLoginPlugin(app)
    await app.ok('apply', { kubeconfig, prune: true })
    expect(starts()).toBe(1)
  })

  test('a token that has expired is renewed', async () => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const { kubeconfig, starts } = withLoginPlugin(app, 'expired')
    expect((await app.ok('apply', { kubeconfig })).outputs.created).toBe('1')
    expect(starts()).toBe(2)
  })

  test("a login that fails shows the plugin's words", async () => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const { errors } = await app.run('diff', {
      kubeconfig: withExec(app, script('echo "the session has ended" >&2; exit 1')),
    })
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/Cannot reach the cluster[^]*the session has ended/) },
    ])
  })
})

describe('a connection that breaks', () => {
  const proxiesOf = (marker) => processesWith(marker).filter((line) => / proxy .*--unix-socket/.test(line))

  test('a proxy that dies is replaced, and no other user can use it or the relay', async () => {
    const app = project()
    app.write({ app: [configMap('settings'), deployment('web')] })
    const marker = `PROXY_OF=${app.namespace}`
    const seen = []
    const proxy = await startProxy(app.kubeconfig, ({ writes }) => {
      if (!writes || seen.length > 0) return undefined
      const [line] = proxiesOf(marker)
      seen.push(statSync(dirname(/--unix-socket=(\S+)/.exec(line)[1])).mode & 0o077)
      process.kill(parseInt(line), 'SIGKILL')
      return 'drop'
    })
    const spy = script('echo "$@" >> "$0.log"; exec kubectl "$@"')
    const result = await app.ok(
      'apply',
      { kubeconfig: proxy.kubeconfig, kubectl: spy },
      { env: { PROXY_OF: app.namespace } },
    )
    proxy.close()
    expect([result.outputs.created, seen, processesWith(marker)]).toEqual(['2', [0], []])
    const commandLines = readFileSync(`${spy}.log`, 'utf8')
    expect(commandLines.match(/^proxy /gm)).toHaveLength(2)
    expect(commandLines).not.toContain('127.0.0.1')
    expect(readdirSync(result.runnerTemp, { recursive: true }).filter((path) => /sock|relay/.test(path))).toEqual([])
  })

  test.concurrent.each([
    { name: 'reads', hangs: ({ url }) => url.includes('/configmaps'), says: /Cannot read.*no answer/ },
    { name: 'dry runs', hangs: ({ method }) => method === 'POST', says: /dry run failed.*no answer/ },
    { name: 'writes', hangs: ({ writes }) => writes, says: /no answer[^]*may have been carried out/ },
  ])('a server that hangs on $name is named', async ({ hangs, says }) => {
    const app = project()
    app.write({
      app: Array.from({ length: 100 }, (_, index) => secret(`s-${index}`, {})).concat(configMap('settings')),
    })
    const proxy = await startProxy(app.kubeconfig, (request) => (hangs(request) ? new Promise(() => {}) : undefined))
    const { status, errors } = await app.run('apply', { kubeconfig: proxy.kubeconfig, timeout: '3s' })
    proxy.close()
    expect([status, errors[0].message]).toEqual([1, expect.stringMatching(says)])
    // The requests that were still queued did not each wait in turn.
    expect(proxy.requests.filter(hangs).length).toBeLessThanOrEqual(64)
  })

  test.each([404, 429, 503])('status %i without end is never "no changes" or "to create"', async (status) => {
    const app = project()
    app.create(configMap('settings'))
    app.write({ app: [configMap('settings')] })
    const proxy = await startProxy(app.kubeconfig, ({ url }) => (url.includes('/configmaps') ? status : undefined))
    const { plan } = await app.run('diff', { kubeconfig: proxy.kubeconfig, timeout: '1s' })
    proxy.close()
    expect(plan.verdict).toMatch(status === 404 ? /not compared/ : /failed/)
  })

  test('an object that changes between the plan and the write ends as the manifest says', async () => {
    const app = project()
    app.create(configMap('settings', { a: '1', b: '1' }))
    app.write({ app: [configMap('settings', { a: '2', b: '1' }), configMap('new')] })
    let isEdited = false
    const proxy = await startProxy(app.kubeconfig, ({ writes }) => {
      if (writes && !isEdited)
        app.create(configMap('settings', { a: '1', b: 'theirs', c: '3' }), configMap('new', { other: '1' }))
      isEdited ||= writes
    })
    await app.ok('apply', { kubeconfig: proxy.kubeconfig })
    proxy.close()
    expect([app.get('configmap/settings').data, app.get('configmap/new').data]).toEqual([
      { a: '2', b: '1' },
      { key: 'value' },
    ])
  })
})

describe('the kubectl program', () => {
  /** Like one behind ssh, it has a kubeconfig of its own and finds none of our files behind these flags. */
  const elsewhere = (app, flags) =>
    script(`export KUBECONFIG=${makeFolder({ config: app.kubeconfig })}/config
for word; do shift; case $word in ${flags}) word=\${word%%=*}=/no/such/folder/file ;; esac; set -- "$@" "$word"; done
exec kubectl "$@"`)

  test.each([
    { name: 'another machine', flags: '--unix-socket=*|--kubeconfig=*' },
    { name: 'a container that shares only our socket', flags: '--kubeconfig=*' },
  ])('may be a wrapper that runs in $name', async ({ flags }) => {
    const app = project()
    const inputs = { kubeconfig: '', against: 'cluster', kubectl: elsewhere(app, flags), prune: true }
    const fields = { inventory: `${app.namespace}/inventory` }
    app.create(secret('login', { kept: '1', stale: '2' }))
    app.write({ app: [deployment('web'), configMap('old'), secret('login', { kept: '1' })] }, fields)
    expect((await app.ok('apply', inputs)).outputs).toMatchObject({ created: '2', updated: '1' })
    app.write({ app: [deployment('web', { replicas: -1 })] }, fields)
    expect((await app.run('diff', { ...inputs, prune: false })).errors).toMatchObject([
      { line: 18, message: expect.stringContaining('spec.replicas') },
    ])
    app.write({ app: [deployment('web', { image: 'app:2' }), secret('login', { kept: '1' })] }, fields)
    expect((await app.ok('apply', inputs)).outputs).toMatchObject({ updated: '1', deleted: '1' })
    expect([app.get('configmap/old'), app.get('secret/login').data]).toEqual([undefined, { kept: btoa('1') }])
  })

  test.each([
    { name: 'sends nothing and succeeds', body: '[ "$1" = apply ] && exit 0', says: /sent no request/ },
    {
      name: 'is too old',
      body: `[ "$1" = version ] && exec echo '{"clientVersion": {"gitVersion": "v1.20.2"}}'`,
      says: /v1.20.2 is too old.*1\.28/,
    },
  ])('one that $name is an error', async ({ body, says }) => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const { status, errors } = await app.run('apply', { kubectl: script(`${body}\nexec kubectl "$@"`) })
    expect([status, errors[0].message]).toEqual([1, expect.stringMatching(says)])
  })

  test("the runner's debug log has versions, commands, requests and stages, and no bodies", async () => {
    const app = project()
    app.write({ app: [configMap('settings', { key: 'only-in-the-body' })] })
    const { commands } = await app.ok('apply', {}, { env: { RUNNER_DEBUG: '1' } })
    const debug = commands
      .filter(({ name }) => name === 'debug')
      .map(({ data }) => data)
      .join('\n')
    for (const line of [
      /kubectl v1\./,
      /Kubernetes v1\./,
      /kubectl apply .* exit 0 in \d+ ms/,
      /POST \S+configmaps\S*: 201 in \d+ ms/,
      /Write took/,
    ])
      expect(debug).toMatch(line)
    for (const text of ['only-in-the-body', TOKEN]) expect(debug).not.toContain(text)
  })
})

describe("the server's answers", () => {
  test("a denial is a denial, whatever the object's text says", async () => {
    const app = project()
    const name = unique('policy')
    const admission = (kind, spec) => object('admissionregistration.k8s.io/v1', kind, name, { spec })
    const namespaceSelector = { matchLabels: { 'kubernetes.io/metadata.name': app.namespace } }
    const resourceRules = [{ apiGroups: [''], apiVersions: ['v1'], operations: ['UPDATE'], resources: ['configmaps'] }]
    const validations = [{ expression: 'false', messageExpression: "'no: ' + object.data.key" }]
    const texts = [
      'failed calling webhook "x"',
      'field is immutable',
      'connection refused',
      'User "a" cannot patch resource',
    ]
    app.create(
      ...texts.map((_, index) => configMap(`settings-${index}`)),
      admission('ValidatingAdmissionPolicy', { matchConstraints: { namespaceSelector, resourceRules }, validations }),
      admission('ValidatingAdmissionPolicyBinding', { policyName: name, validationActions: ['Deny'] }),
    )
    await eventually(() =>
      expect(() => app.kubectl('label configmap/settings-0 a=b --dry-run=server')).toThrow('denied'),
    )
    const recreatable = { annotations: { 'kontemplate.io/recreate': 'true' } }
    app.write({ app: texts.map((key, index) => configMap(`settings-${index}`, { key }, recreatable)) })
    const { plan } = await app.run('diff')
    kubectl(`delete validatingadmissionpolicy,validatingadmissionpolicybinding ${name}`)
    expect(plan.changes).toMatchObject(
      texts.map((text) => ({
        action: 'error',
        error: { message: expect.stringContaining(`denied request: no: ${text}`) },
      })),
    )
  })

  test('a warning among many objects is at its object', async () => {
    const app = project()
    const many = Array.from({ length: 50 }, (_, index) => deployment(`web-${index}`, { replicas: 0 }))
    const env = [1, 2].map((value) => ({ name: 'TWICE', value: String(value) }))
    app.write({ app: many, odd: [deployment('odd', { container: { env } })] })
    expect((await app.ok('diff')).warnings).toMatchObject([
      { file: 'odd/main.yaml', message: expect.stringMatching(/Deployment \S+odd.*TWICE/) },
    ])
  })

  test('a strict delete of a cluster-wide object in a set with --namespace has no warning', async () => {
    const app = project()
    const role = object('rbac.authorization.k8s.io/v1', 'ClusterRole', `system:${unique('role')}`)
    app.write({ app: [role] }, { sets: { app: { args: ['--namespace', app.namespace] } } })
    await app.ok('apply', { strict: true })
    expect((await app.ok('delete', { strict: true })).outputs.deleted).toBe('1')
  })

  test.each([false, true])('large integers keep every digit (server-side: %s)', async (serverSide) => {
    const app = project()
    const { crd, widget, resource } = customKind()
    const definition = crd()
    definition.spec.versions[0].schema.openAPIV3Schema.properties.spec.properties.id = { type: 'integer' }
    const inputs = { 'server-side': serverSide, wait: false }
    app.write({ app: [definition, widget('one', { id: 1234567890123456789n })] })
    await app.ok('apply', inputs)
    app.write({ app: [definition, widget('one', { id: 1234567890123456790n })] })
    const { actions, summary, planText } = await app.ok('apply', inputs)
    expect(actions['Widget/one']).toBe('update')
    for (const text of [summary, planText]) expect(text).toMatch(/1234567890123456789\b[^]*1234567890123456790\b/)
    expect(app.kubectl(`get ${resource}/one --output=jsonpath={.spec.id}`)).toBe('1234567890123456790')
  })
})

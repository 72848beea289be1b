import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { makeFolder } from '../support/project.js'
import { ADMIN, editKubeconfig, eventually, kubectl, project, script } from './cluster.js'
import { configMap, customKind, deployment, object } from './objects.js'
import { startProxy } from './proxy.js'

const json = (code, body, headers) => (outgoing) =>
  outgoing.writeHead(code, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))
const status = (code, headers) =>
  json(code, { kind: 'Status', status: 'Failure', message: 'out of order', code }, headers)
const many = (count) => Array.from({ length: count }, (_, index) => configMap(`settings-${index}`))

async function runBehind(app, intercept, command, inputs) {
  const proxy = await startProxy(app.kubeconfig, intercept)
  const result = await app.run(command, { kubeconfig: proxy.kubeconfig, ...inputs })
  proxy.close()
  return { ...result, requests: proxy.requests }
}

async function withKind() {
  const [app, kind] = [project(), customKind()]
  const crd = kind.crd(['colour'], ['v1', 'v2'])
  app.create(crd)
  await eventually(() => app.create(kind.widget('one')))
  return { app, ...kind, crd }
}

describe('a server that is out of order', () => {
  test('a 500 without a reason is retried, and is an error when it lasts, for a custom resource too', async () => {
    const { app, widget } = await withKind()
    app.write({ app: [widget('one', { colour: 'blue' })] })
    let failures = 1
    const intercept = ({ url }) => (url.includes('/widgets') && failures-- > 0 ? status(500) : undefined)
    expect((await runBehind(app, intercept, 'diff')).actions).toEqual({ 'Widget/one': 'update' })
    failures = Infinity
    expect(await runBehind(app, intercept, 'diff', { timeout: '1s' })).toMatchObject({
      status: 1,
      errors: [{ message: 'Cannot read from the cluster: out of order' }],
    })
  })

  test('a conversion webhook that is down fails a review that changes nothing, and not its repair', async () => {
    const { app, widget, crd } = await withKind()
    const webhook = {
      conversionReviewVersions: ['v1'],
      clientConfig: { service: { namespace: app.namespace, name: 'gone' } },
    }
    const converting = (conversion) => ({ ...crd, spec: { ...crd.spec, conversion } })
    app.create(converting({ strategy: 'Webhook', webhook }))
    await eventually(() => expect(() => app.kubectl(`get widgets.v2.${crd.spec.group}/one`)).toThrow('conversion'))
    const inV2 = widget('one', { colour: 'red' }, 'v2')
    app.write({ app: [inV2] })
    expect((await app.run('diff')).errors).toMatchObject([
      { message: expect.stringMatching(/Cannot read.*conversion/) },
    ])
    app.write({ app: [converting({ strategy: 'None' }), inV2] })
    expect((await app.ok('diff')).actions['Widget/one']).toBe('unknown')
    await app.ok('apply', { wait: false })
    kubectl(`delete crd/${crd.metadata.name} --wait=false`)
  })

  test('an object that is too large for the store is sent once', async () => {
    const { app, widget } = await withKind()
    app.write({ app: [widget('large', { colour: randomBytes(850_000).toString('hex') })] })
    const { errors, requests } = await runBehind(app, () => undefined, 'apply')
    expect(errors).toMatchObject([{ message: expect.stringContaining('too large') }])
    expect(requests.filter(({ writes }) => writes)).toHaveLength(1)
  })

  test('an answer that trickles ends the run', async () => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const trickle = (outgoing) => {
      const timer = setInterval(() => outgoing.write(' '), 500)
      outgoing.writeHead(200).on('close', () => clearInterval(timer))
    }
    const intercept = ({ url }) => (url.includes('/configmaps') ? trickle : undefined)
    const { errors } = await runBehind(app, intercept, 'apply', { timeout: '2s' })
    expect(errors).toMatchObject([{ message: expect.stringContaining('no answer in 10s') }])
  })

  test('a plan under throttling goes on for longer than the time-out', async () => {
    const app = project()
    app.write({ app: many(64) })
    const passed = []
    const throttle = () => {
      if (passed.filter((time) => time > Date.now() - 1000).length >= 8) return status(429, { 'retry-after': '1' })
      passed.push(Date.now())
    }
    expect((await runBehind(app, throttle, 'diff', { timeout: '5s' })).outputs.created).toBe('64')
  })

  test.each([false, true])('create succeeds when its answers are lost (server-side: %s)', async (serverSide) => {
    const app = project()
    const container = { resources: { requests: { cpu: 0.5 } } }
    app.write({ app: [configMap('settings'), deployment('web', { container })] })
    const seen = new Set()
    const loseFirst = ({ writes, url }) => (writes && !seen.has(url) && seen.add(url) ? 'lose' : undefined)
    const result = await runBehind(app, loseFirst, 'create', { wait: false, 'server-side': serverSide })
    expect([result.errors, result.outputs.created, seen.size]).toEqual([[], '2', 2])
  })

  test("create fails when its request is lost and another's object has taken the name", async () => {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const overtake = ({ writes }) => {
      if (!writes || app.get('configmap/settings')) return undefined
      app.create(configMap('settings', { key: 'theirs' }))
      return 'drop'
    }
    const { errors } = await runBehind(app, overtake, 'create')
    expect(errors).toMatchObject([{ message: expect.stringContaining('already exists') }])
  })
})

test('a list is the only read, until the objects of others make it large', async () => {
  const app = project()
  app.write({ app: many(20) })
  await app.ok('apply')
  const readsOf = async () => {
    const { requests, plan } = await runBehind(app, () => undefined, 'diff')
    expect(plan.changes.filter(({ action }) => action !== 'unchanged')).toEqual([])
    return requests.filter(({ url }) => url.includes('/configmaps')).length
  }
  expect(await readsOf()).toBe(1)
  for (const name of ['a', 'b', 'c']) {
    const foreign = object('v1', 'ConfigMap', name, { data: { key: 'x'.repeat(900_000) } })
    app.kubectl('create --filename=-', JSON.stringify(foreign))
  }
  expect(await readsOf()).toBe(21)
})

describe('a login plugin', () => {
  function withPlugin(before) {
    const app = project()
    app.write({ app: [configMap('settings')] })
    const apiVersion = 'client.authentication.k8s.io/v1'
    const credential = { apiVersion, kind: 'ExecCredential', status: { token: parse(ADMIN).users[0].user.token } }
    const command = script(`${before}; echo '${JSON.stringify(credential)}'`)
    const user = { exec: { apiVersion, command, interactiveMode: 'Never' } }
    return { app, command, kubeconfig: editKubeconfig((config) => (config.users[0].user = user), app.kubeconfig) }
  }

  test('may take longer than a request', async () => {
    const { app, kubeconfig } = withPlugin('sleep 12')
    expect((await app.ok('diff', { kubeconfig, timeout: '5s' })).outputs.created).toBe('1')
  })

  test.each([
    { policy: () => 'DenyAll', runs: false },
    { policy: () => 'Allowlist\ncredentialPluginAllowlist: [{command: /bin/true}]', runs: false },
    { policy: (command) => `Allowlist\ncredentialPluginAllowlist: [{command: ${command}}]`, runs: true },
  ])("follows kuberc's policy, and kubectl takes none of its defaults (runs: $runs)", async ({ policy, runs }) => {
    const { app, command, kubeconfig } = withPlugin('touch "$0.ran"')
    const kuberc = `apiVersion: kubectl.config.k8s.io/v1beta1
kind: Preference
defaults: [{command: apply, options: [{name: selector, default: matches=nothing}]}]
credentialPluginPolicy: ${policy(command)}`
    const { errors } = await app.run('apply', { kubeconfig }, { env: { HOME: makeFolder({ '.kube/kuberc': kuberc }) } })
    expect(errors).toMatchObject(runs ? [] : [{ message: expect.stringMatching(/Cannot reach.*plugin/) }])
    expect([existsSync(`${command}.ran`), app.get('configmap/settings') !== undefined]).toEqual([runs, runs])
  })
})

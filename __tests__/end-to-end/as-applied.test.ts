import { describe, expect, test } from '@jest/globals'
import { project } from './cluster.js'
import { configMap, deployment, EVERYTHING, job, namespace, object, rule, secret } from './objects.js'
import { startProxy } from './proxy.js'

const SERVER_SIDE = { 'server-side': true, wait: false }
const service = (name, ports) => object('v1', 'Service', name, { spec: { selector: { app: 'web' }, ports } })
const changed = ({ actions }) => Object.keys(actions).filter((name) => actions[name] !== 'unchanged')
const renumber = (app, name, path, flags = []) =>
  app.kubectl(['patch', name, '--type=json', '-p', JSON.stringify([{ op: 'replace', path, value: 81 }]), ...flags])

test('server-side, only what has changed or drifted gets a dry run', async () => {
  const app = project()
  const objects = (role = { resourceNames: ['one'] }, policy = {}) => [
    configMap('settings', { a: '1', b: '2' }),
    secret('login', { password: 'first-password' }),
    object('v1', 'ServiceAccount', 'web'),
    service('web', [{ port: 80 }]),
    deployment('web', {
      replicas: 0,
      container: {
        ports: [{ containerPort: 80 }],
        resources: {},
        env: [{ name: 'POD', valueFrom: { fieldRef: { fieldPath: 'metadata.name' } } }],
      },
    }),
    job('task'),
    object('rbac.authorization.k8s.io/v1', 'Role', 'web', { rules: [{ ...rule([''], ['pods'], ['get']), ...role }] }),
    object('networking.k8s.io/v1', 'NetworkPolicy', 'web', {
      spec: { podSelector: {}, ingress: [{ ports: [{ port: 80, ...policy }] }] },
    }),
  ]
  app.write({ app: objects(undefined, { protocol: 'UDP' }) })
  await app.ok('apply', SERVER_SIDE)
  const proxy = await startProxy(app.kubeconfig)
  const diff = () => app.ok('diff', { ...SERVER_SIDE, 'force-conflicts': true, kubeconfig: proxy.kubeconfig })
  const dryRuns = () => proxy.requests.splice(0).flatMap(({ method, url }) => (method === 'GET' ? [] : url))
  expect(changed(await diff())).toEqual([])
  expect(dryRuns()).toEqual([])

  app.write({ app: objects({}) })
  app.kubectl(['patch', 'configmap/settings', '--type=merge', '-p', '{"data":{"b":null}}'])
  app.kubectl('set image deployment/web app=app:edited')
  expect(changed(await diff())).toEqual(['ConfigMap/settings', 'Deployment/web', 'Role/web', 'NetworkPolicy/web'])
  expect(dryRuns()).toHaveLength(4)

  await app.ok('apply', { ...SERVER_SIDE, 'force-conflicts': true })
  expect(changed(await diff())).toEqual([])
  expect(dryRuns()).toEqual([])
  proxy.close()
}, 120_000)

describe.each([
  { mode: 'client-side', inputs: { wait: false } },
  { mode: 'server-side', inputs: SERVER_SIDE },
])('$mode', ({ inputs }) => {
  test('a port number that was changed by hand is put back', async () => {
    const app = project()
    const reader = app.accountWith([rule(['*'], ['*'], ['get', 'list'])])
    const http = { name: 'http', port: 80 }
    const web = deployment('web', { replicas: 0, container: { ports: [{ name: 'http', containerPort: 80 }] } })
    app.write({ app: [service('named', [http, { name: 'admin', port: 90 }]), service('only', [{ port: 80 }]), web] })
    await app.ok('apply', inputs)
    for (const name of ['service/named', 'service/only']) renumber(app, name, '/spec/ports/0/port')
    renumber(app, 'deployment/web', '/spec/template/spec/containers/0/ports/0/containerPort')
    const addition = { op: 'add', path: '/spec/ports/-', value: { name: 'theirs', port: 99 } }
    app.kubectl(['patch', 'service/named', '--type=json', '-p', JSON.stringify([addition])])

    // When a patch both deletes and adds an item, the server moves the items of others in a way that we do not predict.
    const sorted = ({ ports, ...spec }) => ({ ...spec, ports: ports?.toSorted((a, b) => a.port - b.port) })
    const afters = ({ plan }) => plan.changes.map(({ after }) => sorted(after.spec))
    const review = await app.ok('diff', inputs)
    expect(Object.values(review.actions)).toEqual(['update', 'update', 'update'])
    expect(afters(await app.ok('diff', { ...inputs, kubeconfig: reader }))).toEqual(afters(review))
    await app.ok('apply', inputs)
    const numbers = (name) => app.get(name).spec.ports.map(({ port }) => port)
    expect([numbers('service/named').sort(), numbers('service/only')]).toEqual([[80, 90, 99], [80]])
    expect(changed(await app.ok('diff', inputs))).toEqual([])
  }, 120_000)

  test('an unchanged Namespace needs no right to patch it', async () => {
    const app = project()
    const kubeconfig = app.accountWith([
      rule([''], ['namespaces'], ['get']),
      { ...EVERYTHING[0], resources: ['configmaps'] },
    ])
    const inventory = `${app.namespace}/inventory`
    app.write({ app: [namespace(app.namespace), configMap('settings')] }, { inventory })
    expect(changed(await app.ok('apply', { ...inputs, kubeconfig, strict: true }))).toEqual(['ConfigMap/settings'])

    const labelled = object('v1', 'Namespace', app.namespace, {}, { labels: { team: 'shop' } })
    app.write({ app: [labelled, configMap('settings')] }, { inventory })
    expect((await app.run('apply', { ...inputs, kubeconfig })).actions[`Namespace/${app.namespace}`]).toBe('error')
  }, 120_000)
})

test("server-side, a controller's port is replaced only by force", async () => {
  const app = project()
  app.write({ app: [service('web', [{ name: 'http', port: 80 }])] })
  await app.ok('apply', SERVER_SIDE)
  renumber(app, 'service/web', '/spec/ports/0/port', ['--field-manager=controller'])
  expect((await app.run('diff', SERVER_SIDE)).errors[0].message).toContain('force-conflicts')
  await app.ok('apply', { ...SERVER_SIDE, 'force-conflicts': true })
  expect(app.get('service/web').spec.ports).toMatchObject([{ port: 80 }])
}, 120_000)

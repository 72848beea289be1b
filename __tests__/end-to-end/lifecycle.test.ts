import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { makeFolder, ROOT, runCli } from '../support/project.js'
import { editKubeconfig, eventually, kubectl, PATH, project, script } from './cluster.js'
import { configMap, customKind, deployment, namespace } from './objects.js'
import { startProxy } from './proxy.js'

test('the example goes through diff, apply, a changed value and delete', async () => {
  const app = project({ createNamespace: false })
  const kubeconfig = editKubeconfig((config) => (config.contexts[0].name = 'staging'))
  const run = (command, inputs) =>
    app.ok(
      command,
      { 'cluster-file': 'examples/shop/staging.yaml', kubeconfig: btoa(kubeconfig), ...inputs },
      { cwd: ROOT },
    )
  const first = await run('diff')
  expect(first.outputs).toMatchObject({ changed: 'true', created: first.outputs.objects, updated: '0' })
  const { namespace } = first.plan.changes.find(({ kind }) => kind === 'Deployment')
  const deployments = () => JSON.parse(kubectl(`get deployments --namespace=${namespace} --output=json`)).items
  expect(deployments()).toEqual([])

  const applied = await run('apply')
  expect(applied.warnings).toEqual([])
  expect(deployments().map(({ spec, status }) => status.readyReplicas - spec.replicas)).toEqual([0, 0])
  expect((await run('diff')).outputs.changed).toBe('false')

  const changed = { include: 'frontend', vars: 'version=2.11.0' }
  const image = () =>
    deployments().find(({ metadata }) => metadata.name === 'frontend').spec.template.spec.containers[0].image
  expect((await run('diff', changed)).outputs).toMatchObject({ created: '0', updated: '1', deleted: '0' })
  expect(image()).toMatch(/:2.10.0$/)
  await run('apply', changed)
  expect(image()).toMatch(/:2.11.0$/)

  expect((await run('delete')).outputs.deleted).toBe(first.outputs.objects)
  expect(app.get(`namespace/${namespace}`)).toBeUndefined()
  expect((await run('delete')).outputs.changed).toBe('false')
})

function countingKubectl() {
  const path = script('echo "$1" >> "$0.log"; exec kubectl "$@"')
  return { path, calls: () => readFileSync(`${path}.log`, 'utf8').split('\n').length - 1 }
}

test('namesakes in sets that each have their own --namespace, half of them new, take few kubectl calls', async () => {
  const app = project()
  const counting = countingKubectl()
  const names = Array.from({ length: 40 }, (_, index) => `${app.namespace}-${index}`)
  app.create(...names.filter((_, index) => index % 2 === 0).map((name) => namespace(name)))
  app.write(Object.fromEntries(names.map((name) => [name, [namespace(name), configMap('settings', { name })]])), {
    sets: Object.fromEntries(names.map((name) => [name, { args: ['-n', name] }])),
  })
  expect((await app.ok('apply', { kubectl: counting.path })).outputs.created).toBe('60')
  expect(counting.calls()).toBeLessThan(40)
  expect(kubectl(`get configmap/settings -n ${names[39]} -o jsonpath={.data.name}`)).toBe(names[39])
  expect((await app.ok('diff')).outputs.changed).toBe('false')
})

test('the fleet applies in few kubectl calls, and the other dialect then changes nothing', async () => {
  const app = project()
  const counting = countingKubectl()
  const run = (command, dialect, inputs) => {
    const cwd = makeFolder()
    execFileSync(process.execPath, [join(ROOT, 'scripts/make-fleet.mjs'), cwd, '100', dialect])
    return app.ok(command, { context: 'test', vars: `namespace=${app.namespace}\nreplicas=0`, ...inputs }, { cwd })
  }
  const applied = await run('apply', 'go', { kubectl: counting.path, wait: false })
  expect(applied.outputs.created).toBe('400')
  expect(counting.calls()).toBeLessThan(25)
  expect(app.kubectl('get deployments --output=name').trim().split('\n')).toHaveLength(100)
  expect((await run('diff', 'nunjucks')).outputs).toMatchObject({ changed: 'false', digest: applied.outputs.digest })
})

test('ConfigMaps that alternate with new custom resources in a new namespace take few kubectl calls', async () => {
  const app = project({ createNamespace: false })
  const counting = countingKubectl()
  const { crd, widget } = customKind()
  const pairs = Array.from({ length: 20 }, (_, index) => [configMap(`settings-${index}`), widget(`widget-${index}`)])
  app.write({ app: [namespace(app.namespace), crd(), ...pairs.flat()] })
  expect((await app.ok('apply', { kubectl: counting.path, wait: false })).outputs.created).toBe('42')
  expect(counting.calls()).toBeLessThan(10)
})

test('behind a server URL with a path, many objects of a kind show no changes', async () => {
  const app = project()
  app.write({ app: Array.from({ length: 40 }, (_, index) => configMap(`settings-${index}`)) })
  const proxy = await startProxy(app.kubeconfig, undefined, { prefix: '/k8s/clusters/c-1' })
  expect((await app.ok('apply', { kubeconfig: proxy.kubeconfig })).outputs.created).toBe('40')
  expect((await app.ok('diff', { kubeconfig: proxy.kubeconfig })).outputs.changed).toBe('false')
  proxy.close()
})

test('a field that is newer than the oldest kubectl is updated', async () => {
  const app = project()
  for (const cpu of ['1', '2']) {
    app.write({
      app: [deployment('web', { replicas: 0, pod: { resources: { limits: { cpu } } } }), configMap('plain', { cpu })],
    })
    await app.ok('apply')
    expect(app.get('deployment/web').spec.template.spec.resources.limits).toEqual({ cpu })
  }
})

test('create and replace refuse what kubectl would, before they change anything', async () => {
  const app = project()
  app.write({ app: [configMap('one')] })
  expect((await app.run('replace')).errors[0].message).toContain('does not exist')
  expect((await app.ok('create')).outputs.created).toBe('1')
  expect((await app.ok('diff')).outputs.changed).toBe('false')
  app.write({ app: [configMap('two'), configMap('one')] })
  expect((await app.run('create')).errors[0].message).toContain('already exists')
  expect(app.get('configmap/two')).toBeUndefined()
  app.kubectl(['patch', 'configmap/one', '-p', '{"data":{"foreign":"1"}}'])
  app.write({ app: [configMap('one')] })
  expect((await app.ok('replace')).outputs.updated).toBe('1')
  expect(app.get('configmap/one').data).toEqual({ key: 'value' })
})

test('delete goes in reverse order, and its dry run deletes nothing', async () => {
  const app = project()
  app.write({ db: [configMap('db')], web: [configMap('web'), deployment('web')] }, { sets: { web: { needs: ['db'] } } })
  await app.ok('apply')
  const proxy = await startProxy(app.kubeconfig)
  await app.ok('delete', { 'dry-run': true })
  expect(app.get('deployment/web')).toBeDefined()
  await app.ok('delete', { kubeconfig: proxy.kubeconfig })
  proxy.close()
  const deleted = proxy.requests
    .filter(({ method, writes }) => writes && method === 'DELETE')
    .map(({ url }) => url.split('/').slice(-2).join('/'))
  expect(deleted).toEqual(['deployments/web', 'configmaps/web', 'configmaps/db'])
})

test("a set's args reach kubectl for that set alone", async () => {
  const [app, other] = [project(), project()]
  const loose = { ...configMap('loose'), unknown: 1 }
  const sets = { here: [configMap('settings')], there: [configMap('settings'), loose] }
  app.write(sets, { sets: { there: { args: ['--namespace', other.namespace, '--validate=false'] } } })
  expect((await app.ok('apply')).outputs.created).toBe('3')
  expect([app.get('configmap/loose'), other.get('configmap/loose')?.kind]).toEqual([undefined, 'ConfigMap'])
  app.write({ here: [loose] })
  expect((await app.run('apply')).errors[0].message).toContain('unknown field')
})

test("--prune in a set's args spares the objects that did not change", async () => {
  const app = project()
  const labelled = (name, data) => configMap(name, data, { labels: { set: 'app' } })
  const args = { sets: { app: { args: ['--prune', '-l', 'set=app', '--prune-allowlist=core/v1/ConfigMap'] } } }
  app.write({ app: [labelled('same'), labelled('changed'), labelled('removed')] }, args)
  await app.ok('apply')
  app.write({ app: [labelled('same'), labelled('changed', { a: 'b' })] }, args)
  await app.ok('apply')
  expect(app.kubectl('get configmaps --selector=set=app --output=name')).toBe('configmap/changed\nconfigmap/same\n')
})

test('selector and expect-digest decide what is applied', async () => {
  const app = project()
  const tiered = (tier) => configMap(tier, { key: 'value' }, { labels: { tier } })
  app.write({ app: [tiered('web'), tiered('db'), configMap('plain')] })
  const selector = 'tier notin (db)'
  const { digest } = (await app.ok('diff', { selector })).outputs
  expect((await app.run('apply', { 'expect-digest': digest })).errors[0].message).toContain(
    'not the objects that were approved',
  )
  expect(app.get('configmap/web')).toBeUndefined()
  await app.ok('apply', { selector, 'expect-digest': digest })
  expect(['web', 'db', 'plain'].map((name) => app.get(`configmap/${name}`) !== undefined)).toEqual([true, false, true])
})

test.each([
  { name: 'text that is no kubeconfig', inputs: { kubeconfig: 'just: words' }, says: /not a kubeconfig/ },
  { name: 'a missing context', inputs: { context: 'tset' }, says: /no context "tset"[^]*It has "test"/ },
  { name: 'no kubeconfig at all', inputs: { kubeconfig: '' }, says: /no context "test"[^]*none at all/ },
  { name: 'no kubectl', inputs: { kubectl: 'no-such-kubectl' }, says: /not installed[^]*setup-kubectl/ },
  {
    name: 'a wrong token',
    inputs: { kubeconfig: editKubeconfig((config) => (config.users[0].user.token = 'not-the-token')) },
    says: /Cannot reach the cluster.*(logged in|credentials)/,
  },
])('$name is a clear error, and nothing is applied', async ({ inputs, says }) => {
  const app = project()
  app.write({ app: [configMap('settings', {}, { namespace: app.namespace })] })
  const { status, errors } = await app.run('apply', inputs)
  expect([status, errors.map(({ message }) => message)]).toEqual([1, [expect.stringMatching(says)]])
  expect(app.get('configmap/settings')).toBeUndefined()
})

test.each([
  { name: 'refuses connections', silent: false },
  { name: 'never answers', silent: true },
])('a cluster that $name ends the run', async ({ silent }) => {
  const sockets = []
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const config = editKubeconfig(
    ({ clusters }) => (clusters[0].cluster.server = `https://127.0.0.1:${server.address().port}`),
  )
  if (!silent) server.close()
  const app = project()
  app.write({ app: [configMap('settings')] })
  const env = { PATH, KUBECONFIG: join(makeFolder({ config }), 'config') }
  const result = await runCli(['apply', 'cluster.yaml'], { cwd: app.cwd, env })
  server.close()
  sockets.forEach((socket) => socket.destroy())
  expect(result).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Cannot reach the cluster of context "test"'),
  })
})

test('a deploy that is cut off says what was and was not applied, and the next run finishes it', async () => {
  const app = project()
  app.write(
    { app: [configMap('first'), deployment('second')], late: [configMap('third')] },
    { sets: { late: { needs: ['app'] } } },
  )
  const proxy = await startProxy(app.kubeconfig, ({ url, writes }) =>
    writes && url.includes('/deployments') ? 403 : undefined,
  )
  const { status, plan } = await app.run('apply', { kubeconfig: proxy.kubeconfig })
  proxy.close()
  expect([status, plan.changes.map(({ result }) => result)]).toEqual([1, ['done', 'failed', 'not-attempted']])
  expect((await app.ok('apply')).outputs.created).toBe('2')
  await eventually(() => expect(app.get('configmap/third')).toBeDefined())
})

import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@jest/globals'
import { emptyContents } from '../../src/cluster/inventory/contents.js'
import { encodeInventory, sizeOf } from '../../src/cluster/inventory/format.js'
import { makeFolder } from '../support/project.js'
import { asYaml, eventually, kubectl, project, unique } from './cluster.js'
import { deployed } from './deployed.js'
import { configMap, customKind, deployment, job, object, rule, secret } from './objects.js'
import { startProxy } from './proxy.js'

const prune = { prune: true }
const strict = { prune: true, strict: true }
const said = ({ notices }) => notices.map(({ message }) => message).join('\n')
const reading = (name) => ({ container: { envFrom: [{ configMapRef: { name } }] } })

function ownedBy(owner, dependent) {
  const { apiVersion, kind, metadata } = owner
  const ownerReferences = [{ apiVersion, kind, name: metadata.name, uid: metadata.uid }]
  return { ...dependent, metadata: { ...dependent.metadata, ownerReferences } }
}

test('an owner stays while it would take a rendered object with it, and the review names what else goes', async () => {
  const { crd, widget, resource } = customKind()
  const app = await deployed([crd(), widget('sealed'), widget('other')])
  app.create(ownedBy(app.get(`${resource}/sealed`), widget('between')))
  app.create(ownedBy(app.get(`${resource}/between`), secret('login', { user: 'one' })))
  app.create(ownedBy(app.get(`${resource}/other`), secret('made', { user: 'two' })))
  app.render([crd(), secret('login', { user: 'one' })])
  const review = await app.ok('diff', prune)
  expect(review.change('Widget/other')).toMatchObject({
    action: 'delete',
    notes: [`also deletes Secret ${app.namespace}/made`],
  })
  const deploy = await app.ok('apply', prune)
  expect([deploy.outputs.deleted, said(deploy)]).toEqual([
    '1',
    expect.stringMatching(/sealed .* it owns Secret \S+login/),
  ])
  expect(app.get(`${resource}/sealed`)).toBeDefined()
})

test('an orphan that becomes the owner of a rendered object during the rollout stays', async () => {
  const app = await deployed()
  app.render([deployment('new')])
  const { metadata } = ownedBy(app.get('configmap/old'), configMap('stays'))
  const proxy = await startProxy(app.kubeconfig, ({ url, writes }) => {
    if (writes && url.includes('/deployments'))
      app.kubectl(['patch', 'configmap/stays', '-p', JSON.stringify({ metadata })])
  })
  const { change } = await app.ok('apply', { ...prune, kubeconfig: proxy.kubeconfig })
  proxy.close()
  expect(change('ConfigMap/old')).toMatchObject({
    result: 'not-attempted',
    notes: [expect.stringContaining('it owns')],
  })
  expect(app.get('configmap/old')).toBeDefined()
})

test('a set whose folder has no files at all holds the pruning, and one that was emptied on purpose does not', async () => {
  const app = await deployed()
  rmSync(join(app.cwd, 'app'), { recursive: true })
  mkdirSync(join(app.cwd, 'app'))
  expect(said(await app.ok('apply', prune))).toContain('no files at all: app')
  expect(app.get('configmap/old')).toBeDefined()
  writeFileSync(join(app.cwd, 'app/.gitkeep'), '')
  expect((await app.ok('apply', prune)).outputs.deleted).toBe('1')
})

test('a context with another default namespace prunes nothing in the old one', async () => {
  const role = object('rbac.authorization.k8s.io/v1', 'ClusterRole', unique('role'))
  const [app, other] = [await deployed([role]), project()]
  const elsewhere = { ...strict, kubeconfig: other.kubeconfig }
  expect(said(await app.ok('apply', elsewhere))).toContain("the context's default namespace")
  await app.ok('apply', elsewhere)
  expect(app.get('configmap/stays')).toBeDefined()
})

test.each(['labelSelector=kontemplate', '/pods'])('a list (%s) that keeps failing stops the pruning', async (part) => {
  const app = await deployed()
  app.render([configMap('new')])
  const proxy = await startProxy(app.kubeconfig, ({ url }) => (url.includes(part) ? 504 : undefined))
  const inputs = { ...prune, kubeconfig: proxy.kubeconfig, timeout: '3s' }
  const [review, deploy] = [await app.run('diff', inputs), await app.ok('apply', inputs)]
  proxy.close()
  expect([review.status, review.errors[0].message]).toEqual([
    1,
    expect.stringContaining('Cannot tell what would be pruned'),
  ])
  expect(said(deploy)).toMatch(/Nothing is pruned.*504/)
  expect(app.listed().map(({ name }) => name)).toEqual(['new', 'old', 'stays'])
  expect(app.get('configmap/old')).toBeDefined()
})

test('an account that may not list pods prunes, with a notice', async () => {
  const app = await deployed()
  app.render()
  const kubeconfig = app.accountWith([rule([''], ['configmaps'], ['*'])])
  const deploy = await app.ok('apply', { ...strict, kubeconfig })
  expect([deploy.outputs.deleted, said(deploy)]).toEqual(['1', expect.stringMatching(/may not read them: .*Pod/)])
})

test("a ConfigMap is kept while a CronJob's Job uses it, but not for the pods that the deploy replaces", async () => {
  const task = (name, settings) => {
    const { spec } = job('any', { suspend: true, ...settings })
    Object.assign(spec.template.spec.containers[0], reading(name).container)
    return spec
  }
  const version = (number) => [
    configMap(`web-${number}`),
    deployment('web', reading(`web-${number}`)),
    configMap(`task-${number}`),
    object('batch/v1', 'CronJob', 'task', {
      spec: { schedule: '0 0 1 1 *', suspend: true, jobTemplate: { spec: task(`task-${number}`) } },
    }),
  ]
  const app = await deployed(version(1), { wait: true })
  app.kubectl('create job running --from=cronjob/task')
  app.render(version(2))
  expect(said(await app.ok('apply', strict))).toMatch(/task-1 .* Job \S+running still uses it/)
  expect([app.get('configmap/web-1'), app.get('configmap/task-1')?.kind]).toEqual([undefined, 'ConfigMap'])
  app.kubectl('delete job/running')
  await app.ok('apply', strict)
  expect(app.get('configmap/task-1')).toBeUndefined()
})

test('a removed object whose API is down is shown as not compared', async () => {
  const app = await deployed([])
  const group = `${unique('down')}.example.com`
  const service = { namespace: app.namespace, name: 'absent' }
  const spec = {
    group,
    version: 'v1',
    service,
    insecureSkipTLSVerify: true,
    groupPriorityMinimum: 1,
    versionPriority: 1,
  }
  kubectl('create --filename=-', asYaml([object('apiregistration.k8s.io/v1', 'APIService', `v1.${group}`, { spec })]))
  try {
    const objects = JSON.stringify([
      ...app.listed(),
      { group, kind: 'Gauge', namespace: app.namespace, name: 'old', uid: '1' },
    ])
    app.kubectl(['patch', 'configmap/inventory', '-p', JSON.stringify({ data: { objects } })])
    await eventually(() => expect(kubectl('get --raw=/apis')).toContain(group))
    const review = await app.ok('diff', strict)
    expect([review.plan.verdict, said(review)]).toEqual([
      expect.stringContaining('1 not compared'),
      expect.stringContaining('does not answer'),
    ])
    await app.ok('apply', strict)
    expect(app.listed().map(({ name }) => name)).toContain('old')
  } finally {
    kubectl(`delete apiservice v1.${group}`)
  }
})

test("what a run with a slow clock was creating is reserved by the server's clock", async () => {
  const app = await deployed([])
  app.render([configMap('new')])
  const folder = makeFolder({ 'slow.mjs': 'const { now } = Date; Date.now = () => now() - 1_200_000' })
  let reserved
  const proxy = await startProxy(app.kubeconfig, ({ method }) => {
    if (method === 'POST') reserved = app.listed().find(({ name }) => name === 'new')
  })
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(folder, 'slow.mjs'))}` }
  await app.ok('apply', { kubeconfig: proxy.kubeconfig }, { env })
  proxy.close()
  expect(Date.parse(reserved.pendingUntil)).toBeGreaterThan(Date.now())
})

test('an inventory that is renamed as the manual says goes on pruning', async () => {
  const app = await deployed()
  const { data, metadata } = app.get('configmap/inventory')
  app.kubectl('create --filename=-', asYaml([configMap('renamed', data, { labels: metadata.labels })]))
  app.kubectl('delete configmap/inventory')
  app.render([], { inventory: `${app.namespace}/renamed` })
  expect((await app.ok('apply', strict)).outputs.deleted).toBe('1')
})

const longNames = (count) =>
  Array.from({ length: count }, (_, index) =>
    createHash('shake256', { outputLength: 120 }).update(String(index)).digest('hex'),
  )

test('an inventory that outgrows the plain form is compressed, and still owns its objects', async () => {
  const app = await deployed()
  const other = { file: 'other.yaml', inventory: `${app.namespace}/large` }
  // The objects of a kind that is not served stay listed, so they fill the inventory without being created.
  const filler = Array.from({ length: 6000 }, (_, index) => ({
    group: 'absent.example.com',
    kind: 'Filler',
    name: `${index}`,
  }))
  const data = { formatVersion: '1', repository: 'example/shop', clusterFile: other.file }
  const objects = JSON.stringify(filler.map((item) => ({ ...item, name: item.name.padEnd(116, 'x') })))
  app.kubectl('create --filename=-', JSON.stringify(configMap('large', { ...data, objects })))
  const added = longNames(20).map((name) => configMap(name))
  app.write({ taken: [configMap('old'), ...added] }, other)
  await app.ok('apply', { 'cluster-file': other.file })
  expect(app.get('configmap/large').data.formatVersion).toBe('1+gzip')

  app.kubectl('annotate configmap/old kontemplate.io/inventory-')
  app.render()
  expect(said(await app.ok('apply', prune))).toContain(`the inventory ${other.inventory} has it`)
  app.write({ taken: added }, other)
  expect((await app.ok('apply', { ...prune, 'cluster-file': other.file })).outputs.deleted).toBe('1')
})

test('a plan that the inventory could not list is refused by the review, the dry run and the deploy', async () => {
  const app = project()
  const contents = emptyContents({ repository: 'example/shop', clusterFile: 'cluster.yaml' })
  const names = longNames(9000)
  const stored = () => encodeInventory(contents, { namespace: app.namespace, name: 'inventory' })
  do
    for (const name of names.splice(0, contents.items.size ? 50 : 7000))
      contents.items.set(name, { group: 'absent.example.com', kind: 'Filler', name })
  while (sizeOf(stored()) < 992 * 1024)
  app.kubectl('create --filename=-', JSON.stringify(stored()))
  app.write({ app: [configMap('new')] }, { inventory: `${app.namespace}/inventory` })
  for (const [command, inputs] of [['diff'], ['apply', { 'dry-run': true }], ['apply']])
    expect((await app.run(command, inputs)).errors).toMatchObject([
      { message: expect.stringContaining('the limit is 992 KiB') },
    ])
  expect(app.get('configmap/new')).toBeUndefined()
})

import { describe, expect, test } from '@jest/globals'
import { asYaml, kubectl, project, unique } from './cluster.js'
import { deployed } from './deployed.js'
import {
  annotated,
  claim,
  configMap,
  customKind,
  deployment,
  EVERYTHING,
  job,
  namespace,
  object,
  rule,
} from './objects.js'
import { startProxy } from './proxy.js'

const prune = { prune: true }

test('diff shows what prune deletes, and apply deletes it last', async () => {
  const app = await deployed([configMap('old'), deployment('old')])
  expect(app.get('configmap/inventory').data).toMatchObject({
    formatVersion: '1',
    repository: 'example/shop',
    clusterFile: 'cluster.yaml',
  })
  expect(app.listed()).toContainEqual({
    group: 'apps',
    kind: 'Deployment',
    namespace: app.namespace,
    name: 'old',
    uid: app.get('deployment/old').metadata.uid,
  })
  app.render([deployment('new', { image: 'slow' })])
  expect((await app.ok('diff')).outputs.deleted).toBe('0')
  expect((await app.ok('diff', prune)).actions).toMatchObject({ 'ConfigMap/old': 'delete', 'Deployment/old': 'delete' })
  const readyAtDeletion = []
  const proxy = await startProxy(app.kubeconfig, ({ method, writes }) => {
    if (writes && method === 'DELETE') readyAtDeletion.push(app.get('deployment/new').status.readyReplicas)
  })
  expect((await app.ok('apply', { ...prune, wait: false, kubeconfig: proxy.kubeconfig })).outputs.deleted).toBe('2')
  proxy.close()
  expect(readyAtDeletion).toEqual([1, 1])
  expect([app.get('configmap/old'), app.get('deployment/old')]).toEqual([undefined, undefined])
  expect(app.listed().map(({ name }) => name)).toEqual(['stays', 'new'])
})

test('what a run without prune leaves, a later one prunes, and delete takes the inventory too', async () => {
  const app = await deployed()
  app.render()
  await app.ok('apply')
  expect(app.get('configmap/old')).toBeDefined()
  await app.ok('apply', prune)
  expect(app.get('configmap/old')).toBeUndefined()
  await app.ok('delete')
  expect(app.get('configmap/inventory')).toBeUndefined()
})

test('an inventory of format 1, as its first release wrote it, is read', async () => {
  const app = project()
  app.create(configMap('old'), configMap('stays'))
  const line = (name) =>
    `{"group":"","kind":"ConfigMap","namespace":"${app.namespace}","name":"${name}","uid":"${app.get(`configmap/${name}`).metadata.uid}"}`
  app.create(
    configMap('inventory', {
      formatVersion: '1',
      repository: 'example/shop',
      clusterFile: 'cluster.yaml',
      objects: `[\n${line('old')},\n${line('stays')}\n]\n`,
    }),
  )
  app.write({ app: [configMap('stays')] }, { inventory: `${app.namespace}/inventory` })
  expect((await app.ok('apply', prune)).actions).toEqual({ 'ConfigMap/stays': 'unchanged', 'ConfigMap/old': 'delete' })
})

test.each([
  { name: 'some other ConfigMap', data: { key: 'value' }, says: 'some other use' },
  { name: 'a later format', data: { formatVersion: '2' }, says: 'has format 2' },
  { name: 'a damaged list', data: { formatVersion: '1', objects: '[{' }, says: 'is damaged' },
])('$name in place of the inventory stops the run', async ({ data, says }) => {
  const app = project()
  app.create(configMap('inventory', data))
  app.write({ app: [configMap('new')] }, { inventory: `${app.namespace}/inventory` })
  expect((await app.run('apply', prune)).errors[0].message).toContain(says)
  expect([app.get('configmap/inventory').data, app.get('configmap/new')]).toEqual([data, undefined])
})

test('prune without an inventory, or with one that cannot be written, applies nothing', async () => {
  const app = project()
  app.write({ app: [configMap('new')] })
  expect((await app.run('apply', prune)).errors[0].message).toContain('needs an inventory')
  app.write({ app: [configMap('new')] }, { inventory: 'no-such-namespace/inventory' })
  expect((await app.run('apply', prune)).errors[0].message).toContain('Cannot write the inventory')
  expect(app.get('configmap/new')).toBeUndefined()
})

test('a deletion that the server would refuse stops the run before anything is applied', async () => {
  const app = await deployed()
  app.render([configMap('new')])
  const kubeconfig = app.accountWith([rule([''], ['configmaps'], ['get', 'list', 'create', 'update', 'patch'])])
  expect((await app.ok('diff', { ...prune, kubeconfig })).actions['ConfigMap/old']).toBe('delete')
  expect((await app.run('apply', { ...prune, kubeconfig })).errors[0].message).toContain('cannot delete')
  expect(app.get('configmap/new')).toBeUndefined()
})

describe('prune never deletes', () => {
  test('in a filtered run or a dry run', async () => {
    const app = await deployed()
    app.render([configMap('other')])
    for (const inputs of [{ include: 'base' }, { exclude: 'app' }, { selector: '!absent' }, { 'dry-run': true }]) {
      await app.ok('apply', { ...prune, ...inputs })
      expect(app.get('configmap/old')).toBeDefined()
    }
    expect(app.listed().map(({ name }) => name)).toContain('old')
  })

  test("what a selector in a set's args leaves out", async () => {
    const app = await deployed()
    app.render([configMap('old')], { sets: { app: { args: ['--selector=tier'] } } })
    expect((await app.ok('apply', prune)).warnings[0].message).toContain('a filter')
    expect(app.get('configmap/old')).toBeDefined()
  })

  test('in a failed run', async () => {
    const app = await deployed()
    for (const broken of [configMap('Not_Valid'), job('task', { image: 'crash' })]) {
      app.render([broken])
      expect((await app.run('apply', prune)).status).toBe(1)
      expect(app.get('configmap/old')).toBeDefined()
    }
  })

  test("with another cluster file's inventory", async () => {
    const app = await deployed()
    const before = app.listed()
    app.render([configMap('new')], { file: 'other.yaml' })
    expect((await app.ok('apply', { ...prune, 'cluster-file': 'other.yaml' })).warnings[0].message).toContain(
      'another cluster file',
    )
    app.render()
    await app.ok('apply', prune, { env: { GITHUB_REPOSITORY: 'example/other' } })
    expect(app.get('configmap/old')).toBeDefined()
    expect(app.listed()).toEqual(before)
  })

  test('when nothing that the inventory lists would stay, nor in the run after that', async () => {
    const app = await deployed()
    app.write({ app: [configMap('unrelated')] }, { inventory: app.inventory })
    expect((await app.ok('apply', prune)).warnings[0].message).toContain('none of the 2 objects')
    await app.ok('apply', prune)
    expect([app.get('configmap/old')?.kind, app.get('configmap/stays')?.kind]).toEqual(['ConfigMap', 'ConfigMap'])
  })

  test('an object with another UID, even one that is replaced during the rollout', async () => {
    const app = await deployed([configMap('old'), configMap('late')])
    const replace = (name) => {
      app.kubectl(`delete configmap/${name}`)
      app.create(configMap(name))
    }
    replace('old')
    app.render([deployment('new')])
    const proxy = await startProxy(
      app.kubeconfig,
      ({ url, writes }) => void (writes && url.includes('/deployments') && replace('late')),
    )
    expect((await app.ok('apply', { ...prune, kubeconfig: proxy.kubeconfig })).outputs.deleted).toBe('0')
    proxy.close()
    expect([app.get('configmap/old')?.kind, app.get('configmap/late')?.kind]).toEqual(['ConfigMap', 'ConfigMap'])
  })

  test('an object that moved to another set, API version or group', async () => {
    const [first, second] = [customKind(), customKind()]
    const crds = [first.crd(['colour'], ['v1', 'v2']), second.crd()]
    const app = await deployed([configMap('old'), ...crds, first.widget('versioned'), first.widget('grouped')])
    const moved = [
      configMap('stays'),
      configMap('old'),
      ...crds,
      first.widget('versioned', undefined, 'v2'),
      second.widget('grouped'),
    ]
    app.write({ moved }, { inventory: app.inventory })
    expect((await app.ok('apply', prune)).outputs.deleted).toBe('0')
    for (const name of ['configmap/old', `${first.resource}/versioned`, `${first.resource}/grouped`])
      expect(app.get(name)).toBeDefined()
  })

  test.each([
    { name: 'another inventory', hidden: false },
    { name: 'an inventory that it may not read', hidden: true },
  ])('an object that moved to $name', async ({ hidden }) => {
    const [app, other] = [await deployed(), project()]
    app.write({ taken: [configMap('old')] }, { file: 'other.yaml', inventory: `${other.namespace}/inventory` })
    await app.ok('apply', { 'cluster-file': 'other.yaml' })
    app.render()
    await app.ok('apply', { ...prune, kubeconfig: hidden ? app.accountWith(EVERYTHING) : app.kubeconfig })
    expect(app.get('configmap/old')).toBeDefined()
    expect(app.listed().map(({ name }) => name)).toEqual(['stays'])
  })

  test('Namespaces, CRDs, volumes, claims, and what is annotated', async () => {
    const name = unique('kept')
    const { crd, resource } = customKind()
    const spec = {
      storageClassName: name,
      capacity: { storage: '1Gi' },
      accessModes: ['ReadWriteOnce'],
      hostPath: { path: '/data' },
    }
    const keep = annotated(configMap('marked'), { 'kontemplate.io/prune': 'false' })
    const app = await deployed([
      namespace(name),
      crd(),
      object('v1', 'PersistentVolume', name, { spec }),
      claim('data'),
      keep,
      configMap('old'),
    ])
    app.render()
    const { outputs, warnings } = await app.ok('apply', prune)
    expect([outputs.deleted, warnings.length]).toEqual(['1', 4])
    for (const kept of [`namespace/${name}`, `crd/${resource}`, `pv/${name}`, 'pvc/data', 'configmap/marked']) {
      expect(app.get(kept).metadata).not.toHaveProperty('deletionTimestamp')
    }
  })

  test('an object that is replaced between the last read and the deletion', async () => {
    const app = await deployed()
    app.render()
    const proxy = await startProxy(app.kubeconfig, ({ method, writes }) => {
      if (!writes || method !== 'DELETE') return
      app.kubectl('delete configmap/old')
      app.create(configMap('old'))
    })
    expect((await app.ok('apply', { ...prune, kubeconfig: proxy.kubeconfig })).outputs.deleted).toBe('0')
    proxy.close()
    expect(app.get('configmap/old')).toBeDefined()
  })

  test.each([false, true])(
    'the objects of other vars, though a version in them changes (sharing: %s)',
    async (shares) => {
      const [x, z] = [project(), project()]
      const inNamespace = (name) => configMap(name, { version: '{{ .version }}' }, { namespace: '{{ .target }}' })
      const shared = shares ? [object('rbac.authorization.k8s.io/v1', 'ClusterRole', x.namespace)] : []
      const render = (...names) =>
        x.write({ app: [...names.map(inNamespace), ...shared] }, { inventory: `${x.namespace}/inventory` })
      const deploy = ({ namespace }, version) =>
        x.ok('apply', { ...prune, vars: `target=${namespace}\nversion=v${version}` })
      render('settings', 'old')
      await deploy(x, 1)
      await deploy(z, 2)
      expect((await deploy(x, 3)).warnings[0].message).toMatch(/Nothing is pruned[^]*\$\{name\}/)
      render('settings')
      expect((await deploy(x, 4)).outputs.deleted).toBe('1')
      expect([x.get('configmap/old'), z.get('configmap/old')?.kind]).toEqual([undefined, 'ConfigMap'])
    },
  )

  test("someone else's object that a failed run never reached", async () => {
    const app = await deployed()
    app.create(configMap('theirs'))
    const sets = {
      base: [configMap('stays'), job('task', { image: 'crash' })],
      app: [configMap('theirs', { key: 'ours' })],
    }
    app.write(sets, { inventory: app.inventory, sets: { app: { needs: ['base'] } } })
    expect((await app.run('apply', prune)).status).toBe(1)
    app.render()
    await app.ok('apply', prune)
    expect(app.get('configmap/theirs')).toBeDefined()
  })
})

test("runs at once keep each other's entries", async () => {
  const app = project()
  const names = ['a', 'b', 'c', 'd']
  app.write(Object.fromEntries(names.map((name) => [name, [configMap(name)]])), {
    inventory: `${app.namespace}/inventory`,
  })
  await Promise.all(names.map((include) => app.ok('apply', { include })))
  const listed = JSON.parse(app.get('configmap/inventory').data.objects)
  expect(listed.map(({ name, uid }) => [name, uid])).toEqual(
    names.map((name) => [name, app.get(`configmap/${name}`).metadata.uid]),
  )
})

test('a copy of the inventory is no owner', async () => {
  const [app, backup] = [await deployed(), project()]
  const { data, metadata } = app.get('configmap/inventory')
  const { location, ...asReleased } = data
  expect(location).toBe(app.inventory)
  const copies = [
    configMap('inventory', data, { labels: metadata.labels }),
    configMap('older', asReleased, { labels: metadata.labels }),
  ]
  kubectl(['create', '--namespace', backup.namespace, '--filename=-'], asYaml(copies))
  app.render()
  expect((await app.ok('apply', prune)).outputs.deleted).toBe('1')
})

test('without prune, a notice names what a rename leaves behind', async () => {
  const app = await deployed()
  app.render([configMap('renamed')])
  const { notices } = await app.ok('diff', { strict: true })
  expect(notices).toMatchObject([
    { message: expect.stringMatching(`left in the cluster: ConfigMap ${app.namespace}/old`) },
  ])
})

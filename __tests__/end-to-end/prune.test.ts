import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { eventually, project, unique } from './cluster.js'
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

/** A project that has deployed `stays` and `objects`. `render` then writes `stays` and what it is given. */
async function deployed(objects = [configMap('old')], inputs = {}) {
  const app = project()
  const inventory = `${app.namespace}/inventory`
  const render = (next = [], fields = {}) =>
    app.write({ base: [configMap('stays')], app: next }, { inventory, ...fields })
  render(objects)
  await app.ok('apply', { ...prune, wait: false, ...inputs })
  const listed = (name = 'inventory') => JSON.parse(app.get(`configmap/${name}`).data.objects)
  return { ...app, inventory, render, listed }
}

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

describe('a deploy that is killed', () => {
  const before = [configMap('changed'), configMap('old'), deployment('old'), job('task')]
  const after = [
    configMap('changed', { key: 'new' }),
    configMap('new'),
    deployment('new'),
    job('task', { image: 'task:2' }),
  ]

  /** Ends the Action with `signal` when the server is about to get its request number `moment` that `counts`. */
  async function interrupt(app, signal, moment, counts = ({ writes }) => writes) {
    let [seen, started] = [0, undefined]
    const proxy = await startProxy(app.kubeconfig, async (request) => {
      if (!counts(request) || ++seen !== moment) return
      started.child.kill(signal)
      // SIGKILL leaves kubectl running, so the request goes through. Otherwise kubectl must be stopped, not finish.
      await (signal === 'SIGKILL' ? started.finished : new Promise(() => {}))
    })
    started = app.start('apply', { ...prune, kubeconfig: proxy.kubeconfig }, { env: { KILLED_RUN: app.namespace } })
    const result = await started.finished
    await eventually(() =>
      expect(execFileSync('ps', ['axeww'], { encoding: 'utf8', maxBuffer: 1 << 26 })).not.toContain(
        `KILLED_RUN=${app.namespace}`,
      ),
    )
    proxy.close()
    return result
  }

  function stateOf(app) {
    const live = JSON.parse(app.kubectl('get configmaps,deployments,jobs --output=json')).items
    const ours = live.filter(({ metadata }) => !['inventory', 'kube-root-ca.crt'].includes(metadata.name))
    return {
      objects: ours.map(
        ({ kind, metadata, data, spec }) =>
          `${kind}/${metadata.name} ${data?.key ?? spec.template.spec.containers[0].image}`,
      ),
      listed: app.listed().map((item) => ({ ...item, uid: ours.some(({ metadata }) => metadata.uid === item.uid) })),
    }
  }

  // The deploy writes ten times: the inventory thrice, four objects, and three deletions.
  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('at write %i ends in the same state when run again', async (moment) => {
    const app = await deployed(before, { wait: true })
    app.render(after)
    const killed = await interrupt(app, 'SIGKILL', moment)
    expect(killed.signal).toBe('SIGKILL')
    await killed.runPost()
    expect(readdirSync(killed.runnerTemp, { recursive: true }).filter((path) => path.includes('kubeconfig'))).toEqual(
      [],
    )
    await app.ok('apply', prune)
    const item = (group, kind, name) => ({ group, kind, namespace: app.namespace, name, uid: true })
    expect(stateOf(app)).toEqual({
      objects: [
        'ConfigMap/changed new',
        'ConfigMap/new value',
        'ConfigMap/stays value',
        'Deployment/new app:1',
        'Job/task task:2',
      ],
      listed: [
        item('', 'ConfigMap', 'changed'),
        item('', 'ConfigMap', 'new'),
        item('', 'ConfigMap', 'stays'),
        item('apps', 'Deployment', 'new'),
        item('batch', 'Job', 'task'),
      ],
    })
  })

  test('while it creates an object orphans nothing, though the next commit drops that object', async () => {
    const app = await deployed()
    app.render([deployment('brief')])
    await interrupt(app, 'SIGKILL', 1, ({ url, writes }) => writes && url.includes('/deployments'))
    expect(app.get('deployment/brief')).toBeDefined()
    app.render()
    await app.ok('apply', prune)
    expect(app.get('deployment/brief')).toBeUndefined()
  })

  test.each(['SIGINT', 'SIGTERM'])('by %s leaves no kubeconfig and no kubectl', async (signal) => {
    const app = await deployed()
    app.render([configMap('new')])
    const result = await interrupt(app, signal, 2)
    expect(result.signal).toBe(signal)
    expect(readdirSync(result.runnerTemp, { recursive: true }).filter((path) => path.includes('kubeconfig'))).toEqual(
      [],
    )
  })
})

import { describe, expect, test } from '@jest/globals'
import { inMemory, object } from './in-memory.js'

const configMap = (name, value = '1') => object('v1', 'ConfigMap', name, { data: { value } })
const job = (image = 'smoke:1') =>
  object('batch/v1', 'Job', 'smoke', { spec: { template: { spec: { containers: [{ name: 'smoke', image }] } } } })
const setStatus = (cluster, name, status) => cluster.objects.set(name, { ...cluster.objects.get(name), status })
const finish = (cluster, type = 'Complete') =>
  setStatus(cluster, 'Job/smoke', { conditions: [{ type, status: 'True' }] })

describe('rerun', () => {
  const sets = ({ db = '1', app = '1', other = '1', rerun = true, image = undefined } = {}) => ({
    db: { objects: [configMap('db', db), object('v1', 'Secret', 'login')] },
    app: { objects: [configMap('app', app)], needs: ['db'] },
    other: { objects: [configMap('other', other)] },
    smoke: { objects: [job(image)], needs: ['app'], rerun },
  })
  const deployed = async (settings) => {
    const cluster = inMemory()
    await cluster.deploy(sets(settings))
    finish(cluster)
    return cluster
  }
  const AGAIN = { action: 'recreate', runsAgain: true }
  const STAYS = { action: 'unchanged' }

  test.each([
    { name: 'nothing changes', next: sets(), entry: STAYS },
    { name: 'a needed set changes', next: sets({ app: '2' }), entry: AGAIN },
    { name: 'a set needed through another changes', next: sets({ db: '2' }), entry: AGAIN },
    { name: 'a needed set loses an object', next: { ...sets(), app: { objects: [], needs: ['db'] } }, entry: AGAIN },
    { name: 'a set that is not needed changes', next: sets({ other: '2' }), entry: STAYS },
    {
      name: 'a filter hides the needed sets',
      next: { smoke: { ...sets().smoke, needs: [] } },
      options: { isFiltered: true },
      entry: STAYS,
    },
    {
      name: 'a selector hides part of a needed set',
      next: { ...sets(), db: { objects: [] } },
      options: { isFiltered: true, hasSelector: true },
      entry: STAYS,
    },
    {
      name: 'a selected object changes',
      next: sets({ app: '2' }),
      options: { isFiltered: true, hasSelector: true },
      entry: AGAIN,
    },
    {
      name: 'a reader sees no Secret',
      next: sets(),
      options: { command: 'diff', unreadable: ['Secret/login'] },
      entry: STAYS,
    },
  ])('when $name, the Job is $entry.action', async ({ next, options, entry }) => {
    expect((await (await deployed()).plan(next, options)).entry('Job/smoke')).toMatchObject(entry)
  })

  test('without it, the Job stays', async () => {
    const cluster = await deployed({ rerun: false })
    expect((await cluster.plan(sets({ app: '2', rerun: false }))).changed).toEqual(['ConfigMap/app'])
  })

  test('a change that a killed run wrote is tested by the next, once', async () => {
    const cluster = await deployed()
    await cluster.deploy(sets({ app: '2' }), { only: ['ConfigMap/app'] })
    expect((await cluster.deploy(sets({ app: '2' }))).changed).toEqual(['Job/smoke'])
    expect((await cluster.plan(sets({ app: '2' }))).changed).toEqual([])
  })

  test.each([
    { manager: 'kubectl-client-side-apply', time: '2026-03-01T14:05:01Z', entry: AGAIN },
    { manager: 'kubectl-client-side-apply', time: '2026-03-01T14:05:00Z', entry: STAYS },
    { manager: 'a-controller', time: '2026-03-01T14:05:01Z', entry: STAYS },
  ])('after $manager wrote a Secret at $time, a Job of 14:05:00 is $entry.action', async ({ manager, time, entry }) => {
    const cluster = await deployed()
    const bookkeeping = {
      'Job/smoke': { creationTimestamp: '2026-03-01T14:05:00Z' },
      'Secret/login': { managedFields: [{ manager, operation: 'Update', time }] },
    }
    for (const [name, fields] of Object.entries(bookkeeping)) {
      const live = cluster.objects.get(name)
      cluster.objects.set(name, { ...live, metadata: { ...live.metadata, ...fields } })
    }
    expect((await cluster.plan(sets())).entry('Job/smoke')).toMatchObject(entry)
  })

  test('a Job that is still running is replaced only after a change', async () => {
    const cluster = await deployed()
    setStatus(cluster, 'Job/smoke', { active: 1 })
    expect((await cluster.plan(sets())).changed).toEqual([])
    const { entry } = await cluster.plan(sets({ app: '2', image: 'smoke:2' }))
    expect(entry('Job/smoke')).toMatchObject({ ...AGAIN, reason: expect.stringContaining('is stopped') })
  })

  test('a Job that has failed runs again', async () => {
    const cluster = await deployed({ rerun: false })
    finish(cluster, 'Failed')
    expect((await cluster.plan(sets({ rerun: false }))).entry('Job/smoke')).toMatchObject(AGAIN)
  })
})

describe('a kind that is not served', () => {
  const widget = object('new.example.com/v1', 'Widget', 'first')
  const operator = object('apps/v1', 'Deployment', 'operator', { spec: { replicas: 1 } })
  const crd = object('apiextensions.k8s.io/v1', 'CustomResourceDefinition', 'widgets.new.example.com', {
    spec: { group: 'new.example.com', names: { kind: 'Widget' }, versions: [{ name: 'v2', served: true }] },
  })
  const AWAITED = { action: 'create', dependent: true, unchecked: expect.stringContaining('until its turn') }
  const REFUSED = { action: 'error' }

  test.each([
    { name: 'a needed set is new', entry: { ...AWAITED, id: { namespace: 'shop' } } },
    { name: 'a set needed through another is new', needs: ['middle'], entry: AWAITED },
    { name: 'a needed set is unchanged, and still starting', status: {}, entry: AWAITED },
    { name: 'all needed sets are at rest', needs: ['idle'], entry: REFUSED },
    { name: 'its set needs none', needs: [], entry: REFUSED },
    { name: 'its group is built in', wanted: object('apps/v1', 'Widget', 'first'), entry: REFUSED },
    { name: 'it is a typo of a served kind', wanted: object('example.com/v1', 'Sever', 'first'), entry: REFUSED },
    {
      name: 'it is a new kind of a served group',
      wanted: object('example.com/v1', 'ServerSet', 'first'),
      entry: AWAITED,
    },
    { name: 'another version of it is served', wanted: object('example.com/v9', 'Server', 'first'), entry: REFUSED },
    { name: 'its rendered CRD lacks the version', beside: [crd], entry: REFUSED },
  ])('is $entry.action when $name', async ({ wanted = widget, needs = ['operator'], beside = [], status, entry }) => {
    const cluster = inMemory()
    const idle = { objects: [configMap('idle')] }
    await cluster.deploy({ idle, ...(status && { operator: { objects: [operator] } }) })
    const planned = await cluster.plan({
      idle,
      operator: { objects: [operator, ...beside] },
      middle: { objects: [], needs: ['operator'] },
      app: { objects: [wanted], needs },
    })
    expect(planned.entry(`${wanted.kind}/first`)).toMatchObject(entry)
  })
})

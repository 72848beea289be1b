import { ApiError, NOT_SENT } from '../../src/cluster/api/errors.js'
import { intentOf } from '../../src/cluster/plan/intent.js'
import { parseKubectlArgs } from '../../src/config/kubectl-args.js'
import { isEqual } from '../../src/core/json.js'
import { applyMergePatch } from '../../src/core/merge-patch.js'
import { holdsAll } from '../../src/kubernetes/compare.js'
import { idOf, keyOf } from '../../src/kubernetes/identity.js'

/**
 * A `Cluster` in memory, for the decisions around the requests. What the real server makes of a request is tested on
 * the real one. `intercept({ verb, id })` may wait, and may give an `ApiError` to answer with, or `{ lost: error }` to
 * carry the request out first.
 */
export function makeCluster(clock, intercept = () => undefined) {
  const objects = new Map()
  const watchers = new Set()
  const requests = []
  let version = 0
  const store = (object, { isDeleted = false } = {}) => {
    const key = keyOf(idOf(object))
    const old = objects.get(key)
    const {
      uid = `uid-${version}`,
      generation = 0,
      creationTimestamp = new Date(clock.now()).toISOString(),
    } = old?.metadata ?? {}
    const bookkeeping = {
      uid,
      creationTimestamp,
      generation: generation + Number(!old || !isEqual(old.spec, object.spec)),
      resourceVersion: String(++version),
    }
    const stored = structuredClone({ ...object, metadata: { ...object.metadata, ...bookkeeping } })
    if (isDeleted) objects.delete(key)
    else objects.set(key, stored)
    for (const watcher of watchers) watcher(stored, isDeleted)
    return stored
  }
  const request = async (verb, id, { deadline }, carryOut) => {
    if (deadline.signal?.aborted) return NOT_SENT
    requests.push({ verb, id, at: clock.elapsedMs() })
    const fault = await intercept({ verb, id })
    if (fault instanceof ApiError) return fault
    const result = await carryOut(objects.get(keyOf(id)))
    return fault?.lost ?? result
  }
  const isStale = (old, { uid, resourceVersion } = {}) =>
    (uid ?? old.metadata.uid) !== old.metadata.uid ||
    (resourceVersion ?? old.metadata.resourceVersion) !== old.metadata.resourceVersion
  const isIn = (collection, object) =>
    object.kind === collection.kind &&
    ['namespace', 'name'].every((key) => (collection[key] ?? object.metadata[key]) === object.metadata[key])
  const [CONFLICT, NOT_FOUND] = ['conflict', 'not-found'].map((reason) => new ApiError(reason, reason))
  const served = (type) => ({ ...type, namespaced: true, hasStatus: true })
  const api = {
    isRelayed: true,
    discovery: { exact: served, nearest: served, resources: [] },
    now: clock.now,
    discover: async () => {},
    logs: async () => '',
    get: (id, call) => request('get', id, call, (old) => old),
    list: (collection, call) =>
      request('list', collection, call, () => ({
        items: [...objects.values()].filter((each) => isIn(collection, each)),
        isComplete: true,
      })),
    watch: (watched, call, onEvent) =>
      request('watch', watched, call, async () => {
        const watcher = (object, isDeleted) => isIn(watched, object) && onEvent({ object, isDeleted })
        for (const object of objects.values()) watcher(object, false)
        watchers.add(watcher)
        await call.deadline.pause(20_000)
        watchers.delete(watcher)
      }),
    async apply(writes, call) {
      const write = (each) =>
        request('apply', each.id, call, (old) => {
          if (old && each.verb === 'create') return new ApiError('already-exists', 'already exists')
          if (old && each.isPinned && isStale(old, each.live?.metadata)) return CONFLICT
          return store({ ...each.object, ...(old?.status && { status: old.status }) })
        })
      return new Map(await Promise.all(writes.map(async (each) => [each, { result: await write(each), warnings: [] }])))
    },
    save: (id, object, call, { dryRun = false } = {}) =>
      request('save', id, call, (old) => {
        if (object.metadata.resourceVersion === undefined && old)
          return new ApiError('already-exists', 'already exists')
        if (object.metadata.resourceVersion !== undefined && !old) return NOT_FOUND
        return old && isStale(old, object.metadata) ? CONFLICT : dryRun ? object : store(object)
      }),
    patch: (id, patch, call) =>
      request('patch', id, call, (old) =>
        !old ? NOT_FOUND : isStale(old, patch.metadata) ? CONFLICT : store(applyMergePatch(old, patch)),
      ),
    delete: (id, call, { dryRun = false, preconditions = {} } = {}) =>
      request('delete', id, call, (old) => {
        if (old && isStale(old, preconditions)) return CONFLICT
        if (old && !dryRun) store(old, { isDeleted: true })
      }),
  }
  return {
    api,
    context: { name: 'test', namespace: 'shop' },
    requests,
    /** The test's own ways to an object, as a controller or a person has them. */
    put: store,
    find: (name) => [...objects.values()].find(({ kind, metadata }) => `${kind}/${metadata.name}` === name),
    edit(name, patch) {
      return store(applyMergePatch(this.find(name), patch))
    },
    remove(name) {
      store(this.find(name), { isDeleted: true })
    },
  }
}

/** The entry that a plan makes of `object`, given what the cluster holds now. `changes` go into the entry. */
export function entryFor(cluster, object, { set = 'app', deploy = {}, manifest: marks = {}, ...changes } = {}) {
  const id = idOf(object)
  const at = { file: `${set}/main.yaml`, line: 1 }
  const args = parseKubectlArgs({ args: [] }, false)
  const manifest = {
    id,
    object,
    set,
    at,
    locate: () => at,
    args,
    file: { set: { name: set, deploy: { wait: true, ...deploy } } },
    ...marks,
  }
  const live = cluster.find(`${id.kind}/${id.name}`)
  const policy = { verb: 'apply', serverSide: false, forceConflicts: false, kept: [], isAutoscaled: false }
  const intent = intentOf({ id, cluster, manifest }, live, policy)
  const action = live === undefined ? 'create' : holdsAll(live, object) ? 'unchanged' : 'update'
  return { id, cluster, manifest, live, intent, action, after: object, write: action !== 'unchanged', ...changes }
}

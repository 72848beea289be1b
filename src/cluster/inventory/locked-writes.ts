// Every write of a run goes through the clusters of its placement, so the lock is checked there and nowhere else.

import type { Api } from '../api/api.js'
import type { Call } from '../api/client.js'
import type { Cluster } from '../api/connect.js'
import { ApiError } from '../api/errors.js'
import type { Placement } from '../plan/place.js'
import type { Lock } from './lock.js'

/** The placement with clusters that write only while `lock` is held. */
export function writingUnder(lock: Lock, placement: Placement): Placement {
  const clusters = new Map<Cluster, Cluster>()
  const locked = (cluster: Cluster): Cluster => {
    const result = clusters.get(cluster) ?? { ...cluster, api: lockedApi(cluster.api, lock) }
    clusters.set(cluster, result)
    return result
  }
  const placed = placement.placed.map((target) => ({ ...target, cluster: locked(target.cluster) }))
  return { ...placement, cluster: locked(placement.cluster), placed }
}

function lockedApi(api: Api, lock: Lock): Api {
  const guarded = <T>(write: () => Promise<T>, { deadline }: Call, dryRun = false): Promise<T | ApiError> =>
    dryRun ? write() : lock.whileHeld(write, deadline)
  const writers: Partial<Api> = {
    async apply(writes, call) {
      const result = await guarded(() => api.apply(writes, call), call, call.dryRun)
      return result instanceof ApiError ? new Map(writes.map((write) => [write, { result, warnings: [] }])) : result
    },
    applyWholeSet: (writes, call) => guarded(() => api.applyWholeSet(writes, call), call),
    save: (id, object, call, settings) => guarded(() => api.save(id, object, call, settings), call, settings?.dryRun),
    patch: (id, patch, call, settings) => guarded(() => api.patch(id, patch, call, settings), call, settings?.dryRun),
    delete: (id, call, settings) => guarded(() => api.delete(id, call, settings), call, settings?.dryRun),
  }
  // `discovery` is replaced during a run, so a copy of the API would go stale.
  return new Proxy(api, {
    get: (target, name): unknown => Reflect.get(Object.hasOwn(writers, name) ? writers : target, name),
  })
}

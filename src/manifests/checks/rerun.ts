import type { ResourceSet } from '../../config/model.js'
import type { Problem } from '../../core/problems.js'
import { isType, JOB } from '../../kubernetes/kinds.js'
import type { Manifest } from '../model.js'

/** Names the sets on which `rerun` can have no effect. `all` holds their objects, whatever the selector. */
export function idleRerunNotices(sets: readonly ResourceSet[], all: readonly Manifest[]): Problem[] {
  const withJobs = new Set(all.filter(({ id, hook }) => isType(id, JOB) && !hook).map(({ set }) => set))
  return sets.flatMap(({ name, at, deploy, hasNeeds }): Problem[] => {
    if (!deploy.rerun || (hasNeeds && withJobs.has(name))) return []
    const [cause, hint] = hasNeeds
      ? ['has no Job', 'Put "rerun" on the set that holds the Job. It does not apply to a CronJob or a chart\'s hook.']
      : ['needs no other set', 'Name in "needs" the sets after whose changes its Jobs should run again.']
    return [{ message: `"rerun" does nothing here, because the set ${cause}`, at, set: name, hint, severity: 'notice' }]
  })
}

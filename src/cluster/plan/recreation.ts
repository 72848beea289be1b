import { dig, type JsonObject, listAt, numberAt } from '../../core/json.js'
import { isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, hasCondition } from '../../kubernetes/live.js'
import type { Lookups } from '../lookups.js'
import type { Examined } from './entry.js'
import { RECREATE_ANNOTATION } from './refusal.js'

/** Why an object whose immutable field changes may be deleted and created anew, if it may. */
export function recreationReason({ id, live, intent, manifest }: Examined, hasNotStarted: boolean): string | undefined {
  if (isType(id, JOB) && isIdle(live)) return "a Job's template cannot change, and this one is not running"
  if (hasNotStarted) return "a Job's template cannot change, and this one's containers never started"
  if (annotationOf(intent.wanted, RECREATE_ANNOTATION) === 'true')
    return `an immutable field changes, and it is annotated ${RECREATE_ANNOTATION}`
  return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined
}

/** The unfinished Jobs that have done no work, as when their image is mistyped. A Job whose pods we cannot see is left out. */
export async function findUnstartedJobs(objects: readonly Examined[], lookups: Lookups): Promise<Set<Examined>> {
  const hasEndedPods = (job: JsonObject): boolean =>
    ['succeeded', 'failed'].some((count) => numberAt(job, 'status', count))
  const unstarted = new Set<Examined>()
  for (const subject of objects) {
    const { id, live } = subject
    if (!isType(id, JOB) || live === undefined || isIdle(live) || hasEndedPods(live)) continue
    if ((await lookups.podsOf(subject, [live]))?.some(hasStarted) === false) unstarted.add(subject)
  }
  return unstarted
}

export function isIdle(job: JsonObject | undefined): boolean {
  return ['Complete', 'Failed', 'Suspended'].some((condition) => hasCondition(job, condition))
}

function hasStarted(pod: JsonObject): boolean {
  return ['initContainerStatuses', 'containerStatuses']
    .flatMap((field) => listAt(pod, 'status', field))
    .some((container) => !dig(container, 'state', 'waiting') || dig(container, 'lastState', 'terminated'))
}

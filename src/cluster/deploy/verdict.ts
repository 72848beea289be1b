// Whether an awaited object is ready, from its latest state and from what the run knows beyond that.

import { dig, isEqual, type JsonObject, objectAt, own, textAt, without } from '../../core/json.js'
import type { Deadline } from '../../core/time.js'
import { idOf } from '../../kubernetes/identity.js'
import { expires, isBuiltIn, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, conditionOf, hasCondition, uidOf } from '../../kubernetes/live.js'
import {
  failed,
  OUTDATED,
  pending,
  type Readiness,
  READY,
  type ReadyRules,
  unchecked,
} from '../../kubernetes/readiness/model.js'
import { readinessOf } from '../../kubernetes/readiness/readiness.js'
import { Lookups } from '../lookups.js'
import type { Target } from '../target.js'
import type { Awaited } from './awaited.js'
import type { Observation } from './observer.js'
import { overwriteOf } from './overwritten.js'

export interface Verdict extends Readiness {
  /** It is pending for a few seconds at most, which the time-out does not cut short. */
  readonly isSettling?: boolean
}

/** What a verdict may use besides the object. */
export interface Turn {
  readonly rules?: ReadyRules
  readonly lookups: Lookups
  /** The end of the object's time. */
  readonly deadline: Deadline
  /** How long ago the object was written, or the wait for it began. */
  readonly ageMs: number
}

/** How long a status that names no generation may still be about the previous spec. */
const SETTLING_MS = 5000
/** How long a new object's controller gets for its first status: of a known family, and of a kind that may have none. */
const FIRST_STATUS_MS = { expected: 30_000, possible: 3000 }
/** Flagger looks at its workloads once a minute. */
const NOTICING_MS = 90_000
const EVENT_DELAY_MS = 3000
/** The reasons of the events by which a Job fails. */
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/

export async function verdictOn(target: Awaited, state: Observation | undefined, turn: Turn): Promise<Verdict> {
  const { id, manifest, baseline, intent } = target
  const { object, isGone, unreadable } = state ?? {}
  if (unreadable?.is('forbidden') && target.wasUnreadable) return unchecked(`it may not be read: ${unreadable.message}`)
  if (unreadable !== undefined) return pending(`it cannot be read: ${unreadable.message}`)
  if (expires(id, object ?? manifest?.object) && (isGone || dig(object, 'metadata', 'deletionTimestamp')))
    return verdictOnExpired(target, object, turn.deadline)
  if (isGone) return failed('it was deleted while we waited for it')
  if (object === undefined) return pending('not read yet')
  const overwrite =
    baseline && object !== baseline && intent && manifest && overwriteOf({ id, manifest }, intent, baseline, object)
  if (overwrite) return failed(overwrite)

  const readiness = readinessOf(object, turn.rules)
  if (readiness.noStatus) return withoutStatus(target, readiness, turn)
  if (isType(id, 'Pod') && manifest?.hook && readiness === READY && !hasEnded(object))
    return pending('the pod has not ended')
  const isUnbound = isType(id, 'PersistentVolumeClaim') && readiness.state === 'pending'
  if (isUnbound && (await awaitsConsumer(target, object, turn.lookups))) return READY
  return doubtAbout(readiness, target, object, turn) ?? readiness
}

/** A Job or a Pod that has succeeded stays so, whatever becomes of it afterwards. */
export function hasEnded(object: JsonObject): boolean {
  const id = idOf(object)
  return isType(id, JOB)
    ? hasCondition(object, 'Complete')
    : isType(id, 'Pod') && textAt(object, 'status', 'phase') === 'Succeeded'
}

function withoutStatus({ id, cluster, change }: Awaited, readiness: Readiness, { ageMs, deadline }: Turn): Verdict {
  const { noStatus = 'possible' } = readiness
  const isDue = change === 'created' || (change !== undefined && noStatus === 'expected')
  if (isDue && ageMs < FIRST_STATUS_MS[noStatus] && !deadline.hasPassed) return pending('no status yet')
  return noStatus === 'possible' && cluster.api.discovery.nearest(id)?.hasStatus === false ? READY : readiness
}

/** The verdict in place of `readiness`, if that may still be about the time before this run's change. */
function doubtAbout(
  readiness: Readiness,
  target: Awaited,
  object: JsonObject,
  { ageMs, deadline }: Turn,
): Verdict | undefined {
  const { id, baseline, change } = target
  if (change === undefined || change === 'created' || readiness.state === 'pending') return undefined
  if (isType(id, 'Deployment.apps')) {
    // A Deployment keeps the verdict on its last rollout until the next has made progress.
    const isOld = isEqual(conditionOf(baseline, 'Progressing'), conditionOf(object, 'Progressing'))
    return isOld && readiness.state === 'failed' ? pending(readiness.status) : undefined
  }
  if (!isEqual(own(baseline, 'status'), own(object, 'status'))) return undefined
  if (change === 'its inputs' && !isBuiltIn(id)) {
    const status = 'its controller has not acted on the change of its workload'
    return ageMs < NOTICING_MS && !deadline.hasPassed ? pending(status) : unchecked(status)
  }
  return readiness.lacksGeneration && ageMs < SETTLING_MS ? { ...OUTDATED, isSettling: true } : undefined
}

/** A Job's TTL removes it whether it succeeded or failed. If its end was not seen, only its events can tell which. */
async function verdictOnExpired(target: Awaited, last: JsonObject | undefined, deadline: Deadline): Promise<Readiness> {
  if (last !== undefined && (hasCondition(last, 'Complete') || hasCondition(last, 'Failed'))) {
    return readinessOf({ ...last, metadata: without(objectAt(last, 'metadata'), 'deletionTimestamp', 'generation') })
  }
  // Events are written a moment after what they tell of.
  for await (const attempt of deadline.within(EVENT_DELAY_MS).attempts()) {
    const events = await new Lookups(deadline).eventsOf(target, [uidOf(last ?? target.baseline)])
    const failure = events?.find((event) => JOB_FAILURE.test(textAt(event, 'reason') ?? ''))
    if (failure)
      return failed(`Failed, and removed by its TTL: ${textAt(failure, 'reason')}: ${textAt(failure, 'message')}`)
    if (events?.some((event) => own(event, 'reason') === 'Completed')) return READY
    if (events === undefined && attempt > 0) break
  }
  return failed(
    'it is gone, and nothing says that it succeeded. Raise its ttlSecondsAfterFinished, or allow watching Jobs',
  )
}

async function awaitsConsumer(target: Target, claim: JsonObject, lookups: Lookups): Promise<boolean> {
  if (annotationOf(claim, 'volume.kubernetes.io/selected-node') || dig(claim, 'metadata', 'deletionTimestamp'))
    return false
  const classes = await lookups.list(target.cluster, { apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass' })
  const chosen = classes?.find((each) => idOf(each).name === textAt(claim, 'spec', 'storageClassName'))
  if (chosen !== undefined) return own(chosen, 'volumeBindingMode') === 'WaitForFirstConsumer'
  // A namespace's admin may not read storage classes.
  const events = await lookups.eventsOf(target, [uidOf(claim)])
  return events?.some((event) => own(event, 'reason') === 'WaitForFirstConsumer') ?? false
}

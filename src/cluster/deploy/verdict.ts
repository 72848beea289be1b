// Whether an awaited object is ready, from its latest state and from what the run knows beyond that.
import { dig, isEqual, type JsonObject, objectAt, own, textAt, without } from '../../core/json.js'
import type { Warn } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { describeId, idOf } from '../../kubernetes/identity.js'
import { expires, isBuiltIn, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, conditionOf, hasCondition, uidOf } from '../../kubernetes/live.js'
import { failed, pending, type Readiness, READY } from '../../kubernetes/readiness/model.js'
import { readinessOf } from '../../kubernetes/readiness/readiness.js'
import { Lookups } from '../lookups.js'
import type { Intent } from '../plan/intent.js'
import type { Target } from '../target.js'
import type { Observation, Observed } from './observer.js'
import { overwriteOf } from './overwritten.js'

export interface Awaited extends Observed {
  /** What it must go on holding: the answer to our write, or what the plan read of an object that needed none. */
  readonly baseline?: JsonObject
  readonly intent?: Intent
  /** Whether this run has created it. */
  readonly isNew?: boolean
}

/** What the verdicts of one turn of a wait share. */
export interface Turn {
  readonly lookups: Lookups
  readonly deadline: Deadline
  /** How long controllers get to report at all. */
  readonly firstStatus: Deadline
  readonly warn: Warn
}

const EVENT_DELAY_MS = 3000
/** The reasons of the events by which a Job fails. */
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/

/** What is wrong with an object that is no longer ours, or no longer there. A Job's end is its own business. */
export function lossOf(
  { id, manifest, baseline, intent }: Awaited,
  { object, isGone }: Observation,
): Readiness | undefined {
  if (isGone) return isType(id, JOB, 'Pod') ? undefined : failed('it was deleted while we waited for it')
  const overwrite = object && baseline && intent && manifest && overwriteOf({ id, manifest }, intent, baseline, object)
  return overwrite ? failed(overwrite) : undefined
}

export async function verdictOn(target: Awaited, state: Observation | undefined, turn: Turn): Promise<Readiness> {
  const { id, manifest, written, isNew } = target
  const { object, isGone, unreadable } = state ?? {}
  if (unreadable?.is('forbidden')) {
    const message = `Cannot tell whether ${describeId(id)} is ready: ${unreadable.message}`
    turn.warn({ message, at: manifest?.at, set: manifest?.set })
    return { state: 'unchecked', status: 'it may not be read' }
  }
  if (unreadable !== undefined) return pending(unreadable.message)
  if (expires(id, object ?? manifest?.object) && (isGone || dig(object, 'metadata', 'deletionTimestamp')))
    return verdictOnExpired(target, object, turn.deadline)
  if (isGone) return failed('it was deleted while we waited for it')
  if (object === undefined) return pending('not read yet')

  const readiness = readinessOf(object)
  const isEarly = !turn.firstStatus.hasPassed
  if (isEarly && !isBuiltIn(id) && isNew && own(object, 'status') === undefined) return pending('no status yet')
  if (isType(id, 'Pod') && manifest?.hook && readiness === READY && textAt(object, 'status', 'phase') !== 'Succeeded')
    return pending('the pod has not ended')
  if (
    isType(id, 'PersistentVolumeClaim') &&
    readiness.state === 'pending' &&
    (await awaitsConsumer(target, object, turn.lookups))
  )
    return READY
  // A Deployment keeps the verdict on its last rollout for a moment after the next has begun.
  const isOldVerdict =
    isEarly &&
    isType(id, 'Deployment.apps') &&
    isEqual(conditionOf(written, 'Progressing'), conditionOf(object, 'Progressing'))
  return readiness.state === 'failed' && isOldVerdict ? pending(readiness.status) : readiness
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

import { describeId, idOf } from '../../manifests/identity.js'
import { canonical, dig, own, textAt, type JsonObject } from '../../core/json.js'
import { annotationOf, conditionOf, uidOf } from '../../manifests/live.js'
import type { Deadline } from '../clock.js'
import { isBuiltIn, isType, JOB } from '../definitions.js'
import type { Target } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { isForbidden } from '../kubectl/messages.js'
import { readLive, type Reading } from '../kubectl/read.js'
import { Lookups } from './lookups.js'
import { failed, pending, READY, readinessOf, type Readiness } from './readiness.js'

export interface Awaited extends Target {
  /** The latest that we know of it: the server's answer to our write, or else what the plan read. */
  readonly known?: JsonObject
  /** What it was before this run wrote it. Absent when the run did not write it, and null when the run made it. */
  readonly replaced?: JsonObject | null
}

export interface Straggler extends Target {
  readonly status: string
  readonly object?: JsonObject
}

/** How long a new custom resource's controller gets to report at all, before no status counts as ready. */
const FIRST_STATUS_MS = 3000
const JOB_FAILURE = /BackoffLimitExceeded|DeadlineExceeded|PodFailurePolicy|FailedIndexes/
const QUIET_PROGRESS_MS = 15_000
const NAMED_IN_PROGRESS = 3

/** Waits until all are ready, one has failed or the time is up. Returns those that failed, or else are not ready. */
export async function waitUntilReady(targets: readonly Awaited[], deadline: Deadline, run: Run): Promise<Straggler[]> {
  const firstStatus = deadline.within(FIRST_STATUS_MS)
  const tell = progressTeller(run)
  let open = targets.filter(
    ({ known, replaced }) => replaced !== undefined || !known || readinessOf(known).state !== 'ready',
  )
  let stragglers: Straggler[] = []
  for await (const attempt of deadline.attempts()) {
    if (open.length === 0) return []
    const readings = await readLive(open, run, deadline)
    const lookups = new Lookups(deadline)
    const judged: (Awaited & Straggler & Readiness)[] = []
    for (const target of open) {
      const reading = readings.get(target) ?? {}
      const readiness = await judge(target, reading, lookups, firstStatus, run)
      if (readiness.state !== 'ready') judged.push({ ...target, ...readiness, object: reading.live ?? target.known })
    }
    const failures = judged.filter(({ state }) => state === 'failed')
    if (failures.length > 0 || judged.length === 0) return failures
    open = judged
    stragglers = judged.map((each) => ({ ...each, status: `${each.status}, after ${deadline}` }))
    if (attempt > 0) tell(judged)
  }
  return stragglers
}

async function judge(
  target: Awaited,
  { live, unreadable }: Reading,
  lookups: Lookups,
  firstStatus: Deadline,
  run: Run,
): Promise<Readiness> {
  const { id, manifest, replaced } = target
  if (unreadable !== undefined) {
    if (!isForbidden(unreadable)) return pending(unreadable)
    run.warn({
      message: `Cannot tell whether ${describeId(id)} is ready: ${unreadable}`,
      at: manifest?.at,
      set: manifest?.set,
    })
    return READY
  }
  if (live === undefined) return judgeVanished(target, lookups, run)
  const readiness = readinessOf(live)
  if (!isBuiltIn(id) && replaced === null && own(live, 'status') === undefined && firstStatus.remainingMs > 1)
    return pending('no status yet')
  if (
    isType(id, 'PersistentVolumeClaim') &&
    readiness.state === 'pending' &&
    (await awaitsConsumer(target, live, lookups))
  )
    return READY
  // A Deployment keeps the verdict on its last rollout for a moment after the next has begun.
  const verdictOf = (object: JsonObject): string => canonical(conditionOf(object, 'Progressing'))
  const oldVerdict =
    isType(id, 'Deployment.apps') && replaced && verdictOf(replaced) === verdictOf(live) && firstStatus.remainingMs > 1
  return readiness.state === 'failed' && oldVerdict ? pending(readiness.status) : readiness
}

/** A Job's TTL removes it whether it succeeded or failed. Only its events are left to tell which. */
async function judgeVanished(target: Awaited, lookups: Lookups, run: Run): Promise<Readiness> {
  const { id, known, manifest } = target
  const expires = isType(id, JOB) && dig(known ?? manifest?.object, 'spec', 'ttlSecondsAfterFinished') !== undefined
  if (!expires) return failed('it was deleted while we waited for it')
  for await (const attempt of lookups.deadline.within(FIRST_STATUS_MS).attempts()) {
    // Events are written a moment after what they tell of.
    const events =
      (await (attempt === 0 ? lookups : new Lookups(lookups.deadline)).eventsOf(target, [uidOf(known)])) ?? []
    const failure = events.find((event) => JOB_FAILURE.test(textAt(event, 'reason') ?? ''))
    if (failure)
      return failed(`Failed, and removed by its TTL: ${textAt(failure, 'reason')}: ${textAt(failure, 'message')}`)
    if (events.some((event) => own(event, 'reason') === 'Completed')) return READY
  }
  const message = `${describeId(id)} ended and was removed by its TTL, and no event says whether it succeeded`
  run.warn({ message, at: manifest?.at, set: manifest?.set, hint: 'Raise its ttlSecondsAfterFinished to 60 or more.' })
  return READY
}

async function awaitsConsumer(target: Target, claim: JsonObject, lookups: Lookups): Promise<boolean> {
  if (annotationOf(claim, 'volume.kubernetes.io/selected-node') !== undefined) return false
  const classes = await lookups.list(target.cluster, 'storageclasses')
  const chosen = classes?.find((each) => idOf(each).name === textAt(claim, 'spec', 'storageClassName'))
  if (chosen !== undefined) return own(chosen, 'volumeBindingMode') === 'WaitForFirstConsumer'
  // A namespace's admin may not read storage classes.
  const events = await lookups.eventsOf(target, [uidOf(claim)])
  return events?.some((event) => own(event, 'reason') === 'WaitForFirstConsumer') ?? false
}

/** Speaks when something has changed, and now and then when nothing has. */
function progressTeller({ progress }: Run): (open: readonly Straggler[]) => void {
  let [told, toldAt] = ['', 0]
  return (open) => {
    const named = open.slice(0, NAMED_IN_PROGRESS).map(({ id, status }) => `${describeId(id)}: ${status}`)
    const line = `Waiting for ${named.join('; ')}${open.length > named.length ? `; and ${open.length - named.length} more` : ''}`
    if (line === told && performance.now() - toldAt < QUIET_PROGRESS_MS) return
    ;[told, toldAt] = [line, performance.now()]
    progress(line)
  }
}

/** Waits until the objects no longer exist, and returns those that still do. */
export async function waitUntilGone<T extends Target>(
  targets: readonly T[],
  deadline: Deadline,
  run: Run,
): Promise<T[]> {
  const tell = progressTeller(run)
  let open = [...targets]
  for await (const attempt of deadline.attempts()) {
    const readings = await readLive(open, run, deadline)
    open = open.filter((target) => readings.get(target)?.live !== undefined)
    if (open.length === 0) break
    if (attempt > 0) tell(open.map((target) => ({ ...target, status: 'being deleted' })))
  }
  return open
}

import type { JsonObject } from '../../core/json.js'
import { Deadline } from '../../core/time.js'
import { uidOf } from '../../kubernetes/live.js'
import type { Readiness } from '../../kubernetes/readiness/model.js'
import type { RunContext } from '../../run-context.js'
import { Lookups } from '../lookups.js'
import type { Target } from '../target.js'
import { causesOf, type PendingObject } from './diagnosis.js'
import { type Observation, Observer } from './observer.js'
import { MAX_NAMED, WaitProgress } from './progress.js'
import { type Awaited, lossOf, type Turn, verdictOn } from './verdict.js'

/** How long a new custom resource's controller gets to report at all, before no status counts as ready. */
const FIRST_STATUS_MS = 3000
/** Some verdicts change with time alone, or with lists that are not watched. */
const TICK_MS = 500
const LOOKUP_INTERVAL_MS = 2500
/** The events of a large rollout are judged together. */
const COALESCE_MS = 25
/** Writing may have used up the time, and what is ready by now must still count. */
const MIN_WAIT_MS = 1000

/** Waits for objects, and remembers those that have been ready: later waits only check that they are still ours. */
export class Waiter {
  private readonly observer: Observer
  private readonly verdicts = new Map<Awaited, Readiness>()
  private readonly checked = new WeakSet<Observation>()

  constructor(
    private readonly deadline: Deadline,
    private readonly context: RunContext,
  ) {
    this.observer = new Observer(context)
  }

  /** Starts watching now, so that no state is missed until the wait. */
  follow(targets: readonly Awaited[]): void {
    this.observer.follow(targets)
  }

  isReady(target: Awaited): boolean {
    return this.verdicts.get(target)?.state === 'ready'
  }

  stop(): void {
    this.observer.stop()
  }

  /** Ends when all are ready, one has failed or the time is up. Returns those that failed, or else are not ready. */
  async untilReady(targets: readonly Awaited[], suffix?: string): Promise<PendingObject<Awaited>[]> {
    const { deadline, context } = this
    const { warn } = context
    this.follow(targets)
    const [firstStatus, minimum] = [deadline.within(FIRST_STATUS_MS), new Deadline(MIN_WAIT_MS, context)]
    const progress = new WaitProgress(context)
    let [lookups, lookupsExpiry] = [new Lookups(deadline.within(0)), new Deadline(LOOKUP_INTERVAL_MS, context)]
    let causes = new Map<Awaited, string | undefined>()
    while (!deadline.signal?.aborted) {
      const isLastTurn = deadline.hasPassed && minimum.hasPassed
      for (const target of targets) await this.judge(target, { lookups, deadline, firstStatus, warn })
      const [failures, open] = [this.inState('failed', targets), this.inState('pending', targets)]
      if (failures.length > 0 || open.length === 0) return failures
      if (isLastTurn) return open.map((each) => ({ ...each, status: `${each.status}, after ${deadline}` }))
      if (lookupsExpiry.hasPassed) {
        ;[lookups, lookupsExpiry] = [new Lookups(deadline.within(0)), new Deadline(LOOKUP_INTERVAL_MS, context)]
        const found = await Promise.all(
          open.slice(0, MAX_NAMED).map(async (each) => [each.target, (await causesOf(each, lookups))[0]] as const),
        )
        causes = new Map(found)
      }
      const lines = open.map(({ target, status }) => ({
        ...target,
        status: [status, causes.get(target)].filter(Boolean).join(': '),
      }))
      progress.tell(lines, suffix)
      await this.observer.change(TICK_MS)
      await new Deadline(COALESCE_MS, context).pause(COALESCE_MS)
    }
    return []
  }

  private async judge(target: Awaited, turn: Turn): Promise<void> {
    const state = this.observer.stateOf(target)
    const known = this.verdicts.get(target)?.state ?? 'pending'
    const loss = state && !this.checked.has(state) ? lossOf(target, state) : undefined
    if (state !== undefined) this.checked.add(state)
    if (loss !== undefined) this.verdicts.set(target, loss)
    else if (known === 'pending') this.verdicts.set(target, await verdictOn(target, state, turn))
  }

  private inState(wanted: Readiness['state'], targets: readonly Awaited[]): PendingObject<Awaited>[] {
    return targets.flatMap((target) => {
      const { state, status = '' } = this.verdicts.get(target) ?? {}
      return state === wanted ? [{ target, status, object: this.observer.stateOf(target)?.object }] : []
    })
  }
}

/** Waits until the objects no longer exist, and returns those that still do. One that may not be read counts as gone. */
export async function waitUntilGone<T extends Target & { readonly live?: JsonObject }>(
  targets: readonly T[],
  deadline: Deadline,
  context: RunContext,
): Promise<T[]> {
  const observer = new Observer(context)
  const progress = new WaitProgress(context)
  const minimum = new Deadline(MIN_WAIT_MS, context)
  const exists = (target: T): boolean => {
    const { object, isGone, unreadable } = observer.stateOf(target) ?? {}
    const isAnother = object !== undefined && target.live !== undefined && uidOf(object) !== uidOf(target.live)
    return !isGone && !isAnother && !unreadable?.is('forbidden')
  }
  try {
    observer.follow(targets)
    while (targets.some(exists) && !(deadline.hasPassed && minimum.hasPassed)) {
      progress.tell(targets.filter(exists).map((target) => ({ ...target, status: 'being deleted' })))
      await observer.change(TICK_MS)
    }
    return targets.filter(exists)
  } finally {
    observer.stop()
  }
}

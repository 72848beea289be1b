import type { JsonObject } from '../../core/json.js'
import { Deadline } from '../../core/time.js'
import type { ReadyRules } from '../../kubernetes/readiness/model.js'
import type { RunContext } from '../../run-context.js'
import { Lookups } from '../lookups.js'
import type { Awaited } from './awaited.js'
import type { PendingObject } from './diagnosis.js'
import { type Observation, Observer } from './observer.js'
import { MAX_NAMED, WaitProgress } from './progress.js'
import { hasEnded, type Verdict, verdictOn } from './verdict.js'

/** Some verdicts change with time alone, or with lists that are not watched. */
const TICK_MS = 500
const LOOKUP_INTERVAL_MS = 2500
/** The events of a large rollout are judged together. */
const COALESCE_MS = 25
/** Writing may have used up the time, and what is ready by now must still count. */
const MIN_WAIT_MS = 1000

/** One call of `untilReady`. */
interface Wait {
  readonly targets: readonly Standing[]
  /** Those of them that are neither ready nor unchecked. */
  readonly open: Set<Standing>
  readonly minimum: Deadline
  readonly suffix?: string
  readonly end: () => void
}

/** How an awaited object stands. */
interface Standing extends Awaited {
  readonly startedAt: number
  readonly waits: Set<Wait>
  deadline: Deadline
  verdict?: Verdict
  /** Why the wait for it is over, although it is not ready. */
  failure?: string
  /** The state that `verdict` is about. */
  judged?: Observation
}

/**
 * Judges objects whenever they change, for any number of waits side by side. An object that was ready can become
 * pending again. The work for one event does not grow with the number of objects.
 */
export class Waiter {
  /** It grows whenever an object is found not to be ready that was, or that is new. */
  timesPending = 0
  private readonly observer: Observer<Standing>
  private readonly standings = new Map<Awaited, Standing>()
  private readonly pending = new Set<Standing>()
  private readonly waits = new Set<Wait>()
  private readonly progress: WaitProgress
  private readonly judging: Promise<void>
  /** The waits that the present turn may end. */
  private readonly touched = new Set<Wait>()
  private latest: Deadline

  constructor(
    private readonly rules: ReadyRules | undefined,
    private readonly context: RunContext,
  ) {
    this.observer = new Observer(context)
    this.progress = new WaitProgress(context)
    this.latest = new Deadline(0, context)
    this.judging = this.keepJudging().finally(() => this.waits.forEach((wait) => wait.end()))
    // A bug is thrown by the waits, which it ends.
    this.judging.catch(() => this.stop())
  }

  /** Judges `target` from now on, starting from `state`. It is watched once it has been seen pending. */
  add(target: Awaited, state: JsonObject | undefined, deadline: Deadline): void {
    const standing = { ...target, startedAt: this.context.clock.elapsedMs(), waits: new Set<Wait>(), deadline }
    this.standings.set(target, standing)
    if (deadline.remainingMs >= this.latest.remainingMs) this.latest = deadline
    this.observer.tell(standing, state && { object: state })
  }

  /** As last seen. */
  verdictOn(target: Awaited): Verdict | undefined {
    return this.standings.get(target)?.verdict
  }

  objectOf(target: Awaited): JsonObject | undefined {
    const standing = this.standings.get(target)
    return standing && this.observer.stateOf(standing)?.object
  }

  /** Reads those of `targets` again that are not watched. The next wait goes by what was read. */
  async refresh(targets: readonly Awaited[]): Promise<void> {
    const unwatched = this.standingsOf(targets).filter(
      (standing) => !this.observer.isFollowed(standing) && !this.hasSucceeded(standing),
    )
    await this.observer.read(unwatched)
  }

  /**
   * Ends when all are ready or unchecked at the same time, or when one has failed or run out of time. Gives those that
   * have. Once the waiter is stopped, it gives nothing.
   */
  async untilReady(targets: readonly Awaited[], suffix?: string): Promise<PendingObject<Awaited>[] | undefined> {
    const standings = this.standingsOf(targets)
    const open = new Set(
      standings.filter((standing) => standing.judged !== this.observer.stateOf(standing) || !isSettled(standing)),
    )
    if (open.size > 0 && !this.observer.isStopped && !standings.some(({ failure }) => failure)) {
      await new Promise<void>((end) => {
        const wait = { targets: standings, open, minimum: new Deadline(MIN_WAIT_MS, this.context), suffix, end }
        this.waits.add(wait)
        for (const standing of standings) standing.waits.add(wait)
      })
    }
    if (this.observer.isStopped) return void (await this.judging)
    return targets.flatMap((target) => {
      const status = this.standings.get(target)?.failure
      return status === undefined ? [] : [{ target, status, object: this.objectOf(target) }]
    })
  }

  stop(): void {
    this.observer.stop()
  }

  private standingsOf(targets: readonly Awaited[]): Standing[] {
    return targets.flatMap((target) => this.standings.get(target) ?? [])
  }

  private async keepJudging(): Promise<void> {
    const { context, observer } = this
    let tick = new Deadline(TICK_MS, context)
    let [lookups, lookupsExpiry] = [new Lookups(new Deadline(0, context)), new Deadline(LOOKUP_INTERVAL_MS, context)]
    while (!observer.isStopped) {
      const changed = await observer.changes(tick.remainingMs)
      const isTick = tick.hasPassed
      if (isTick) tick = new Deadline(TICK_MS, context)
      if (lookupsExpiry.hasPassed) {
        ;[lookups, lookupsExpiry] = [new Lookups(new Deadline(0, context)), new Deadline(LOOKUP_INTERVAL_MS, context)]
        // The progress line does without its causes rather than hold up a verdict.
        this.progress.explain(this.named(), lookups).catch(() => {})
      }
      const due = [...new Set([...changed, ...(isTick ? this.pending : [])])]
      await Promise.all(due.map((standing) => this.judge(standing, lookups)))
      observer.follow(due.filter((standing) => this.pending.has(standing)))
      const hasEndedWaits = this.endWaits()
      if (this.waits.size > 0) this.tellProgress()
      if (!hasEndedWaits && !observer.isStopped) await tick.pause(COALESCE_MS)
    }
  }

  private async judge(standing: Standing, lookups: Lookups): Promise<void> {
    const { rules, context } = this
    const { deadline, waits } = standing
    const observation = this.observer.stateOf(standing)
    if (standing.failure === undefined && !this.hasSucceeded(standing)) {
      const turn = { rules, lookups, deadline, ageMs: context.clock.elapsedMs() - standing.startedAt }
      standing.verdict = await verdictOn(standing, observation, turn)
      const { state, status, isSettling } = standing.verdict
      const isLate = deadline.hasPassed && !isSettling && [...waits].some(({ minimum }) => minimum.hasPassed)
      if (state === 'failed') standing.failure = status
      else if (state === 'pending' && isLate) standing.failure = `${status}, after ${deadline}`
    }
    standing.judged = observation
    if (isSettled(standing) || standing.failure !== undefined) this.pending.delete(standing)
    else if (!this.pending.has(standing)) {
      this.pending.add(standing)
      this.timesPending++
    }
    // Should it fall back, as when it is scaled up, it has for as long as the run goes on.
    if (isSettled(standing)) standing.deadline = this.latest
    for (const wait of waits) {
      if (isSettled(standing)) wait.open.delete(standing)
      else wait.open.add(standing)
      if (wait.open.size === 0 || standing.failure !== undefined) this.touched.add(wait)
    }
  }

  private hasSucceeded(standing: Standing): boolean {
    return standing.verdict?.state === 'ready' && hasEnded(this.observer.stateOf(standing)?.object ?? {})
  }

  private endWaits(): boolean {
    const over = [...this.touched].filter(({ open }) => open.size === 0 || [...open].some(({ failure }) => failure))
    this.touched.clear()
    for (const wait of over) {
      this.waits.delete(wait)
      for (const standing of wait.targets) standing.waits.delete(wait)
      wait.end()
    }
    return over.length > 0
  }

  /** The first few pending objects that somebody waits for. */
  private named(): PendingObject<Standing>[] {
    const named: PendingObject<Standing>[] = []
    for (const target of this.pending) {
      if (named.length === MAX_NAMED) break
      const object = this.observer.stateOf(target)?.object
      if (target.waits.size > 0) named.push({ target, status: target.verdict?.status ?? '', object })
    }
    return named
  }

  private tellProgress(): void {
    const named = this.named()
    const suffix = named.flatMap(({ target }) => [...target.waits]).find((wait) => wait.suffix)?.suffix
    if (named.length > 0) this.progress.tell(named, named.length < MAX_NAMED ? named.length : this.pending.size, suffix)
  }
}

function isSettled({ verdict, failure }: Standing): boolean {
  return failure === undefined && (verdict?.state === 'ready' || verdict?.state === 'unchecked')
}

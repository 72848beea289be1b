import type { JsonObject } from '../../core/json.js'
import { Deadline } from '../../core/time.js'
import { failed, pending, type Readiness, type ReadyRules } from '../../kubernetes/readiness/model.js'
import { readinessOf } from '../../kubernetes/readiness/readiness.js'
import type { RunContext } from '../../run-context.js'
import type { Failure } from '../model.js'
import { type Entry, isWaitedFor, type Plan } from '../plan/entry.js'
import { type Awaited, Effects } from './awaited.js'
import { Diagnoser, type PendingObject } from './diagnosis.js'
import { deadlocksOf } from './held-back.js'
import type { Journal } from './journal.js'
import { Waiter } from './wait.js'

/** What the plan read still counts for this long. An object that was left alone is read again after a longer deploy. */
const FRESH_MS = 1000

const BYSTANDER = 'It was failing before this run, which changed neither it nor its configuration.'

/** Waits for the entries of a plan, and keeps why they failed and whether the deploy is to blame. */
export class Monitor {
  /** Resolves at the first failure that the deploy may have caused. */
  readonly blame: Promise<void>
  isBlamed = false
  private readonly waiter: Waiter
  private readonly effects: Effects
  private readonly awaited = new Map<Entry, Awaited>()
  private readonly diagnoses = new Map<Entry, Promise<Failure>>()
  private readonly fresh: Deadline
  private readonly diagnoser: Diagnoser
  private resolveBlame = (): void => {}

  constructor(
    private readonly plan: Plan,
    private readonly journal: Journal,
    private readonly rules: ReadyRules | undefined,
    private readonly context: RunContext,
  ) {
    this.waiter = new Waiter(rules, context)
    this.effects = new Effects(plan, journal)
    this.diagnoser = new Diagnoser(context)
    this.fresh = new Deadline(FRESH_MS, context)
    this.blame = new Promise((resolve) => (this.resolveBlame = resolve))
  }

  /** For a failure that is not about readiness, such as a write that was refused. */
  takeBlame(): void {
    this.isBlamed = true
    this.resolveBlame()
  }

  /** Starts to judge entries that are written or need no write, so that no state is missed until the wait. */
  follow(entries: readonly Entry[], deadline: Deadline): void {
    for (const entry of entries.filter((each) => !this.awaited.has(each))) {
      const awaited = this.effects.awaitedFor(entry)
      this.awaited.set(entry, awaited)
      // What was not ready for the plan is read again, as this run may have mended it.
      const isKnown = this.journal.isDone(entry) || !this.wasFailing(entry)
      this.waiter.add(awaited, isKnown ? awaited.baseline : undefined, deadline)
    }
  }

  /**
   * Whether all of `entries`, which are followed, become ready. Nothing, if the wait is stopped. An object that fails
   * through no fault of the deploy's does not end the wait for the others. `heldBack` is what waits for them.
   */
  async untilReady(entries: readonly Entry[], heldBack: readonly Entry[] = []): Promise<boolean | undefined> {
    const sets = [...new Set(heldBack.map(({ manifest }) => manifest?.set))]
    const suffix =
      sets.length > 0 ? ` ("needs" holds back ${sets.length > 3 ? `${sets.length} sets` : sets.join(', ')})` : undefined
    const open = new Map(entries.map((entry) => [this.awaited.get(entry) as Awaited, entry]))
    for (;;) {
      const failures = await this.waiter.untilReady([...open.keys()], suffix)
      if (failures === undefined) return undefined
      if (failures.length === 0) return open.size === entries.length
      const failed = new Map(failures.map((failure) => [open.get(failure.target) as Entry, failure]))
      await this.diagnose(failed, heldBack)
      if ([...failed.keys()].some((entry) => !this.isBystander(entry))) return false
      for (const { target } of failures) open.delete(target)
    }
  }

  /** Until `entries`, which have each been ready, are so at one time. One may fall back while another is waited for. */
  async confirm(entries: readonly Entry[], deadline: Deadline): Promise<void> {
    for (let timesPending = -1; timesPending !== this.waiter.timesPending && !this.isBlamed;) {
      timesPending = this.waiter.timesPending
      const due = entries.filter((entry) => this.journal.isDone(entry) || this.fresh.hasPassed)
      await this.waiter.refresh(due.flatMap((entry) => this.awaited.get(entry) ?? []))
      if (!(await this.untilReady(entries)) || deadline.hasPassed) return
    }
  }

  /** How an entry was last seen. */
  verdictOn(entry: Entry): Readiness {
    const awaited = this.awaited.get(entry)
    if (awaited !== undefined) return this.waiter.verdictOn(awaited) ?? pending('not read yet')
    if (this.journal.resultOf(entry)?.result === 'failed') return failed('it was not written')
    return entry.write || entry.live === undefined ? pending('not waited for') : readinessOf(entry.live, this.rules)
  }

  objectOf(entry: Entry): JsonObject | undefined {
    const awaited = this.awaited.get(entry)
    return awaited && this.waiter.objectOf(awaited)
  }

  isFollowed(entry: Entry): boolean {
    return this.awaited.has(entry)
  }

  hasFailed(entry: Entry): boolean {
    return this.diagnoses.has(entry)
  }

  /** In the order of the plan. */
  failures(): Promise<Failure[]> {
    return Promise.all(this.plan.flatMap((entry) => this.diagnoses.get(entry) ?? []))
  }

  stop(): void {
    this.waiter.stop()
  }

  private async diagnose(failed: ReadonlyMap<Entry, PendingObject>, heldBack: readonly Entry[]): Promise<void> {
    const news = [...failed].filter(([entry]) => !this.diagnoses.has(entry))
    const missing = heldBack.filter(({ action }) => action === 'create')
    for (const [entry, pending] of news) {
      const more = [...deadlocksOf(entry, missing), ...(this.isBystander(entry) ? [BYSTANDER] : [])]
      this.diagnoses.set(entry, this.diagnoser.diagnose(pending, more))
    }
    const counts = (entry: Entry): boolean =>
      !this.isBystander(entry) && (entry.hook !== undefined || isWaitedFor(entry))
    if (news.some(([entry]) => counts(entry))) this.takeBlame()
    await Promise.all(news.map(([entry]) => this.diagnoses.get(entry)))
  }

  private isBystander(entry: Entry): boolean {
    return this.wasFailing(entry) && this.effects.leavesAlone(entry)
  }

  private wasFailing({ live }: Entry): boolean {
    return live !== undefined && ['pending', 'failed'].includes(readinessOf(live, this.rules).state)
  }
}

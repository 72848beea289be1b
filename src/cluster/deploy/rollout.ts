import type { ResourceSet } from '../../config/model.js'
import { controllerUnder } from '../../core/cleanup.js'
import { settleBoth } from '../../core/parallel.js'
import { type Problem, UserError } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import { CRD, isBuiltIn, isType } from '../../kubernetes/kinds.js'
import type { ReadyRules } from '../../kubernetes/readiness/model.js'
import type { RunContext } from '../../run-context.js'
import { type Entry, isWaitedFor, type Plan } from '../plan/entry.js'
import { type Start, writeGroup } from './group.js'
import type { Journal } from './journal.js'
import { recordReadiness } from './last-seen.js'
import { Monitor } from './monitor.js'
import { isDefinition } from './order.js'
import { type SetPlan, setPlansOf } from './set-plans.js'
import { Writer } from './writer.js'

/** The API server loads admission policies once a second, and no status tells when one is in force. */
const POLICY_DELAY_MS = 2000
/** Each group of sets costs a kubectl for each phase, so sets that may start this soon after another group join the next. */
const GATHERING_MS = 500
/** After a failure, the other sets get this long to show that they are ready. */
const GRACE_MS = 10_000

export interface RolloutSettings {
  readonly sets: readonly ResourceSet[]
  readonly rules?: ReadyRules
  /** Whether every set is waited for, and not only those that another needs. */
  readonly waits: boolean
  /** Whether the hooks that come after a set run once it is ready, as with `helm --wait`. */
  readonly hooksWait: boolean
  /** Whether a failure stops every set, because all will be rolled back. Otherwise it stops the sets that need it. */
  readonly stopsAtFailure: boolean
}

/** Writes each set as soon as the sets that it needs are ready, and waits for all. */
export class Rollout {
  readonly monitor: Monitor
  /** Why sets were not written, where the journal does not say. */
  readonly errors: Problem[] = []
  /** The run's time, from its first write. */
  readonly deadline: Deadline
  private readonly entries: Plan
  private readonly sets: ReadonlyMap<string, SetPlan>
  private readonly deadlines = new Map<SetPlan, Deadline>()
  private readonly writing = new Map<SetPlan, Promise<boolean>>()
  private readonly unfinished = new Set<SetPlan>()
  private readonly written = new Set<SetPlan>()
  /** By the names in a `needs`, whether those sets became ready. */
  private readonly gates = new Map<string, Promise<boolean>>()
  private readonly closing: AbortController
  private readonly groups: Promise<void>[] = []
  private readonly gathered: Start[] = []
  private lastGroup: Promise<unknown> = Promise.resolve()
  private bug?: unknown

  constructor(
    plan: Plan,
    private readonly journal: Journal,
    private readonly settings: RolloutSettings,
    private readonly context: RunContext,
  ) {
    this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun)
    this.sets = setPlansOf(this.entries, settings.sets)
    this.deadline = new Deadline(context.timeoutMs, context)
    this.closing = controllerUnder(context.signal)
    this.monitor = new Monitor(this.entries, journal, settings.rules, context)
    if (settings.stopsAtFailure) void this.monitor.blame.then(() => this.monitor.stop())
  }

  /** The sets of which all is written and not rolled back, and ready if it is waited for. */
  get succeeded(): Set<string> {
    const isGood = (entry: Entry): boolean =>
      this.journal.resultOf(entry)?.result !== 'rolled-back' &&
      !this.monitor.hasFailed(entry) &&
      (!this.counts(entry) || ['ready', 'unchecked'].includes(this.monitor.verdictOn(entry).state))
    return new Set([...this.written].filter(({ objects }) => objects.every(isGood)).map(({ name }) => name))
  }

  async write(): Promise<void> {
    const { journal, monitor, deadline } = this
    // The definitions of every set go first: one that `needs` another may well hold the namespace of both.
    const definitions = this.entries.filter((entry) => entry.write && entry.hook === undefined && isDefinition(entry))
    const writer = new Writer(journal, deadline, this.context, this.isCalledOff)
    await writer.write(definitions.filter((entry) => journal.resultOf(entry) === undefined))
    if (writer.hasFailed) return monitor.takeBlame()
    const crds = definitions.filter((entry) => isType(entry.id, CRD) && journal.isDone(entry))
    monitor.follow(crds, deadline)
    if (!(await monitor.untilReady(crds))) return

    // One that is blocked is tried beside the sets, which may mend the webhook that blocks it.
    const defined = writer.unblock(definitions).then(() => (writer.hasFailed ? monitor.takeBlame() : undefined))
    for (const set of this.sets.values()) {
      this.unfinished.add(set)
      this.writing.set(
        set,
        this.writeSet(set, defined).finally(() => this.unfinished.delete(set)),
      )
    }
    await settleBoth(defined, Promise.all(this.writing.values()))
    await Promise.all(this.groups)
    if (this.bug !== undefined) throw this.bug
  }

  /** Until all that is written is ready at one time, and still holds what this run wrote. */
  async waitForAll(): Promise<void> {
    const { monitor } = this
    const sets = [...this.written].map(({ objects }) => objects.filter(isWaitedFor))
    const grace = monitor.blame.then(() => this.pause(GRACE_MS, this.closing.signal))
    const outcomes = await Promise.race([Promise.all(sets.map((objects) => monitor.untilReady(objects))), grace])
    await monitor.confirm(sets.filter((_, index) => outcomes?.[index]).flat(), this.deadline)
  }

  /** Ends the watches, and enters in the journal how each object was last seen. */
  close(): void {
    const { monitor } = this
    monitor.stop()
    this.closing.abort()
    const counted = this.entries.filter(
      (entry) => this.counts(entry) && (entry.hook === undefined || monitor.isFollowed(entry)),
    )
    recordReadiness(counted, monitor, this.journal, this.context.warn)
  }

  private counts(entry: Entry): boolean {
    return this.settings.waits && isWaitedFor(entry)
  }

  private readonly isCalledOff = (): boolean =>
    this.context.signal.aborted || (this.settings.stopsAtFailure && this.monitor.isBlamed)

  private async writeSet(set: SetPlan, defined: Promise<void>): Promise<boolean> {
    const { monitor, journal } = this
    const isNeeded = set.holdsBack.length > 0
    if (((isNeeded || set.due.length > 0) && !(await this.gateFor(set))) || this.isCalledOff()) return false
    const deadline = this.deadlineOf(set)
    if (set.due.length > 0 && !(await new Promise((finish) => this.gather({ set, deadline, finish })))) return false
    if (!journal.areWritten(set.objects)) await defined
    if (!journal.areWritten(set.objects)) return false
    this.written.add(set)
    const counted = set.objects.filter((entry) => this.counts(entry))
    monitor.follow(isNeeded ? set.objects : counted, deadline)
    // A rollback is not put off until the last set is written. The final wait throws what this one would.
    if (this.settings.stopsAtFailure) monitor.untilReady(counted).catch(() => {})
    const isPolicy = ({ id }: Entry): boolean => isBuiltIn(id) && id.kind.includes('AdmissionPolicy')
    if (isNeeded && set.due.some(isPolicy)) await deadline.pause(POLICY_DELAY_MS)
    return true
  }

  /** Whether the sets that `set` needs become ready. The sets of a group often need the same, and share the wait. */
  private gateFor(set: SetPlan): Promise<boolean> {
    const pass = async (): Promise<boolean> => {
      const needed = this.neededBy(set)
      const heldBack = [...new Set(needed.flatMap(({ holdsBack }) => holdsBack))].flatMap(({ due }) => due)
      const written = await Promise.all(needed.map((other) => this.writing.get(other)))
      return (
        written.every(Boolean) &&
        (await this.monitor.untilReady(
          needed.flatMap(({ objects }) => objects),
          heldBack,
        )) === true
      )
    }
    // It starts a moment later, when every set has its place in `writing`.
    const gate = this.gates.get(String(set.needs)) ?? Promise.resolve().then(pass)
    this.gates.set(String(set.needs), gate)
    return gate
  }

  private neededBy({ needs }: SetPlan): SetPlan[] {
    return needs.flatMap((name) => this.sets.get(name) ?? [])
  }

  /** A set's own time starts with the set. So does the run's for a set that had to wait for such a one. */
  private deadlineOf(set: SetPlan): Deadline {
    const startsAnew = set.timeoutMs !== undefined || this.neededBy(set).some((other) => this.deadlines.has(other))
    if (startsAnew) this.deadlines.set(set, new Deadline(set.timeoutMs ?? this.context.timeoutMs, this.context))
    return this.deadlines.get(set) ?? this.deadline
  }

  private gather(start: Start): void {
    if (this.gathered.push(start) > 1) return
    this.lastGroup = this.lastGroup.then(async () => {
      // The sets whose gates open in the same turn belong together.
      await this.pause(0, this.closing.signal)
      const [first = start, ...others] = this.gathered.splice(0)
      const underWay = controllerUnder(this.closing.signal)
      this.groups.push(this.writeTogether([first, ...others]).finally(() => underWay.abort()))
      await this.pause(GATHERING_MS, underWay.signal)
    })
  }

  private async writeTogether(group: readonly [Start, ...Start[]]): Promise<void> {
    const { journal, monitor, isCalledOff, unfinished } = this
    const hasMoreThan = (sets: readonly SetPlan[]): boolean =>
      unfinished.size > sets.length && sets.every(({ holdsBack }) => holdsBack.length === 0)
    const isUnfinished = (name: string): boolean => [...unfinished].some((set) => set.name === name)
    try {
      await writeGroup(
        group,
        { journal, monitor, isCalledOff, isUnfinished, hasMoreThan, hooksWait: this.settings.hooksWait },
        this.context,
      )
    } catch (error: unknown) {
      if (error instanceof UserError) this.errors.push(...error.problems)
      else this.bug ??= error
      monitor.takeBlame()
    }
    for (const { finish } of group) finish(false)
  }

  private async pause(spanMs: number, signal: AbortSignal): Promise<undefined> {
    await new Deadline(Infinity, { clock: this.context.clock, signal }).pause(spanMs)
  }
}

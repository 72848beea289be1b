import { hostname } from 'node:os'
import { commandNeeds } from '../../core/commands.js'
import type { DeployOptions, Environment } from '../../core/options.js'
import { settleBoth } from '../../core/parallel.js'
import { type Problem, problemsOf } from '../../core/problems.js'
import { Deadline, delayed } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import type { ApiError } from '../api/errors.js'
import type { Findings } from '../model.js'
import type { LiveObjects } from '../plan/examine.js'
import type { Placement } from '../plan/place.js'
import type { Placed } from '../target.js'
import type { Amendment } from './contents.js'
import type { Inventory } from './inventory.js'
import { Lock } from './lock.js'
import { writingUnder } from './locked-writes.js'
import {
  type IsLater,
  laterThan,
  noticeStanding,
  olderCommitError,
  type Selection,
  shortId,
  type Standing,
  standingOf,
} from './older-commits.js'
import { openInventory } from './open.js'
import { withoutSets } from './skipping.js'

/** What a run did must be recorded even when its `timeout` is spent, and for a moment even when it is cancelled. */
const RECORDING_MS = 30_000
const RECORDING_AFTER_CANCEL_MS = 2000

export interface LockOutcome {
  /** The later commit for which the whole run is skipped. */
  readonly skippedFor?: string
  /** The inventory's namespace does not exist, so there is no lock to take. */
  readonly lacksNamespace?: boolean
  /** What was read while the lock was being taken, if that is as good as a read under the lock. */
  readonly live?: Promise<LiveObjects>
}

/** Keeps a run that writes from going over a later commit or another run, through the cluster file's inventory. */
export class Guard {
  /** What the run may write: without the sets that `if-older` skips, on clusters that write only under the lock. */
  placement: Placement
  /** A later commit that `if-older: skip` leaves in place, so that this run does not speak for the whole inventory. */
  yieldsTo?: string
  readonly selection: Selection
  private readonly allSets: Placement
  private readonly lock: Lock
  private readonly isLater?: IsLater
  private readonly lastSignal: AbortSignal
  private readonly postponed: Amendment[] = []

  constructor(
    readonly inventory: Inventory,
    readonly commit: string | undefined,
    placement: Placement,
    private readonly options: DeployOptions,
    private readonly context: RunContext,
  ) {
    const sets = [...new Set(placement.file.sets.map(({ name }) => name))]
    const hasAllSets = options.include.length + options.exclude.length === 0
    const selector = options.selector || undefined
    this.selection = { sets, selector, isWhole: hasAllSets && selector === undefined }
    const mayVanish =
      commandNeeds(context).removes &&
      placement.placed.some(({ id }) => id.kind === 'Namespace' && id.name === inventory.name.namespace)
    const holder = describeRun(options.env, commit)
    this.lock = new Lock(inventory, { holder, sets: hasAllSets ? undefined : sets, mayVanish }, context)
    this.placement = this.allSets = writingUnder(this.lock, placement)
    this.isLater = commit === undefined ? undefined : laterThan(commit, options)
    this.lastSignal = delayed(context.signal, RECORDING_AFTER_CANCEL_MS, context.clock)
  }

  /** Gives nothing when the cluster file has no inventory of its own. */
  static async open(placement: Placement, options: DeployOptions, context: RunContext): Promise<Guard | undefined> {
    const { inventory, commit } = await openInventory(placement, options, context)
    return inventory && new Guard(inventory, commit, placement, options, context)
  }

  /** The run's context, whose signal is also aborted when the lock is lost. */
  get lockedContext(): RunContext {
    return { ...this.context, signal: this.lock.signal }
  }

  get recordingDeadline(): Deadline {
    return new Deadline(RECORDING_MS, { ...this.context, signal: this.lastSignal })
  }

  /** Takes the lock, and leaves out of `placement` what `if-older` skips. A dry run takes no lock. */
  async enter(read?: (placed: readonly Placed[]) => Promise<LiveObjects>): Promise<LockOutcome> {
    const { inventory, commit, options } = this
    const { warn, log } = this.context
    // The commits are compared before the lock too, so that an old run neither waits nor writes.
    let { standing, skippedFor } = await this.applyIfOlder()
    let live: LockOutcome['live']
    if (skippedFor === undefined && !options.dryRun) {
      log.stage('Lock')
      const locking = await this.lockWhile(read)
      const { error } = locking
      if (error !== undefined && !error.is('webhook-down', 'namespace-missing')) throw inventory.failure('write', error)
      if (error?.is('namespace-missing')) return { lacksNamespace: true }
      // This may be the change that repairs the webhook.
      if (error)
        warn({
          message: `This run goes on without a lock: ${error.message}`,
          at: inventory.name.at,
          severity: 'notice',
        })
      live = locking.live
      ;({ standing, skippedFor } = await this.applyIfOlder())
    }
    if (skippedFor === undefined) noticeStanding(commit, standing, options, inventory.name.at, warn)
    return { skippedFor, live }
  }

  /** Goes by the inventory as it was last read. */
  private async applyIfOlder(): Promise<{ standing: Standing; skippedFor?: string }> {
    const { inventory, commit, selection, isLater } = this
    const { ifOlder } = this.options
    if (commit === undefined || isLater === undefined) return { standing: { laterSets: new Map() } }
    const standing = await standingOf(commit, selection, inventory.contents.commits, isLater)
    const { laterSets, later } = standing
    if (ifOlder === 'fail' && later !== undefined) throw olderCommitError(commit, later, inventory.name.at)
    if (ifOlder !== 'skip') return { standing }
    this.yieldsTo = later
    this.placement = withoutSets(this.allSets, new Set(laterSets.keys()))
    // Deleting some sets could take a Namespace or a CRD from under the others.
    const skipsAll = commandNeeds(this.context).removes || laterSets.size === selection.sets.length
    return { standing, skippedFor: skipsAll ? later : undefined }
  }

  /**
   * Reading beside the lock's write saves a round trip. The server accepts that write at the first attempt only if the
   * inventory is still as it was before the read began, with no lock in it, so no other run has deployed meanwhile.
   */
  private async lockWhile(
    read?: (placed: readonly Placed[]) => Promise<LiveObjects>,
  ): Promise<Pick<LockOutcome, 'live'> & { error?: ApiError }> {
    const { exists, contents, timesRead } = this.inventory
    const locking = this.lock.acquire()
    const live = exists && contents.locks.size === 0 ? read?.(this.placement.placed) : undefined
    // A read that fails is reported by the plan, which comes after the lock.
    const [error] = await settleBoth(
      locking,
      live?.catch(() => {}),
    )
    return error === undefined && this.inventory.timesRead === timesRead ? { live } : { error }
  }

  /** Whether another run has recorded anything in the inventory. */
  get hasMetOtherRuns(): boolean {
    const { items, commits } = this.inventory.contents
    return items.size + commits.size > 0
  }

  /**
   * Writes `amendment` now, in a renewal of the lock, so that the server confirms the lock too. If a webhook that is
   * down refuses that, it is written on leaving. A lock that is gone aborts the signal of `lockedContext`.
   */
  async amend(amendment: Amendment | undefined): Promise<void> {
    if (amendment === undefined) return
    const error = await this.lock.update(amendment, new Deadline(RECORDING_MS, this.lockedContext), { renews: true })
    if (error === undefined || this.lock.loss !== undefined) return
    if (!error.is('webhook-down')) throw this.inventory.failure('write', error)
    this.amendOnLeaving(amendment)
  }

  /** The amendment is made in the write that frees the lock, which saves a round trip. */
  amendOnLeaving(amendment: Amendment): void {
    this.postponed.push(amendment)
  }

  /** Frees the lock. Gives what went wrong with the lock, or with the last amendments. */
  async leave(): Promise<Problem[]> {
    const { inventory, lock, postponed } = this
    const deadline = this.recordingDeadline
    const release = (): Promise<ApiError | undefined> =>
      lock.release((contents) => postponed.forEach((amend) => amend(contents)), deadline)
    let error = await release()
    // A webhook that this run has mended may take a moment to answer.
    for await (const attempt of deadline.attempts()) {
      if (!error?.is('webhook-down')) break
      if (attempt > 0) error = await release()
    }
    if (lock.loss !== undefined) return [lock.loss]
    if (error === undefined) return []
    if (postponed.length > 0) return [...inventory.failure('write', error).problems]
    const message = `The lock could not be freed, and expires within 30s: ${error.message}`
    this.context.warn({ message, at: inventory.name.at, severity: 'notice' })
    return []
  }
}

/** Runs `command` and then frees the lock, however it ends. A fault of the user's becomes a finding. */
export async function leavingAfter(guard: Guard | undefined, command: () => Promise<Findings>): Promise<Findings> {
  const [outcome] = await Promise.allSettled([command()])
  const onLeaving = (await guard?.leave()) ?? []
  const findings = outcome.status === 'fulfilled' ? outcome.value : { errors: problemsOf(outcome.reason) }
  return { ...findings, errors: [...(findings.errors ?? []), ...onLeaving] }
}

function describeRun(
  { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID }: Environment,
  commit: string | undefined,
): string {
  const place = GITHUB_RUN_ID
    ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
    : `on ${hostname()}`
  return `the run ${place}${commit === undefined ? '' : ` (commit ${shortId(commit)})`}`
}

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
import type { Inventory } from './inventory.js'
import type { Amendment } from './ledger.js'
import { Lock } from './lock.js'
import { OlderCommitCheck, shortId } from './older-commits.js'
import { openInventory } from './open.js'

/** What a run did must be recorded even when its `timeout` is spent, and for a moment even when it is cancelled. */
const RECORDING_MS = 30_000
const RECORDING_AFTER_CANCEL_MS = 2000

export interface LockOutcome {
  /** The later commit that is already deployed, so the run ends here. */
  readonly skippedFor?: string
  /** The inventory's namespace does not exist, so there is no lock to take. */
  readonly lacksNamespace?: boolean
  /** What was read while the lock was being taken, if that is as good as a read under the lock. */
  readonly live?: Promise<LiveObjects>
}

/** Keeps a run that writes from going over a later commit or another run, through the cluster file's inventory. */
export class Guard {
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  private readonly lock: Lock
  private readonly lastSignal: AbortSignal
  private readonly postponed: Amendment[] = []
  private readonly olderCommits: OlderCommitCheck

  private constructor(
    readonly inventory: Inventory,
    readonly commit: string | undefined,
    { file, placed }: Placement,
    private readonly options: DeployOptions,
    private readonly context: RunContext,
  ) {
    this.sets =
      options.include.length + options.exclude.length > 0 ? [...new Set(file.sets.map(({ name }) => name))] : undefined
    const mayVanish =
      commandNeeds(context).removes &&
      placed.some(({ id }) => id.kind === 'Namespace' && id.name === inventory.name.namespace)
    const holder = describeRun(options.env, commit)
    this.lock = new Lock(inventory, { holder, sets: this.sets, mayVanish }, context)
    this.olderCommits = new OlderCommitCheck(commit, this.sets, options, context.warn)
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

  /** Takes the lock, unless `if-older` ends the run. A dry run takes none. */
  async enter(read?: () => Promise<LiveObjects>): Promise<LockOutcome> {
    const { inventory, olderCommits, options } = this
    const { warn, log } = this.context
    // This is asked before the lock too, so that an old run neither waits nor writes.
    const skippedFor = await olderCommits.commitToSkipFor(inventory)
    if (skippedFor !== undefined || options.dryRun) return { skippedFor }
    log.stage('Lock')
    const { error, live } = await this.lockWhile(read)
    if (error?.is('namespace-missing')) return { lacksNamespace: true }
    if (error !== undefined && !error.is('webhook-down')) throw inventory.writeError(error)
    // This may be the change that repairs the webhook.
    if (error)
      warn({ message: `This run goes on without a lock: ${error.message}`, at: inventory.name.at, severity: 'notice' })
    return { skippedFor: await olderCommits.commitToSkipFor(inventory), live }
  }

  /**
   * Reading beside the lock's write saves a round trip. The server accepts that write at the first attempt only if the
   * inventory is still as it was before the read began, with no lock in it, so no other run has deployed meanwhile.
   */
  private async lockWhile(
    read?: () => Promise<LiveObjects>,
  ): Promise<Pick<LockOutcome, 'live'> & { error?: ApiError }> {
    const { exists, contents, timesRead } = this.inventory
    const locking = this.lock.acquire()
    const live = exists && contents.locks.size === 0 ? read?.() : undefined
    // A read that fails is reported by the plan, which comes after the lock.
    const [error] = await settleBoth(
      locking,
      live?.catch(() => {}),
    )
    return error === undefined && this.inventory.timesRead === timesRead ? { live } : { error }
  }

  /** Whether any run but this one has left its mark on the inventory. */
  get hasMetOtherRuns(): boolean {
    const { items, commits } = this.inventory.contents
    return items.size + commits.size > 0
  }

  /** Writes it now. If a webhook that is down refuses that, it is written on leaving. */
  async amend(amendment: Amendment): Promise<void> {
    const error = await this.inventory.update(amendment, new Deadline(RECORDING_MS, this.lockedContext))
    if (error?.is('webhook-down')) this.amendOnLeaving(amendment)
    else if (error !== undefined) throw this.inventory.writeError(error)
  }

  /** It is made in the write that frees the lock, which saves a round trip. */
  amendOnLeaving(amendment: Amendment): void {
    this.postponed.push(amendment)
  }

  /** Frees the lock. Gives what went wrong with it, or with the last amendments. */
  async leave(): Promise<Problem[]> {
    const { inventory, lock, postponed } = this
    const errors = lock.loss === undefined ? [] : [lock.loss]
    const [amendments, deadline] = [[...postponed, lock.release()], this.recordingDeadline]
    const write = (): Promise<ApiError | undefined> =>
      inventory.update((contents) => amendments.forEach((amend) => amend(contents)), deadline)
    let error = await write()
    // A webhook that this run has mended may take a moment to answer.
    for await (const attempt of deadline.attempts()) {
      if (!error?.is('webhook-down')) break
      if (attempt > 0) error = await write()
    }
    if (error === undefined) return errors
    if (postponed.length > 0) return [...errors, ...inventory.writeError(error).problems]
    const message = `The lock could not be freed, and expires within 30s: ${error.message}`
    this.context.warn({ message, at: inventory.name.at, severity: 'notice' })
    return errors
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

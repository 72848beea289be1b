import { hostname } from 'node:os'
import type { ApiError } from '../../cluster/api/errors.js'
import { successionOf } from '../../cluster/inventory/commits.js'
import type { Inventory } from '../../cluster/inventory/inventory.js'
import type { Amendment } from '../../cluster/inventory/ledger.js'
import { Lock } from '../../cluster/inventory/lock.js'
import { Deadline } from '../../core/deadline.js'
import type { Environment } from '../../core/options.js'
import { UserError, type Problem } from '../../core/problems.js'
import { delayed } from '../../core/signals.js'
import { headCommit, isAncestor } from '../../sources/ancestry.js'
import { openInventory } from './plan.js'
import type { Work } from './work.js'

/** What a run did must be recorded even when its `timeout` is spent, and for a moment even when it is cancelled. */
const RECORDING_MS = 30_000
const RECORDING_AFTER_CANCEL_MS = 2000

/** Keeps a run that writes from going over a later commit or another run, through the cluster file's inventory. */
export class Guard {
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  private readonly lock: Lock
  private readonly lastSignal: AbortSignal
  private readonly postponed: Amendment[] = []
  private readonly ancestries = new Map<string, Promise<boolean | undefined>>()

  private constructor(
    readonly inventory: Inventory,
    readonly commit: string | undefined,
    private readonly work: Work,
  ) {
    const { options, file, placed, signal, log } = work
    this.sets =
      options.include.length + options.exclude.length > 0 ? [...new Set(file.sets.map(({ name }) => name))] : undefined
    const mayVanish =
      options.command === 'delete' &&
      placed.some(({ id }) => id.kind === 'Namespace' && id.name === inventory.name.namespace)
    const holder = describeRun(options.env, commit)
    this.lock = new Lock(inventory, { holder, sets: this.sets, timeoutMs: options.timeoutMs, mayVanish, signal, log })
    this.lastSignal = delayed(signal, RECORDING_AFTER_CANCEL_MS)
  }

  /** Gives nothing when the cluster file has no inventory of its own. */
  static async open(work: Work): Promise<Guard | undefined> {
    const [inventory, commit] = await Promise.all([
      openInventory(work),
      work.file.inventory && headCommit(work.options),
    ])
    return inventory && new Guard(inventory, commit, work)
  }

  /** Aborted when the run is cancelled or has lost its lock. */
  get signal(): AbortSignal {
    return this.lock.signal
  }

  get recordingDeadline(): Deadline {
    return new Deadline(RECORDING_MS, this.lastSignal)
  }

  /**
   * Takes the lock, unless `if-older` ends the run: then it gives the later commit. `no-namespace` means that the
   * inventory's namespace has to be created first.
   */
  async enter(): Promise<{ skippedFor: string } | 'entered' | 'no-namespace'> {
    const { options, warn, log } = this.work
    // Asked before the lock too, so that an old run neither waits nor writes.
    let skippedFor = await this.commitToSkipFor()
    if (skippedFor === undefined && !options.dryRun) {
      log.stage('Lock')
      const error = await this.lock.acquire()
      if (error?.is('namespace-missing')) return 'no-namespace'
      // This may be the change that repairs the webhook.
      if (error?.is('webhook-down'))
        warn({
          message: `This run goes on without a lock: ${error.message}`,
          at: this.inventory.name.at,
          severity: 'notice',
        })
      else if (error !== undefined) throw this.inventory.writeError(error)
      skippedFor = await this.commitToSkipFor()
    }
    return skippedFor === undefined ? 'entered' : { skippedFor }
  }

  /** Whether any run but this one has left its mark on the inventory. */
  get hasMetOtherRuns(): boolean {
    const { items, commits } = this.inventory.contents
    return items.size + commits.size > 0
  }

  /** Writes it now. If a webhook that is down refuses that, it is written on leaving. */
  async amend(amendment: Amendment): Promise<void> {
    const error = await this.inventory.update(amendment, new Deadline(RECORDING_MS, this.signal))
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
    this.work.warn({ message, at: inventory.name.at, severity: 'notice' })
    return errors
  }

  private async commitToSkipFor(): Promise<string | undefined> {
    const { commit, inventory } = this
    const { options, warn } = this.work
    const { at } = inventory.name
    if (commit === undefined) {
      const message =
        'The cluster file is in no git checkout, so "if-older" cannot tell whether a later commit is deployed'
      if (options.ifOlder !== 'warn') warn({ message, at, severity: 'notice' })
      return undefined
    }
    const { later, unknown } = await successionOf(commit, this.sets, inventory.contents, (_, other) =>
      this.isAncestorOf(commit, other),
    )
    if (unknown !== undefined) {
      const message = `Cannot tell whether the deployed commit ${short(unknown)} is later than this one, ${short(commit)}`
      warn({
        message,
        at,
        hint: 'Fetch that commit, or in a workflow give the job "contents: read".',
        severity: 'notice',
      })
    }
    if (later === undefined || options.ifOlder === 'skip') return later
    const message = `The later commit ${short(later)} is already deployed, and this run is for ${short(commit)}`
    if (options.ifOlder === 'fail')
      throw new UserError(message, { at, hint: 'To go back on purpose, run with "if-older: warn".' })
    warn({
      message: `${message}, so the cluster goes back`,
      at,
      hint: 'With "if-older: skip", such a run changes nothing.',
      severity: 'notice',
    })
    return undefined
  }

  private isAncestorOf(commit: string, other: string): Promise<boolean | undefined> {
    const { options } = this.work
    const ask = async (): Promise<boolean | undefined> =>
      (await isAncestor(commit, other, options)) ?? options.compareCommits?.(commit, other)
    const answer = this.ancestries.get(other) ?? ask()
    this.ancestries.set(other, answer)
    return answer
  }
}

function short(commit: string): string {
  return commit.slice(0, 7)
}

function describeRun(
  { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID }: Environment,
  commit: string | undefined,
): string {
  const place = GITHUB_RUN_ID
    ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
    : `on ${hostname()}`
  return `the run ${place}${commit === undefined ? '' : ` (commit ${short(commit)})`}`
}

import { randomUUID } from 'node:crypto'
import { controllerUnder } from '../../core/cleanup.js'
import { type Problem, problemsOf, UserError } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import { type ApiError, NOT_SENT } from '../api/errors.js'
import type { Amendment, InventoryContents, LockRecord } from './contents.js'
import type { Inventory } from './inventory.js'

export interface LockSettings {
  readonly holder: string
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  /** The run deletes the inventory's own namespace, so it goes on when the inventory is gone. */
  readonly mayVanish?: boolean
}

/** Other runs take a lock that has not been renewed for this long. */
const EXPIRY_MS = 30_000
/** Its holder stops writing sooner: the server's clock is known only to the second, and a write may be under way. */
const LEASE_MS = 25_000
const RENEWAL_INTERVAL_MS = 5000
const POLL_MS = 500
/** A write waits this long for a renewal even when its own deadline is nearer. */
const MIN_RENEWAL_WAIT_MS = 10_000

/**
 * Keeps other runs of the same sets out while this one plans and writes. Each renewal gives a lease, and the run writes
 * only within one. A lease that runs out does not yet lose the lock: whoever takes the lock removes our record, so a
 * renewal that still finds the record proves that nobody has.
 */
export class Lock {
  /** Why this run no longer holds the lock. */
  loss?: Problem
  private readonly id = randomUUID()
  private readonly controller: AbortController
  private readonly renewing: AbortController
  /** When the last renewal was made. Absent until the lock is taken. */
  private leasedAt?: Moment
  private cancelLeaseTimer?: () => void
  private writesUnderWay = 0
  private isReleased = false
  /** When each version of another run's lock was first seen. That expires a lock whose time lies in the future. */
  private readonly firstSeen = new Map<string, number>()

  constructor(
    private readonly inventory: Inventory,
    private readonly settings: LockSettings,
    private readonly context: RunContext,
  ) {
    this.controller = controllerUnder(context.signal)
    this.renewing = controllerUnder(this.controller.signal)
  }

  /** Aborted when the run is cancelled or the lock is lost. */
  get signal(): AbortSignal {
    return this.controller.signal
  }

  /** Waits for the runs whose sets overlap ours. Gives the server's error if the lock cannot be written. */
  async acquire(): Promise<ApiError | undefined> {
    const { inventory, signal } = this
    const { clock, log, timeoutMs } = this.context
    let awaited: { lock: LockRecord; patience: Deadline } | undefined
    for (;;) {
      const deadline = new Deadline(EXPIRY_MS, { clock, signal })
      let [start, blocker] = [this.now(), undefined as LockRecord | undefined]
      const error = await inventory.update(
        (contents) => ([start, blocker] = [this.now(), this.take(contents)]),
        deadline,
      )
      if (error !== undefined) return error
      if (blocker === undefined) return void this.hold(start)
      if (blocker.id !== awaited?.lock.id) {
        const what = blocker.sets === undefined ? 'the whole cluster file' : blocker.sets.join(', ')
        log.progress(`Waiting for ${blocker.holder}, which holds the lock for ${what}`)
        awaited = { lock: blocker, patience: new Deadline(timeoutMs, { clock }) }
      }
      // Only a renewal shows that the holder is alive. The wait for a dead one's lock to expire has no limit.
      if (awaited.patience.hasPassed && blocker.renewedAt !== awaited.lock.renewedAt) {
        const message = `${blocker.holder} still holds the lock in the inventory ${inventory}, after ${awaited.patience}`
        throw new UserError(message, {
          at: inventory.name.at,
          hint: 'Run again when that one has ended, or raise "timeout".',
        })
      }
      awaited.lock = blocker
      await deadline.pause(POLL_MS)
      const unreadable = await inventory.read(deadline)
      if (unreadable !== undefined) throw inventory.failure('read', unreadable)
    }
  }

  /**
   * Changes the inventory, unless the server's answer shows that the lock is gone. With `renews`, the server is asked
   * even if `amendment` changes nothing.
   */
  async update(amendment: Amendment, deadline: Deadline, { renews = false } = {}): Promise<ApiError | undefined> {
    let renewedAt: Moment | undefined
    const error = await this.inventory.update((contents) => {
      if (this.isMissingFrom(contents)) return
      amendment(contents)
      if (!renews || this.leasedAt === undefined) return
      renewedAt = this.now()
      contents.locks.set(this.id, this.record())
    }, deadline)
    // A renewal may end after the write that freed the lock.
    if (this.isReleased) return error
    if (!this.isMissingFrom(this.inventory.contents)) {
      if (error === undefined && renewedAt !== undefined) this.lease(renewedAt)
    } else if (this.hasVanished) this.lease(this.now())
    else this.lose('it is no longer there')
    return error
  }

  /** Frees the lock, and in the same write makes the run's last `amendment` if the lock is still ours. */
  release(amendment: Amendment, deadline: Deadline): Promise<ApiError | undefined> {
    this.isReleased = true
    this.renewing.abort()
    this.cancelLeaseTimer?.()
    return this.inventory.update((contents, { mayHaveLanded }) => {
      if (!this.isMissingFrom(contents)) amendment(contents)
      else if (!mayHaveLanded && !this.hasVanished) this.lose('it is no longer there')
      contents.locks.delete(this.id)
    }, deadline)
  }

  /** Runs `write` within a lease, and waits for one if the last has run out. Gives `NOT_SENT` if the lock is lost. */
  async whileHeld<T>(write: () => Promise<T>, deadline: Deadline): Promise<T | ApiError> {
    const { clock } = this.context
    const patience = new Deadline(Math.max(deadline.remainingMs, MIN_RENEWAL_WAIT_MS), { clock, signal: this.signal })
    // A write that started during an outage would still be retrying when the lease ends, and so would cost the lock.
    const mustWait = (): boolean => this.hasLapsed || (this.leasedAt !== undefined && this.inventory.isOutOfReach)
    while (mustWait() && !patience.hasPassed && !deadline.signal?.aborted) await patience.pause(POLL_MS)
    if (this.hasLapsed && patience.hasPassed && !this.signal.aborted) this.loseUnrenewed()
    if (this.hasLapsed || this.loss !== undefined) return NOT_SENT
    this.writesUnderWay++
    try {
      return await write()
    } finally {
      this.writesUnderWay--
    }
  }

  /** A run that could take no lock has none to miss. */
  private isMissingFrom({ locks }: InventoryContents): boolean {
    return this.leasedAt !== undefined && !locks.has(this.id)
  }

  private get hasVanished(): boolean {
    return this.settings.mayVanish === true && !this.inventory.exists
  }

  /** The steady clock stands still while a machine sleeps, and the wall clock may be set back, so both are asked. */
  private get hasLapsed(): boolean {
    const [now, then] = [this.now(), this.leasedAt]
    return then !== undefined && Math.max(now.steadyMs - then.steadyMs, now.wallMs - then.wallMs) >= LEASE_MS
  }

  private now(): Moment {
    const { clock } = this.context
    return { steadyMs: clock.elapsedMs(), wallMs: clock.now() }
  }

  /** Enters our lock, or gives the one that stands in the way. */
  private take({ locks }: InventoryContents): LockRecord | undefined {
    const others = [...locks.values()].filter(({ id }) => id !== this.id)
    const blocker = others.find((lock) => !this.hasExpired(lock) && overlaps(lock.sets, this.settings.sets))
    if (blocker !== undefined) return blocker
    for (const lock of others) if (this.hasExpired(lock)) locks.delete(lock.id)
    locks.set(this.id, this.record())
    return undefined
  }

  private hasExpired({ id, renewedAt }: LockRecord): boolean {
    const { clock } = this.context
    const seenAt = this.firstSeen.get(id + renewedAt) ?? clock.elapsedMs()
    this.firstSeen.set(id + renewedAt, seenAt)
    const isFresh = this.inventory.cluster.api.now() - Date.parse(renewedAt) < EXPIRY_MS
    return !isFresh || clock.elapsedMs() - seenAt >= EXPIRY_MS
  }

  /** Each version differs from the last, because an update that changes nothing is not sent. */
  private record(): LockRecord {
    const { holder, sets } = this.settings
    const { cluster, contents } = this.inventory
    const now = Math.floor(cluster.api.now())
    const isRepeated = now === Date.parse(contents.locks.get(this.id)?.renewedAt ?? '')
    return { id: this.id, holder, sets, renewedAt: new Date(isRepeated ? now + 1 : now).toISOString() }
  }

  private hold(since: Moment): void {
    this.lease(since)
    this.keepRenewing().catch((error: unknown) => this.lose(problemsOf(error)[0]?.message ?? ''))
  }

  private lease(since: Moment): void {
    const { clock } = this.context
    this.leasedAt = since
    this.cancelLeaseTimer?.()
    if (this.renewing.signal.aborted) return
    // A write that is under way, with its retries, cannot be made to wait. It can only be stopped.
    const stopWrites = (): void => void (this.writesUnderWay > 0 && this.loseUnrenewed())
    this.cancelLeaseTimer = clock.after(since.steadyMs + LEASE_MS - clock.elapsedMs(), stopWrites, { background: true })
  }

  private async keepRenewing(): Promise<void> {
    const lifetime = new Deadline(Infinity, { clock: this.context.clock, signal: this.renewing.signal })
    await lifetime.pause(RENEWAL_INTERVAL_MS)
    while (!lifetime.hasPassed) {
      const error = await this.update(() => {}, lifetime, { renews: true })
      // An outage passes, and a refusal does not.
      if (error !== undefined && this.hasLapsed && !lifetime.hasPassed) this.loseUnrenewed()
      await lifetime.pause(RENEWAL_INTERVAL_MS)
    }
  }

  private loseUnrenewed(): void {
    this.lose(`it could not be renewed for ${LEASE_MS / 1000}s`)
  }

  private lose(cause: string): void {
    this.loss ??= {
      message: `This run lost its lock in the inventory ${this.inventory} (${cause}), so it has stopped writing`,
      at: this.inventory.name.at,
      hint: 'Another run may be deploying now. Run again to finish this deploy.',
    }
    this.controller.abort()
  }
}

interface Moment {
  readonly steadyMs: number
  readonly wallMs: number
}

function overlaps(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return a === undefined || b === undefined || a.some((set) => b.includes(set))
}

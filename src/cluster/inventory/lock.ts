import { randomUUID } from 'node:crypto'
import { controllerUnder } from '../../core/cleanup.js'
import { type Problem, problemsOf, UserError } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import type { ApiError } from '../api/errors.js'
import type { InventoryContents, LockRecord } from './format.js'
import type { Inventory } from './inventory.js'

export interface LockSettings {
  readonly holder: string
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  /** The run deletes the inventory's own namespace, so the lock's going is no loss. */
  readonly mayVanish?: boolean
}

/** Others take a lock that has not been renewed for this long. */
const EXPIRY_MS = 30_000
/** Its holder gives it up sooner: the server's clock is known only to the second, and a write may be under way. */
const HOLDING_MS = 25_000
const RENEWAL_INTERVAL_MS = 5000
const POLL_MS = 500

/** Keeps other runs of the same sets out while this one plans and writes. */
export class Lock {
  /** Why this run no longer holds it. */
  loss?: Problem
  private readonly id = randomUUID()
  private readonly controller: AbortController
  private readonly renewing: AbortController
  private cancelExpiry?: () => void
  /** When each version of another run's lock was first seen, for one whose time is in the future. */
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

  /** Waits for the runs whose sets overlap ours. Gives the server's refusal, if it cannot be taken for that. */
  async acquire(): Promise<ApiError | undefined> {
    const { inventory, signal } = this
    const { clock, log, timeoutMs } = this.context
    let awaited: { lock: LockRecord; patience: Deadline } | undefined
    for (;;) {
      const deadline = new Deadline(EXPIRY_MS, { clock, signal })
      const start = clock.elapsedMs()
      let blocker: LockRecord | undefined
      const error = await inventory.update((contents) => void (blocker = this.take(contents)), deadline)
      if (error !== undefined) return error
      if (blocker === undefined) return void this.hold(start)
      if (blocker.id !== awaited?.lock.id) {
        const what = blocker.sets === undefined ? 'the whole cluster file' : blocker.sets.join(', ')
        log.progress(`Waiting for ${blocker.holder}, which holds the lock for ${what}`)
        awaited = { lock: blocker, patience: new Deadline(timeoutMs, { clock }) }
      }
      // Only a renewal shows that the holder is alive. The wait for a dead one's lock to expire has no limit.
      if (awaited.patience.hasPassed && blocker.renewedAt !== awaited.lock.renewedAt) {
        throw new UserError(
          `${blocker.holder} still holds the lock in the inventory ${inventory}, after ${awaited.patience}`,
          {
            at: inventory.name.at,
            hint: 'Run again when that one has ended, or raise "timeout".',
          },
        )
      }
      awaited.lock = blocker
      await deadline.pause(POLL_MS)
      await inventory.read(deadline)
    }
  }

  /** Stops renewing. Returns the change that frees it, to be made together with the run's last update. */
  release(): (contents: InventoryContents) => void {
    this.renewing.abort()
    this.cancelExpiry?.()
    return ({ locks }) => void locks.delete(this.id)
  }

  /** Enters our lock, unless another stands in the way. */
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

  private record(): LockRecord {
    const { holder, sets } = this.settings
    return { id: this.id, holder, sets, renewedAt: new Date(this.inventory.cluster.api.now()).toISOString() }
  }

  private hold(since: number): void {
    this.extend(since)
    this.keepRenewing().catch((error: unknown) => this.lose(problemsOf(error)[0]?.message ?? ''))
  }

  private extend(since: number): void {
    this.cancelExpiry?.()
    const expire = (): void => this.lose(`it could not be renewed for ${HOLDING_MS / 1000}s`)
    const { clock } = this.context
    this.cancelExpiry = clock.after(since + HOLDING_MS - clock.elapsedMs(), expire, { background: true })
  }

  private async keepRenewing(): Promise<void> {
    const { inventory, settings } = this
    const { clock } = this.context
    const lifetime = new Deadline(Infinity, { clock, signal: this.renewing.signal })
    for (await lifetime.pause(RENEWAL_INTERVAL_MS); !lifetime.hasPassed; await lifetime.pause(RENEWAL_INTERVAL_MS)) {
      const start = clock.elapsedMs()
      let isOurs = false
      const renew = ({ locks }: InventoryContents): void => {
        isOurs = locks.has(this.id)
        if (isOurs) locks.set(this.id, this.record())
      }
      const error = await inventory.update(renew, lifetime.within(RENEWAL_INTERVAL_MS))
      if (lifetime.hasPassed || error !== undefined) continue
      if (isOurs || (settings.mayVanish && !inventory.exists)) this.extend(start)
      else this.lose('it is no longer there')
    }
  }

  private lose(cause: string): void {
    if (this.renewing.signal.aborted) return
    this.loss = {
      message: `This run lost its lock in the inventory ${this.inventory} (${cause}), so it has stopped writing`,
      at: this.inventory.name.at,
      hint: 'Another run may be deploying now. Run again to finish this deploy.',
    }
    this.controller.abort()
  }
}

function overlaps(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return a === undefined || b === undefined || a.some((set) => b.includes(set))
}

import { Queue } from '../../core/parallel.js'
import { type RetryPolicy, withRetries } from '../../core/retry.js'
import { type Clock, Deadline, delayed } from '../../core/time.js'
import { ApiError, NOT_SENT } from './errors.js'
import type { Limits } from './transport.js'

export interface Call {
  /** Until when transient errors are retried. Once its signal is aborted, nothing more is sent. */
  readonly deadline: Deadline
  readonly onWarning?: (warning: string) => void
  /** The request goes ahead of the queue and ends near its deadline, as the renewal of a lock must. */
  readonly isUrgent?: boolean
  /** Carrying the request out twice would do harm, so it is not sent again when its answer is lost. */
  readonly isUnrepeatable?: boolean
  /** The time-out of each attempt, in place of the one that follows from the deadline. */
  readonly timeoutMs?: number
}

/** Sends a request once. */
export type Attempt<T> = (limits: Limits) => Promise<T | ApiError>

/** An attempt may take this long even when the deadline is nearer, since `timeout` is meant for waiting. */
const MIN_TIMEOUT_MS = 10_000
const MIN_URGENT_TIMEOUT_MS = 2000
const MAX_READ_TIMEOUT_MS = 20_000
/** Admission webhooks may take 30 s, and the server gives up on a write after 34. */
const MAX_WRITE_TIMEOUT_MS = 40_000
/** When a run is stopped, the answer to a write that is under way is worth a short wait. */
const WRITE_GRACE_MS = 1000
/** A request that starts at or after its deadline is still repeated once, if it fails within this time. */
const LATE_RETRY_MS = 2000
/** With less time left, the first pause before a retry would cross the deadline. */
const MIN_RETRY_SPAN_MS = 500

/** Decides when each request is sent, how long it may take, and whether it is sent again. */
export class Scheduler {
  private readonly queue: Queue
  /** By deadline, the transient error that has outlasted it. Requests that follow do not each wait as long again. */
  private readonly lastingErrors = new WeakMap<Deadline, ApiError>()
  /** Other requests wait for these, or they would use up the server's quota before each retry of a lock's renewal. */
  private readonly throttledUrgent = new Set<Promise<unknown>>()
  private readonly graceSignals = new WeakMap<AbortSignal, AbortSignal>()

  constructor(
    concurrency: number,
    private readonly clock: Clock,
  ) {
    this.queue = new Queue(concurrency)
  }

  async run<T>(method: string, call: Call, attempt: Attempt<T>): Promise<T | ApiError> {
    const isRead = method === 'GET'
    let mayHaveLanded = false
    const send = async (): Promise<T | ApiError> => {
      if (!call.isUrgent && this.throttledUrgent.size > 0) await Promise.allSettled(this.throttledUrgent)
      // A process that was suspended must let its overdue timers fire first: its lock may have expired.
      if (!isRead) await this.afterOverdueTimers()
      if (call.deadline.signal?.aborted) return NOT_SENT
      const result = await attempt(this.limitsFor(isRead, call))
      if (!(result instanceof ApiError)) return result
      mayHaveLanded ||= !isRead && result.leavesOutcomeOpen
      if (call.isUrgent && result.is('throttled')) this.throttledUrgent.add(running)
      return result
    }
    this.renew(call.deadline)
    const running = call.isUrgent ? this.retrying(call, send) : this.queue.run(() => this.retrying(call, send))
    const result = await running.finally(() => this.throttledUrgent.delete(running))
    return result instanceof ApiError && mayHaveLanded ? result.asPossiblyLanded() : result
  }

  private async retrying<T>(call: Call, send: () => Promise<T | ApiError>): Promise<T | ApiError> {
    const { deadline, isUrgent, isUnrepeatable } = call
    const lasting = this.lastingErrors.get(deadline)
    if (lasting?.is('no-answer') && !isUrgent) return lasting
    const attempt = async (count: number): Promise<T | ApiError> => {
      let result = await send()
      // After a 401 the login plugin runs again, but that 401 is passed on.
      if (result instanceof ApiError && result.code === 401) result = await send()
      if (!(result instanceof ApiError && result.isTransient)) {
        this.renew(deadline)
        return result
      }
      if (isUnrepeatable && !result.is('throttled')) return result
      this.makeTimeToRetry(deadline, result, count)
      throw result
    }
    try {
      return await withRetries(attempt, retryPolicyOf(deadline))
    } catch (error: unknown) {
      if (!(error instanceof ApiError)) throw error
      if (!deadline.signal?.aborted) this.lastingErrors.set(deadline, error)
      return error
    }
  }

  private renew(deadline: Deadline): void {
    if (!this.lastingErrors.has(deadline)) deadline.renew?.()
  }

  /** Neither a first attempt that hung nor a pause that the server asks for uses up the time for retries. */
  private makeTimeToRetry(deadline: Deadline, error: ApiError, attempts: number): void {
    if (this.lastingErrors.has(deadline)) return
    if (attempts === 1) deadline.extend?.(deadline.spanMs)
    if (error.is('throttled') && error.retryAfterMs) deadline.extend?.(error.retryAfterMs + LATE_RETRY_MS)
  }

  private afterOverdueTimers(): Promise<void> {
    return new Promise((resolve) => this.clock.after(0, resolve))
  }

  private limitsFor(isRead: boolean, { deadline: { remainingMs, signal }, isUrgent, timeoutMs }: Call): Limits {
    const shortest = isUrgent ? MIN_URGENT_TIMEOUT_MS : MIN_TIMEOUT_MS
    const longest = isRead ? MAX_READ_TIMEOUT_MS : MAX_WRITE_TIMEOUT_MS
    return {
      timeoutMs: timeoutMs ?? Math.max(shortest, Math.min(remainingMs, longest)),
      signal: isRead || signal === undefined ? signal : this.afterGrace(signal),
    }
  }

  private afterGrace(signal: AbortSignal): AbortSignal {
    const later = this.graceSignals.get(signal) ?? delayed(signal, WRITE_GRACE_MS, this.clock)
    this.graceSignals.set(signal, later)
    return later
  }
}

function retryPolicyOf(deadline: Deadline): RetryPolicy {
  const isLate = deadline.remainingMs < MIN_RETRY_SPAN_MS
  return isLate ? { deadline: new Deadline(LATE_RETRY_MS, deadline), maxAttempts: 2 } : { deadline }
}

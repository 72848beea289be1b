import { controllerUnder } from './cleanup.js'

/** The passing of time. It is passed in, so that a test can let minutes go by at once. */
export interface Clock {
  /** Milliseconds since 1970. It may jump. */
  now(): number
  /** Milliseconds since some moment. It never goes back. */
  elapsedMs(): number
  /** Gives the function that cancels the timer. One in the `background` does not keep the process alive. */
  after(delayMs: number, task: () => void, settings?: { background: boolean }): () => void
}

export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  elapsedMs: () => performance.now(),
  after(delayMs, task, settings) {
    const timer = setTimeout(task, delayMs)
    if (settings?.background) timer.unref()
    return () => clearTimeout(timer)
  },
}

/** A clock, and the signal that ends all waiting on it. */
export interface Timing {
  readonly clock: Clock
  readonly signal?: AbortSignal
}

const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 2000

/** The moment at which retrying and waiting end. An aborted `signal` brings it forward to now. */
export class Deadline implements Timing {
  readonly clock: Clock
  readonly signal?: AbortSignal
  protected end: number

  constructor(
    readonly spanMs: number,
    { clock, signal }: Timing,
  ) {
    ;[this.clock, this.signal] = [clock, signal]
    this.end = clock.elapsedMs() + spanMs
  }

  get remainingMs(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.end - this.clock.elapsedMs())
  }

  /** The last millisecond counts as passed, because a timer may fire that much early. */
  get hasPassed(): boolean {
    return this.remainingMs <= 1
  }

  /** Tells the deadline that the work has made progress. A fixed deadline lacks this method. */
  renew?(): void

  /** Asks for `spanMs` from now, although the work has made no progress. A fixed deadline lacks this method too. */
  extend?(spanMs: number): void

  /** A deadline `spanMs` from now, or this one if it is earlier. */
  within(spanMs: number): Deadline {
    return new Deadline(Math.min(spanMs, this.remainingMs), this)
  }

  /** Sleeps for `spanMs`, but not beyond the deadline. */
  pause(spanMs: number): Promise<void> {
    const { clock, signal } = this
    return new Promise((resolve) => {
      if (signal?.aborted) return resolve()
      const wake = (): void => {
        cancel()
        signal?.removeEventListener('abort', wake)
        resolve()
      }
      const cancel = clock.after(Math.min(spanMs, this.remainingMs), wake)
      signal?.addEventListener('abort', wake)
    })
  }

  /** Yields at once, then after growing pauses, and a last time when the time is up. */
  async *attempts(): AsyncGenerator<number> {
    yield 0
    for (let attempt = 1; !this.hasPassed; attempt++) {
      await this.pause(Math.min(FIRST_PAUSE_MS * attempt, MAX_PAUSE_MS))
      if (this.signal?.aborted) return
      yield attempt
    }
  }

  toString(): string {
    const seconds = Math.round(this.spanMs / 1000)
    return seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}m` : `${seconds}s`
  }
}

/** A deadline that passes `spanMs` after the last progress. It can be extended up to `maxSpanMs` after it. */
export class SlidingDeadline extends Deadline {
  private latestEnd = 0

  constructor(
    spanMs: number,
    private readonly maxSpanMs: number,
    timing: Timing,
  ) {
    super(Math.min(spanMs, maxSpanMs), timing)
    this.renew()
  }

  override renew(): void {
    this.latestEnd = this.clock.elapsedMs() + this.maxSpanMs
    this.extend(this.spanMs)
  }

  override extend(spanMs: number): void {
    this.end = Math.max(this.end, Math.min(this.clock.elapsedMs() + spanMs, this.latestEnd))
  }
}

/** A signal that is aborted `delayMs` after `signal`. */
export function delayed(signal: AbortSignal, delayMs: number, clock: Clock): AbortSignal {
  const controller = controllerUnder()
  const abortLater = (): void => void clock.after(delayMs, () => controller.abort(), { background: true })
  if (signal.aborted) abortLater()
  else signal.addEventListener('abort', abortLater, { once: true })
  return controller.signal
}

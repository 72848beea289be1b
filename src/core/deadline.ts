import { setTimeout as sleep } from 'node:timers/promises'

const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 2000

/** The moment at which retrying and waiting end. An aborted `signal` brings it forward to now. */
export class Deadline {
  private readonly end: number

  constructor(
    readonly spanMs: number,
    readonly signal?: AbortSignal,
  ) {
    this.end = performance.now() + spanMs
  }

  get remainingMs(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.end - performance.now())
  }

  /** A timer may fire a millisecond early. */
  get hasPassed(): boolean {
    return this.remainingMs <= 1
  }

  /** This deadline, or an earlier one. */
  within(spanMs: number): Deadline {
    return new Deadline(Math.min(spanMs, this.remainingMs), this.signal)
  }

  /** Sleeps for `spanMs`, but not beyond the deadline. */
  async pause(spanMs: number): Promise<void> {
    await sleep(Math.min(spanMs, this.remainingMs), undefined, { signal: this.signal }).catch(() => {})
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

import { setTimeout as sleep } from 'node:timers/promises'

const FIRST_PAUSE_MS = 250
const LONGEST_PAUSE_MS = 2000

/** The moment at which retrying and waiting end. */
export class Deadline {
  private readonly end: number

  constructor(readonly spanMs: number) {
    this.end = performance.now() + spanMs
  }

  get remainingMs(): number {
    return Math.max(0, this.end - performance.now())
  }

  /** This deadline, or an earlier one. */
  within(spanMs: number): Deadline {
    return new Deadline(Math.min(spanMs, this.remainingMs))
  }

  /** Yields at once, then after growing pauses, and a last time when the time is up. */
  async *attempts(): AsyncGenerator<number> {
    yield 0
    for (let attempt = 1; this.remainingMs > 1; attempt++) {
      await sleep(Math.min(FIRST_PAUSE_MS * attempt, LONGEST_PAUSE_MS, this.remainingMs))
      yield attempt
    }
  }

  toString(): string {
    const seconds = Math.round(this.spanMs / 1000)
    return seconds >= 60 && seconds % 60 === 0 ? `${seconds / 60}m` : `${seconds}s`
  }
}

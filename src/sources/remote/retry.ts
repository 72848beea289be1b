import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '../../core/problems.js'

const PAUSES_MS = [250, 1000]
const LONGEST_PAUSE_MS = 10_000

/** A fault that may be gone at the next try. */
export class PassingError extends UserError {
  constructor(
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message)
  }
}

export async function withRetries<T>(attempt: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt()
    } catch (error: unknown) {
      if (!(error instanceof PassingError) || error.retryAfterMs > LONGEST_PAUSE_MS) throw error
      await sleep(Math.max(pause, error.retryAfterMs))
    }
  }
  return attempt()
}

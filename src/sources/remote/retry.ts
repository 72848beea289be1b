import * as core from '../../core/retry.js'

export { TransientError as PassingError } from '../../core/retry.js'

export function withRetries<T>(attempt: () => Promise<T>): Promise<T> {
  return core.withRetries(attempt, { maxAttempts: 3, firstPauseMs: 400, maxWaitMs: 20_000 })
}

import { setTimeout as delay } from 'node:timers/promises'
import { UserError } from './problems.js'
import type { Deadline } from './time.js'

/** An error that knows whether the same request may succeed later. */
export interface MaybeTransient {
  readonly isTransient: boolean
  /** The pause that the server asked for. */
  readonly retryAfterMs?: number
}

export class TransientError extends UserError implements MaybeTransient {
  readonly isTransient = true

  constructor(
    message: string,
    readonly retryAfterMs?: number,
  ) {
    super(message)
  }
}

export type Sleep = (milliseconds: number) => Promise<unknown>

/** Retrying ends at whichever bound comes first, so a policy needs at least one. */
export type RetryPolicy = RetrySettings & ({ readonly maxAttempts: number } | { readonly deadline: Deadline })

interface RetrySettings {
  readonly maxAttempts?: number
  readonly deadline?: Deadline
  /** The limit for all pauses together. */
  readonly maxWaitMs?: number
  /** Pauses double from the first up to the longest, unless the server asks for more. */
  readonly firstPauseMs?: number
  readonly maxPauseMs?: number
  readonly onRetry?: (error: Error, pauseMs: number) => void
  readonly sleep?: Sleep
}

export function isTransient(error: unknown): error is Error & MaybeTransient {
  return (error as Partial<MaybeTransient> | undefined)?.isTransient === true
}

/** Repeats `work` while it throws a transient error. When the policy allows no more, the last error is thrown. */
export async function withRetries<T>(work: (attempt: number) => Promise<T>, policy: RetryPolicy): Promise<T> {
  const { maxAttempts = Infinity, deadline, maxWaitMs = Infinity, firstPauseMs = 250, maxPauseMs = 2000 } = policy
  const sleep: Sleep = policy.sleep ?? ((pauseMs) => deadline?.pause(pauseMs) ?? delay(pauseMs))
  let waitedMs = 0
  for (let attempt = 1; ; attempt++) {
    try {
      return await work(attempt)
    } catch (error: unknown) {
      if (!isTransient(error) || attempt >= maxAttempts) throw error
      const pauseMs = Math.max(error.retryAfterMs ?? 0, Math.min(firstPauseMs * 2 ** (attempt - 1), maxPauseMs))
      waitedMs += pauseMs
      // An attempt that starts at the deadline could only time out, and would hide this error.
      if (waitedMs > maxWaitMs || pauseMs >= (deadline?.remainingMs ?? Infinity)) throw error
      policy.onRetry?.(error, pauseMs)
      await sleep(pauseMs)
      if (deadline?.hasPassed) throw error
    }
  }
}

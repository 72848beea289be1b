import type { MaybeTransient, RetryPolicy } from '../core/retry.js'

/** GitHub's docs say to wait a minute when a rate-limited response names no time. */
const RATE_LIMIT_WAIT_MS = 60_000

/** A comment is not worth holding a job for more than two minutes. */
export const GITHUB_RETRIES = {
  maxAttempts: 6,
  firstPauseMs: 500,
  maxPauseMs: 8000,
  maxWaitMs: 120_000,
} satisfies RetryPolicy

/** For a request that holds up the run, which can go on without its answer. */
export const BRIEF_RETRIES = { maxAttempts: 3, maxWaitMs: 10_000 } satisfies RetryPolicy

/** A request that failed. `status` is undefined if no response came. */
export class GithubError extends Error implements MaybeTransient {
  constructor(
    message: string,
    readonly status?: number,
    readonly headers: Readonly<Record<string, string | number | undefined>> = {},
  ) {
    super(message)
  }

  get isTransient(): boolean {
    return this.status === undefined || this.status >= 500 || this.isRateLimited
  }

  get retryAfterMs(): number | undefined {
    const { headers } = this
    const after = Number(headers['retry-after'])
    if (Number.isFinite(after)) return after * 1000
    if (!this.isRateLimited) return undefined
    const reset = Number(headers['x-ratelimit-reset'])
    return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? reset * 1000 - Date.now() : RATE_LIMIT_WAIT_MS
  }

  private get isRateLimited(): boolean {
    const isExhausted = this.headers['x-ratelimit-remaining'] === '0' || this.headers['retry-after'] !== undefined
    return this.status === 429 || (this.status === 403 && isExhausted) || /rate limit/i.test(this.message)
  }
}

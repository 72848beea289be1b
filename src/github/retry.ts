const MOST_ATTEMPTS = 6
const FIRST_WAIT_MS = 500
/** What GitHub asks for when a rate limit names no time. */
const RATE_LIMIT_WAIT_MS = 60_000
/** A comment is not worth holding a job for longer. */
const MOST_WAIT_MS = 120_000

/** A request that failed. Without a `status`, no answer came. */
export class GithubError extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly headers: Readonly<Record<string, string | number | undefined>> = {},
  ) {
    super(message)
  }

  get rateLimited(): boolean {
    const spent = this.headers['x-ratelimit-remaining'] === '0' || this.headers['retry-after'] !== undefined
    return this.status === 429 || (this.status === 403 && spent) || /rate limit/i.test(this.message)
  }

  /** Whether the same request may succeed later. */
  get passing(): boolean {
    return this.status === undefined || this.status >= 500 || this.rateLimited
  }
}

export type Sleep = (milliseconds: number) => Promise<unknown>

export async function withRetries<T>(work: () => Promise<T>, sleep: Sleep): Promise<T> {
  let waited = 0
  for (let attempt = 1; ; attempt++) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof GithubError && error.passing) || attempt === MOST_ATTEMPTS) throw error
      const wait = Math.max(waitAskedFor(error), FIRST_WAIT_MS * 2 ** (attempt - 1))
      waited += wait
      if (waited > MOST_WAIT_MS) throw error
      await sleep(wait)
    }
  }
}

function waitAskedFor({ headers, rateLimited }: GithubError): number {
  const after = Number(headers['retry-after'])
  if (Number.isFinite(after)) return after * 1000
  if (!rateLimited) return 0
  const reset = Number(headers['x-ratelimit-reset'])
  return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? reset * 1000 - Date.now() : RATE_LIMIT_WAIT_MS
}

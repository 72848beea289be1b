import { HEAP_BYTES } from '../../core/heap.js'
import { LIMITS } from '../../core/limits.js'
import type { ApiError } from './errors.js'

/** The limit for an answer whose request sets none. Once it is parsed, an answer takes several times its size. */
export const MAX_ANSWER_BYTES = Math.min(LIMITS.outputBytes, HEAP_BYTES / 8)

export interface HttpRequest {
  readonly method: string
  /** From the root of the API, with its query. */
  readonly path: string
  readonly body?: string
  readonly contentType?: string
  readonly accept?: string
  /** A larger answer is given up as soon as it passes this size. */
  readonly maxBytes?: number
}

export interface HttpResponse {
  readonly status: number
  readonly body: Buffer
  readonly contentType?: string
  readonly warnings: readonly string[]
  readonly retryAfterMs?: number
  /** The server's clock, to the second. */
  readonly date?: number
}

export interface Limits {
  /** For the whole request. An answer that is large, and arrives at a fair rate, may get more time. */
  readonly timeoutMs: number
  readonly signal?: AbortSignal
}

/** Carries one request to the API server, with the user's login. It does not retry. */
export interface Transport {
  /** How many requests it carries side by side. */
  readonly concurrency: number
  send(request: HttpRequest, limits: Limits): Promise<HttpResponse | ApiError>
  /** As `send`, but the lines of a successful answer go to `onLine` as they come. Not every transport can. */
  stream?(request: HttpRequest, limits: Limits, onLine: (line: string) => void): Promise<HttpResponse | ApiError>
}

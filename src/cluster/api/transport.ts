import type { ApiError } from './errors.js'

export interface HttpRequest {
  readonly method: string
  /** From the root of the API, with its query. */
  readonly path: string
  readonly body?: string
  readonly contentType?: string
  readonly accept?: string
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
  /** How long the server may be silent. */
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

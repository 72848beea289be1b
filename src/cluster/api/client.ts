import { isObject, type Json, type JsonObject, own, parseJson } from '../../core/json.js'
import { isTransient } from '../../core/retry.js'
import type { Clock } from '../../core/time.js'
import { ApiError, errorFromCode, errorFromStatus } from './errors.js'
import { type Attempt, type Call, Scheduler } from './scheduler.js'
import type { HttpRequest, HttpResponse, Limits, Transport } from './transport.js'

export type { Call }

/** Sends requests, and makes objects and typed errors of the answers. */
export class Client {
  private readonly scheduler: Scheduler
  private readonly prefetched = new Map<string, Promise<JsonObject | ApiError>>()
  private clockOffsetMs = 0

  constructor(
    private readonly transport: Transport,
    private readonly debug: (line: string) => void,
    private readonly clock: Clock,
  ) {
    this.scheduler = new Scheduler(transport.concurrency, clock)
  }

  /** The server's time, up to a second behind. Runs on different machines agree on it. */
  now(): number {
    return this.clock.now() + this.clockOffsetMs
  }

  /** Starts a read now, whose answer goes to the next request for that path. */
  prefetch(path: string, call: Call): void {
    this.prefetched.set(path, this.json({ method: 'GET', path }, call))
  }

  async json(request: HttpRequest, call: Call): Promise<JsonObject | ApiError> {
    const pending = this.prefetched.get(request.path)
    this.prefetched.delete(request.path)
    const prefetched = pending !== undefined && request.method === 'GET' ? await pending : undefined
    if (prefetched !== undefined && !isTransient(prefetched)) return prefetched
    return this.perform(request.method, call, async (limits) => {
      const response = await this.exchange(request, call, limits)
      return response instanceof ApiError ? response : objectIn(response.body.toString())
    })
  }

  send(request: HttpRequest, call: Call): Promise<HttpResponse | ApiError> {
    return this.perform(request.method, call, (limits) => this.exchange(request, call, limits))
  }

  /** Passes on the lines of a streamed answer, such as a watch. It bypasses the queue. */
  async stream(path: string, limits: Limits, onLine: (line: string) => void): Promise<ApiError | undefined> {
    if (this.transport.stream === undefined)
      return new ApiError('kubectl', 'a kubectl that runs elsewhere cannot watch')
    this.debug(`GET ${path}: watching`)
    const response = await this.transport.stream({ method: 'GET', path }, limits, onLine)
    if (response instanceof ApiError) return response
    return response.status >= 300 ? errorIn(response) : undefined
  }

  /** Queues a request, limits its time and retries it. */
  perform<T>(method: string, call: Call, attempt: Attempt<T>): Promise<T | ApiError> {
    return this.scheduler.run(method, call, attempt)
  }

  private async exchange(request: HttpRequest, { onWarning }: Call, limits: Limits): Promise<HttpResponse | ApiError> {
    const start = this.clock.elapsedMs()
    const response = await this.transport.send(request, limits)
    const outcome = response instanceof ApiError ? response.reason : response.status
    this.debug(`${request.method} ${request.path}: ${outcome} in ${Math.round(this.clock.elapsedMs() - start)} ms`)
    if (response instanceof ApiError) return response
    if (response.date !== undefined) this.clockOffsetMs = response.date - this.clock.now()
    for (const warning of response.warnings) onWarning?.(warning)
    return response.status < 300 ? response : errorIn(response)
  }
}

/** The object in a successful answer. A gateway can say 200 with its login page, or with half of the object. */
export function objectIn(text: string): JsonObject | ApiError {
  const value = tryParse(text)
  if (isObject(value)) return value
  return new ApiError('unavailable', 'the answer is not JSON, so it is cut off or not from an API server')
}

function errorIn({ status: code, body, retryAfterMs }: HttpResponse): ApiError {
  const text = body.toString()
  const status = tryParse(text)
  const isStatus = isObject(status) && own(status, 'kind') === 'Status'
  const error = isStatus ? errorFromStatus({ code, ...status }) : errorFromCode(code, text)
  error.retryAfterMs = retryAfterMs ?? error.retryAfterMs
  return error
}

function tryParse(text: string): Json {
  try {
    return parseJson(text)
  } catch {
    return null
  }
}

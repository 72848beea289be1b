import { setTimeout as sleep } from 'node:timers/promises'
import { isObject, type Json, type JsonObject, own, parseJson } from '../../core/json.js'
import { Queue } from '../../core/parallel.js'
import { isTransient, withRetries } from '../../core/retry.js'
import { type Clock, type Deadline, delayed } from '../../core/time.js'
import { ApiError, errorFromCode, errorFromStatus, NOT_SENT } from './errors.js'
import type { HttpRequest, HttpResponse, Limits, Transport } from './transport.js'

export interface Call {
  /** Until when transient errors are retried. Once its signal is aborted, nothing more is sent. */
  readonly deadline: Deadline
  readonly onWarning?: (warning: string) => void
  /** It goes ahead of the queue, as the renewal of a lock must. */
  readonly isUrgent?: boolean
  /** Carrying it out twice would do harm, so it is not sent again when its answer is lost. */
  readonly isUnrepeatable?: boolean
}

/** A request may take this long even when the deadline is nearer, since `timeout` is meant for waiting. */
const MIN_SILENCE_MS = 10_000
const MAX_READ_SILENCE_MS = 20_000
/** Admission webhooks may take 30 s, and the server gives up on a write after 34. */
const MAX_WRITE_SILENCE_MS = 40_000
/** When a run is stopped, the answer to a write that is under way is worth a short wait. */
const WRITE_GRACE_MS = 1000

type Exchange = (limits: Limits) => Promise<HttpResponse | ApiError>

/** Sends requests side by side, retries transient errors, and makes typed errors of the rest. */
export class Client {
  private readonly queue: Queue
  /** Once the server has been silent up to a deadline, the requests that queue under it do not each wait again. */
  private readonly outages = new WeakMap<Deadline, ApiError>()
  private readonly graceSignals = new WeakMap<AbortSignal, AbortSignal>()
  private readonly prefetched = new Map<string, Promise<HttpResponse | ApiError>>()
  private clockOffsetMs = 0

  constructor(
    private readonly transport: Transport,
    private readonly debug: (line: string) => void,
    private readonly clock: Clock,
  ) {
    this.queue = new Queue(transport.concurrency)
  }

  /** The server's time, up to a second behind. Runs on different machines agree on it. */
  now(): number {
    return this.clock.now() + this.clockOffsetMs
  }

  /** Starts a read now, whose answer goes to the next request for that path. */
  prefetch(path: string, call: Call): void {
    this.prefetched.set(path, this.send({ method: 'GET', path }, call))
  }

  async json(request: HttpRequest, call: Call): Promise<JsonObject | ApiError> {
    const prefetched = request.method === 'GET' ? await this.prefetched.get(request.path) : undefined
    this.prefetched.delete(request.path)
    const response = prefetched === undefined || isTransient(prefetched) ? await this.send(request, call) : prefetched
    return response instanceof ApiError ? response : objectIn(response.body.toString())
  }

  send(request: HttpRequest, call: Call): Promise<HttpResponse | ApiError> {
    return this.perform(request.method, call, async (limits) => {
      const start = performance.now()
      const response = await this.transport.send(request, limits)
      const outcome = response instanceof ApiError ? response.reason : response.status
      this.debug(`${request.method} ${request.path}: ${outcome} in ${Math.round(performance.now() - start)} ms`)
      return response
    })
  }

  /** Passes on the lines of a streamed answer, such as a watch. It bypasses the queue. */
  async stream(path: string, limits: Limits, onLine: (line: string) => void): Promise<ApiError | undefined> {
    if (this.transport.stream === undefined)
      return new ApiError('kubectl', 'a kubectl that runs elsewhere cannot watch')
    this.debug(`GET ${path}: watching`)
    const response = await this.transport.stream({ method: 'GET', path }, limits, onLine)
    return response instanceof ApiError || response.status >= 300 ? errorIn(response) : undefined
  }

  /** Queues an exchange, limits its time and retries it. */
  perform(method: string, call: Call, exchange: Exchange): Promise<HttpResponse | ApiError> {
    const isRead = method === 'GET'
    let mayHaveLanded = false
    const task = async (): Promise<HttpResponse | ApiError> => {
      const result = await this.retrying(isRead, call, async (limits) => {
        const response = await exchange(limits)
        const hasFailed = response instanceof ApiError || response.status >= 300
        mayHaveLanded ||= !isRead && hasFailed && errorIn(response).leavesOutcomeOpen
        return response
      })
      return result instanceof ApiError && mayHaveLanded ? result.asPossiblyLanded() : result
    }
    return call.isUrgent ? task() : this.queue.run(task)
  }

  private async retrying(isRead: boolean, call: Call, exchange: Exchange): Promise<HttpResponse | ApiError> {
    const { deadline, isUnrepeatable } = call
    const outage = this.outages.get(deadline)
    if (outage !== undefined) return outage
    const attempt = async (): Promise<HttpResponse | ApiError> => {
      let result = await this.once(isRead, call, exchange)
      // After a 401 the login plugin runs again, but that 401 is passed on.
      if (result instanceof ApiError && result.code === 401) result = await this.once(isRead, call, exchange)
      if (result instanceof ApiError && (!isUnrepeatable || result.is('throttled'))) throw result
      return result
    }
    try {
      // A long plan outlasts its deadline, and one dropped connection must not end it even so.
      return await withRetries(attempt, deadline.hasPassed ? { maxAttempts: 2 } : { deadline })
    } catch (error: unknown) {
      if (!(error instanceof ApiError)) throw error
      if (error.is('no-answer') && !deadline.signal?.aborted) this.outages.set(deadline, error)
      return error
    }
  }

  private async once(
    isRead: boolean,
    { deadline, onWarning }: Call,
    exchange: Exchange,
  ): Promise<HttpResponse | ApiError> {
    // A process that was suspended must let its overdue timers fire first: its lock may have expired.
    if (!isRead) await sleep(0)
    if (deadline.signal?.aborted) return NOT_SENT
    const response = await exchange(this.limitsFor(isRead, deadline))
    if (response instanceof ApiError) return response
    if (response.date !== undefined) this.clockOffsetMs = response.date - this.clock.now()
    for (const warning of response.warnings) onWarning?.(warning)
    return response.status < 300 ? response : Object.assign(errorIn(response), { retryAfterMs: response.retryAfterMs })
  }

  private limitsFor(isRead: boolean, { remainingMs, signal }: Deadline): Limits {
    const timeoutMs = Math.max(
      MIN_SILENCE_MS,
      Math.min(remainingMs, isRead ? MAX_READ_SILENCE_MS : MAX_WRITE_SILENCE_MS),
    )
    return { timeoutMs, signal: isRead || signal === undefined ? signal : this.afterGrace(signal) }
  }

  private afterGrace(signal: AbortSignal): AbortSignal {
    const later = this.graceSignals.get(signal) ?? delayed(signal, WRITE_GRACE_MS, this.clock)
    this.graceSignals.set(signal, later)
    return later
  }
}

/** The object in a successful answer. A login page that says 200 is no success. */
export function objectIn(text: string): JsonObject | ApiError {
  const value = tryParse(text)
  return isObject(value) ? value : new ApiError('refused', 'the answer is not JSON, so it is not from an API server')
}

function errorIn(response: HttpResponse | ApiError): ApiError {
  if (response instanceof ApiError) return response
  const text = response.body.toString()
  const status = tryParse(text)
  return own(status, 'kind') === 'Status' ? errorFromStatus(status) : errorFromCode(response.status, text)
}

function tryParse(text: string): Json {
  try {
    return parseJson(text)
  } catch {
    return null
  }
}

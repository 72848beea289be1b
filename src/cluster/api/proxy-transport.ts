import { once } from 'node:events'
import { Agent, request as httpRequest, type IncomingMessage } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Clock } from '../../core/time.js'
import { answerTooLarge, ApiError } from './errors.js'
import { linesOf } from './kubectl-errors.js'
import type { ProxyProcess } from './proxy-process.js'
import { type HttpRequest, type HttpResponse, type Limits, MAX_ANSWER_BYTES, type Transport } from './transport.js'

/** `299 - "v1 Endpoints is deprecated"` */
const WARNING = /^\d{3} \S+ "((?:[^"\\]|\\.)*)"/
const STDERR_DELAY_MS = 200
/** The time-out starts anew when this much has arrived. A large answer on a slow line goes on, and a trickle ends. */
const PROGRESS_BYTES = 128 * 1024
const NEWLINE = 0x0a

/** Requests through one `kubectl proxy`, which logs in once. A proxy that dies is replaced. */
export class ProxyTransport implements Transport {
  readonly concurrency = 32
  private readonly agent = new Agent({ keepAlive: true })
  private restarting?: Promise<void>
  private isClosed = false

  constructor(
    private proxy: ProxyProcess,
    private readonly restart: () => Promise<ProxyProcess | undefined>,
    private readonly clock: Clock,
  ) {}

  send(request: HttpRequest, limits: Limits): Promise<HttpResponse | ApiError> {
    return this.exchange(request, limits)
  }

  stream(request: HttpRequest, limits: Limits, onLine: (line: string) => void): Promise<HttpResponse | ApiError> {
    return this.exchange(request, limits, onLine)
  }

  close(): void {
    this.isClosed = true
    this.agent.destroy()
    this.proxy.stop()
  }

  private async exchange(
    { method, path, body, contentType, accept = 'application/json', maxBytes = MAX_ANSWER_BYTES }: HttpRequest,
    { timeoutMs, signal }: Limits,
    onLine?: (line: string) => void,
  ): Promise<HttpResponse | ApiError> {
    if (this.proxy.hasEnded() && !this.isClosed) await (this.restarting ??= this.replaceProxy())
    const { address, prefix, hasEnded } = this.proxy
    const headers = {
      host: 'localhost',
      accept,
      'user-agent': 'kontemplate',
      ...(body !== undefined && {
        'content-type': contentType ?? 'application/json',
        'content-length': Buffer.byteLength(body),
      }),
    }
    const outgoing = httpRequest({ ...address, agent: this.agent, method, path: prefix + path, headers, signal })
    outgoing.on('error', () => {})
    let hasTimedOut = false
    let cancelTimer = (): void => {}
    const restartTimer = (): void => {
      cancelTimer()
      cancelTimer = this.clock.after(timeoutMs, () => {
        hasTimedOut = true
        outgoing.destroy(new Error('timed out'))
      })
    }
    restartTimer()
    try {
      const [incoming] = (await once(outgoing.end(body), 'response')) as [IncomingMessage]
      const answer = await readBody(incoming, maxBytes, restartTimer, incoming.statusCode === 200 ? onLine : undefined)
      if (answer === undefined) return answerTooLarge(maxBytes)
      const response = responseOf(incoming, answer)
      return (await this.proxyFailureIn(response)) ?? response
    } catch (error: unknown) {
      if (hasTimedOut) return new ApiError('no-answer', `the server gave no answer in ${Math.round(timeoutMs / 1000)}s`)
      if (signal?.aborted) return new ApiError('no-answer', 'the run was stopped before the server had answered')
      const cause = hasEnded() ? 'kubectl proxy has ended' : 'the connection through kubectl proxy broke'
      return new ApiError('no-answer', `${cause} (${(error as Error).message})`)
    } finally {
      cancelTimer()
    }
  }

  private async replaceProxy(): Promise<void> {
    this.proxy.stop()
    this.proxy = (await this.restart()) ?? this.proxy
    this.restarting = undefined
    if (this.isClosed) this.proxy.stop()
  }

  /** The proxy answers 500 in plain text when it cannot log in or reach the server. */
  private async proxyFailureIn({ status, contentType, body }: HttpResponse): Promise<ApiError | undefined> {
    if (status !== 500 || !contentType?.startsWith('text/plain')) return undefined
    const said = body.toString().trim()
    if (!said.startsWith('getting credentials')) return new ApiError('no-answer', said || 'the connection failed')
    // The plugin's own words come through another pipe than this answer.
    await sleep(STDERR_DELAY_MS)
    return new ApiError('unauthorized', [said, ...new Set(linesOf(this.proxy.stderr()))].join('\n').trim())
  }
}

/** With `onLine`, whole lines go there and only the rest is kept. Gives nothing once more than `maxBytes` are kept. */
async function readBody(
  incoming: AsyncIterable<Buffer>,
  maxBytes: number,
  onProgress: () => void,
  onLine?: (line: string) => void,
): Promise<Buffer | undefined> {
  let kept: Buffer[] = []
  let [keptBytes, newBytes] = [0, 0]
  for await (const chunk of incoming) {
    newBytes += chunk.length
    if (newBytes >= PROGRESS_BYTES) {
      newBytes = 0
      onProgress()
    }
    const end = onLine === undefined ? -1 : chunk.lastIndexOf(NEWLINE)
    if (end >= 0) {
      for (const line of Buffer.concat([...kept, chunk.subarray(0, end)])
        .toString()
        .split('\n'))
        onLine?.(line)
      ;[kept, keptBytes] = [[], 0]
    }
    kept.push(chunk.subarray(end + 1))
    keptBytes += chunk.length - end - 1
    if (keptBytes > maxBytes) return undefined
  }
  return Buffer.concat(kept)
}

function responseOf({ statusCode = 0, headers, headersDistinct }: IncomingMessage, body: Buffer): HttpResponse {
  const warnings = (headersDistinct.warning ?? []).flatMap((header) => WARNING.exec(header)?.slice(1) ?? [])
  const [date, retryAfter = ''] = [Date.parse(headers.date ?? ''), headers['retry-after']]
  // Retry-After holds seconds or a date.
  const retryAfterMs = Number(retryAfter) * 1000 || Date.parse(retryAfter) - date
  return {
    status: statusCode,
    body,
    contentType: headers['content-type'],
    // Node reads headers as Latin-1, and the server writes UTF-8.
    warnings: warnings.map((text) => Buffer.from(text.replace(/\\(.)/g, '$1'), 'latin1').toString()),
    retryAfterMs: retryAfterMs > 0 ? retryAfterMs : undefined,
    date: date || undefined,
  }
}

import { once } from 'node:events'
import { Agent, request as httpRequest, type IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { ApiError } from './errors.js'
import { linesOf } from './kubectl-errors.js'
import type { ProxyProcess } from './proxy-process.js'
import type { HttpRequest, HttpResponse, Limits, Transport } from './transport.js'

/** `299 - "v1 Endpoints is deprecated"` */
const WARNING = /^\d{3} \S+ "((?:[^"\\]|\\.)*)"/
const STDERR_DELAY_MS = 200

/** Requests through one `kubectl proxy`, which logs in once. A proxy that dies is replaced. */
export class ProxyTransport implements Transport {
  readonly concurrency = 32
  private readonly agent = new Agent({ keepAlive: true })
  private restarting?: Promise<void>
  private isClosed = false

  constructor(
    private proxy: ProxyProcess,
    private readonly restart: () => Promise<ProxyProcess | undefined>,
  ) {}

  send(request: HttpRequest, limits: Limits): Promise<HttpResponse | ApiError> {
    return this.exchange(request, limits, buffer)
  }

  stream(request: HttpRequest, limits: Limits, onLine: (line: string) => void): Promise<HttpResponse | ApiError> {
    return this.exchange(request, limits, async (incoming) => {
      if (incoming.statusCode !== 200) return buffer(incoming)
      let rest = ''
      for await (const chunk of incoming.setEncoding('utf8')) {
        const lines = (rest + String(chunk)).split('\n')
        rest = lines.pop() ?? ''
        lines.forEach(onLine)
      }
      return Buffer.alloc(0)
    })
  }

  close(): void {
    this.isClosed = true
    this.agent.destroy()
    this.proxy.stop()
  }

  private async exchange(
    { method, path, body, contentType, accept = 'application/json' }: HttpRequest,
    { timeoutMs, signal }: Limits,
    read: (incoming: IncomingMessage) => Promise<Buffer>,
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
    let isSilent = false
    outgoing.on('error', () => {})
    outgoing.setTimeout(timeoutMs, () => {
      isSilent = true
      outgoing.destroy(new Error('timed out'))
    })
    try {
      const [incoming] = (await once(outgoing.end(body), 'response')) as [IncomingMessage]
      const response = responseOf(incoming, await read(incoming))
      return (await this.proxyFailureIn(response)) ?? response
    } catch (error: unknown) {
      if (isSilent) return new ApiError('no-answer', `the server gave no answer in ${Math.round(timeoutMs / 1000)}s`)
      if (signal?.aborted) return new ApiError('no-answer', 'the run was stopped before the server had answered')
      const cause = hasEnded() ? 'kubectl proxy has ended' : 'the connection through kubectl proxy broke'
      return new ApiError('no-answer', `${cause} (${(error as Error).message})`)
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

function responseOf({ statusCode = 0, headers, headersDistinct }: IncomingMessage, body: Buffer): HttpResponse {
  const warnings = (headersDistinct.warning ?? []).flatMap((header) => WARNING.exec(header)?.slice(1) ?? [])
  return {
    status: statusCode,
    body,
    contentType: headers['content-type'],
    // Node reads headers as Latin-1, and the server writes UTF-8.
    warnings: warnings.map((text) => Buffer.from(text.replace(/\\(.)/g, '$1'), 'latin1').toString()),
    retryAfterMs: Number(headers['retry-after']) * 1000 || undefined,
    date: Date.parse(headers.date ?? '') || undefined,
  }
}

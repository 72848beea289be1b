import { get as getHttp, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { gunzipSync } from 'node:zlib'
import { LIMITS } from '../../core/limits.js'
import { UserError } from '../../core/problems.js'
import { tooLarge } from '../disk.js'
import type { Headers } from './access.js'
import { proxyAgent } from './proxy.js'
import { PassingError } from './retry.js'

export const SILENCE_SECONDS = 15
const REQUEST_SECONDS = 30
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET)/
const DROPPED = 'the connection was closed before the whole answer had come'
const PASSING: Readonly<Record<string, string>> = {
  ECONNRESET: DROPPED,
  EPIPE: DROPPED,
  ECONNREFUSED: 'the connection was refused',
  ETIMEDOUT: 'the connection timed out',
  EAI_AGAIN: 'the host name could not be looked up',
}
const LASTING: Readonly<Record<string, string>> = {
  ENOTFOUND: 'the host name is unknown',
  EPROTO: 'the TLS handshake failed',
  Z_DATA_ERROR: 'the compressed answer is damaged',
  Z_BUF_ERROR: 'the compressed answer is cut short',
}

export interface Answer {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  /** Empty unless the status is 200: an error page may echo credentials, or never end. */
  readonly body: Buffer
}

/** One GET, bounded in time and size. */
export async function request(url: URL, headers: Headers, proxy: URL | undefined): Promise<Answer> {
  const control = new AbortController()
  const { signal } = control
  const giveUp = (seconds: number, cause: string): NodeJS.Timeout =>
    setTimeout(() => control.abort(new UserError(`timed out: ${cause} ${seconds} s`)), seconds * 1000)
  const silence = giveUp(SILENCE_SECONDS, 'the server sent nothing for')
  const deadline = giveUp(REQUEST_SECONDS, 'the answer did not end within the limit of')
  try {
    const agent = proxy && (await proxyAgent(proxy, url, signal))
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const get = url.protocol === 'https:' ? getHttps : getHttp
      get(url, { agent, signal, headers: { 'user-agent': 'kontemplate', ...headers } }, resolve).on('error', reject)
    })
    const status = response.statusCode ?? 0
    const body = status === 200 ? await readBody(response, () => silence.refresh()) : Buffer.alloc(0)
    // A body that ends with its connection looks whole even when we cut it.
    signal.throwIfAborted()
    response.destroy()
    return { status, headers: response.headers, body }
  } catch (error: unknown) {
    throw signal.aborted ? signal.reason : explain(error, proxy)
  } finally {
    clearTimeout(silence)
    clearTimeout(deadline)
  }
}

async function readBody(response: IncomingMessage, onProgress: () => void): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    onProgress()
    size += chunk.length
    if (Math.max(size, Number(response.headers['content-length'] ?? 0)) > LIMITS.fileBytes) throw tooLarge('the answer')
    chunks.push(chunk)
  }
  const body = Buffer.concat(chunks)
  // Object stores send what was uploaded compressed that way, asked or not.
  return response.headers['content-encoding'] === 'gzip'
    ? gunzipSync(body, { maxOutputLength: LIMITS.fileBytes })
    : body
}

function explain(error: unknown, proxy: URL | undefined): UserError {
  if (error instanceof UserError) return error
  const { code, message } = error as NodeJS.ErrnoException
  const cause = code ?? message
  if (cause === 'ERR_BUFFER_TOO_LARGE') return tooLarge('the answer')
  if (BAD_CERTIFICATE.test(cause)) {
    const hint = "For a private authority, name its certificate's file in NODE_EXTRA_CA_CERTS."
    return new UserError(`the server's certificate is not trusted (${cause})`, { hint })
  }
  const through = proxy ? ` (through the proxy ${proxy.host})` : ''
  if (cause in PASSING) return new PassingError(`${PASSING[cause]}${through}`)
  return new UserError(`${LASTING[cause] ?? `the request failed with ${cause}`}${through}`)
}

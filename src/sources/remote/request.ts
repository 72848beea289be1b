import { get as getHttp, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import { get as getHttps } from 'node:https'
import { BlockList, isIP } from 'node:net'
import { gunzipSync } from 'node:zlib'
import { HttpProxyAgent } from 'http-proxy-agent'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { LIMITS, MIB } from '../../core/limits.js'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { TransientError } from '../../core/retry.js'
import { type Headers, hostOf } from './access.js'
import type { Payload } from './address.js'

export const IDLE_TIMEOUT_SECONDS = 15
const PAYLOAD_LIMITS: Readonly<Record<Payload, { bytes: number; seconds: number }>> = {
  text: { bytes: LIMITS.fileBytes, seconds: 30 },
  archive: { bytes: LIMITS.fileBytes, seconds: 30 },
  index: { bytes: 256 * MIB, seconds: 120 },
}
/** `CERT_HAS_EXPIRED`, `UNABLE_TO_VERIFY_LEAF_SIGNATURE` */
const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET)/
const DROPPED = 'the connection was closed, and the answer cut short'
const TRANSIENT: Readonly<Record<string, string>> = {
  ECONNRESET: DROPPED,
  EPIPE: DROPPED,
  ECONNREFUSED: 'the connection was refused',
  ETIMEDOUT: 'the connection timed out',
  EAI_AGAIN: 'the host name could not be looked up',
}
const PERMANENT: Readonly<Record<string, string>> = {
  ENOTFOUND: 'the host name is unknown',
  Z_DATA_ERROR: 'the compressed answer is damaged',
  Z_BUF_ERROR: 'the compressed answer is cut short',
}

export interface HttpResponse {
  readonly status: number
  readonly headers: IncomingHttpHeaders
  /** Empty unless the status is 200: an error page may echo credentials, or never end. */
  readonly body: Buffer
}

interface RequestSettings {
  readonly headers?: Headers
  readonly proxy?: URL
  readonly payload?: Payload
}

/** The server does not speak TLS, or none that we do. */
export class HandshakeError extends UserError {}

/** One GET, bounded in time and size. */
export async function request(url: URL, settings: RequestSettings): Promise<HttpResponse> {
  const { headers = {}, proxy, payload = 'text' } = settings
  const control = new AbortController()
  const { signal } = control
  const giveUp = (seconds: number, cause: string): NodeJS.Timeout =>
    setTimeout(() => control.abort(new UserError(`timed out: ${cause} ${seconds} s`)), seconds * 1000)
  const idle = giveUp(IDLE_TIMEOUT_SECONDS, 'the server sent nothing for')
  const deadline = giveUp(PAYLOAD_LIMITS[payload].seconds, 'the answer did not end within the limit of')
  try {
    const compression: Headers = payload === 'index' ? { 'accept-encoding': 'gzip' } : {}
    const response = await send(url, { headers: { ...compression, ...headers }, proxy, signal })
    const status = response.statusCode ?? 0
    const body = status === 200 ? await readBody(response, payload, () => idle.refresh()) : Buffer.alloc(0)
    // Without a content length, a body that our timeout cut off looks complete.
    signal.throwIfAborted()
    response.destroy()
    return { status, headers: response.headers, body }
  } catch (error: unknown) {
    throw signal.aborted ? signal.reason : explain(error, payload, proxy)
  } finally {
    clearTimeout(idle)
    clearTimeout(deadline)
  }
}

function send(url: URL, given: { headers: Headers; proxy?: URL; signal: AbortSignal }): Promise<IncomingMessage> {
  const { headers, proxy, signal } = given
  const [get, Agent] = url.protocol === 'https:' ? [getHttps, HttpsProxyAgent] : [getHttp, HttpProxyAgent]
  // The signal also ends a tunnel that never opens, which the request cannot reach.
  const agent = proxy && new Agent(proxy, { signal })
  return new Promise((resolve, reject) => {
    const sent = get(url, { agent, signal, headers: { 'user-agent': 'kontemplate', ...headers } }, resolve)
    sent.on('error', reject)
    // The agent would pass the proxy's refusal off as the server's answer.
    sent.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      if (statusCode !== 200) reject(new UserError(`the proxy ${proxy?.host} answered ${statusCode}`))
    })
  })
}

async function readBody(response: IncomingMessage, payload: Payload, onProgress: () => void): Promise<Buffer> {
  const limit = PAYLOAD_LIMITS[payload].bytes
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    onProgress()
    size += chunk.length
    if (Math.max(size, Number(response.headers['content-length'] ?? 0)) > limit) throw tooLarge(payload)
    chunks.push(chunk)
  }
  const body = Buffer.concat(chunks)
  // Object stores serve a file that was uploaded gzipped as such, unasked. Some claim that encoding for every .tgz.
  const isCompressed = response.headers['content-encoding'] === 'gzip' && payload !== 'archive'
  return isCompressed ? gunzipSync(body, { maxOutputLength: limit }) : body
}

function tooLarge(payload: Payload): UserError {
  return new UserError(`the answer exceeds the limit of ${PAYLOAD_LIMITS[payload].bytes / MIB} MiB for a file`)
}

function explain(error: unknown, payload: Payload, proxy: URL | undefined): UserError {
  if (error instanceof UserError) return error
  const { code, message } = error as NodeJS.ErrnoException
  const cause = code ?? message
  if (cause === 'ERR_BUFFER_TOO_LARGE') return tooLarge(payload)
  if (BAD_CERTIFICATE.test(cause)) {
    const hint = "For a private authority, name its certificate's file in NODE_EXTRA_CA_CERTS."
    return new UserError(`the server's certificate is not trusted (${cause})`, { hint })
  }
  const through = proxy ? ` (through the proxy ${proxy.host})` : ''
  if (cause === 'EPROTO' || cause.startsWith('ERR_SSL_'))
    return new HandshakeError(`the TLS handshake failed${through}`)
  if (cause in TRANSIENT) return new TransientError(`${TRANSIENT[cause]}${through}`)
  return new UserError(`${PERMANENT[cause] ?? `the request failed with ${cause}`}${through}`)
}

/** The proxy for a URL, by the variables that curl and git follow. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const read = (name: string): string | undefined => (env[name] || env[name.toUpperCase()])?.trim() || undefined
  const name = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].find(read)
  const exempt = (read('no_proxy') ?? '').toLowerCase().split(/[\s,]+/)
  if (name === undefined || exempt.some((pattern) => exempts(pattern, url))) return undefined
  const text = (read(name) ?? '').replace(/^(?!\w+:\/\/)/, 'http://')
  if (/^https?:/i.test(text) && URL.canParse(text)) return new URL(text)
  // The message does not quote the URL, which may hold a password.
  throw new UserError(`${name.toUpperCase()} is not an http:// or https:// URL`)
}

function exempts(pattern: string, url: URL): boolean {
  const { name, port } = hostOf(url)
  const host = name.replace(/^\[|\]$/g, '')
  if (pattern === '*' || pattern === host) return true
  const [, network = '', bits] = /^(.+)\/(\d{1,3})$/.exec(pattern) ?? []
  if (bits !== undefined) return inNetwork(host, network, Number(bits))
  const [, domain, onlyPort] = /^\*?\.?(.+?)(?::(\d+))?$/.exec(pattern) ?? []
  return (name === domain || name.endsWith(`.${domain}`)) && (onlyPort === undefined || Number(onlyPort) === port)
}

function inNetwork(host: string, network: string, bits: number): boolean {
  const version = isIP(network)
  if (version === 0 || version !== isIP(host) || bits > (version === 4 ? 32 : 128)) return false
  const family = version === 4 ? 'ipv4' : 'ipv6'
  const list = new BlockList()
  list.addSubnet(network, bits, family)
  return list.check(host, family)
}

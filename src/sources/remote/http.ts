import { STATUS_CODES } from 'node:http'
import { sha256 } from '../../core/bytes.js'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { TransientError } from '../../core/retry.js'
import { type Access, type Headers, isLoopback } from './access.js'
import type { HttpAddress } from './address.js'
import type { CacheEntry } from './cache.js'
import { type HttpResponse, proxyFor, request } from './request.js'

const MAX_REDIRECTS = 10
const REDIRECTS = [301, 302, 303, 307, 308]
const ABSENT = [404, 410]
/** `<!DOCTYPE html>` */
const HTML = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!--|!doctype\s+html|html|head|body)/i
const HTML_FILE = /\.(?:x?html?|xml|svg|md)$/i

interface HttpSettings {
  readonly access: Access
  readonly env: Environment
}

/** What a request needs beyond its address. */
export interface HttpExtras {
  readonly cached?: CacheEntry
  readonly accept?: string
  /** Sent in place of the credentials that `remote-auth` has for the host. */
  readonly credentials?: Headers
  readonly refusalHint?: () => string
  /** Answers the host's `WWW-Authenticate` challenge with the credentials for a second try, if it can. */
  readonly authorize?: (challenge: string) => Promise<Headers | undefined>
}

export interface Fetched extends CacheEntry {
  /** The URL of the next page, from the `Link` header. */
  readonly nextPage?: URL
}

/** The server answered 401 or 403. */
export class AuthError extends UserError {}

/** Fetches one file, or learns that `cached` still holds. An entry with no file means that the server has none. */
export async function fetchHttp(address: HttpAddress, extras: HttpExtras, settings: HttpSettings): Promise<Fetched> {
  const { access, env } = settings
  const { cached, accept, authorize, refusalHint } = extras
  let { url } = address
  let credentials = extras.credentials ?? access.headersFor(url, address.login)
  let isAuthorized = false
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const target = sha256([url.href])
    const validators = cached?.validators?.target === target ? cached.validators : undefined
    const conditions: Headers = {
      ...(validators?.etag && { 'if-none-match': validators.etag }),
      ...(validators?.lastModified && { 'if-modified-since': validators.lastModified }),
    }
    const hasCredentials = Object.keys(credentials).length > 0
    // Plain HTTP carries credentials only to loopback, and a proxy would read them.
    const proxy = hasCredentials && url.protocol === 'http:' ? undefined : proxyFor(url, env)
    const response = await request(url, {
      headers: { ...(accept && { accept }), ...conditions, ...credentials },
      proxy,
      payload: address.payload,
    })
    const { status, headers, body } = response
    const fetchedAt = Date.now()

    if (status === 304 && cached && Object.keys(conditions).length > 0) return { ...cached, fetchedAt }
    if (ABSENT.includes(status)) return { files: [], fetchedAt }
    if (status === 200) {
      refuseHtml(response, address)
      const { etag, 'last-modified': lastModified } = headers
      const validators = { target, etag, lastModified }
      return { files: [{ path: '', bytes: body }], fetchedAt, validators, nextPage: nextPageOf(response, url) }
    }
    if (status === 401 && authorize && !isAuthorized && url.host === address.url.host) {
      isAuthorized = true
      const granted = await authorize(headers['www-authenticate'] ?? '')
      if (granted !== undefined) {
        credentials = granted
        continue
      }
    }
    if (!REDIRECTS.includes(status))
      throw statusError(response, refusalHint?.() ?? authHint(url, address.url, hasCredentials))
    const next = redirectTarget(url, headers.location)
    access.checkAllowed(next)
    if (next.host !== url.host) credentials = {}
    url = next
  }
  throw new UserError(`the redirects form a loop, or exceed the limit of ${MAX_REDIRECTS}`)
}

function nextPageOf({ headers }: HttpResponse, url: URL): URL | undefined {
  // </v2/charts/shop/tags/list?last=1.2.0>; rel="next"
  const [, link] = /<([^>]+)>\s*;\s*rel="?next/.exec(String(headers.link ?? '')) ?? []
  return link !== undefined && URL.canParse(link, url.href) ? new URL(link, url) : undefined
}

function redirectTarget(from: URL, location: string | undefined): URL {
  const next = location !== undefined && URL.canParse(location, from.href) ? new URL(location, from) : undefined
  if (next === undefined || !/^https?:$/.test(next.protocol))
    throw new UserError('it redirects to no HTTP or HTTPS URL')
  if (from.protocol === 'https:' && next.protocol === 'http:') {
    throw new UserError('it redirects from HTTPS to plain HTTP, which is not followed')
  }
  next.username = next.password = next.hash = ''
  return next
}

function statusError({ status, headers }: HttpResponse, authHint: string): UserError {
  const message = `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trimEnd()
  if (status === 401 || status === 403) return new AuthError(message, { hint: authHint })
  if (status === 407) return new UserError(message, { hint: 'Put USER:PASSWORD@ into the URL of the proxy variable.' })
  const isTransient = status === 408 || status === 429 || status >= 500
  return isTransient
    ? new TransientError(message, (Number(headers['retry-after']) || 0) * 1000)
    : new UserError(message)
}

/** The hint for a 401 or 403 from `url`. `first` is the URL before any redirect. */
export function authHint(url: URL, first: URL, hasCredentials: boolean): string {
  if (hasCredentials) return `The credentials for ${url.host} were refused: check remote-auth, or those in the URL.`
  if (url.host !== first.host) return `It redirects to ${url.host}, and remote-auth follows no redirect: use that URL.`
  if (url.protocol === 'http:' && !isLoopback(url)) return 'remote-auth is never sent over plain HTTP: use https://.'
  return `Add a line to remote-auth (KONTEMPLATE_REMOTE_AUTH on the command line): ${url.host}=Authorization: Bearer TOKEN`
}

/** Throws if the body is a web page. Some servers call every file text/html, so the type alone proves nothing. */
function refuseHtml({ headers, body }: HttpResponse, address: HttpAddress): void {
  const start = body.toString('utf8', 0, 1024)
  const isHtml = HTML.test(start) || (/^text\/html/i.test(headers['content-type'] ?? '') && /^\s*</.test(start))
  if (!isHtml || HTML_FILE.test(address.url.pathname)) return
  const hint = rawUrlHint(address.shown) ?? 'Use the URL of the raw file. If this is a login page, set remote-auth.'
  const wanted = address.payload === 'archive' ? 'an archive' : 'YAML'
  throw new UserError(`the server sent an HTML page, not ${wanted}`, { hint })
}

/** If `shown` is the web page of a file on GitHub or GitLab, a hint that gives the URL of the raw file. */
export function rawUrlHint(shown: string): string | undefined {
  // https://github.com/team/repo/blob/main/app.yaml, https://gitlab.com/team/repo/-/tree/main/app
  const [, site, project, path] =
    /^(https?:\/\/[^/]+)\/([^/]+\/[^/]+|.+\/-)\/(?:blob|tree)\/([^?#]+)/i.exec(shown) ?? []
  if (site === undefined) return undefined
  const isGithub = /\/\/(?:www\.)?github\.com$/i.test(site)
  return `Use the raw URL: ${isGithub ? `https://raw.githubusercontent.com/${project}` : `${site}/${project}/raw`}/${path}`
}

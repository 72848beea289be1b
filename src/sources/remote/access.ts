import type { Options, RenderOptions } from '../../core/options.js'
import { UserError, type Warn } from '../../core/problems.js'
import type { Secrets } from '../../secrets/secrets.js'

export type Headers = Readonly<Record<string, string>>

interface Host {
  /** In lower case; an IPv6 address in brackets. */
  readonly name: string
  readonly port?: number
}

/** `example.com`, `*.example.com`, `[::1]:8443` */
const HOST = /^(\*\.)?(\[[\da-f:.]+\]|[^\s:/@*?#\\[\]]+)(?::(\d{1,5}))?$/i
/** `X-Api-Key: abc` */
const HEADER = /^([\w!#$%&'*+.^`|~-]+)\s*:\s*([\t\x20-\x7e]+)$/
const PORTS: Readonly<Record<string, number>> = { 'http:': 80, 'https:': 443, 'ssh:': 22, 'git:': 9418 }
const FORMS =
  'Write HOST[:PORT]=HEADER: VALUE or HOST[:PORT]=basic USER:PASSWORD. An unset secret leaves the value empty.'

export function hostOf({ hostname, port, protocol }: URL): Host {
  return { name: hostname.toLowerCase(), port: port === '' ? PORTS[protocol] : Number(port) }
}

export function isLoopback({ hostname }: URL): boolean {
  return hostname === 'localhost' || hostname === '[::1]' || /^127(?:\.\d+){3}$/.test(hostname)
}

/** Which hosts may be asked, and with which credentials. */
export class Access {
  private readonly credentials: { host: Host; header: string; value: string }[] = []
  private readonly allowed: readonly Host[]

  constructor(
    { remoteAuth, allowedHosts }: Pick<Options, 'remoteAuth' | 'allowedHosts'>,
    private readonly secrets: Secrets,
  ) {
    for (const [index, line] of remoteAuth.split(/\r\n?|\n/).entries()) {
      if (/^\s*(#|$)/.test(line)) continue
      const [, hostText = '', rest = ''] = /^([^=]*)=(.*)$/.exec(line) ?? []
      const host = parseHost(hostText.trim())
      const header = this.parseHeader(rest.trim())
      // The message does not quote the line, which holds a credential.
      if (host === undefined || host.name.startsWith('*') || header === undefined) {
        throw new UserError(`Line ${index + 1} of remote-auth is not valid`, { hint: FORMS })
      }
      this.credentials.push({ host, ...header })
    }
    this.allowed = allowedHosts.map((text) => {
      const host = parseHost(text)
      if (host !== undefined) return host
      const hint = 'Write example.com, example.com:8443 or *.example.com, with no scheme and no path.'
      throw new UserError(`allowed-hosts holds ${JSON.stringify(text)}, which is not a host`, { hint })
    })
  }

  get limitsHosts(): boolean {
    return this.allowed.length > 0
  }

  checkAllowed(url: URL): void {
    if (!this.limitsHosts || this.allowed.some((pattern) => matches(pattern, hostOf(url)))) return
    if (url.host === '') throw new UserError('allowed-hosts is set, and a local repository has no host')
    throw new UserError(`${url.host} is not in allowed-hosts`, { hint: 'Add it there if you trust it.' })
  }

  /** The headers for a URL and the `user:password` written in it. None over plain HTTP, except to loopback. */
  headersFor(url: URL, login: string | undefined): Headers {
    const found = this.credentials.filter(({ host }) => matches(host, hostOf(url)))
    // A line with a port wins over one without.
    found.sort((a, b) => Number(a.host.port !== undefined) - Number(b.host.port !== undefined))
    const headers = Object.fromEntries(found.map(({ header, value }) => [header, value]))
    if (login !== undefined) headers.authorization = this.basic(login)
    return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url)) ? headers : {}
  }

  private parseHeader(text: string): { header: string; value: string } | undefined {
    const [, login] = /^basic\s+([^:]*:.*)$/i.exec(text) ?? []
    if (login !== undefined && login !== ':') return { header: 'authorization', value: this.basic(login) }
    const [, header, value] = HEADER.exec(text) ?? []
    if (header === undefined || value === undefined || /^(bearer|basic|token)$/i.test(value)) return undefined
    // The secret is the value without its scheme, such as "Bearer", so that the bare token is masked too.
    this.secrets.add(value.replace(/^[a-z]+\s+/i, ''))
    return { header: header.toLowerCase(), value }
  }

  private basic(login: string): string {
    const [user = '', ...rest] = login.split(':')
    const password = rest.join(':')
    const encoded = Buffer.from(`${user}:${password}`).toString('base64')
    // Some hosts take a token as the user's name.
    this.secrets.add(password === '' || password === 'x-oauth-basic' ? user : password)
    this.secrets.add(encoded)
    return `Basic ${encoded}`
  }
}

function parseHost(text: string): Host | undefined {
  const [, wildcard = '', name, port] = HOST.exec(text) ?? []
  if (name === undefined || !URL.canParse(`http://${name}`)) return undefined
  return { name: wildcard + new URL(`http://${name}`).hostname, port: port === undefined ? undefined : Number(port) }
}

function matches(pattern: Host, { name, port }: Host): boolean {
  const isSameName = pattern.name.startsWith('*') ? name.endsWith(pattern.name.slice(1)) : name === pattern.name
  return isSameName && (pattern.port === undefined || pattern.port === port)
}

export interface RemoteSettings {
  readonly options: RenderOptions
  readonly access: Access
  readonly secrets: Secrets
  readonly warn: Warn
}

import { BlockList, isIP } from 'node:net'
import type { Environment } from '../../core/options.js'
import { UserError } from '../../core/problems.js'
import { hostOf } from './access.js'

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

import { isIPv6 } from 'node:net'
import type { Budget } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { fromByteString, toByteString } from '../values/characters.js'
import { describeType, type ValueMap } from '../values/value.js'
import { deriving, type Family } from './define.js'
import { percent } from './printing.js'

// JavaScript's URL normalises hosts, ports and paths, and refuses relative URLs. Go's does none of that.
// All texts below hold one character for each byte.

/** Each of these matches a character that Go writes as `%2F` or the like in that part of a URL. */
const ESCAPED_IN_USER = /[^\w.~$&+,;=-]/g
const ESCAPED_IN_HOST = /[^\w.~!$&'()*+,;=:[\]<>"-]/g
const ESCAPED_IN_PATH = /[^\w.~$&+,/:;=@-]/g
const ESCAPED_IN_FRAGMENT = /[^\w.~$&+,/:;=?@!()*-]/g

const EMPTY = { scheme: '', opaque: '', userinfo: '', host: '', hostname: '', path: '', query: '', fragment: '' }
type Url = typeof EMPTY

export const functions: Family = {
  urlParse: deriving(['string'], (text, { budget }) => {
    budget.step(10 + text.length * 2)
    const parts = Object.entries(parse(toByteString(text, budget)))
    return new Map(parts.map(([name, bytes]) => [name, fromByteString(bytes, budget)]))
  }),
  urlJoin: deriving(['map'], (parts, { budget }) => fromByteString(join(parts, budget), budget)),
}

function invalid(part: string): CallError {
  return new CallError(`the ${part} of the URL is not valid`)
}

function cut(text: string, index: number): [before: string, after: string] {
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + 1)]
}

function unescape(text: string, part: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw invalid(part)
  return text.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
}

function parse(text: string): Url {
  const [address, fragment] = cut(text, text.indexOf('#'))
  if (/[\0-\x1f\x7f]/.test(address)) throw new CallError('the URL holds a control character')
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(address)?.[0] ?? ''
  const afterScheme = scheme === '' ? address : address.slice(scheme.length + 1)
  const [rest, query] = cut(afterScheme, afterScheme.indexOf('?'))
  const url = { ...EMPTY, scheme: scheme.toLowerCase(), query, fragment: unescape(fragment, 'fragment') }
  if (scheme !== '' && !rest.startsWith('/')) return { ...url, opaque: rest }
  if (/^[^/]*:/.test(rest)) throw invalid('scheme')
  const authority = scheme === '' && rest.startsWith('///') ? undefined : /^\/\/([^/]*)/.exec(rest)?.[1]
  if (authority === undefined) return { ...url, path: unescape(rest, 'path') }
  const at = authority.lastIndexOf('@')
  return {
    ...url,
    ...parseHost(authority.slice(at + 1)),
    userinfo: at < 0 ? '' : normalUser(authority.slice(0, at)),
    path: unescape(rest.slice(authority.length + 2), 'path'),
  }
}

function parseHost(text: string): Pick<Url, 'host' | 'hostname'> {
  const [, address] = /^\[(.*)\](?::\d*)?$/s.exec(text) ?? []
  if (address !== undefined) {
    const hostname = unescape(address, 'host')
    if (!isIPv6(hostname)) throw invalid('host')
    return { host: unescape(text, 'host'), hostname }
  }
  // Only bytes beyond ASCII may be escaped in a name.
  if (/[^\w.~!$&'()*+,;=:\]<>"%\x80-\xff-]|%(?!25)[0-7]/.test(text)) throw invalid('host')
  const host = unescape(text, 'host')
  const [hostname, port] = cut(host, host.lastIndexOf(':'))
  if (/\D/.test(port)) throw invalid('port')
  return { host, hostname }
}

function normalUser(text: string): string {
  if (/[^\w.:~!$&'()*+,;=%@-]/.test(text)) throw invalid('user')
  const parts = text.includes(':') ? cut(text, text.indexOf(':')) : [text]
  return parts.map((part) => unescape(part, 'user').replace(ESCAPED_IN_USER, percent)).join(':')
}

function join(parts: ValueMap, budget: Budget): string {
  const read = (name: keyof Url): string => {
    const value = parts.has(name) ? (parts.get(name) ?? null) : ''
    if (typeof value !== 'string') throw new CallError(`"${name}" must be a string, but is ${describeType(value)}`)
    budget.step(1 + value.length)
    return toByteString(value, budget)
  }
  const [scheme, opaque, query, fragment] = [read('scheme'), read('opaque'), read('query'), read('fragment')]
  const user = read('userinfo') && `${normalUser(read('userinfo'))}@`
  const host = read('host').replace(ESCAPED_IN_HOST, percent)
  let path = read('path') === '*' ? '*' : read('path').replace(ESCAPED_IN_PATH, percent)
  if (host !== '' && /^[^/]/.test(path)) path = `/${path}`
  // A colon in the first segment of a relative path would make it read as a scheme.
  if (scheme + user + host === '' && /^[^/]*:/.test(path)) path = `./${path}`
  const authority = user + host !== '' || (scheme !== '' && path !== '') ? `//${user}${host}` : ''
  const suffix = (query && `?${query}`) + (fragment && `#${fragment.replace(ESCAPED_IN_FRAGMENT, percent)}`)
  return (scheme && `${scheme}:`) + (opaque || authority + path) + suffix
}

import { posix } from 'node:path'

const URL_START = /^(?:git::|[a-z][a-z\d+.-]+:\/\/)/i
// The second form is a password that holds a "/", "?" or "#": after its colon comes no port.
const LOGIN = /(?<=^[^/]*:\/\/)([^/?#]*|[^/?#:[]*:(?!(?:\d*|\$\{[^}]*\})\/).*)@/s

export function isUrl(text: string): boolean {
  return URL_START.test(text)
}

export function isAbsolutePath(text: string): boolean {
  return /^(?:[a-z]:)?\//i.test(text)
}

/** Takes `user:password@` out of a URL, even a malformed one: no message may show it. */
export function splitLogin(url: string): { bare: string; login?: string } {
  return { bare: url.replace(LOGIN, ''), login: LOGIN.exec(url)?.[1] }
}

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}

/** A set's name in one form, however it was typed: `./app/` and `.\app` are `app`. */
export function cleanName(name: string): string {
  if (name.includes('://') || isUrl(name)) return splitLogin(name).bare.replace(/(?<!\/)\/$/, '')
  const clean = posix.normalize(withSlashes(name)).replace(/\/$/, '')
  return clean === '.' ? '' : clean.normalize()
}

/** `child` below `parent`, which is a path or a URL. A URL's query stays at its end. */
export function joinPlace(parent: string, child: string): string {
  if (parent === '' || child === '') return parent + child
  if (!isUrl(parent)) return posix.join(parent, child)
  const queryStart = parent.search(/\?[^@]*$/)
  const [base, query] = queryStart < 0 ? [parent, ''] : [parent.slice(0, queryStart), parent.slice(queryStart)]
  const lacksFolder = /^git::/i.test(base) && !base.replace('://', '').replace(/\/+$/, '').includes('//')
  return `${base.replace(/\/+$/, '')}${lacksFolder ? '//' : '/'}${child.replace(/^\.?\/+/, '')}${query}`
}

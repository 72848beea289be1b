import { posix } from 'node:path'

/** `https://`, `oci://`, `git::` */
const URL_START = /^(?:git::|[a-z][a-z\d+.-]+:\/\/)/i
/**
 * `user:password@` in `https://user:password@host`. The second alternative is for a password that holds a `/`, `?` or
 * `#`, and tells its colon from that of a port (`host:8080/a@b`, `host:${port}/a@b`).
 */
const LOGIN = /(?<=^[^/]*:\/\/)([^/?#]*|[^/?#:[]*:(?!(?:\d*|\$\{[^}]*\})\/).*)@/s

export function isUrl(text: string): boolean {
  return URL_START.test(text)
}

/** `/srv/sets`, `C:/sets` */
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
  // In `git::URL//folder`, two slashes separate the repository from the folder in it.
  const lacksFolder = /^git::/i.test(base) && !base.replace('://', '').replace(/\/+$/, '').includes('//')
  return `${base.replace(/\/+$/, '')}${lacksFolder ? '//' : '/'}${child.replace(/^\.?\/+/, '')}${query}`
}

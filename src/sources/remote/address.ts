import { posix } from 'node:path'
import { unescape } from 'node:querystring'
import { pathToFileURL } from 'node:url'
import { isAbsolutePath, joinPlace, splitLogin } from '../../config/places.js'
import { UserError } from '../../core/problems.js'

interface AddressBase {
  /** The URL for messages: without `user:password@`, but else as written, so that a secret in it can be masked. */
  readonly shown: string
  /** The parsed URL, without `user:password@`. */
  readonly url: URL
  /** `user:password`, decoded. */
  readonly login?: string
}

export interface HttpAddress extends AddressBase {
  readonly kind: 'http'
  /** The default is `text`. */
  readonly payload?: Payload
}

/** An `archive` is taken byte for byte, and the `index` of a chart repository may be far larger than other files. */
export type Payload = 'text' | 'archive' | 'index'

export interface GitAddress extends AddressBase {
  readonly kind: 'git'
  /** The repository's URL or path, as it is passed to git. */
  readonly repository: string
  /** A folder or a file in the repository; empty for all of it. */
  readonly path: string
  readonly ref: string
  /** Whether all its files are used, so that a link which cannot be followed is an error wherever it stands. */
  readonly needsAllFiles?: boolean
}

export type Address = HttpAddress | GitAddress

const GIT_FORM = 'Write git::URL//FOLDER?ref=REF, with an https, http, ssh, git or file URL.'
const USER = '(?:\\w[\\w.~+-]*@)?'
const HOSTNAME = '(?:\\w[\\w.-]*|\\[[\\da-f:]+\\])'
// Strict, so that git and ssh see the host that we checked, and no part can be read as a flag or a helper's name.
// `ssh://git@host:22/team/repo`, `file:///srv/repo`
const GIT_URL = new RegExp(`^(?:(?:ssh|git)://${USER}${HOSTNAME}(?::\\d+)?|file://)/[^\\s-]`, 'i')
/** `git@host:team/repo` */
const SCP_LIKE = new RegExp(`^${USER}(${HOSTNAME}):(?!//)[\\w~./]`, 'i')
/** `v1.2.0`, `release/2024`, `0a1b2c3` */
const REF = /^[\p{L}\p{N}_@][\p{L}\p{N}_./@+=,#-]*$/u

export function parseAddress(text: string): Address {
  const { bare, login } = splitLogin(text)
  const decoded = login === undefined ? undefined : unescape(login)
  if (/[\0-\x1f\x7f]/.test(bare)) throw new UserError('the URL holds a line break or another control character')
  if (/^git::/i.test(bare)) return parseGit(bare, decoded)
  if (!/^https?:/i.test(bare)) {
    throw new UserError('only https://, http:// and git:: URLs are read', { hint: `For a repository: ${GIT_FORM}` })
  }
  return { kind: 'http', shown: bare, url: parseUrl(bare), login: decoded }
}

/** The last part of the URL's path. */
export function fileNameOf(address: Address): string {
  return posix.basename(address.kind === 'git' ? address.path : unescape(address.url.pathname))
}

export function fileInFolder(folder: HttpAddress, name: string): HttpAddress {
  const url = new URL(folder.url)
  url.pathname = `${url.pathname.replace(/\/+$/, '')}/${name}`
  return { ...folder, url, shown: joinPlace(folder.shown, name) }
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // Odd slashes can hide a login from `splitLogin`. Such a URL is refused, or messages would show the password.
  if (url === undefined || (url.username !== '' && url.protocol !== 'ssh:'))
    throw new UserError('it is not a valid URL')
  url.hash = ''
  return url
}

function parseGit(shown: string, login: string | undefined): GitAddress {
  const [, source = '', query] = /^git::([^?]*)(?:\?(.*))?$/i.exec(shown) ?? []
  const [, written = '', folder = ''] = /^((?:[^/]*:\/\/)?.+?)(?:\/\/(.*))?$/.exec(source) ?? []
  const path = posix.normalize(folder).replace(/^\.?\/|^\.$|\/$/g, '')
  if (path === '..' || path.startsWith('../')) throw new UserError('the folder lies outside the repository')
  const common = { kind: 'git', shown, path, ref: parseRef(query) } as const

  if (/^https?:\/\//i.test(written)) {
    const url = parseUrl(written)
    return { ...common, url, repository: url.href, login }
  }
  // For ssh, the user is part of the address and no secret.
  const repository = login === undefined ? written : written.replace('://', () => `://${login.split(':')[0]}@`)
  if (GIT_URL.test(repository)) return { ...common, url: parseUrl(repository), repository }
  if (isAbsolutePath(written)) return { ...common, url: pathToFileURL(written), repository }
  const [, host] = SCP_LIKE.exec(written) ?? []
  if (host !== undefined) return { ...common, url: parseUrl(`ssh://${host}`), repository }
  if (/(?:^|[/@:])-/.test(repository)) throw new UserError('the git URL looks like a flag', { hint: GIT_FORM })
  throw new UserError('the git URL is not valid, or names a helper transport, which is not allowed', { hint: GIT_FORM })
}

function parseRef(query: string | undefined): string {
  if (query === undefined) return 'HEAD'
  const [, written] = /^ref=([^&]*)$/.exec(query) ?? []
  if (written === undefined) throw new UserError('a git URL takes only "?ref="', { hint: GIT_FORM })
  const ref = unescape(written)
  if (REF.test(ref) && !ref.includes('..')) return ref
  const fault = ref.startsWith('-') ? 'looks like a flag' : 'is not the name of a branch, tag or commit'
  throw new UserError(`the ref ${JSON.stringify(written)} ${fault}`)
}

import { readFileSync } from 'node:fs'
import { isAbsolute, join, posix, resolve } from 'node:path'
import type { Location } from '../core/problems.js'

interface LinkSettings {
  readonly serverUrl: string
  readonly repository?: string
  readonly workspace?: string
  /** The event's commit, for a workspace that is no git checkout. */
  readonly sha?: string
}

/** A git checkout in the workspace. `url` is where GitHub shows its files, and is absent if it does not. */
interface Checkout {
  readonly folder: string
  readonly url?: string
}

/**
 * Links a file at the commit that is checked out. That need not be the event's: a workflow may check out another ref,
 * and into a subfolder. Reads git's own files, as a process for each folder would cost more than the report.
 */
export function fileLinker(settings: LinkSettings): (at: Location) => string | undefined {
  const known = new Map<string, Checkout>()
  const checkoutOf = (folder: string): Checkout => {
    const checkout = known.get(folder) ?? readCheckout(folder, settings) ?? checkoutOf(posix.dirname(folder))
    known.set(folder, checkout)
    return checkout
  }
  return (at) => {
    const { file, line } = at.via ?? at
    const path = posix.normalize(file)
    if (isAbsolute(file) || /^[\w+-]+:[:/]/.test(file) || path.startsWith('../')) return undefined
    const { folder, url } = checkoutOf(posix.dirname(path))
    // The round trip through bytes replaces a lone surrogate, at which encodeURIComponent would throw.
    const inside = Buffer.from(folder === '.' ? path : path.slice(folder.length + 1)).toString()
    return (
      url && `${url}/${inside.split('/').map(encodeURIComponent).join('/')}${line === undefined ? '' : `#L${line}`}`
    )
  }
}

function readCheckout(folder: string, { serverUrl, repository, workspace, sha }: LinkSettings): Checkout | undefined {
  const git = workspace === undefined ? undefined : readGit(join(workspace, folder))
  if (git === undefined && folder !== '.') return undefined
  const host = serverUrl.replace(/^https?:\/\//, '')
  const [, originHost, origin] = /([^/@]+)[/:]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(git?.origin ?? '') ?? []
  const name = originHost === host ? origin : folder === '.' ? repository : undefined
  const commit = git?.commit ?? (folder === '.' ? sha : undefined)
  return { folder, url: name && commit && `${serverUrl}/${name}/blob/${commit}` }
}

function readGit(folder: string): { commit?: string; origin?: string } | undefined {
  // In a submodule, `.git` is a file that names the folder.
  const gitFolder = resolve(folder, /^gitdir: (.+)/.exec(readText(join(folder, '.git')))?.[1] ?? '.git')
  const read = (name: string): string => readText(join(gitFolder, name))
  const head = read('HEAD')
  if (head === '') return undefined
  const ref = /^ref: (refs\/.+)/.exec(head)?.[1]
  const packed = (): string | undefined =>
    read('packed-refs')
      .split('\n')
      .find((line) => line.endsWith(` ${ref}`))
  const commit = /^[\da-f]{40,64}/.exec(ref === undefined ? head : read(ref) || (packed() ?? ''))?.[0]
  return { commit, origin: /^\[remote "origin"\]\s+url = (\S{1,500})/m.exec(read('config'))?.[1] }
}

/** The file's text, or "" if it cannot be read: a link is not worth a failed run. */
function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

import { existsSync } from 'node:fs'
import { join, posix, relative, resolve, sep, win32 } from 'node:path'
import type { Options } from '../core/options.js'
import type { Location } from '../core/problems.js'

/** A place as GitHub knows it, from the root of the repository. Undefined for a file outside it. */
export type Locate = (at: Location) => Location | undefined

export function locatorFor(options: Options): Locate {
  const prefix = checkoutFolder(options)
  return ({ via, ...own }) => {
    const at = via ?? own
    const file = posix.normalize(at.file)
    const isOutside = win32.isAbsolute(file) || file.startsWith('../') || at.file.includes('://')
    return isOutside || !file.startsWith(prefix) ? undefined : { ...at, file: file.slice(prefix.length) }
  }
}

/** The `path` that actions/checkout was given, with a slash after it. The outermost repository is no submodule. */
function checkoutFolder({ workspace, clusterFile }: Options): string {
  let folder = ''
  for (const part of relative(workspace, resolve(workspace, clusterFile)).split(sep)) {
    if (existsSync(join(workspace, folder, '.git'))) return folder
    if (part === '..') break
    folder += `${part}/`
  }
  return ''
}

import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, posix, relative, resolve } from 'node:path'
import { withSlashes } from '../../config/places.js'
import { checkoutOf, repositoryName, type CheckoutOptions } from '../../sources/git/checkout.js'

/** Whose an inventory is. The Action and the command line in any clone must arrive at the same. */
export interface Owner {
  /** `owner/name` in lower case, or empty when there is no telling. */
  readonly repository: string
  /** From the top of the repository. */
  readonly clusterFile: string
}

/** Our name first. A second is what an earlier release recorded in a container job, where git refused the checkout. */
export async function ownerNames(options: CheckoutOptions): Promise<[Owner, ...Owner[]]> {
  const { workspace, clusterFile, env } = options
  const path = resolve(workspace, withSlashes(clusterFile))
  const from = (top: string, repository: string | undefined): Owner => ({
    repository: (repository ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
    clusterFile: posix.join(withSlashes(relative(top, realpathSync.native(dirname(path)))), basename(path)),
  })
  // Without git, or outside a repository, the workspace stands in for one.
  const inWorkspace = from(realpathSync.native(workspace), undefined)
  const git = checkoutOf(options)
  if (git === undefined) return [inWorkspace]
  const owner = from(git.folder, await repositoryName(git))
  const isForeign = process.getuid !== undefined && statSync(git.folder).uid !== process.getuid()
  return isForeign ? [owner, inWorkspace] : [owner]
}

export function isSameOwner(a: Owner, b: Owner): boolean {
  return a.repository === b.repository && a.clusterFile === b.clusterFile
}

import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, posix, relative, resolve } from 'node:path'
import { withSlashes } from '../../config/places.js'
import { checkoutOf, repositoryName, type CheckoutOptions } from '../../sources/git/checkout.js'

/** The cluster file that an inventory belongs to. The Action and the command line must agree on it in any clone. */
export interface Owner {
  /** `owner/name` in lower case, or empty when neither git nor the environment names one. */
  readonly repository: string
  /** From the top of the repository. */
  readonly clusterFile: string
}

/** The owner that this run records, and perhaps a second that it accepts: what an earlier release recorded in a container job, where git refused the checkout. */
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

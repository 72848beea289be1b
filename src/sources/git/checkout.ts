import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { withSlashes } from '../../config/places.js'
import type { Environment, Options } from '../../core/options.js'
import { Git } from './git.js'

export type CheckoutOptions = Pick<Options, 'workspace' | 'clusterFile' | 'env'>

/** A git runner for the repository that holds the cluster file, or undefined if none does. */
export function checkoutOf({ workspace, clusterFile, env }: CheckoutOptions): Git | undefined {
  return checkoutAround(dirname(resolve(workspace, withSlashes(clusterFile))), env)
}

/**
 * git in the repository that holds `folder`. Its own `folder` is the real path of the work tree's top.
 *
 * We find the repository ourselves and name it to git, for two reasons. In a container job the checkout belongs to
 * another user, and git refuses to discover such a repository. And git would take a folder of a pull request that
 * looks like a bare repository for one, and obey its configuration.
 */
export function checkoutAround(folder: string, env: Environment): Git | undefined {
  if (!existsSync(folder)) return undefined
  const start = realpathSync.native(folder)
  for (let top = start; ; top = dirname(top)) {
    const gitFolder = join(top, '.git')
    if (isRepository(gitFolder)) {
      const variables = isTrusted(gitFolder, start, env) ? { GIT_DIR: gitFolder, GIT_WORK_TREE: top } : {}
      return new Git({ folder: top, env, variables })
    }
    if (dirname(top) === top) return undefined
  }
}

/** In a submodule or a linked work tree, `.git` is a file that names the folder. */
function isRepository(gitFolder: string): boolean {
  return existsSync(join(gitFolder, 'HEAD')) || (existsSync(gitFolder) && statSync(gitFolder).isFile())
}

/**
 * Whoever owns the files that we deploy, or the job's workspace, controls the run anyway. A stranger's `/tmp/.git`
 * above them is left to git's own check, and so to the user's `safe.directory`.
 */
function isTrusted(gitFolder: string, folder: string, { GITHUB_WORKSPACE: workspace }: Environment): boolean {
  const owned = workspace && existsSync(workspace) ? [folder, workspace] : [folder]
  return owned.some((path) => statSync(path).uid === statSync(gitFolder).uid)
}

/** `https://github.com/acme/shop.git`, `git@github.com:acme/shop` */
const HOSTED_URL = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/

/** `owner/name` of the checkout's origin, in lower case. Undefined if the origin is missing or a local path. */
export async function repositoryName(git: Git): Promise<string | undefined> {
  return HOSTED_URL.exec((await git.ask(['config', 'remote.origin.url'])) ?? '')?.[1]?.toLowerCase()
}

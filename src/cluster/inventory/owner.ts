import { realpathSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { withSlashes } from '../../config/places.js'
import type { Options } from '../../core/options.js'
import { git, gitEnvironment } from '../../sources/git.js'

/** Whose an inventory is. The Action and the command line in any clone must arrive at the same. */
export interface Owner {
  /** `owner/name` in lower case, or empty when there is no telling. */
  readonly repository: string
  /** From the top of the repository. */
  readonly clusterFile: string
}

const HOSTED = /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[\w.-]+@[\w.-]+:\/?)(.+?)(?:\.git)?\/?$/

export async function ownerOf({ workspace, clusterFile, env }: Options): Promise<Owner> {
  const path = resolve(workspace, withSlashes(clusterFile))
  const ask = async (...args: string[]): Promise<string | undefined> => {
    // Without git, or outside a repository, the workspace stands in for one.
    const answer = await git(args, { env: gitEnvironment(env), cwd: dirname(path) }).catch(() => undefined)
    return answer?.trim()
  }
  const [prefix, origin] = await Promise.all([ask('rev-parse', '--show-prefix'), ask('config', 'remote.origin.url')])
  const folder = prefix ?? `${relative(realpathSync(workspace), realpathSync(dirname(path))).replaceAll('\\', '/')}/`
  return {
    repository: (HOSTED.exec(origin ?? '')?.[1] ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
    clusterFile: `${folder === '/' ? '' : folder}${basename(path)}`,
  }
}

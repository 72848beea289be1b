import { realpathSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { withSlashes } from '../../config/places.js'
import type { Options } from '../../core/options.js'
import { runProcess } from '../../core/process.js'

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
  const git = async (...args: string[]): Promise<string | undefined> => {
    // Without git, or outside a repository, the workspace stands in for one.
    const result = await runProcess('git', args, { env, cwd: dirname(path) }).catch(() => undefined)
    return result?.status === 0 ? result.stdout.trim() : undefined
  }
  const [prefix, origin] = await Promise.all([git('rev-parse', '--show-prefix'), git('config', 'remote.origin.url')])
  const folder = prefix ?? `${relative(realpathSync(workspace), realpathSync(dirname(path))).replaceAll('\\', '/')}/`
  return {
    repository: (HOSTED.exec(origin ?? '')?.[1] ?? env.GITHUB_REPOSITORY ?? '').toLowerCase(),
    clusterFile: `${folder === '/' ? '' : folder}${basename(path)}`,
  }
}

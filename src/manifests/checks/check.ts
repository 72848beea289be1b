import type { ClusterFile } from '../../config/model.js'
import { commandNeeds } from '../../core/commands.js'
import type { RenderOptions } from '../../core/options.js'
import type { Problem, Warn } from '../../core/problems.js'
import type { Validated } from '../validate.js'
import { checkRemovedApis } from './removed-apis.js'
import { idleRerunNotices } from './rerun.js'

/** The checks that need no cluster. Gives their errors, and passes their notices to `warn`. */
export async function checkObjects(
  { manifests, all }: Validated,
  { kubernetes, sets }: ClusterFile,
  options: RenderOptions,
  warn: Warn,
): Promise<Problem[]> {
  const { checks, cluster } = commandNeeds(options)
  if (!checks) return []
  const isOffline = !cluster
  // A cluster says for itself what it does not serve.
  const removed = isOffline || kubernetes !== undefined ? checkRemovedApis(manifests, kubernetes) : []
  const faults = isOffline ? (await import('./offline.js')).checkOffline(manifests, all) : []
  const problems = [...removed, ...faults, ...idleRerunNotices(sets, all)]
  for (const problem of problems) if (problem.severity === 'notice') warn(problem)
  return problems.filter(({ severity }) => severity !== 'notice')
}

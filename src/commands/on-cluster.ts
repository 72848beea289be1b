import { withClusters, type Run } from '../cluster/kubectl/connect.js'
import { place } from '../cluster/plan/place.js'
import type { ClusterFile } from '../config/model.js'
import { UserError } from '../core/problems.js'
import type { Manifest } from '../manifests/model.js'
import { apply } from './apply.js'
import { remove } from './delete.js'
import { diff, type Work } from './diff.js'
import type { Findings } from './model.js'

/** Connects, and runs the command that needs a cluster. */
export function runOnCluster(
  manifests: readonly Manifest[],
  file: ClusterFile,
  run: Run,
  stopIfWarned: () => void,
): Promise<Findings> {
  if (run.options.prune && file.inventory === undefined) {
    const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.'
    throw new UserError('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint })
  }
  for (const {
    args,
    file: { set },
  } of manifests) {
    const message = `The plan does not show what ${args.wholeSet.join(' ')} in "args" does: kubectl gets it after the set is applied`
    if (args.wholeSet.length > 0) run.warn({ message, at: set.at, set: set.name })
  }
  return withClusters(run, file, async (clusters) => {
    const findings = await dispatch({
      placed: await place(manifests, clusters, run),
      file,
      clusters,
      run,
      stopIfWarned,
    })
    return { ...findings, comparedWith: { kind: 'cluster', context: clusters.main.context.name } }
  })
}

function dispatch(work: Work): Promise<Findings> {
  const { command } = work.run.options
  if (command === 'apply' || command === 'create' || command === 'replace') return apply(work, command)
  return command === 'delete' ? remove(work) : diff(work)
}

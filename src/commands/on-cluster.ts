import { type Clusters, withClusters } from '../cluster/api/connect.js'
import { wholeSetWarnings } from '../cluster/deploy/whole-sets.js'
import type { Findings } from '../cluster/model.js'
import { place } from '../cluster/plan/place.js'
import type { Work } from '../cluster/work.js'
import { parseKubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile } from '../config/model.js'
import { withCancellation } from '../core/cleanup.js'
import { type Problem, problemsOf, UserError } from '../core/problems.js'
import type { Manifest } from '../manifests/model.js'
import { apply } from './apply.js'
import { remove } from './delete.js'
import { diff } from './diff.js'

const CANCELLED: Problem = { message: 'The run was cancelled', hint: 'Running it again finishes what it has begun.' }

/** Connects, and runs the command that needs a cluster. When it is cancelled, it returns at once with what it has. */
export function runOnCluster(
  manifests: readonly Manifest[],
  file: ClusterFile,
  run: Pick<Work, 'options' | 'secrets' | 'warn' | 'log'>,
  stopIfWarned: () => void,
): Promise<Findings> {
  const { options, secrets, warn, log } = run
  if (options.prune && file.inventory === undefined) {
    const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.'
    throw new UserError('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint })
  }
  wholeSetWarnings(manifests).forEach(warn)

  return withCancellation(async (signal) => {
    const onClusters = async (clusters: Clusters): Promise<Findings> => {
      const placed = await place(manifests, clusters, warn)
      const work = {
        ...run,
        file,
        cluster: clusters.main,
        placed,
        isFiltered: isFiltered(run, file),
        signal,
        stopIfWarned,
      }
      return { ...(await dispatch(work)), comparedWith: { kind: 'cluster', context: clusters.main.context.name } }
    }
    const findings = await withClusters({ ...options, file, secrets, warn, log, signal }, onClusters).catch(
      (error: unknown): Findings => ({ errors: problemsOf(error) }),
    )
    // Once the run is cancelled, other errors only say that their request was cut off.
    return signal.aborted ? { ...findings, errors: [CANCELLED], cancelled: true } : findings
  })
}

function dispatch(work: Work): Promise<Findings> {
  const { command } = work.options
  if (command === 'apply' || command === 'create' || command === 'replace') return apply(work, command)
  return command === 'delete' ? remove(work) : diff(work)
}

function isFiltered(
  { options: { include, exclude, selector } }: Pick<Work, 'options'>,
  { sets }: ClusterFile,
): boolean {
  return (
    include.length + exclude.length > 0 ||
    Boolean(selector) ||
    sets.some((set) => parseKubectlArgs(set, false).selector)
  )
}

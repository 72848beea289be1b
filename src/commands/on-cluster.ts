import { type Clusters, withClusters } from '../cluster/api/connect.js'
import { wholeSetWarnings } from '../cluster/deploy/whole-sets.js'
import type { Findings } from '../cluster/model.js'
import { place, type Placement } from '../cluster/plan/place.js'
import { parseKubectlArgs } from '../config/kubectl-args.js'
import type { ClusterFile } from '../config/model.js'
import { environmentFor, type SelectionOptions } from '../core/options.js'
import { type Problem, problemsOf, UserError } from '../core/problems.js'
import type { Run } from './run.js'
import type { RenderedObjects } from './validate.js'

const CANCELLED: Problem = { message: 'The run was cancelled', hint: 'Running it again finishes what it has begun.' }

/** Connects, and notes what `work` finds. When the run is cancelled, that is what it has found so far. */
export async function onCluster(
  run: Run,
  { cluster: file, manifests }: RenderedObjects,
  work: (placement: Placement) => Promise<Findings>,
): Promise<Findings> {
  const { options, context } = run
  context.log.stage('Connect')
  if (options.prune && file.inventory === undefined) {
    const hint = 'Add "inventory: NAMESPACE/NAME" to it: the ConfigMap in which to list what was applied.'
    throw new UserError('"prune" needs an inventory, and the cluster file names none', { at: file.at, hint })
  }
  wholeSetWarnings(manifests).forEach(context.warn)
  const connected = async (clusters: Clusters): Promise<Findings> => {
    const placed = await place(manifests, clusters, context.warn)
    const findings = await work({ file, cluster: clusters.main, placed, isFiltered: isFiltered(options, file) })
    return { ...findings, comparedWith: { kind: 'cluster', context: clusters.main.context.name } }
  }
  const settings = { ...options, env: environmentFor(file, options), file }
  const findings = await run.invocation
    .cancellable(() => withClusters(settings, context, connected))
    .catch((error: unknown): Findings => ({ errors: problemsOf(error) }))
  // Once the run is cancelled, other errors only say that their request was cut off.
  run.note(context.signal.aborted ? { ...findings, errors: [CANCELLED], cancelled: true } : findings)
  return findings
}

function isFiltered({ include, exclude, selector }: SelectionOptions, { sets }: ClusterFile): boolean {
  return (
    include.length + exclude.length > 0 ||
    Boolean(selector) ||
    sets.some((set) => parseKubectlArgs(set, false).selector)
  )
}

import { changesOf } from '../cluster/changes.js'
import { Inventory } from '../cluster/inventory/inventory.js'
import { NO_PRUNING, planPruning, type Pruning } from '../cluster/inventory/prune.js'
import type { Clusters, Run } from '../cluster/kubectl/connect.js'
import type { Verb } from '../cluster/kubectl/write-flags.js'
import type { Placed, Plan } from '../cluster/plan/entry.js'
import { makePlan } from '../cluster/plan/plan.js'
import type { ClusterFile } from '../config/model.js'
import type { Findings } from './model.js'

/** What a command on a cluster starts from. */
export interface Work {
  readonly placed: readonly Placed[]
  readonly file: ClusterFile
  readonly clusters: Clusters
  readonly run: Run
  /** Throws if the run is strict and there has been a warning. */
  readonly stopIfWarned: () => void
}

export interface Intent {
  readonly plan: Plan
  readonly pruning: Pruning
  readonly inventory?: Inventory
}

export async function diff(work: Work): Promise<Findings> {
  const { plan, pruning } = await intend(work, 'apply')
  return { changes: changesOf([...plan, ...pruning.deletions]) }
}

/** `diff` shows exactly what `apply` then does, because both start here. */
export async function intend({ placed, file, clusters, run }: Work, verb: Exclude<Verb, 'delete'>): Promise<Intent> {
  const { command, prune } = run.options
  const name = command !== 'diff' || prune ? file.inventory : undefined
  const inventory = name && (await Inventory.open(name, clusters.main, run))
  const plan = await makePlan(placed, verb, run)
  const pruning =
    inventory && prune && verb === 'apply' ? await planPruning(inventory, plan, file.sets, run) : NO_PRUNING
  return { plan, pruning, inventory }
}

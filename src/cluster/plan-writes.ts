import { commandNeeds } from '../core/commands.js'
import type { DeployOptions } from '../core/options.js'
import type { RunContext } from '../run-context.js'
import { variantOf } from './inventory/held.js'
import type { Inventory } from './inventory/inventory.js'
import { checkRoom } from './inventory/ledger.js'
import { NO_PRUNING, planPruning, type Pruning } from './inventory/pruning.js'
import type { Plan } from './plan/entry.js'
import { examine, type LiveObjects, readLiveObjects } from './plan/examine.js'
import type { Placement } from './plan/place.js'
import { makePlan, type Planned } from './plan/plan.js'

export interface FullPlan extends Planned {
  readonly pruning: Pruning
}

/** What is known before planning starts. */
export interface PlanStart {
  readonly inventory?: Inventory
  readonly commit?: string
  /** A later commit that `if-older: skip` leaves in place. */
  readonly yieldsTo?: string
  /** The live objects, if they were read while the lock was being taken. */
  readonly live?: Promise<LiveObjects>
}

/** `diff` shows exactly what `apply` then does, because both plan here. */
export async function planWrites(
  placement: Placement,
  { inventory, commit, yieldsTo, live }: PlanStart,
  options: DeployOptions,
  context: RunContext,
): Promise<FullPlan> {
  const { file, placed, isFiltered } = placement
  const { serverSide, forceConflicts, prune } = options
  const { verb = 'apply' } = commandNeeds(context)
  const keepLive = file.sets.flatMap((set) => set.keepLive)
  context.log.stage('Read')
  const read = await (live ?? readLiveObjects(placed, context))
  const examined = await examine(read, { verb, serverSide, forceConflicts, keepLive, isFiltered }, context)
  context.log.stage('Plan')
  const unfinishedHooks = inventory?.contents.unfinishedHooks ?? new Map<string, never>()
  const scope = { sets: file.sets, isFiltered, hasSelector: Boolean(options.selector) }
  const planned = await makePlan(examined, { ...scope, unfinishedHooks }, context)
  if (inventory === undefined) return { ...planned, pruning: NO_PRUNING }
  const variant = variantOf(options, commit, placement.cluster)
  checkRoom(inventory, planned.plan, variant)
  if (verb !== 'apply') return { ...planned, pruning: NO_PRUNING }
  return {
    ...planned,
    pruning: await planPruning(inventory, placement, planned.plan, { prune, variant, yieldsTo }, context),
  }
}

export function entriesOf({ plan, pruning }: FullPlan): Plan {
  return [...plan, ...pruning.deletions, ...pruning.undecided]
}

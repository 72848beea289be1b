import { rethrowIfBug } from '../core/problems.js'
import type { Verb } from './api/write.js'
import { Inventory } from './inventory/inventory.js'
import { ownerNames } from './inventory/owner.js'
import { NO_PRUNING, planPruning, type Pruning } from './inventory/pruning.js'
import { planningDeadline } from './plan/context.js'
import type { Plan } from './plan/entry.js'
import { examine, type LiveObjects, withLiveObjects } from './plan/examine.js'
import { makePlan, type Planned } from './plan/plan.js'
import { warnOfServer } from './target.js'
import { planContextOf, variantOf, type Work } from './work.js'

export interface FullPlan extends Planned {
  readonly pruning: Pruning
}

/** `diff` shows exactly what `apply` then does, because both plan here. */
export async function planWrites(
  work: Work,
  verb: Verb,
  inventory: Inventory | undefined,
  commit: string | undefined,
  alreadyRead?: Promise<LiveObjects>,
): Promise<FullPlan> {
  const { options, file, isFiltered, secrets, log } = work
  const { serverSide, forceConflicts, prune } = options
  const context = planContextOf(work)
  const keepLive = file.sets.flatMap((set) => set.keepLive)

  log.stage('Read')
  const live = await (alreadyRead ?? readLiveObjects(work))
  const examined = await examine(live, { verb, serverSide, forceConflicts, keepLive, isFiltered, secrets }, context)

  log.stage('Plan')
  const planned = await makePlan(examined, inventory?.contents.unfinishedHooks ?? new Map(), context)
  if (inventory === undefined || verb !== 'apply') return { ...planned, pruning: NO_PRUNING }
  const settings = { prune, isFiltered, variant: variantOf(options, commit) }
  return { ...planned, pruning: await planPruning(inventory, planned.plan, settings, context) }
}

export function readLiveObjects(work: Work): Promise<LiveObjects> {
  const { placed, secrets, warn } = work
  return withLiveObjects(placed, secrets, (each, text) => warnOfServer(each, warn)(text), planContextOf(work))
}

export function entriesOf({ plan, pruning }: FullPlan): Plan {
  return [...plan, ...pruning.deletions]
}

/** Gives nothing when the cluster file names none, or when it is another cluster file's. */
export async function openInventory(work: Work): Promise<Inventory | undefined> {
  const { options, file, cluster, warn } = work
  if (file.inventory === undefined) return undefined
  const inventory = new Inventory(file.inventory, cluster, await ownerNames(options))
  // A diff without `prune` wants it only for a notice, and its credentials need not be allowed to read it.
  const isOptional = options.command === 'diff' && !options.prune
  try {
    await inventory.read(planningDeadline(planContextOf(work)))
  } catch (error: unknown) {
    if (!isOptional) throw error
    rethrowIfBug(error)
    return undefined
  }
  const warning = inventory.foreignOwnerWarning
  if (warning !== undefined && !isOptional) warn(warning)
  return warning === undefined ? inventory : undefined
}

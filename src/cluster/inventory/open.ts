import { commandNeeds } from '../../core/commands.js'
import type { DeployOptions } from '../../core/options.js'
import { rethrowIfBug, UserError } from '../../core/problems.js'
import { keyOf } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import type { RunContext } from '../../run-context.js'
import { headCommit } from '../../sources/ancestry.js'
import { ApiError } from '../api/errors.js'
import { type Entry, type Plan, planningDeadline } from '../plan/entry.js'
import type { Placement } from '../plan/place.js'
import { Inventory } from './inventory.js'
import { ownerNames } from './owner.js'

/** The cluster file's inventory and the commit that would be recorded in it. Nothing, if it has none of its own. */
export async function openInventory(
  { file, cluster }: Placement,
  options: DeployOptions,
  context: RunContext,
): Promise<{ inventory?: Inventory; commit?: string }> {
  if (file.inventory === undefined) return {}
  const [owners, commit] = await Promise.all([ownerNames(options), headCommit(options)])
  const inventory = new Inventory(file.inventory, cluster, owners)
  // A diff without `prune` wants the inventory mainly for a notice, and its credentials need not be allowed to read it.
  const isOptional = commandNeeds(context).isReview && !options.prune
  const error = await inventory.read(planningDeadline(context)).catch((undecodable: unknown) => {
    if (!isOptional) throw undecodable
    rethrowIfBug(undecodable)
    return new ApiError('refused', 'it is not readable as an inventory')
  })
  // The hooks that must run again are a change, and only the inventory knows of them.
  if (error !== undefined && (!isOptional || error.isTransient)) throw inventory.failure('read', error)
  if (error !== undefined) return {}
  const warning = inventory.foreignOwnerWarning
  if (warning !== undefined && !isOptional) context.warn(warning)
  return warning === undefined ? { inventory, commit } : {}
}

/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
export async function checkInventory(
  inventory: Inventory,
  plan: Plan,
  { dryRun }: DeployOptions,
  context: RunContext,
): Promise<void> {
  if (plan.some(({ id }) => keyOf(id) === keyOf(inventory.id))) {
    const message = `A template renders the ConfigMap ${inventory}, which is the inventory`
    throw new UserError(message, { at: inventory.name.at, hint: 'Rename one of them.' })
  }
  // A run that holds the lock has written the inventory already.
  if (namespaceToCreate(plan, inventory) !== undefined || (inventory.exists && !dryRun)) return
  const refusal = await inventory.refusal(planningDeadline(context))
  if (refusal !== undefined && !refusal.is('webhook-down')) throw inventory.failure('write', refusal)
}

export function namespaceToCreate(plan: Plan, { name }: Inventory): Entry | undefined {
  return plan.find(({ id, action }) => isType(id, 'Namespace') && id.name === name.namespace && action === 'create')
}

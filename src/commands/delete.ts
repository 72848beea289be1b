import { changesOf } from '../cluster/changes.js'
import { Inventory } from '../cluster/inventory/inventory.js'
import { forget } from '../cluster/inventory/ledger.js'
import { planDeletion } from '../cluster/plan/deletion.js'
import type { Plan } from '../cluster/plan/entry.js'
import { Rollout } from '../cluster/rollout/rollout.js'
import { problemsOf } from '../core/problems.js'
import { keyOf } from '../manifests/identity.js'
import type { Work } from './diff.js'
import type { Findings } from './model.js'

export async function remove({ placed, file, clusters, run, stopIfWarned }: Work): Promise<Findings> {
  const inventory = file.inventory && (await Inventory.open(file.inventory, clusters.main, run))
  const plan = await planDeletion(placed, run)
  stopIfWarned()
  if (run.options.dryRun) return { changes: changesOf(plan) }
  const rollout = new Rollout(plan, file.sets, run)
  try {
    if (!plan.some(({ action }) => action === 'error')) await rollout.delete(plan, file.sets)
    if (inventory) await unlist(inventory, plan, rollout)
    return { changes: changesOf(plan, rollout.written) }
  } catch (error: unknown) {
    return { changes: changesOf(plan, rollout.written), errors: problemsOf(error) }
  }
}

async function unlist(inventory: Inventory, plan: Plan, rollout: Rollout): Promise<void> {
  const gone = plan.filter((entry) => entry.action === 'unchanged' || rollout.written.get(entry)?.result === 'done')
  // It may have gone with its namespace.
  await inventory.read()
  await forget(
    inventory,
    gone.flatMap(({ id }) => inventory.items.get(keyOf(id)) ?? []),
  )
  await inventory.removeIfEmpty()
}

import type { Verb } from '../cluster/api/write.js'
import { changesOf } from '../cluster/changes.js'
import { Journal } from '../cluster/deploy/journal.js'
import { deploy } from '../cluster/execute.js'
import { FirstDeploy, namespaceToCreate } from '../cluster/inventory/first-deploy.js'
import { Guard, leavingAfter } from '../cluster/inventory/guard.js'
import type { Inventory } from '../cluster/inventory/inventory.js'
import type { Findings } from '../cluster/model.js'
import { planningDeadline } from '../cluster/plan/context.js'
import { hasErrors, type Plan } from '../cluster/plan/entry.js'
import type { LiveObjects } from '../cluster/plan/examine.js'
import { entriesOf, type FullPlan, planWrites, readLiveObjects } from '../cluster/plan-writes.js'
import { planContextOf, type Work } from '../cluster/work.js'
import { UserError } from '../core/problems.js'
import { keyOf } from '../kubernetes/identity.js'

/** `apply`, `create` and `replace`: lock, plan, deploy. Whatever fails, the findings say what was and was not done. */
export async function apply(work: Work, verb: Verb): Promise<Findings> {
  const guard = await Guard.open(work)
  const journal = new Journal()
  const firstDeploy = new FirstDeploy(work, journal)
  let entries: Plan = []

  const plan = async (live?: Promise<LiveObjects>): Promise<FullPlan> => {
    const planned = firstDeploy.credited(await planWrites(work, verb, guard?.inventory, guard?.commit, live))
    entries = entriesOf(planned)
    if (hasErrors(entries)) return planned
    if (guard !== undefined) await checkInventory(guard.inventory, planned.plan, work)
    work.stopIfWarned()
    return planned
  }

  const findings = await leavingAfter(guard, async () => {
    const outcome = await guard?.enter(() => readLiveObjects(work))
    const start =
      guard && outcome?.lacksNamespace ? await firstDeploy.enter(guard, plan) : { ...outcome, planned: undefined }
    if (start.skippedFor !== undefined) {
      entries = firstDeploy.created
      return { skippedFor: start.skippedFor }
    }
    if (start.lacksNamespace) return {}

    const planned = start.planned ?? (await plan(start.live))
    if (work.options.dryRun || hasErrors(entries)) return {}

    return deploy(planned, guard, journal, work)
  })
  return { ...findings, changes: changesOf(entries, work.options.dryRun ? undefined : journal) }
}

/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
async function checkInventory(inventory: Inventory, plan: Plan, work: Work): Promise<void> {
  if (plan.some(({ id }) => keyOf(id) === keyOf(inventory.id))) {
    const message = `A template renders the ConfigMap ${inventory}, which is the inventory`
    throw new UserError(message, { at: inventory.name.at, hint: 'Rename one of them.' })
  }
  // A run that holds the lock has written it already.
  if (namespaceToCreate(plan, inventory) !== undefined || (inventory.exists && !work.options.dryRun)) return
  const refusal = await inventory.refusal(planningDeadline(planContextOf(work)))
  if (refusal !== undefined && !refusal.is('webhook-down')) throw inventory.writeError(refusal)
}

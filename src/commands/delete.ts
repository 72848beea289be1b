import { changesOf } from '../cluster/changes.js'
import { Journal } from '../cluster/deploy/journal.js'
import { Writer } from '../cluster/deploy/writer.js'
import { Guard, leavingAfter } from '../cluster/inventory/guard.js'
import { type Amendment, forgetting } from '../cluster/inventory/ledger.js'
import type { Findings } from '../cluster/model.js'
import { planDeletion } from '../cluster/plan/deletion.js'
import { hasErrors, type Plan } from '../cluster/plan/entry.js'
import { planContextOf, type Work } from '../cluster/work.js'
import { Deadline } from '../core/deadline.js'
import { keyOf } from '../kubernetes/identity.js'

export async function remove(work: Work): Promise<Findings> {
  const { options, file, placed, secrets, warn, log } = work
  const guard = await Guard.open(work)
  const journal = new Journal()
  let plan: Plan = []
  const findings = await leavingAfter(guard, async () => {
    // Without its namespace there is no inventory, and so nothing to guard.
    const { skippedFor } = (await guard?.enter()) ?? {}
    if (skippedFor !== undefined) return { skippedFor }
    log.stage('Plan')
    plan = await planDeletion(placed, secrets, planContextOf(work))
    work.stopIfWarned()
    if (options.dryRun || hasErrors(plan)) return {}
    log.stage('Delete')
    const deadline = new Deadline(options.timeoutMs, guard?.signal ?? work.signal)
    await new Writer({ deadline, journal, warn, log }).deleteInOrder(plan, file.sets, { wait: options.wait })
    guard?.amendOnLeaving(unlisting(plan, journal))
    return {}
  })
  return { ...findings, changes: changesOf(plan, options.dryRun ? undefined : journal) }
}

function unlisting(plan: Plan, journal: Journal): Amendment {
  const gone = plan.filter((entry) => entry.action === 'unchanged' || journal.isDone(entry))
  return (contents) => {
    forgetting(gone.flatMap(({ id }) => contents.items.get(keyOf(id)) ?? []))(contents)
    for (const { manifest } of gone) contents.unfinishedHooks.delete(manifest?.set ?? '')
    // With its last object the inventory goes too.
    if (contents.items.size === 0) contents.commits.clear()
  }
}

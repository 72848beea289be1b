import { changesOf } from '../../cluster/changes.js'
import { Journal } from '../../cluster/deploy/journal.js'
import { Writer } from '../../cluster/deploy/writer.js'
import { forgetting, type Amendment } from '../../cluster/inventory/ledger.js'
import { planDeletion } from '../../cluster/plan/deletion.js'
import { hasErrors, type Plan } from '../../cluster/plan/entry.js'
import { Deadline } from '../../core/deadline.js'
import { problemsOf } from '../../core/problems.js'
import { keyOf } from '../../manifests/identity.js'
import type { Findings } from '../model.js'
import { Guard } from './guard.js'
import { planContextOf, type Work } from './work.js'

export async function remove(work: Work): Promise<Findings> {
  const { options, file, placed, secrets, warn, log } = work
  const guard = await Guard.open(work)
  const journal = new Journal()
  let plan: Plan = []
  const lockPlanAndDelete = async (): Promise<Findings> => {
    // Without its namespace there is no inventory, and so nothing to guard.
    const entered = await guard?.enter()
    if (typeof entered === 'object') return entered
    log.stage('Plan')
    plan = await planDeletion(placed, secrets, planContextOf(work))
    work.stopIfWarned()
    if (options.dryRun || hasErrors(plan)) return {}
    log.stage('Delete')
    const deadline = new Deadline(options.timeoutMs, guard?.signal ?? work.signal)
    await new Writer({ deadline, journal, warn, log }).deleteInOrder(plan, file.sets, { wait: options.wait })
    guard?.amendOnLeaving(unlisting(plan, journal))
    return {}
  }
  const findings = await lockPlanAndDelete().catch((error: unknown): Findings => ({ errors: problemsOf(error) }))
  const errors = [...(findings.errors ?? []), ...((await guard?.leave()) ?? [])]
  return { ...findings, errors, changes: changesOf(plan, options.dryRun ? undefined : journal) }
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

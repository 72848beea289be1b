import { changesOf } from '../cluster/changes.js'
import { Journal } from '../cluster/deploy/journal.js'
import { Writer } from '../cluster/deploy/writer.js'
import { recordAttempt } from '../cluster/inventory/commits.js'
import type { Amendment } from '../cluster/inventory/contents.js'
import { Guard, leavingAfter } from '../cluster/inventory/guard.js'
import { forgetting } from '../cluster/inventory/ledger.js'
import { writtenBySet } from '../cluster/inventory/stages.js'
import type { Findings } from '../cluster/model.js'
import { planDeletion } from '../cluster/plan/deletion.js'
import { hasErrors, type Plan } from '../cluster/plan/entry.js'
import type { Placement } from '../cluster/plan/place.js'
import { Deadline } from '../core/time.js'
import { keyOf } from '../kubernetes/identity.js'
import { onCluster } from './on-cluster.js'
import type { Run } from './run.js'
import { renderObjects } from './validate.js'

export async function remove(run: Run): Promise<void> {
  await onCluster(run, await renderObjects(run), (placement) => deleteObjects(run, placement))
}

async function deleteObjects(run: Run, placement: Placement): Promise<Findings> {
  const { options, context } = run
  const guard = await Guard.open(placement, options, context)
  const journal = new Journal()
  let plan: Plan = []
  const findings = await leavingAfter(guard, async () => {
    // Without its namespace there is no inventory, and so nothing to guard.
    const { skippedFor } = (await guard?.enter()) ?? {}
    if (skippedFor !== undefined) return { skippedFor }
    context.log.stage('Plan')
    plan = await planDeletion((guard?.placement ?? placement).placed, context)
    run.stopIfWarned()
    if (options.dryRun || hasErrors(plan)) return {}
    context.log.stage('Delete')
    // A set that loses objects no longer runs any commit, so the next deploy must not skip it.
    const attempt = { selector: guard?.selection.selector, written: writtenBySet(plan) }
    if (attempt.written.size > 0) await guard?.amend(({ commits }) => recordAttempt(commits, attempt))
    const locked = guard?.lockedContext ?? context
    const writer = new Writer(journal, new Deadline(context.timeoutMs, locked), locked)
    await writer.deleteInOrder(plan, placement.file.sets, { wait: options.wait })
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
    // An inventory without objects and commits is deleted.
    if (contents.items.size === 0) contents.commits.clear()
  }
}

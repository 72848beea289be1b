import { changesOf } from '../cluster/changes.js'
import type { Inventory } from '../cluster/inventory/inventory.js'
import { checkWritable, forget, record, reserve } from '../cluster/inventory/ledger.js'
import { sortLeftovers, type Pruning } from '../cluster/inventory/prune.js'
import type { Verb } from '../cluster/kubectl/write-flags.js'
import { Rollout } from '../cluster/rollout/rollout.js'
import { problemsOf, type Problem } from '../core/problems.js'
import { intend, type Work } from './diff.js'
import type { Findings } from './model.js'

/** `apply`, `create` and `replace`. Whatever fails, the findings say what was and was not done. */
export async function apply(work: Work, verb: Exclude<Verb, 'delete'>): Promise<Findings> {
  const { file, run } = work
  const { plan, pruning, inventory } = await intend(work, verb)
  const rollout = new Rollout(plan, file.sets, run)
  const errors: Problem[] = []
  const step = (task: () => Promise<void>): Promise<unknown> =>
    task().catch((error: unknown) => errors.push(...problemsOf(error)))
  const entries = [...plan, ...pruning.deletions]
  const isRefused = entries.some(({ action }) => action === 'error')
  const isGoingWell = (): boolean => !isRefused && errors.length === 0 && !rollout.hasFailed
  const next = (task: () => Promise<void>): Promise<unknown> | undefined => (isGoingWell() ? step(task) : undefined)

  if (inventory) await next(() => checkWritable(inventory, plan))
  await next(async () => work.stopIfWarned())
  if (run.options.dryRun) return { changes: changesOf(entries), errors }

  const hasBegun = isGoingWell()
  await next(() => rollout.layFoundation(verb))
  if (inventory) await next(() => reserve(inventory, plan, pruning.held, run))
  await next(() => rollout.writeTheRest(verb))
  if (inventory && hasBegun) await step(() => record(inventory, plan, rollout.written, pruning.held, run))
  // What is pruned may still be serving until its successor is ready.
  const waited = run.options.wait || pruning.deletions.length > 0
  if (waited) await next(() => rollout.waitFor())
  if (verb === 'apply') await next(() => rollout.applyWholeSets())
  if (inventory) await next(() => prune(inventory, pruning, rollout, work))
  return { changes: changesOf(entries, rollout.written), failures: rollout.failures, waited, errors }
}

async function prune(inventory: Inventory, planned: Pruning, rollout: Rollout, { run }: Work): Promise<void> {
  const now = await sortLeftovers(inventory, planned.deletions, rollout.deadline, run)
  const confirmed = new Set(now.deletions.map(({ item }) => item))
  await rollout.delete(
    planned.deletions.filter(({ item }) => confirmed.has(item)),
    [],
  )
  const deleted = planned.deletions.filter((entry) => rollout.written.get(entry)?.result === 'done')
  await forget(inventory, [...planned.released, ...now.released, ...deleted.map(({ item }) => item)])
}

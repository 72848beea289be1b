import { Deadline } from '../core/deadline.js'
import { type Problem, problemsOf } from '../core/problems.js'
import type { DeployContext } from './deploy/context.js'
import type { Journal } from './deploy/journal.js'
import { rollBack } from './deploy/rollback.js'
import { Rollout } from './deploy/rollout.js'
import { applyWholeSets } from './deploy/whole-sets.js'
import { Writer } from './deploy/writer.js'
import type { Item } from './inventory/format.js'
import type { Guard } from './inventory/guard.js'
import type { Inventory } from './inventory/inventory.js'
import { adopts, type Amendment, forgetting, recording, reserving } from './inventory/ledger.js'
import { recordCommit } from './inventory/older-commits.js'
import { type Pruning, sortOrphans } from './inventory/pruning.js'
import type { Findings } from './model.js'
import type { Plan } from './plan/entry.js'
import type { FullPlan } from './plan-writes.js'
import { variantOf, type Work } from './work.js'

/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
export async function deploy(
  planned: FullPlan,
  guard: Guard | undefined,
  journal: Journal,
  work: Work,
): Promise<Findings> {
  const { plan, pruning, hookEvents } = planned
  const { options, file, warn, log } = work
  const newContext = (): DeployContext => ({
    deadline: new Deadline(options.timeoutMs, guard?.signal ?? work.signal),
    journal,
    warn,
    log,
  })
  const context = newContext()
  const rollout = new Rollout(plan, context)
  const errors: Problem[] = []
  const attempt = (step: () => Promise<unknown>): Promise<unknown> =>
    step().catch((error: unknown) => errors.push(...problemsOf(error)))
  const isGoingWell = (): boolean => errors.length === 0 && !rollout.isHalted
  // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
  const waited = options.wait || options.rollback || pruning.deletions.length > 0

  log.stage('Write')
  await guard?.amend(announcing(planned, guard, work))
  try {
    await attempt(() => rollout.write(file.sets, { wait: options.wait }))
    if (guard) await attempt(() => record(plan, guard, context))
    if (waited && isGoingWell()) {
      log.stage('Wait')
      await attempt(() => rollout.waitForAll())
    }
  } finally {
    rollout.close({ wasToWait: waited })
  }
  const findings = { failures: rollout.failures, waited, errors }

  if (rollout.hasFailed && options.rollback && !context.deadline.signal?.aborted) {
    log.stage('Roll back')
    return { ...findings, rollback: await rollBack(plan, newContext()) }
  }
  if (!isGoingWell()) return findings
  if (hookEvents.size > 0)
    guard?.amendOnLeaving(({ unfinishedHooks }) => hookEvents.forEach((_, set) => unfinishedHooks.delete(set)))
  if (options.command === 'apply' && !options.selector) await attempt(() => applyWholeSets(plan, context))
  if (guard && isGoingWell() && pruning.deletions.length + pruning.released.length > 0) {
    log.stage('Prune')
    await attempt(async () =>
      guard.amendOnLeaving(forgetting(await prune(guard.inventory, pruning, options.wait, context))),
    )
  }
  return findings
}

/** All that the inventory must say before the first write, in case the run is killed. */
function announcing({ plan, pruning, hookEvents }: FullPlan, { commit, sets }: Guard, { options }: Work): Amendment {
  const reserve = reserving(plan, pruning.held, variantOf(options, commit), options.timeoutMs)
  return (contents) => {
    reserve(contents)
    if (commit !== undefined) recordCommit(contents, commit, sets)
    for (const [set, hookEvent] of hookEvents) contents.unfinishedHooks.set(set, hookEvent)
  }
}

/** What was created is reserved, so its record can wait. What was adopted must be listed before others prune it. */
async function record(plan: Plan, guard: Guard, { journal, deadline, warn }: DeployContext): Promise<void> {
  const isUrgent = adopts(guard.inventory, plan) && !deadline.signal?.aborted
  const amendment = await recording(guard.inventory, plan, journal, guard.recordingDeadline, warn)
  guard.amendOnLeaving(amendment)
  if (isUrgent) await guard.amend(amendment)
}

/** Gives the items that leave the inventory. */
async function prune(inventory: Inventory, planned: Pruning, wait: boolean, context: DeployContext): Promise<Item[]> {
  const now = await sortOrphans(inventory, planned.deletions, context.deadline, context)
  const confirmed = new Set(now.deletions.map(({ item }) => item))
  const doomed = planned.deletions.filter(({ item }) => confirmed.has(item))
  await new Writer(context).deleteInOrder(doomed, [], { wait })
  const deleted = doomed.filter((entry) => context.journal.isDone(entry)).map(({ item }) => item)
  return [...planned.released, ...now.released, ...deleted]
}

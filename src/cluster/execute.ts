import type { ResourceSet } from '../config/model.js'
import { commandNeeds } from '../core/commands.js'
import type { DeployOptions } from '../core/options.js'
import { type Problem, problemsOf } from '../core/problems.js'
import { Deadline } from '../core/time.js'
import type { RunContext } from '../run-context.js'
import type { Journal } from './deploy/journal.js'
import { rollBack } from './deploy/rollback.js'
import { Rollout } from './deploy/rollout.js'
import { applyWholeSets } from './deploy/whole-sets.js'
import { Writer } from './deploy/writer.js'
import type { Item } from './inventory/format.js'
import type { Guard } from './inventory/guard.js'
import { variantOf } from './inventory/held.js'
import type { Inventory } from './inventory/inventory.js'
import { adopts, type Amendment, forgetting, recording, reserving } from './inventory/ledger.js'
import { recordCommit } from './inventory/older-commits.js'
import { type Pruning, sortOrphans } from './inventory/pruning.js'
import type { Findings } from './model.js'
import type { Plan } from './plan/entry.js'
import type { FullPlan } from './plan-writes.js'

/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
export async function execute(
  planned: FullPlan,
  { sets, guard, journal }: { sets: readonly ResourceSet[]; guard?: Guard; journal: Journal },
  options: DeployOptions,
  context: RunContext,
): Promise<Findings> {
  const { plan, pruning, hookEvents } = planned
  const { log } = context
  const deadline = new Deadline(context.timeoutMs, context)
  const rollout = new Rollout(plan, journal, deadline, context)
  const errors: Problem[] = []
  const attempt = (step: () => Promise<unknown>): Promise<unknown> =>
    step().catch((error: unknown) => errors.push(...problemsOf(error)))
  const isGoingWell = (): boolean => errors.length === 0 && !rollout.isHalted
  // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
  const waited = options.wait || options.rollback || pruning.deletions.length > 0

  log.stage('Write')
  await guard?.amend(announcing(planned, guard, options, context))
  try {
    await attempt(() => rollout.write(sets, { wait: options.wait }))
    if (guard) await attempt(() => record(plan, guard, journal, context))
    if (waited && isGoingWell()) {
      log.stage('Wait')
      await attempt(() => rollout.waitForAll())
    }
  } finally {
    rollout.close({ wasToWait: waited })
  }
  const findings = { failures: rollout.failures, waited, errors }

  if (rollout.hasFailed && options.rollback && !context.signal.aborted) {
    log.stage('Roll back')
    return { ...findings, rollback: await rollBack(plan, journal, context) }
  }
  if (!isGoingWell()) return findings
  if (hookEvents.size > 0)
    guard?.amendOnLeaving(({ unfinishedHooks }) => hookEvents.forEach((_, set) => unfinishedHooks.delete(set)))
  if (commandNeeds(context).verb === 'apply' && !options.selector)
    await attempt(() => applyWholeSets(plan, deadline, context))
  if (guard && isGoingWell() && pruning.deletions.length + pruning.released.length > 0) {
    log.stage('Prune')
    await attempt(async () =>
      guard.amendOnLeaving(forgetting(await prune(guard.inventory, pruning, options.wait, rollout, context))),
    )
  }
  return findings
}

/** All that the inventory must say before the first write, in case the run is killed. */
function announcing(
  { plan, pruning, hookEvents }: FullPlan,
  { commit, sets }: Guard,
  options: DeployOptions,
  context: RunContext,
): Amendment {
  const reserve = reserving(plan, pruning.held, variantOf(options, commit), context)
  return (contents) => {
    reserve(contents)
    if (commit !== undefined) recordCommit(contents, commit, sets)
    for (const [set, hookEvent] of hookEvents) contents.unfinishedHooks.set(set, hookEvent)
  }
}

/** What was created is reserved, so its record can wait. What was adopted must be listed before others prune it. */
async function record(plan: Plan, guard: Guard, journal: Journal, { signal, warn }: RunContext): Promise<void> {
  const isUrgent = adopts(guard.inventory, plan) && !signal.aborted
  const amendment = await recording(guard.inventory, plan, journal, guard.recordingDeadline, warn)
  guard.amendOnLeaving(amendment)
  if (isUrgent) await guard.amend(amendment)
}

/** Gives the items that leave the inventory. */
async function prune(
  inventory: Inventory,
  planned: Pruning,
  wait: boolean,
  { journal, deadline }: Rollout,
  context: RunContext,
): Promise<Item[]> {
  const now = await sortOrphans(inventory, planned.deletions, deadline, context)
  const confirmed = new Set(now.deletions.map(({ item }) => item))
  const doomed = planned.deletions.filter(({ item }) => confirmed.has(item))
  await new Writer(journal, deadline, context).deleteInOrder(doomed, [], { wait })
  const deleted = doomed.filter((entry) => journal.isDone(entry)).map(({ item }) => item)
  return [...planned.released, ...now.released, ...deleted]
}

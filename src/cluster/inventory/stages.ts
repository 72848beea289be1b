// What a deploy asks of its inventory, in the order in which it does.

import type { DeployOptions } from '../../core/options.js'
import type { Deadline } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import type { Journal } from '../deploy/journal.js'
import { Writer } from '../deploy/writer.js'
import type { Plan } from '../plan/entry.js'
import type { FullPlan } from '../plan-writes.js'
import type { Guard } from './guard.js'
import { variantOf } from './held.js'
import { adopts, type Amendment, forgetting, recording, reserving } from './ledger.js'
import { recordCommit } from './older-commits.js'
import { sortOrphans } from './pruning.js'

/** All that the inventory must say before the first write, in case the run is killed. */
export function announcing(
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
export async function record(plan: Plan, guard: Guard, journal: Journal, { signal, warn }: RunContext): Promise<void> {
  const isUrgent = adopts(guard.inventory, plan) && !signal.aborted
  const amendment = await recording(guard.inventory, plan, journal, guard.recordingDeadline, warn)
  guard.amendOnLeaving(amendment)
  if (isUrgent) await guard.amend(amendment)
}

/** `succeeded` are the sets whose objects are all written, were not rolled back, and are ready if the run waited. */
export function concluding({ hookEvents }: FullPlan, guard: Guard, succeeded: ReadonlySet<string>): void {
  const finished = [...hookEvents.keys()].filter((set) => succeeded.has(set))
  if (finished.length > 0)
    guard.amendOnLeaving(({ unfinishedHooks }) => finished.forEach((set) => unfinishedHooks.delete(set)))
}

/** Comes only after a deploy in which nothing has failed. */
export async function prune(
  { pruning }: FullPlan,
  guard: Guard,
  { journal, deadline, wait }: { journal: Journal; deadline: Deadline; wait: boolean },
  context: RunContext,
): Promise<void> {
  if (pruning.deletions.length + pruning.released.length === 0) return
  context.log.stage('Prune')
  const now = await sortOrphans(guard.inventory, pruning.deletions, deadline, context)
  const confirmed = new Set(now.deletions.map(({ item }) => item))
  const doomed = pruning.deletions.filter(({ item }) => confirmed.has(item))
  await new Writer(journal, deadline, context).deleteInOrder(doomed, [], { wait })
  const deleted = doomed.filter((entry) => journal.isDone(entry)).map(({ item }) => item)
  guard.amendOnLeaving(forgetting([...pruning.released, ...now.released, ...deleted]))
}

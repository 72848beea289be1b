// What a deploy asks of its inventory, in the order in which it does.

import { groupBy } from '../../core/collections.js'
import { isObject, type JsonObject } from '../../core/json.js'
import type { DeployOptions } from '../../core/options.js'
import { rethrowIfBug } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import type { RunContext } from '../../run-context.js'
import type { Journal } from '../deploy/journal.js'
import { Writer } from '../deploy/writer.js'
import type { Entry, Plan } from '../plan/entry.js'
import type { FullPlan } from '../plan-writes.js'
import { OTHER_SETS, recordAttempt, recordSuccess } from './commits.js'
import type { Amendment } from './contents.js'
import type { Orphan } from './examine-orphans.js'
import type { Guard } from './guard.js'
import { variantOf } from './held.js'
import { adopts, forgetting, recording, reserving } from './ledger.js'
import type { PruneDecision } from './prune-decision.js'
import { decideAgain } from './pruning.js'

/** All that the inventory must say before the first write, in case the run is killed. Nothing, if it says so already. */
export function announcing(
  { plan, pruning, hookEvents }: FullPlan,
  guard: Guard,
  options: DeployOptions,
  { timeoutMs }: RunContext,
): Amendment | undefined {
  const { inventory, commit, placement, selection } = guard
  // Sets that need each other use up their time-outs one after the other.
  const longestMs = placement.file.sets.reduce((sum, { deploy }) => sum + (deploy.timeoutMs ?? 0), timeoutMs)
  const variant = variantOf(options, commit, placement.cluster)
  const reserve = reserving(plan, pruning.held, variant, inventory.cluster.api.now() + longestMs)
  const [written, prunes] = [writtenBySet(plan), pruning.deletions.length > 0]
  const announce: Amendment = (contents) => {
    reserve(contents)
    recordAttempt(contents.commits, { commit, selector: selection.selector, written, prunes })
    for (const [set, hookEvent] of hookEvents) contents.unfinishedHooks.set(set, hookEvent)
  }
  // A run that writes has the server confirm its lock first, even if there is nothing new to say.
  return written.size > 0 || inventory.isChangedBy(announce) ? announce : undefined
}

export function writtenBySet(plan: Plan): Map<string, JsonObject[]> {
  const bySet = groupBy(
    plan.filter(({ write }) => write),
    ({ manifest }) => manifest?.set ?? '',
  )
  const versionsOf = ({ live, manifest }: Entry): JsonObject[] => [live, manifest?.object].filter(isObject)
  return new Map([...bySet].map(([set, entries]) => [set, entries.flatMap(versionsOf)]))
}

/** What was created is reserved, so its record can wait. What was adopted must be listed before others prune it. */
export async function record(plan: Plan, guard: Guard, journal: Journal, { signal, warn }: RunContext): Promise<void> {
  const isUrgent = adopts(guard.inventory, plan) && !signal.aborted
  const amendment = await recording(guard.inventory, plan, journal, guard.recordingDeadline, warn)
  guard.amendOnLeaving(amendment)
  if (isUrgent) await guard.amend(amendment)
}

/** `succeeded` are the sets whose objects are all written, were not rolled back, and are ready if the run waited. */
export function concluding({ plan, hookEvents }: FullPlan, guard: Guard, succeeded: ReadonlySet<string>): void {
  const { commit, selection, yieldsTo, placement } = guard
  const deployed = new Set(placement.file.sets.map(({ name }) => name))
  const good = [...deployed].filter((set) => succeeded.has(set))
  const finished = good.filter((set) => hookEvents.has(set))
  if (finished.length > 0)
    guard.amendOnLeaving(({ unfinishedHooks }) => finished.forEach((set) => unfinishedHooks.delete(set)))
  if (commit === undefined) return
  const isWhole = selection.isWhole && yieldsTo === undefined && good.length === deployed.size
  const succeed: Amendment = ({ commits }) =>
    recordSuccess(commits, commit, isWhole ? [OTHER_SETS] : good, selection.selector)
  // An announcement that a webhook has put off adds its attempts only on leaving, so this must follow it.
  if (writtenBySet(plan).size > 0 || guard.inventory.isChangedBy(succeed)) guard.amendOnLeaving(succeed)
}

/** Comes only after a deploy in which nothing has failed. */
export async function prune(
  { plan, pruning }: FullPlan,
  guard: Guard,
  { journal, deadline, wait }: { journal: Journal; deadline: Deadline; wait: boolean },
  context: RunContext,
): Promise<void> {
  if (pruning.deletions.length + pruning.released.length === 0) return
  context.log.stage('Prune')
  guard.amendOnLeaving(forgetting(pruning.released))
  if (pruning.deletions.length === 0) return
  const decisions = await decideAgain(guard.inventory, plan, pruning, context).catch((error: unknown) => {
    // A run that is cancelled or has lost its lock says so itself.
    if (!context.signal.aborted) throw error
    rethrowIfBug(error)
  })
  if (decisions === undefined || context.signal.aborted) return
  // The server confirms the lock last, since the reads may have taken long.
  await guard.amend(() => {})
  const having = (action: PruneDecision['action']): (Entry & Orphan)[] =>
    pruning.deletions.filter((entry) => decisions.get(entry)?.action === action)
  for (const entry of pruning.deletions) {
    const reason = decisions.get(entry)?.reason
    if (reason !== undefined) journal.note(entry, `not pruned: ${reason}`)
  }
  await new Writer(journal, deadline, context).deleteInOrder(having('delete'), [], { wait })
  const gone = [...having('release'), ...having('delete').filter((entry) => journal.isDone(entry))]
  guard.amendOnLeaving(forgetting(gone.map(({ item }) => item)))
}

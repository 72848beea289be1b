import type { Failure } from '../cluster/model.js'
import { groupBy } from '../core/collections.js'
import { commandNeeds } from '../core/commands.js'
import { listSome } from '../core/wording.js'
import { keyOf } from '../kubernetes/identity.js'
import { changedFields, highlightsOf } from './fields.js'
import type { Report, ReportedChange } from './model.js'
import { byPriority, type Concern, type ListedChange } from './priority.js'
import { hasDrifted, isFailed, isLeftUndone, isPartlyCompared, stateOf, writes } from './states.js'

const MAX_FIELDS_NAMED = 3

/** Marks each of several objects that the server did not check for one reason, which the report gives once. */
export const UNCHECKED_MARK = '†'

/** All objects of which there is something to say, in the order in which a reviewer should meet them. */
export function listChanges(report: Report): ListedChange[] {
  const keysOf = (failures: readonly Failure[] = []): Set<string> => new Set(failures.map(({ id }) => keyOf(id)))
  const [notReady, notReadyAgain] = [keysOf(report.failures), keysOf(report.rollback?.failures)]
  const unchecked = uncheckedByReason(report)
  const entries = report.changes.flatMap((change): ListedChange[] => {
    const key = keyOf(change.id)
    const isStuck = (change.result === 'rolled-back' ? notReadyAgain : notReady).has(key)
    const concern = isStuck ? 'failed' : concernOf(change, report)
    if (concern === undefined) return []
    const sameReason = unchecked.get(change.unchecked)?.length ?? 0
    const words =
      change.runsAgain && concern === 'update' ? (writes(report) ? 'ran again' : 'runs again') : stateOf(change, report)
    const isMarked = sameReason > 1
    const state = `${words}${isStuck ? ', not ready' : ''}${isMarked ? UNCHECKED_MARK : ''}`
    const notes = [
      ...notesOf(change, report),
      ...(sameReason === 1 ? [`not checked by the server: ${change.unchecked}`] : []),
    ]
    // The row of an object that was rolled back ends in what runs now.
    const shown = change.result === 'rolled-back' ? { ...change, before: change.after, after: change.before } : change
    return [{ change, concern, state, isMarked, fields: changedFields(shown), highlights: highlightsOf(shown), notes }]
  })
  return byPriority(entries)
}

/** In a run that writes, the server sees each object when it is written. */
export function uncheckedByReason(report: Report): Map<string | undefined, ReportedChange[]> {
  const unchecked = writes(report) ? [] : report.changes.filter((change) => change.unchecked !== undefined)
  return groupBy(unchecked, (change) => change.unchecked)
}

function concernOf(change: ReportedChange, report: Report): Concern | undefined {
  const { action, hook, notes = [], result } = change
  if (action === 'error' || isFailed(change)) return 'failed'
  if (change.isReplaced) return undefined
  if (isPartlyCompared(change)) return 'unknown'
  if (action === 'unchanged') return notes.length > 0 ? 'unchanged' : undefined
  if (hook !== undefined) return 'hook'
  if (result === 'rolled-back') return 'restored'
  if (isLeftUndone(change, report)) return 'undone'
  return change.replaces === undefined && !change.runsAgain ? action : 'update'
}

function notesOf(change: ReportedChange, report: Report): string[] {
  const { action, hook, notCompared = [], replaces } = change
  const notes = [
    action === 'delete' && !commandNeeds(report).removes ? 'no longer rendered' : change.reason,
    replaces && `takes the place of ${replaces}`,
    hook && `runs ${hook} the rest of its set, when that changes`,
    change.runsEveryDeploy && 'runs at every deploy',
    action === 'create' && !replaces && hasDrifted(change) && 'the base has it, but the cluster does not',
    ...(change.notes ?? []),
    notCompared.length > 0 && `not compared: ${listSome(notCompared, MAX_FIELDS_NAMED)}`,
  ]
  return [...new Set(notes.flatMap((note) => note || []))]
}

/** With only one side, an object that was rejected or not compared would look new or deleted. */
export function hasDiff({ action, before, after }: ReportedChange): boolean {
  if (action === 'create') return after !== undefined
  return before !== undefined && (action === 'delete' || after !== undefined)
}

/** Whether it is listed only under drift. A failure stands at the top, whatever its origin. */
export function isOnlyDrift({ change, concern }: ListedChange): boolean {
  return change.origin === 'drift' && concern !== 'failed'
}

import type { Action } from '../cluster/model.js'
import { groupBy } from '../core/collections.js'
import { commandNeeds } from '../core/commands.js'
import { formatCount } from '../core/wording.js'
import type { Report, ReportedChange } from './model.js'

/** What alters the cluster, each with its past tense. */
const DONE = {
  create: 'created',
  update: 'updated',
  replace: 'replaced',
  recreate: 'recreated',
  delete: 'deleted',
} as const

function isWrite(action: Action): action is Action & keyof typeof DONE {
  return Object.hasOwn(DONE, action)
}

export function onlyRenders({ command }: Report): boolean {
  return !commandNeeds({ command }).cluster
}

/** Whether the run set out to alter the cluster, rather than to say what it would do. */
export function writes(report: Report): boolean {
  return commandNeeds(report).writes && !report.dryRun
}

/** Whether a run that writes did not make this change, or took it back. */
export function isLeftUndone({ action, result }: ReportedChange, report: Report): boolean {
  return writes(report) && isWrite(action) && result !== 'done'
}

export function isFailed({ action, result, error }: ReportedChange): boolean {
  // A write that got no answer has failed, also when the rollback then finds that it landed and undoes it.
  return action === 'error' || result === 'failed' || (result === 'rolled-back' && error !== undefined)
}

export function isPartlyCompared({ action, notCompared = [] }: ReportedChange): boolean {
  return action === 'unchanged' && notCompared.length > 0
}

export function hasDrifted({ origin }: ReportedChange): boolean {
  return origin === 'drift' || origin === 'both'
}

/** A word or two for what happens, or happened, to an object: `update`, `updated`, `not updated`. */
export function stateOf(change: ReportedChange, report: Report): string {
  const { action, result } = change
  if (result === 'failed') return 'failed'
  if (result === 'rolled-back') return 'rolled back'
  if (action === 'unknown') return result === 'done' ? 'applied' : 'not compared'
  if (isPartlyCompared(change)) return 'not fully compared'
  if (!isWrite(action)) return action
  if (change.hook !== undefined) return !writes(report) ? 'hook' : result === 'done' ? 'hook ran' : 'hook not run'
  const verb = change.replaces === undefined ? action : 'replace'
  if (!writes(report)) return verb
  return result === 'done' ? DONE[verb] : `not ${DONE[verb]}`
}

/** The order in which a verdict counts states. Any other state is not counted. */
const COUNTED_STATES = [
  ...Object.entries(DONE).flat(),
  ...['applied', 'not compared', 'not fully compared', 'rolled back'],
  ...Object.values(DONE).map((done) => `not ${done}`),
]

/** `1 to create, 2 to update`, or `1 created, 2 not updated`. Errors, hooks and unchanged objects are not in it. */
export function tally(changes: readonly ReportedChange[], report: Report): string {
  const listed = changes.filter(({ isReplaced }) => !isReplaced)
  const byState = groupBy(listed, (change) => stateOf(change, report))
  const counts = COUNTED_STATES.flatMap((state) => {
    const count = byState.get(state)?.length
    return count === undefined ? [] : `${formatCount(count)} ${Object.hasOwn(DONE, state) ? `to ${state}` : state}`
  })
  return counts.join(', ')
}

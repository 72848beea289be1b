import type { Change } from '../cluster/model.js'
import { keyOf } from '../manifests/identity.js'
import { highlightsOf } from './diff/highlights.js'
import type { Report } from './model.js'
import { isFailed, isLeftUndone, stateOf } from './summary.js'

/** The kinds of entry, in the order in which a reviewer should meet them. */
export const CONCERNS = ['failed', 'delete', 'recreate', 'undone', 'unknown', 'update', 'create'] as const
export type Concern = (typeof CONCERNS)[number]

/** An object that a report lists. */
export interface Entry {
  readonly change: Change
  readonly concern: Concern
  /** `update`, `updated`, `not updated`, `not ready`... */
  readonly state: string
  readonly highlights: readonly string[]
  /** Sentences that qualify it. */
  readonly notes: readonly string[]
}

/** All but the unchanged objects: errors and deletions first, and the rest set by set, as rendered. */
export function entriesOf(report: Report): Entry[] {
  const notReady = new Set(report.failures.map(({ id }) => keyOf(id)))
  const entries = report.changes.flatMap((change): Entry[] => {
    const stuck = notReady.has(keyOf(change.id))
    const concern = stuck ? 'failed' : concernOf(change, report)
    if (concern === undefined) return []
    const state = `${stateOf(change, report)}${stuck ? ', not ready' : ''}`
    const { action, result } = change
    // The server has seen what was written.
    const unchecked = result === 'done' ? undefined : change.unchecked
    const reason = action === 'delete' && report.command !== 'delete' ? 'no longer rendered' : change.reason
    const notes = [reason, unchecked && `not checked by the server: ${unchecked}`].flatMap((note) => note || [])

    return [{ change, concern, state, highlights: hasDiff(change) ? highlightsOf(change) : [], notes }]
  })
  const rank = ({ concern }: Entry): number => CONCERNS.indexOf(concern === 'create' ? 'update' : concern)
  return entries.sort((a, b) => rank(a) - rank(b))
}

function concernOf(change: Change, report: Report): Concern | undefined {
  if (change.action === 'error' || isFailed(change)) return 'failed'
  if (change.action === 'unchanged') return undefined
  return isLeftUndone(change, report) ? 'undone' : change.action
}

/** With only one side, an object that was rejected or not compared would look new or deleted. */
export function hasDiff({ action, before, after }: Change): boolean {
  if (action === 'create') return after !== undefined
  return before !== undefined && (action === 'delete' || after !== undefined)
}

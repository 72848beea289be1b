import { groupBy } from '../../core/group.js'
import { describeId } from '../../manifests/identity.js'
import { isInMetadata } from '../diff/path.js'
import type { Entry } from '../entry.js'
import { priorityOf, SHORT_LIST } from '../priority.js'
import { clip, formatCount, plural } from '../text.js'
import { bytesOf, FRAME_BYTES, joinBlocks, NO_SECTION, takeLeading, type Section } from './budget.js'
import { code, folded, htmlCode, row } from './escape.js'
import { highlightsIn, type Listing, type Row } from './listing.js'
import { actionsOf, groupRow, objectRow, setName, TABLE_HEAD } from './rows.js'
import type { View } from './view.js'

/** A fold for fewer rows than this would hide them for nothing. */
const MIN_FOLDED_ROWS = 6
const MAX_KINDS_NAMED = 4
/** So many objects keep a row of their own, besides the grave ones, when the others are counted by set. */
const LEADING_ROWS = 10

const withoutLinks = (): undefined => undefined
const sizeOf = (rows: readonly string[]): number => bytesOf(rows.join('\n\n'))
const entriesIn = (rows: readonly Row[]): Entry[] => rows.map(({ entry }) => entry)

/** A row for each object; where that is too much, for each set; and then for each kind of change that sets share. */
export function table({ rows, shared }: Listing, view: View, maxBytes: number): Section {
  if (rows.length + shared.length === 0) return NO_SECTION
  const sharedRows = shared.map(({ entries, example }) => ({
    text: groupRow(entries, [example], view),
    position: positionOf(example, rows),
  }))
  const room = maxBytes - sizeOf(sharedRows.map(({ text }) => text)) - 4 * FRAME_BYTES
  if (room < 0) return { text: '', shortened: true }
  // Links are the first to go: each diff has its own.
  for (const urlOf of [view.urlOf, withoutLinks]) {
    const lines = takeLeading(rows, room, (each) => objectRow(each, urlOf))
    if (lines.length < rows.length) continue
    return { text: layOut(lines, sharedRows, `: ${kindsOf(entriesIn(rows.slice(SHORT_LIST)))}`), shortened: false }
  }
  return { text: layOut(collapsedRows(rows, view, room), sharedRows), shortened: true }
}

/** The names of the objects that have no row of their own. */
export function coveredObjects({ covered }: Listing, maxBytes: number): Section {
  if (covered.length === 0) return NO_SECTION
  const lines = Array.from(
    groupBy(covered, ({ change }) => change.set),
    ([set, same]) => `- ${setName(set)}: ${same.map(({ change }) => code(describeId(change.id))).join(', ')}`,
  )
  const summary = `${plural(covered.length, 'object')} with no other change: ${kindsOf(covered)}`
  const text = folded(summary, lines.join('\n'))
  return bytesOf(text) <= maxBytes ? { text, shortened: false } : { text: '', shortened: true }
}

/** How many rows stand above a shared change: those that matter as much, or all if it is only a label. */
function positionOf({ entry, fields }: Row, rows: readonly Row[]): number {
  if (fields.every(({ path }) => isInMetadata(path))) return rows.length
  return rows.filter((row) => priorityOf(row.entry) <= priorityOf(entry)).length
}

function collapsedRows(rows: readonly Row[], view: View, room: number): string[] {
  const isGrave = ({ entry: { concern } }: Row): boolean => ['failed', 'delete', 'recreate'].includes(concern)
  const foremost = rows.slice(0, rows.filter(isGrave).length + LEADING_ROWS)
  const leading = takeLeading(foremost, room / 3, (each) => objectRow(each, withoutLinks))
  const sets = [...groupBy(rows.slice(leading.length), ({ entry }) => entry.change.set).values()]
  const setsRow = (some: readonly Row[]): string => groupRow(entriesIn(some), some, view)
  const bySet = takeLeading(sets, room - sizeOf(leading), setsRow)
  if (bySet.length === sets.length) return [...leading, ...bySet]

  const likeness = (set: readonly Row[]): string =>
    [actionsOf(entriesIn(set), view), ...new Set(set.flatMap(highlightsIn))].join('\n')
  const alike = [...groupBy(sets, likeness).values()]
  // Rows need less than the whole room here, and diffs can use the rest.
  const byLikeness = takeLeading(alike, (room - sizeOf(leading)) / 2, (same) => setsRow(same.flat()))
  const rest = alike.slice(byLikeness.length).flat()
  const others = entriesIn(rest.flat())
  const total = row([plural(rest.length, 'more set'), plural(others.length, 'object'), actionsOf(others, view), ''])
  return [...leading, ...byLikeness, ...(rest.length > 0 ? [total] : [])]
}

/** Rows beyond a short list are folded, so that the pull request stays readable. Shared changes never are. */
function layOut(
  rows: readonly string[],
  shared: readonly { text: string; position: number }[],
  aboutTheRest = '',
): string {
  const whole = (some: readonly string[]): string => [TABLE_HEAD, ...some].join('\n')
  const rest = rows.length < SHORT_LIST + MIN_FOLDED_ROWS ? [] : rows.slice(SHORT_LIST)
  const open = rows.slice(0, rows.length - rest.length).map((text, index) => ({ text, position: index + 0.5 }))
  const merged = [...open, ...shared].sort((a, b) => a.position - b.position).map(({ text }) => text)
  return joinBlocks([
    whole(merged),
    rest.length > 0 && folded(plural(rest.length, 'more row') + aboutTheRest, whole(rest)),
  ])
}

/** `3 Role, 20 ConfigMap`, for a `<summary>`. */
function kindsOf(entries: readonly Entry[]): string {
  const kinds = Array.from(
    groupBy(entries, ({ change }) => change.id.kind),
    ([kind, same]) => `${formatCount(same.length)} ${htmlCode(clip(kind, 28))}`,
  )
  return kinds.slice(0, MAX_KINDS_NAMED).join(', ') + (kinds.length > MAX_KINDS_NAMED ? ' and others' : '')
}

import { groupBy } from '../../core/collections.js'
import { clip, formatCount, plural } from '../../core/wording.js'
import { type ListedChange, SHORT_LIST } from '../priority.js'
import { sizeInBytes, FRAME_BYTES, joinBlocks, NO_ROOM, NO_SECTION, type Section, takeLeading } from './budget.js'
import { folded, htmlCode, row } from './escape.js'
import { highlightsIn, type Listing, type Row } from './listing.js'
import { actionsOf, groupRow, objectRow, sharedLine, TABLE_HEAD } from './rows.js'
import type { View } from './view.js'

/** Fewer rows than this are not worth a fold. */
const MIN_FOLDED_ROWS = 6
const MAX_KINDS_NAMED = 4
/** When rows are collapsed by set, this many objects keep their own, besides failed, deleted and recreated ones. */
const LEADING_ROWS = 10

const withoutLinks = (): undefined => undefined
const sizeOf = (rows: readonly string[]): number => sizeInBytes(rows.join('\n\n'))
const entriesIn = (rows: readonly Row[]): ListedChange[] => rows.map(({ entry }) => entry)

/**
 * The changes that many objects share, and a row for each object. Where that is too much, there is a row for each set,
 * and then for each kind of change that sets share.
 */
export function table({ rows, shared, covered }: Listing, view: View, maxBytes: number): Section {
  if (rows.length + covered.length === 0) return NO_SECTION
  const intro =
    shared.length > 0 && ['Most common:', ...shared.map(sharedLine)].join(shared.length === 1 ? ' ' : '\n- ')
  const fold = coveredFold(covered, maxBytes / 2)
  const total = covered.length > 0 && fold === undefined ? [groupRow(covered, view)] : []
  const room = maxBytes - sizeInBytes(joinBlocks([intro, fold, ...total])) - 4 * FRAME_BYTES
  if (room < 0) return NO_ROOM
  // If the rows do not fit, they first lose their links, which the diffs have too.
  for (const urlOf of [view.urlOf, withoutLinks]) {
    const lines = takeLeading(rows, room, (each) => objectRow(each, urlOf))
    if (lines.length < rows.length) continue
    const whole = layOut(lines, total, `: ${kindsOf(rows.slice(SHORT_LIST))}`)
    return { text: joinBlocks([intro, whole, fold]), shortened: total.length > 0 }
  }
  return { text: joinBlocks([intro, layOut(collapsedRows(rows, view, room), total), fold]), shortened: true }
}

/** A folded table of the objects that have only shared changes, or undefined if not all of them fit. */
function coveredFold(covered: readonly Row[], maxBytes: number): string | undefined {
  const lines = takeLeading(covered, maxBytes, (each) => objectRow({ ...each, fields: [] }, withoutLinks))
  if (covered.length === 0 || lines.length < covered.length) return undefined
  return folded(`${plural(covered.length, 'object')} with no other change: ${kindsOf(covered)}`, tableOf(lines))
}

function collapsedRows(rows: readonly Row[], view: View, room: number): string[] {
  const isCritical = ({ entry: { concern } }: Row): boolean => ['failed', 'delete', 'recreate'].includes(concern)
  // Among new objects of one kind, none deserves a row more than the others.
  const kind = rows[0]?.entry.change.id.kind
  const areAllNewAlike = rows.every(({ entry }) => entry.concern === 'create' && entry.change.id.kind === kind)
  const candidates = rows.slice(0, rows.filter(isCritical).length + (areAllNewAlike ? 0 : LEADING_ROWS))
  const leading = takeLeading(candidates, room / 3, (each) => objectRow(each, withoutLinks))
  const sets = [...groupBy(rows.slice(leading.length), ({ entry }) => entry.change.set).values()]
  const setsRow = (some: readonly Row[]): string => groupRow(some, view)
  const bySet = takeLeading(sets, room - sizeOf(leading), setsRow)
  if (bySet.length === sets.length) return [...leading, ...bySet]

  const signatureOf = (set: readonly Row[]): string =>
    [actionsOf(entriesIn(set), view), ...new Set(set.flatMap(highlightsIn))].join('\n')
  const alike = [...groupBy(sets, signatureOf).values()]
  // These rows take only half of the room, to leave some for the diffs.
  const bySignature = takeLeading(alike, (room - sizeOf(leading)) / 2, (same) => setsRow(same.flat()))
  const rest = alike.slice(bySignature.length).flat()
  const others = entriesIn(rest.flat())
  const total = row([plural(rest.length, 'more set'), plural(others.length, 'object'), actionsOf(others, view), ''])
  return [...leading, ...bySignature, ...(rest.length > 0 ? [total] : [])]
}

/** Rows beyond a short list are folded, so that the pull request stays readable. `total` stays in sight. */
function layOut(rows: readonly string[], total: readonly string[], aboutTheRest = ''): string {
  const rest = rows.length < SHORT_LIST + MIN_FOLDED_ROWS ? [] : rows.slice(SHORT_LIST)
  const open = [...rows.slice(0, rows.length - rest.length), ...total]
  return joinBlocks([
    open.length > 0 && tableOf(open),
    rest.length > 0 && folded(plural(rest.length, 'more row') + aboutTheRest, tableOf(rest)),
  ])
}

function tableOf(rows: readonly string[]): string {
  return [TABLE_HEAD, ...rows].join('\n')
}

/** `3 Role, 20 ConfigMap`, for a `<summary>`. */
function kindsOf(rows: readonly Row[]): string {
  const kinds = Array.from(
    groupBy(rows, ({ entry }) => entry.change.id.kind),
    ([kind, same]) => `${formatCount(same.length)} ${htmlCode(clip(kind, 28))}`,
  )
  return kinds.slice(0, MAX_KINDS_NAMED).join(', ') + (kinds.length > MAX_KINDS_NAMED ? ' and others' : '')
}

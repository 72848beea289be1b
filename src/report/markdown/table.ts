import { groupBy } from '../../core/group.js'
import { describeId } from '../../manifests/identity.js'
import type { Entry } from '../entries.js'
import { isFailed, tally } from '../summary.js'
import { formatCount, listSome, plural } from '../text.js'
import { bytesOf, FRAME_BYTES, joinBlocks, NO_SECTION, takeLeading, type Section } from './budget.js'
import { code, folded, link, prose, row } from './escape.js'
import { commonEdits } from './heading.js'
import { ICONS, isGrave, type View } from './view.js'

/** Further rows are folded, so that the pull request stays readable. */
const OPEN_ROWS = 20
const MOST_HIGHLIGHTS = 3
const MOST_SETS_NAMED = 3
const LONGEST_REMARK = 160
const HEAD = '| Set | Object | Action | Details |\n| :-- | :-- | :-- | :-- |'

type Group = readonly Entry[]

/** A row for each object; where that is too much, for each set; and then for each kind of change that sets share. */
export function table(view: View, maxBytes: number): Section {
  const { entries } = view
  if (entries.length === 0) return NO_SECTION
  const intro = entries.length > OPEN_ROWS ? commonEdits(entries) : undefined
  const room = maxBytes - bytesOf(intro ?? '') - 2 * FRAME_BYTES
  // Links are the first to go: each diff has its own.
  for (const urlOf of [view.urlOf, () => undefined]) {
    const rows = takeLeading(entries, room, (entry) => objectRow(entry, urlOf))
    if (rows.length === entries.length) return { text: joinBlocks([intro, layOut(rows)]), shortened: false }
  }
  return { text: room < 0 ? '' : joinBlocks([intro, layOut(collapsedRows(view, room))]), shortened: true }
}

function collapsedRows(view: View, room: number): string[] {
  const sizeOf = (rows: readonly string[]): number => bytesOf(rows.join('\n\n'))
  const grave = takeLeading(view.entries.filter(isGrave), room / 3, (entry) => objectRow(entry, () => undefined))
  const sets = [...groupBy(view.entries.slice(grave.length), ({ change }) => change.set).values()]
  const bySet = takeLeading(sets, room - sizeOf(grave), (set) => setsRow([set], view))
  if (bySet.length === sets.length) return [...grave, ...bySet]

  const alike = [...groupBy(sets, (set) => [actionsOf(set, view), ...highlightsIn(set)].join('\n')).values()]
  // Rows need less than the whole room here, and diffs can use the rest.
  const rows = takeLeading(alike, (room - sizeOf(grave)) / 2, (same) => setsRow(same, view))
  const rest = alike.slice(rows.length).flat()
  const others = rest.flat()
  const total = row([plural(rest.length, 'more set'), plural(others.length, 'object'), actionsOf(others, view), ''])
  return [...grave, ...rows, ...(rest.length > 0 ? [total] : [])]
}

function layOut(rows: readonly string[]): string {
  const whole = (some: readonly string[]): string => [HEAD, ...some].join('\n')
  if (rows.length <= OPEN_ROWS + 5) return whole(rows)
  const rest = rows.slice(OPEN_ROWS)
  return joinBlocks([whole(rows.slice(0, OPEN_ROWS)), folded(plural(rest.length, 'more row'), whole(rest))])
}

function objectRow({ change, concern, state, highlights, notes }: Entry, urlOf: View['urlOf']): string {
  const remarks = change.error === undefined ? notes : [change.error.message, ...notes]
  const details = [highlightLines(highlights), ...remarks.map((remark) => `<i>${prose(remark, LONGEST_REMARK)}</i>`)]
  return row([
    setName(change.set),
    link(code(describeId(change.id)), urlOf(change.at)),
    `${ICONS[concern]}&nbsp;${state}`,
    details.filter(Boolean).join('<br>'),
  ])
}

function setsRow(sets: readonly Group[], view: View): string {
  const entries = sets.flat()
  return row([
    listSome(
      sets.map(([first]) => first?.change.set ?? ''),
      MOST_SETS_NAMED,
      setName,
    ),
    plural(entries.length, 'object'),
    actionsOf(entries, view),
    highlightLines(highlightsIn(entries)),
  ])
}

function highlightLines(highlights: readonly string[]): string {
  return listSome(highlights, MOST_HIGHLIGHTS, code, '<br>')
}

function setName(set: string | undefined): string {
  return set ? code(set) : '–'
}

function actionsOf(entries: readonly Entry[], { report }: View): string {
  const changes = entries.map(({ change }) => change)
  const errors = changes.filter(isFailed).length
  const stuck = entries.filter(({ concern, change }) => concern === 'failed' && !isFailed(change)).length
  const counts = [errors > 0 && plural(errors, 'error'), stuck > 0 && `${formatCount(stuck)} not ready`]
  const icon = ICONS[entries[0]?.concern ?? 'update']
  return `${icon}&nbsp;${[...counts, tally(changes, report)].filter(Boolean).join(', ')}`
}

function highlightsIn(entries: readonly Entry[]): string[] {
  return [...new Set(entries.flatMap(({ highlights }) => highlights))]
}

import { formatCount, listSome, plural } from '../../core/wording.js'
import { describeId } from '../../kubernetes/identity.js'
import { UNCHECKED_MARK } from '../entries.js'
import { type ChangedField, lastSet } from '../fields.js'
import type { ListedChange } from '../priority.js'
import { isFailed, tally } from '../states.js'
import { code, link, prose, row } from './escape.js'
import { highlightsIn, type Row, type SharedChange } from './listing.js'
import { gravestOf, ICONS, type View } from './view.js'

const MAX_HIGHLIGHTS = 3
const MAX_SETS_NAMED = 3
const MAX_REMARK_LENGTH = 160

export const TABLE_HEAD = '| Set | Object | Action | Details |\n| :-- | :-- | :-- | :-- |'

export function objectRow(object: Row, urlOf: View['urlOf']): string {
  const { change, concern, state, notes, fields } = object.entry
  const alsoDrift = !object.fields.some(({ drift }) => drift) && fields.some(({ drift }) => drift)
  const remarks = [
    ...(change.error === undefined ? notes : [change.error.message, ...notes]),
    ...(alsoDrift && object.fields.length > 0 ? ['and drift, see below'] : []),
  ]
  const details = [highlightLines([object]), ...remarks.map((remark) => `<i>${prose(remark, MAX_REMARK_LENGTH)}</i>`)]
  const name = link(code(describeId(change.id)), urlOf(change.at))
  return row([setName(change.set), name, `${ICONS[concern]}&nbsp;${state}`, details.filter(Boolean).join('<br>')])
}

/** `image 1.4 → 1.5` in 30 objects */
export function sharedLine({ entries, example }: SharedChange): string {
  const { drift } = example.fields[0] ?? {}
  const lastSetBy = drift && lastSet({ ...drift, time: undefined }, code)
  const phrases = listSome(highlightsIn(example), MAX_HIGHLIGHTS, code)
  return `${phrases} in ${plural(entries.length, 'object')}${lastSetBy ? `, ${lastSetBy}` : ''}`
}

export function groupRow(rows: readonly Row[], view: View): string {
  const entries = rows.map(({ entry }) => entry)
  const sets = [...new Set(entries.map(({ change }) => change.set ?? ''))]
  const cells = [listSome(sets, MAX_SETS_NAMED, setName), plural(entries.length, 'object'), actionsOf(entries, view)]
  return row([...cells, highlightLines(rows, { withTime: false })])
}

function highlightLines(rows: readonly Row[], { withTime } = { withTime: true }): string {
  const withManager = ({ phrases, drift }: ChangedField): string[] => {
    const lastSetBy = drift && lastSet({ ...drift, time: withTime ? drift.time : undefined }, code)
    return phrases.map((phrase) => (lastSetBy ? `${code(phrase)}<br><i>${lastSetBy}</i>` : code(phrase)))
  }
  const lines = rows.flatMap((object) =>
    object.fields.length > 0 ? object.fields.flatMap(withManager) : highlightsIn(object).map((phrase) => code(phrase)),
  )
  return listSome([...new Set(lines)], MAX_HIGHLIGHTS, String, '<br>')
}

function setName(set: string | undefined): string {
  return set ? code(set) : '–'
}

export function actionsOf(entries: readonly ListedChange[], { report }: View): string {
  const changes = entries.map(({ change }) => change)
  const errors = changes.filter(isFailed).length
  const notReady = entries.filter(({ concern, change }) => concern === 'failed' && !isFailed(change)).length
  const hooks = entries.filter(({ concern }) => concern === 'hook').length
  const counts = [
    errors > 0 && plural(errors, 'error'),
    notReady > 0 && `${formatCount(notReady)} not ready`,
    tally(changes, report),
    hooks > 0 && plural(hooks, 'hook'),
  ]
  const mark = entries.some(({ isMarked }) => isMarked) ? UNCHECKED_MARK : ''
  return `${ICONS[gravestOf(entries) ?? 'update']}&nbsp;${counts.filter(Boolean).join(', ') || 'unchanged'}${mark}`
}

import { formatPath } from '../core/field-paths.js'
import { type DescribedEdit, describeEdits, describeNew, phrasesOf } from '../review/diff/highlights.js'
import type { Caption } from '../review/diff/hunks.js'
import type { DriftedField } from '../review/model.js'
import type { ReportedChange } from './model.js'

/** A field that differs between the two versions of an object, as they are after masking. */
export interface ChangedField extends DescribedEdit {
  /** Its path as a diff writes it. */
  readonly name: string
  readonly drift?: DriftedField
}

/** The log, the summary, the plan file and the comment each ask for the fields of every change. */
const known = new WeakMap<ReportedChange, readonly ChangedField[]>()

export function changedFields(change: ReportedChange): readonly ChangedField[] {
  const fields = known.get(change) ?? compareVersions(change)
  known.set(change, fields)
  return fields
}

/** What matters in a change, most telling first. Of an object that was rejected or not compared, one side says nothing. */
export function highlightsOf(change: ReportedChange): string[] {
  const { action, before, after } = change
  if (before === undefined) return action === 'create' && after !== undefined ? describeNew(after) : []
  return phrasesOf(changedFields(change))
}

function compareVersions({ before, after, origin, replaces, driftedFields = [] }: ReportedChange): ChangedField[] {
  if (before === undefined || after === undefined) return []
  const drifted = new Map(driftedFields.map((field) => [formatPath(field.path), field]))
  return describeEdits(before, after).map((edit) => {
    const name = formatPath(edit.path)
    // A note gives the name of a replaced object.
    const phrases = replaces !== undefined && name === 'metadata.name' ? [] : edit.phrases
    return {
      ...edit,
      name,
      phrases,
      drift: drifted.get(name) ?? (origin === 'drift' ? { path: edit.path } : undefined),
    }
  })
}

/** The captions of a diff: they mark which fields are drift, and leave out those that are not `shown`. */
export function captionsFor(
  fields: readonly ChangedField[],
  isShown: (field: ChangedField) => boolean = () => true,
): Caption | undefined {
  const hasDrift = fields.some(({ drift }) => drift !== undefined)
  if (!hasDrift && fields.every(isShown)) return undefined
  // A removed and an added item can have one index. Neither is left out then, unless both are.
  const byName = new Map([...fields, ...fields.filter(isShown)].map((field) => [field.name, field]))
  return (path) => {
    for (let length = path.length; length > 0; length--) {
      const field = byName.get(formatPath(path.slice(0, length)))
      if (field === undefined) continue
      if (!isShown(field)) return false
      if (field.drift === undefined) return hasDrift ? 'this change' : ''
      return ['drift', lastSet(field.drift)].filter(Boolean).join(', ')
    }
    return undefined
  }
}

/** `last set by kubectl-edit at 2026-03-01 14:05 UTC` */
export function lastSet({ manager, time }: DriftedField, spell: (name: string) => string = String): string | undefined {
  if (manager === undefined) return undefined
  return `last set by ${spell(manager)}${time === undefined ? '' : ` at ${time.slice(0, 16).replace('T', ' ')} UTC`}`
}

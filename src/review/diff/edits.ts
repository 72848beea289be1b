import type { Step } from '../../core/field-paths.js'
import { isObject, type Json, own } from '../../core/json.js'
import { pairItems } from '../../kubernetes/lists.js'

/** A step of a path, with the old and new value there. All edits below one value share the same step object. */
export interface EditStep extends Step {
  readonly before?: Json
  readonly after?: Json
  /** For a list's item, its old and its new index. */
  readonly from?: number
  readonly to?: number
}

/** One value that was changed, added or removed, or a list in which an item moved. */
export interface Edit {
  readonly path: readonly EditStep[]
  readonly before?: Json
  readonly after?: Json
  readonly moved?: boolean
}

export const DATA_FIELDS = ['data', 'binaryData', 'stringData']
/** Each key of these maps is an edit of its own, even when the whole map comes or goes. */
const FREE_FORM_MAPS = [...DATA_FIELDS, 'labels', 'annotations']

export function editsBetween(before: Json, after: Json): Edit[] {
  const edits: Edit[] = []
  const path: EditStep[] = []
  const descend = (step: EditStep): void => {
    if (step.before === step.after) return
    path.push(step)
    visit(step.before, step.after)
    path.pop()
  }
  const visit = (old: Json | undefined, now: Json | undefined): void => {
    const keys = [...new Set([old, now].flatMap((side) => (isObject(side) ? Object.keys(side) : [])))]
    const comesOrGoes = old === undefined || now === undefined
    const isFreeForm = keys.length > 0 && FREE_FORM_MAPS.includes(path.at(-1)?.label ?? '')
    if ((isObject(old) && isObject(now)) || (comesOrGoes && isFreeForm)) {
      for (const label of keys.sort()) descend({ label, before: own(old, label), after: own(now, label) })
    } else if (Array.isArray(old) && Array.isArray(now)) {
      for (const pair of pairItems(old, now)) {
        if (pair.moved) edits.push({ path: [...path], moved: true })
        descend({ ...pair, isItem: true })
      }
    } else {
      edits.push({ path: [...path], before: old, after: now })
    }
  }
  visit(before, after)
  return edits
}

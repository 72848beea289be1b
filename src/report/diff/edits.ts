import { isObject, own, type Json } from '../../core/json.js'
import { pairItems, type Step } from './lists.js'

/** One value that was changed, added or removed, or a list in which an item moved. */
export interface Edit {
  readonly path: readonly Step[]
  readonly before?: Json
  readonly after?: Json
  readonly moved?: boolean
}

export function editsBetween(before: Json, after: Json): Edit[] {
  const edits: Edit[] = []
  const path: Step[] = []
  const descend = (step: Step, old: Json | undefined, now: Json | undefined): void => {
    if (old === now) return
    path.push(step)
    visit(old, now)
    path.pop()
  }
  const visit = (old: Json | undefined, now: Json | undefined): void => {
    if (isObject(old) && isObject(now)) {
      const keys = [...Object.keys(old), ...Object.keys(now).filter((key) => !Object.hasOwn(old, key))]
      for (const label of keys.sort()) descend({ label }, own(old, label), own(now, label))
    } else if (Array.isArray(old) && Array.isArray(now)) {
      for (const pair of pairItems(old, now)) {
        if (pair.moved) edits.push({ path: [...path], moved: true })
        descend({ label: pair.label, isItem: true }, pair.before, pair.after)
      }
    } else {
      edits.push({ path: [...path], before: old, after: now })
    }
  }
  visit(before, after)
  return edits
}

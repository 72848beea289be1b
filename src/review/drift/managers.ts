import { canonical, isObject, type Json, type JsonObject, objectAt, own, parseJson, textAt } from '../../core/json.js'
import { isOurs, type OurManagers } from '../../kubernetes/ownership.js'
import type { Edit, EditStep } from '../diff/edits.js'

export interface Manager {
  readonly name: string
  /** `kubectl scale` leaves none. */
  readonly time?: string
  /** Whether it is the set's own, and so probably an earlier deploy. */
  readonly isOurs: boolean
}

/** `2026-03-01T14:05:00Z` */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/

/** Who last set the live value that an edit replaces. Nobody is recorded for a field that was removed by hand. */
export function lastManagerOf(
  { path, before }: Edit,
  managedFields: readonly JsonObject[],
  ours: readonly OurManagers[],
): Manager | undefined {
  if (before === undefined) return undefined
  const timeOf = (entry: JsonObject): string => textAt(entry, 'time') ?? ''
  const owners = managedFields.flatMap((entry) => {
    const depth = ownedDepth(objectAt(entry, 'fieldsV1'), path)
    return depth === undefined ? [] : { entry, depth }
  })
  const { entry } = owners.sort((a, b) => b.depth - a.depth || timeOf(b.entry).localeCompare(timeOf(a.entry)))[0] ?? {}
  const [name, subresource] = [textAt(entry, 'manager'), textAt(entry, 'subresource')]
  if (entry === undefined || !name) return undefined
  return {
    name: subresource ? `${name} (${subresource})` : name,
    time: TIMESTAMP.exec(timeOf(entry))?.[0],
    isOurs: !subresource && ours.some((managers) => isOurs(entry, managers)),
  }
}

/**
 * How many steps of `path` a manager's fields follow, if they hold the field or end above it. They end at a list that
 * is owned whole, but also at a map whose keys others have all taken over, so the deepest owner is the true one.
 */
function ownedDepth(fields: JsonObject, path: readonly EditStep[]): number | undefined {
  let owned = fields
  for (const [depth, step] of path.entries()) {
    if (depth > 0 && Object.keys(owned).length === 0) return depth
    const inner = step.isItem ? itemIn(owned, step.before) : own(owned, `f:${step.label}`)
    if (!isObject(inner)) return undefined
    owned = inner
  }
  return path.length
}

/** The key of a named item is `k:{"name":"api"}`, and that of a plain one is `v:"text"`. */
function itemIn(fields: JsonObject, item: Json | undefined): Json | undefined {
  const isItsKey = (key: string): boolean => {
    if (!key.startsWith('k:')) return key === `v:${canonical(item)}`
    return Object.entries(objectAt(parseJson(key.slice(2)))).every(([name, value]) => own(item, name) === value)
  }
  return Object.entries(fields).find(([key]) => isItsKey(key))?.[1]
}

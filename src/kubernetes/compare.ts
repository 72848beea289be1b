import { isEqual, isObject, listAt, own, type Json, type JsonObject } from '../core/json.js'
import { counterpartsOf } from './lists.js'
import { withoutBookkeeping } from './live.js'

export function isEmptyCollection(value: Json | undefined): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0
}

export function sameContent(a: JsonObject, b: JsonObject): boolean {
  return isEqual(withoutBookkeeping(a), withoutBookkeeping(b))
}

/** Whether `live` has every value of `wanted` exactly. It may have more fields, but no more list items. */
export function holdsAll(live: Json | undefined, wanted: Json): boolean {
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(live) && live.length === wanted.length && wanted.every((item, index) => holdsAll(live[index], item))
    )
  }
  if (isObject(wanted))
    return isObject(live) && Object.entries(wanted).every(([key, value]) => holdsAll(own(live, key), value))
  return (live ?? null) === wanted
}

/** Whether `wanted` empties a map or list of `before`, and `after` lacks it altogether. */
export function losesEmptied(wanted: Json, before: Json | undefined, after: Json | undefined): boolean {
  if (before === undefined) return false
  if (isEmptyCollection(wanted)) return after === undefined && !isEmptyCollection(before)
  if (isObject(wanted)) {
    return Object.entries(wanted).some(([key, value]) => losesEmptied(value, own(before, key), own(after, key)))
  }
  if (!Array.isArray(wanted)) return false
  const [old, now] = [counterpartsOf(wanted, listAt(before)), counterpartsOf(wanted, listAt(after))]
  return wanted.some((item, index) => losesEmptied(item, old[index], now[index]))
}

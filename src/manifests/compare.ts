import { canonical, isObject, own, type Json, type JsonObject } from '../core/json.js'
import { counterparts, mergeKeyOf } from './lists.js'
import { withoutBookkeeping } from './live.js'
import { sameQuantity } from './quantity.js'

/** Maps and fields whose values the server rewrites as quantities. */
const QUANTITY_HOLDERS = new Set(
  'requests limits hard capacity overhead default defaultRequest min max sizeLimit averageValue divisor'.split(' '),
)

export function sameContent(a: JsonObject, b: JsonObject): boolean {
  return canonical(withoutBookkeeping(a)) === canonical(withoutBookkeeping(b))
}

/** Whether `live` holds every value of `wanted` to the letter. It may hold more fields, but no more items. */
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

/**
 * What an apply of `wanted` would make of `live`, for when the server cannot say: rendered values win, fields that
 * only `previous` has go, and the rest (defaults, others' fields) stays.
 */
export function predictApply(live: JsonObject, wanted: JsonObject, previous: Json | undefined): JsonObject {
  return mergeMaps(live, wanted, previous, false)
}

function merge(live: Json | undefined, wanted: Json, previous: Json | undefined, quantity: boolean): Json {
  if (isObject(wanted)) return mergeMaps(isObject(live) ? live : {}, wanted, previous, quantity)
  if (Array.isArray(wanted) && Array.isArray(live))
    return mergeLists(live, wanted, Array.isArray(previous) ? previous : undefined)
  return quantity && live !== undefined && sameQuantity(live, wanted) ? live : wanted
}

function mergeMaps(live: JsonObject, wanted: JsonObject, previous: Json | undefined, quantities: boolean): JsonObject {
  const merged = new Map(Object.entries(live))
  for (const [key, value] of merged) {
    const was = own(previous, key)
    if (was === undefined || Object.hasOwn(wanted, key)) continue
    // A map that others have added to loses only what was ours.
    const rest = key === 'annotations' || key === 'labels' ? merge(value, {}, was, false) : {}
    if (isEmpty(rest)) merged.delete(key)
    else merged.set(key, rest)
  }
  for (const [key, value] of Object.entries(wanted)) {
    // The server does not store most empty values, so one that was applied before and is absent stays absent.
    const unstored = !merged.has(key) && isEmpty(value) && own(previous, key) !== undefined
    if (value === null || unstored) merged.delete(key)
    else merged.set(key, merge(merged.get(key), value, own(previous, key), quantities || QUANTITY_HOLDERS.has(key)))
  }
  return Object.fromEntries(merged)
}

function mergeLists(live: Json[], wanted: Json[], previous: Json[] | undefined): Json[] {
  const [liveOf, previousOf] = [counterparts(wanted, live), counterparts(wanted, previous ?? [])]
  const merged = wanted.map((item, index) => merge(liveOf(item, index), item, previousOf(item, index), false))
  const key = mergeKeyOf(wanted)
  if (key === undefined || previous === undefined) return merged
  const ours = new Set([...wanted, ...previous].map((item) => own(item, key)))
  return [...merged, ...live.filter((item) => !ours.has(own(item, key)))]
}

function isEmpty(value: Json): boolean {
  return typeof value === 'object' && value !== null ? Object.keys(value).length === 0 : !value
}

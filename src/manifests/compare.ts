import { canonical, isObject, own, type Json, type JsonObject } from '../core/json.js'
import { withoutBookkeeping } from './live.js'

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

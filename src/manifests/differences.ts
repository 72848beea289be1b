import type { Path } from '../core/data.js'
import { isObject, objectAt, own, type Json, type JsonObject } from '../core/json.js'

/** The highest paths at which two values differ. Lists of two lengths differ as a whole. */
export function differingPaths(one: Json | undefined, other: Json | undefined, path: Path = []): Path[] {
  if (isObject(one) && isObject(other)) {
    const keys = new Set([...Object.keys(one), ...Object.keys(other)])
    return [...keys].flatMap((key) => differingPaths(own(one, key), own(other, key), [...path, key]))
  }
  if (Array.isArray(one) && Array.isArray(other) && one.length === other.length) {
    return one.flatMap((item, index) => differingPaths(item, other[index], [...path, index]))
  }
  return one === other ? [] : [path]
}

/** A copy of `object` with `value` at `path`, or without that key. A path that leads nowhere changes nothing. */
export function replaceAt(object: JsonObject, path: Path, value: Json | undefined): JsonObject {
  const replace = (holder: Json | undefined, [step, ...rest]: Path): Json | undefined => {
    if (step === undefined) return value
    if (Array.isArray(holder))
      return holder.map((item, index) => (index === step ? (replace(item, rest) ?? null) : item))
    if (!isObject(holder)) return holder
    const entries = Object.entries({ ...holder, [step]: replace(own(holder, step), rest) })
    return Object.fromEntries(entries.filter(([, field]) => field !== undefined)) as JsonObject
  }
  return objectAt(replace(object, path))
}

// JSON Merge Patch (RFC 7386): maps merge, null removes a key, and anything else replaces.
import { isEqual, isObject, own, type Json, type JsonObject } from './json.js'

export function applyMergePatch(target: Json | undefined, patch: Json): Json {
  if (!isObject(patch)) return patch
  const merged = new Map(Object.entries(isObject(target) ? target : {}))
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key)
    else merged.set(key, applyMergePatch(merged.get(key), value))
  }
  return Object.fromEntries(merged)
}

/** The patch that turns `from` into `to`. It leaves alone the keys of a map that neither has. */
export function createMergePatch(from: JsonObject, to: JsonObject): JsonObject {
  const keys = [...new Set([...Object.keys(from), ...Object.keys(to)])]
  const changes = keys.flatMap((key): [string, Json][] => {
    const [old, now] = [own(from, key), own(to, key)]
    if (isEqual(old, now)) return []
    return [[key, isObject(old) && isObject(now) ? createMergePatch(old, now) : (now ?? null)]]
  })
  return Object.fromEntries(changes)
}

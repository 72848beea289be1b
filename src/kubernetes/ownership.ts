// A manager's `fieldsV1` is a tree whose keys are `f:KEY` for a map's key, `k:{"name":"api"}` for a list's item,
// `v:VALUE` for a member of a set, and `.` for the map or item itself.
import { canonical, isObject, listAt, objectAt, own, parseJson, type Json, type JsonObject } from '../core/json.js'

export function unionOfFields(trees: readonly JsonObject[]): JsonObject {
  const keys = [...new Set(trees.flatMap(Object.keys))]
  const branchesAt = (key: string): JsonObject[] => trees.map((tree) => own(tree, key)).filter(isObject)
  return Object.fromEntries(keys.map((key) => [key, unionOfFields(branchesAt(key))]))
}

/** The tree without the field that these keys of maps lead to. */
export function withoutField(tree: JsonObject, [key, ...rest]: readonly string[]): JsonObject {
  const entries = Object.entries(tree).flatMap(([name, branch]): [string, Json][] => {
    if (name !== `f:${key}`) return [[name, branch]]
    const remaining = rest.length === 0 ? {} : withoutField(objectAt(branch), rest)
    // An empty branch would stand for the whole map.
    return Object.keys(remaining).some((each) => each !== '.') ? [[name, remaining]] : []
  })
  return Object.fromEntries(entries)
}

export function ownsField(manager: JsonObject, path: readonly string[]): boolean {
  return path.reduce((tree, key) => own(tree, `f:${key}`), own(manager, 'fieldsV1')) !== undefined
}

/** The part of `value` that the tree covers. */
export function extractFields(value: Json, tree: JsonObject): Json {
  const branches = (prefix: string): [string, JsonObject][] =>
    Object.keys(tree)
      .filter((key) => key.startsWith(prefix))
      .map((key) => [key.slice(prefix.length), objectAt(tree, key)])
  if (Object.keys(tree).length === 0) return value
  if (isObject(value)) {
    const owned = branches('f:').filter(([key]) => Object.hasOwn(value, key))
    return Object.fromEntries(owned.map(([key, branch]) => [key, extractFields(own(value, key) ?? null, branch)]))
  }
  const members = new Set(branches('v:').map(([member]) => canonical(parseJson(member))))
  const items = branches('k:').map(([name, branch]) => ({ name: objectAt(parseJson(name)), branch }))
  return listAt(value).flatMap((item): Json[] => {
    if (members.has(canonical(item))) return [item]
    const owned = items.find(({ name }) => Object.entries(name).every(([key, part]) => own(item, key) === part))
    return owned === undefined ? [] : [{ ...owned.name, ...objectAt(extractFields(item, owned.branch)) }]
  })
}

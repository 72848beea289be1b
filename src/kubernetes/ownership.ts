// Who owns the fields of a live object. This module alone knows which field managers are ours.
// A manager's `fieldsV1` is a tree whose keys are `f:KEY` for a map's key, `k:{"name":"api"}` for a list's item,
// `v:VALUE` for a member of a set, and `.` for the map or item itself.
import type { Path } from '../core/data.js'
import {
  canonical,
  dig,
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  objectAt,
  own,
  parseJson,
  textAt,
} from '../core/json.js'
import { foldStringData } from './kinds.js'
import { LAST_APPLIED, lastApplied } from './live.js'

/** The names under which the server records a set's writes. */
export interface OurManagers {
  readonly clientSide: string
  readonly serverSide: string
}

/** People and deploy tools, as against the controllers that fill in fields. */
const DEPLOYER =
  /^(kubectl|kontemplate$|helm($|-controller)|kustomize-controller|argocd|fleet|kapp|kluctl|tanka|skaffold|spinnaker|terraform|hashicorp|pulumi|ansible|k9s|lens|headlamp|dashboard|mozilla)/i

/** `named` is the set's `--field-manager`. */
export function ourManagers(named?: string): OurManagers {
  return { clientSide: named ?? 'kubectl-client-side-apply', serverSide: named ?? 'kubectl' }
}

/** Whether an entry of `managedFields` is that of our server-side applies. */
export function isOurApply(entry: JsonObject, ours: OurManagers): boolean {
  return entry.operation === 'Apply' && entry.manager === ours.serverSide
}

/** Whether an entry of `managedFields` is that of our client-side applies. */
export function isOurUpdate(entry: JsonObject, ours: OurManagers): boolean {
  return entry.operation !== 'Apply' && entry.manager === ours.clientSide
}

export function isOurs(entry: JsonObject, ours: OurManagers): boolean {
  return isOurApply(entry, ours) || isOurUpdate(entry, ours)
}

export function isDeployer(entry: JsonObject, ours: OurManagers): boolean {
  return isOurs(entry, ours) || DEPLOYER.test(textAt(entry, 'manager') ?? '')
}

export function unionOfFields(trees: readonly JsonObject[]): JsonObject {
  const keys = [...new Set(trees.flatMap(Object.keys))]
  const branchesAt = (key: string): JsonObject[] => trees.map((tree) => own(tree, key)).filter(isObject)
  return Object.fromEntries(keys.map((key) => [key, unionOfFields(branchesAt(key))]))
}

/** The tree without the field that these keys of maps lead to. */
export function withoutField(tree: JsonObject, path: readonly string[]): JsonObject {
  return withoutBranch(
    tree,
    path.map((key) => `f:${key}`),
  )
}

/** The tree without the branch that these steps lead to. */
export function withoutBranch(tree: JsonObject, [step, ...rest]: readonly string[]): JsonObject {
  const entries = Object.entries(tree).flatMap(([name, branch]): [string, Json][] => {
    if (name !== step) return [[name, branch]]
    const remaining = rest.length === 0 ? {} : withoutBranch(objectAt(branch), rest)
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

/**
 * If the tree has exactly the fields of `wanted`, the paths of the values that it owns as a whole, such as a text or an
 * atomic list. The lists of `live` must have the same items in the same order: they give the keys that are defaults.
 */
export function valuesOwnedWhole(tree: JsonObject, wanted: JsonObject, live: JsonObject): Path[] | undefined {
  const paths: Path[] = []
  const matches = (branch: JsonObject, value: Json, path: Path): boolean => {
    const steps = Object.keys(branch).filter((step) => step !== '.')
    if (steps.length === 0 && path.length > 0) {
      paths.push(path)
      return true
    }
    const parts = Array.isArray(value) ? [...value.entries()] : Object.entries(objectAt(value))
    const items = Array.isArray(value) ? steps.map((step) => ({ step, isItem: itemTestOf(step) })) : []
    const stepTo = (key: string | number): string | undefined => {
      if (typeof key === 'string') return `f:${key}`
      const item = dig(live, ...path, key)
      return items.find(({ isItem }) => isItem(item))?.step
    }
    const found = parts.map(([key]) => stepTo(key))
    if (parts.length !== steps.length || new Set(found).size < steps.length) return false
    return parts.every(([key, part], index) => {
      const below = own(branch, found[index] ?? '')
      return isObject(below) && matches(below, part, [...path, key])
    })
  }
  return matches(tree, wanted, []) ? paths : undefined
}

/** Tells whether a step of a tree names an item of a list. */
function itemTestOf(step: string): (item: Json | undefined) => boolean {
  if (!/^[kv]:/.test(step)) return () => false
  const name = parseJson(step.slice(2))
  if (step.startsWith('v:')) return (item) => isEqual(name, item)
  return (item) => Object.entries(objectAt(name)).every(([key, part]) => own(item, key) === part)
}

/** Whether this entry of `managedFields` is that of the last client-side apply. */
export function wroteLastApplied(entry: Json): boolean {
  return ownsField(objectAt(entry), ['metadata', 'annotations', LAST_APPLIED])
}

/** The entries of `managedFields`, without those of subresources such as the status. */
export function managersOf(live: JsonObject | undefined): JsonObject[] {
  return listAt(live, 'metadata', 'managedFields')
    .filter(isObject)
    .filter((manager) => !own(manager, 'subresource'))
}

/** The fields that the last apply set. After a server-side apply, their values are the live ones. */
export function appliedFields(live: JsonObject, ours: OurManagers): Json | undefined {
  const recorded = lastApplied(live)
  if (recorded !== undefined) return foldStringData(recorded)
  const applied = managersOf(live).find((entry) => isOurApply(entry, ours))
  return applied && extractFields(live, objectAt(applied, 'fieldsV1'))
}

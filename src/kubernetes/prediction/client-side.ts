import { isEqual, isObject, type Json, type JsonObject, mapValues, own } from '../../core/json.js'
import { holdsAll } from '../compare.js'
import { counterpartsOf } from '../lists.js'
import { Schema } from '../schema/schema.js'
import { namingByValue, patchNaming } from './list-keys.js'
import type { Owners } from './owners.js'

/**
 * What client-side apply makes of `live`: values of `wanted` win, fields that only `previous` has go, and the rest
 * stays. A strategic merge patch merges some lists by a key; a JSON merge patch replaces every list.
 */
export function mergeClientSide(live: JsonObject, wanted: JsonObject, previous: Json, schema: Schema): JsonObject {
  // kubectl has no Go types for CRDs and APIServices, so it patches them as it does custom resources.
  const isStrategic = schema.isBuiltIn && !['CustomResourceDefinition', 'APIService'].includes(schema.name)
  return mergeMaps(live, wanted, previous, isStrategic ? schema : Schema.ANY)
}

function merge(live: Json | undefined, wanted: Json, previous: Json | undefined, schema: Schema): Json {
  if (isObject(wanted)) {
    return mergeMaps(isObject(live) && !hasStrategy(schema, 'replace') ? live : {}, wanted, previous, schema)
  }
  if (!Array.isArray(wanted) || !Array.isArray(live) || !hasStrategy(schema, 'merge')) return wanted
  return mergeLists(live, wanted, Array.isArray(previous) ? previous : [], schema)
}

function mergeMaps(live: JsonObject, wanted: JsonObject, previous: Json | undefined, schema: Schema): JsonObject {
  const merged = new Map(Object.entries(live).filter(([key]) => own(previous, key) === undefined))
  for (const [key, value] of Object.entries(wanted)) {
    if (value === null) merged.delete(key)
    else merged.set(key, merge(own(live, key), value, own(previous, key), schema.field(key) ?? Schema.ANY))
  }
  return retainingKeys(Object.fromEntries(merged), wanted, schema)
}

function mergeLists(live: Json[], wanted: Json[], previous: Json[], schema: Schema): Json[] {
  const naming = patchNaming(schema)
  // A patch cannot tell items with one merge key apart, such as 53/TCP and 53/UDP, so a deploy replaces the list.
  if ([live, wanted, previous].some((list) => new Set(list.map(naming)).size < list.length)) return wanted
  const liveItems = counterpartsOf(wanted, live, naming)
  // kubectl sorts a live set of texts, such as finalizers, before it looks for a change of order.
  if (naming === namingByValue && isEqual(live.toSorted(), wanted)) return live
  const previousItems = counterpartsOf(wanted, previous, naming)
  const ours = new Set([...wanted, ...previous].map(naming))
  const positions = new Map(live.map((item, index) => [naming(item), index]))
  const positionOf = (item: Json | undefined): number => positions.get(naming(item ?? null)) ?? -1
  const foreign = live.filter((item) => !ours.has(naming(item)))

  // An item that someone else added stays in front of those of ours that it was in front of.
  const merged: Json[] = []
  wanted.forEach((item, index) => {
    while (foreign.length > 0 && positionOf(foreign[0]) < positionOf(item)) merged.push(...foreign.splice(0, 1))
    merged.push(retainingKeys(merge(liveItems[index], item, previousItems[index], schema.item), item, schema))
  })
  return [...merged, ...foreign]
}

/** The `retainKeys` strategy: in a union, such as a volume's source, only the fields of the manifest stay. */
function retainingKeys<T extends Json>(merged: T, wanted: Json, schema: Schema): T | JsonObject {
  if (!hasStrategy(schema, 'retainKeys') || !isObject(merged) || !isObject(wanted)) return merged
  if (Object.values(wanted).every((value) => value === null)) return merged
  return Object.fromEntries(Object.entries(merged).filter(([key]) => Object.hasOwn(wanted, key)))
}

function hasStrategy(schema: Schema, strategy: 'merge' | 'replace' | 'retainKeys'): boolean {
  return schema.text('x-kubernetes-patch-strategy')?.split(',').includes(strategy) ?? false
}

interface Versions {
  readonly live: Json | undefined
  readonly wanted: Json | undefined
  readonly previous: Json | undefined
}

/**
 * Client-side apply replaces most lists, and a webhook or a default unknown to us then fills in their items again.
 * A list that is applied as it was last time, and that nobody else has touched, will come out as it did last time.
 */
export function withUnchangedLists(merged: Json, { live, wanted, previous }: Versions, owners: Owners): Json {
  if (isObject(merged) && isObject(wanted)) {
    return mapValues(merged, (value, key) => {
      const versions = { live: own(live, key), wanted: own(wanted, key), previous: own(previous, key) }
      return withUnchangedLists(value, versions, owners.below(`f:${key}`))
    })
  }
  if (!Array.isArray(wanted) || live === undefined) return merged
  const { ours, theirs } = owners.ofAnyPart
  return ours && !theirs && isEqual(wanted, previous) && holdsAll(live, wanted) ? live : merged
}

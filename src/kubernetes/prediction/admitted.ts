import { isEqual, isObject, mapValues, own, type Json } from '../../core/json.js'
import { holdsAll } from '../compare.js'
import type { Owners } from './owners.js'

interface Versions {
  readonly live: Json | undefined
  readonly wanted: Json | undefined
  readonly previous: Json | undefined
}

/**
 * Client-side apply replaces most lists, and a webhook or a default that we do not know then fills in their items again.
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

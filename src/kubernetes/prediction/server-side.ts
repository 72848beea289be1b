import type { Path } from '../../core/data.js'
import { isEqual, isObject, listAt, own, type Json, type JsonObject } from '../../core/json.js'
import { isEmptyCollection } from '../compare.js'
import { counterpartsOf, type Naming } from '../lists.js'
import { lastApplied } from '../live.js'
import { Schema } from '../schema/schema.js'
import { serverNaming } from './list-keys.js'
import { Owners } from './owners.js'

/** A field that the apply would change, although another manager owns it. */
export interface Conflict {
  /** The field's path in the manifest. */
  readonly path: Path
  readonly manager: string
}

export interface Merge {
  /** The object as it would be with `--force-conflicts`. */
  readonly merged: JsonObject
  readonly conflicts: readonly Conflict[]
  /** Client-side apply drops a null from a custom resource. Server-side apply keeps it, and validation refuses it. */
  readonly refusedNulls: readonly Path[]
}

interface Position {
  readonly path: Path
  readonly schema: Schema
  readonly owners: Owners
  /** The value in the last-applied annotation. */
  readonly recorded?: Json
}

/** What server-side apply makes of `live`: `wanted` wins, and a field that only we owned goes if we drop it. */
export function mergeServerSide(live: JsonObject, wanted: JsonObject, manager: string, schema: Schema): Merge {
  const isOurs = (entry: Json): boolean =>
    own(entry, 'manager') === manager && own(entry, 'operation') === 'Apply' && !own(entry, 'subresource')
  // Only the manager "kubectl" may change what the last client-side apply set without a conflict, whoever owns it.
  const recorded = manager === 'kubectl' ? lastApplied(live) : undefined
  const merger = new ServerSideMerger()
  const owners = Owners.of(listAt(live, 'metadata', 'managedFields'), isOurs)
  const merged = merger.maps(live, wanted, { path: [], schema, owners, recorded })
  return { merged, conflicts: merger.conflicts, refusedNulls: merger.refusedNulls }
}

class ServerSideMerger {
  readonly conflicts: Conflict[] = []
  readonly refusedNulls: Path[] = []

  maps(live: JsonObject, wanted: JsonObject, { path, schema, owners, recorded }: Position): JsonObject {
    const merged = new Map<string, Json>()
    for (const key of new Set([...Object.keys(live), ...Object.keys(wanted)])) {
      const at = {
        path: [...path, key],
        schema: schema.field(key) ?? Schema.ANY,
        owners: owners.below(`f:${key}`),
        recorded: own(recorded, key),
      }
      const [old, value] = [own(live, key), own(wanted, key)]
      // An empty list with keys claims nothing, so it goes like a field that is no longer wanted.
      const claimsNothing =
        isEmptyCollection(value) && Array.isArray(value) && serverNaming(at.schema) && at.owners.ofAnyPart.ours
      const isWanted = value !== undefined && !claimsNothing
      const result = isWanted ? this.value(old, value, at) : this.unwanted(old, at, schema.declares(key))
      if (result !== undefined) merged.set(key, result)
      const takesNull = at.schema.isBuiltIn || at.schema.isNullable || at.schema.keyword('default') !== undefined
      if (result === null && !takesNull) this.refusedNulls.push(at.path)
    }
    return Object.fromEntries(merged)
  }

  private value(live: Json | undefined, wanted: Json, at: Position): Json {
    const merged = this.granular(live, wanted, at)
    // The server leaves a null where it removes the last key of a map.
    if (merged !== undefined)
      return isEmptyCollection(merged) && (wanted === null || !isEmptyCollection(live ?? {})) ? null : merged
    const isAsRecorded = at.recorded !== undefined && isEqual(live, at.recorded)
    if (!isEqual(live, wanted) && !isAsRecorded) {
      for (const manager of at.owners.others) this.conflicts.push({ path: at.path, manager })
    }
    return wanted
  }

  /** Merges a map or list whose parts have their own owners. Returns undefined for an atomic value. */
  private granular(live: Json | undefined, wanted: Json, at: Position): Json | undefined {
    if (isObject(wanted ?? live) && at.schema.text('x-kubernetes-map-type') !== 'atomic') {
      return this.maps(isObject(live) ? live : {}, isObject(wanted) ? wanted : {}, at)
    }
    const naming = Array.isArray(wanted ?? live) ? serverNaming(at.schema) : undefined
    return naming && this.lists(listAt(live), listAt(wanted), naming, at)
  }

  /**
   * What is left of a value that the manifest lacks. Whoever owns part of a declared field owns the field, but an item
   * or a key of a free map has owners of its own.
   */
  private unwanted(live: Json | undefined, at: Position, isDeclared: boolean): Json | undefined {
    const { ours, theirs } = isDeclared ? at.owners.ofAnyPart : at.owners.ofItself
    if (ours && !theirs) return undefined
    return at.owners.ofAnyPart.ours ? (this.granular(live, null, at) ?? live) : live
  }

  private lists(live: Json[], wanted: Json[], naming: Naming, { path, schema, owners, recorded }: Position): Json[] {
    const recordedItems = new Map(listAt(recorded).map((item) => [naming(item), item]))
    const at = (item: Json, index: number): Position => ({
      path: [...path, index],
      schema: schema.item,
      owners: owners.below(naming(item) ?? ''),
      recorded: recordedItems.get(naming(item)),
    })
    const liveItems = counterpartsOf(wanted, live, naming)
    const [liveNames, wantedNames] = [live.map(naming), new Set(wanted.map(naming))]
    const positions = new Map(liveNames.map((name, index) => [name, index]))

    // Other managers' items stay behind the live item that they followed, so they come before a new one of ours.
    const merged: Json[] = []
    let passed = 0
    const passUpTo = (end: number): void => {
      for (const item of live.slice(passed, end)) {
        const rest = wantedNames.has(naming(item)) ? undefined : this.unwanted(item, at(item, -1), false)
        if (rest !== undefined) merged.push(rest)
      }
      passed = end
    }
    let nextShared = 0
    wanted.forEach((item, index) => {
      while (nextShared < wanted.length && (nextShared < index || liveItems[nextShared] === undefined)) nextShared++
      const position = positions.get(naming(wanted[nextShared] ?? null)) ?? -1
      passUpTo(position < passed ? live.length : position)
      merged.push(this.value(liveItems[index], item, at(item, index)))
    })
    passUpTo(live.length)
    return merged
  }
}

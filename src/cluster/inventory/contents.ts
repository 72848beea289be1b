// What an inventory holds. `format.ts` says how that is stored.
import { type JsonObject, textAt } from '../../core/json.js'
import { groupOf, keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { annotationOf, uidOf } from '../../kubernetes/live.js'
import { appliedFields, ourManagers } from '../../kubernetes/ownership.js'
import type { HookEvent } from '../plan/hooks.js'
import type { Commits } from './commits.js'
import type { Owner } from './owner.js'

/** The label by which inventories find each other, and the annotation on an object that one has taken over. */
export const INVENTORY_KEY = 'kontemplate.io/inventory'

/** An object that the cluster file has applied, or is about to. */
export interface Item {
  readonly group: string
  readonly kind: string
  readonly namespace?: string
  readonly name: string
  readonly uid?: string
  /** A run is about to create the object, and will have done so by this time on the server's clock. */
  readonly pendingUntil?: string
  /** The `--field-manager` of that run, if its set names one. */
  readonly manager?: string
  /** Pruning the object looked like a mistake, such as a wrong namespace, so no later run prunes it either. */
  readonly held?: boolean
}

export interface LockRecord {
  readonly id: string
  /** Describes the run to a person who waits for it. */
  readonly holder: string
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  /** The time of the last renewal, on the server's clock. */
  readonly renewedAt: string
}

/** The run that last rendered objects into a namespace. */
export interface NamespaceRecord {
  readonly commit?: string
  /** A hash of the run's `vars`. */
  readonly vars: string
  /** The run's `vars` whose value is part of the namespace's name. */
  readonly namedBy: Readonly<Record<string, string>>
  /** Whether it has been the default namespace of a run's context. Earlier releases did not record that. */
  readonly wasDefault?: boolean
}

export interface InventoryContents {
  readonly owner: Owner
  /** The ConfigMap's `NAMESPACE/NAME` when it was written. A copy still has that of its original. */
  readonly location?: string
  /** By `keyOf`. */
  readonly items: Map<string, Item>
  /** By `id`. */
  readonly locks: Map<string, LockRecord>
  readonly commits: Commits
  readonly namespaces: Map<string, NamespaceRecord>
  /** By set, the hooks that a deploy was to run and did not finish. */
  readonly unfinishedHooks: Map<string, HookEvent>
}

/** A change to the contents. It may be made several times, so making it twice must give the same as making it once. */
export type Amendment = (contents: InventoryContents) => void

export function emptyContents(owner: Owner): InventoryContents {
  return copyOf({ owner })
}

/** Records are replaced and never changed, so new maps are enough. */
export function copyOf(contents: Partial<InventoryContents> & { owner: Owner }): InventoryContents {
  return {
    ...contents,
    items: new Map(contents.items),
    locks: new Map(contents.locks),
    commits: new Map(contents.commits),
    namespaces: new Map(contents.namespaces),
    unfinishedHooks: new Map(contents.unfinishedHooks),
  }
}

export function itemFor(id: ObjectId): Item {
  return { group: groupOf(id), kind: id.kind, namespace: id.namespace, name: id.name }
}

export function idOfItem({ group, kind, namespace, name }: Item): ObjectId {
  // An inventory holds no versions, and a key needs none.
  return { apiVersion: group === '' ? 'v1' : `${group}/`, kind, namespace, name }
}

export function keyOfItem(item: Item): string {
  return keyOf(idOfItem(item))
}

/** Whether `live` is the very object that `item` lists, and not another of its name. */
export function isListedAs(item: Item | undefined, live: JsonObject): boolean {
  if (item === undefined) return false
  if (item.uid === uidOf(live)) return true
  const createdAt = Date.parse(textAt(live, 'metadata', 'creationTimestamp') ?? '')
  const applied = appliedFields(live, ourManagers(item.manager)) !== undefined
  return applied && createdAt <= Date.parse(item.pendingUntil ?? '')
}

/** The `NAMESPACE/NAME` of the inventory that last took the object over. */
export function takenOverBy(live: JsonObject): string | undefined {
  return annotationOf(live, INVENTORY_KEY)
}

import type { InventoryName } from '../../config/model.js'
import { UserError } from '../../core/problems.js'
import { keyOf, type ObjectId } from '../../manifests/identity.js'
import { objectAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'
import { annotationOf, lastApplied, managersOf, uidOf } from '../../manifests/live.js'
import type { Owner } from './owner.js'

const FORMAT_VERSION = '1'
/** The label by which inventories find each other, and the annotation on an object that one has taken over. */
export const INVENTORY_KEY = 'kontemplate.io/inventory'

export interface Item {
  readonly group: string
  readonly kind: string
  readonly namespace?: string
  readonly name: string
  readonly uid?: string
  /** A run is about to create it, and will have done so by this time. Stays only if that run is killed. */
  readonly pendingUntil?: string
  /** It was left over when nothing that the inventory listed stayed. No later run prunes it either. */
  readonly held?: boolean
}

export interface Contents {
  readonly owner: Owner
  /** By `keyOf`. */
  readonly items: ReadonlyMap<string, Item>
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
  if (item?.uid === uidOf(live)) return true
  const createdAt = Date.parse(textAt(live, 'metadata', 'creationTimestamp') ?? '')
  const applied =
    lastApplied(live) !== undefined || managersOf(live).some((manager) => own(manager, 'manager') === 'kubectl')
  return applied && createdAt <= Date.parse(item?.pendingUntil ?? '')
}

export function takenOverBy(live: JsonObject): string | undefined {
  return annotationOf(live, INVENTORY_KEY)
}

export function decodeInventory(configMap: JsonObject, { namespace, name, at }: InventoryName): Contents {
  const refuse = (cause: string, hint: string): never => {
    throw new UserError(`The inventory ${namespace}/${name} ${cause}`, { at, hint })
  }
  const field = (key: string): string => textAt(configMap, 'data', key) ?? ''
  if (!field('formatVersion')) refuse('is a ConfigMap of some other use', 'Give "inventory" a name that is not taken.')
  if (field('formatVersion') !== FORMAT_VERSION) {
    refuse(
      `has format ${field('formatVersion')}, and this release reads format ${FORMAT_VERSION}`,
      'Use the release that wrote it, or a later one.',
    )
  }
  const items =
    parseItems(field('objects')) ??
    refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.')
  const owner = { repository: field('repository'), clusterFile: field('clusterFile') }
  return { owner, items: new Map(items.map((item) => [keyOfItem(item), item])) }
}

function parseItems(text: string): Item[] | undefined {
  const isItem = (item: Json): boolean => ['group', 'kind', 'name'].every((key) => textAt(item, key) !== undefined)
  try {
    const items = JSON.parse(text) as Json
    return Array.isArray(items) && items.every(isItem) ? (items as unknown as Item[]) : undefined
  } catch {
    return undefined
  }
}

/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
export function encodeInventory(
  { owner, items }: Contents,
  { namespace, name }: InventoryName,
  stored?: JsonObject,
): JsonObject {
  const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)))
  const labels = { ...objectAt(stored, 'metadata', 'labels'), [INVENTORY_KEY]: 'true' }
  return {
    apiVersion: 'v1',
    kind: 'ConfigMap',
    metadata: { ...objectAt(stored, 'metadata'), namespace, name, labels },
    data: { formatVersion: FORMAT_VERSION, ...owner, objects: `[\n${lines.join(',\n')}\n]\n` },
  }
}

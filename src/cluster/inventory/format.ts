import type { InventoryName } from '../../config/model.js'
import { isObject, type Json, type JsonObject, listAt, objectAt, own, textAt, without } from '../../core/json.js'
import { UserError } from '../../core/problems.js'
import { keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { annotationOf, uidOf } from '../../kubernetes/live.js'
import { appliedFields, ourManagers } from '../../kubernetes/ownership.js'
import type { HookEvent } from '../plan/hooks.js'
import type { Owner } from './owner.js'

/** Raised when a key goes or changes its meaning. An earlier release ignores keys that were added, and may drop them. */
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
  /** The `--field-manager` of that run, if its set names one. */
  readonly manager?: string
  /** Pruning it looked like a mistake, such as a wrong namespace, so no later run prunes it either. */
  readonly held?: boolean
}

export interface LockRecord {
  readonly id: string
  /** The run, for a person who waits for it. */
  readonly holder: string
  /** Absent for a run of the whole cluster file. */
  readonly sets?: readonly string[]
  /** By the server's clock. */
  readonly renewedAt: string
}

/** The run that last rendered objects into a namespace. */
export interface NamespaceRecord {
  readonly commit?: string
  /** A hash of its `vars`. */
  readonly vars: string
  /** Those of its `vars` whose value is part of the namespace's name. */
  readonly namedBy: Readonly<Record<string, string>>
}

export interface InventoryContents {
  readonly owner: Owner
  /** `NAMESPACE/NAME` when it was written, by which a copy is known. */
  readonly location?: string
  /** By `keyOf`. */
  readonly items: Map<string, Item>
  /** By `id`. */
  readonly locks: Map<string, LockRecord>
  /** By set, the commit that was last deployed. Under `*`, that of all other sets. */
  readonly commits: Map<string, string>
  readonly namespaces: Map<string, NamespaceRecord>
  /** By set, the hooks that a deploy was to run and has not got through. */
  readonly unfinishedHooks: Map<string, HookEvent>
}

export function emptyContents(owner: Owner): InventoryContents {
  return {
    owner,
    items: new Map(),
    locks: new Map(),
    commits: new Map(),
    namespaces: new Map(),
    unfinishedHooks: new Map(),
  }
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
  const applied = appliedFields(live, ourManagers(item?.manager)) !== undefined
  return applied && createdAt <= Date.parse(item?.pendingUntil ?? '')
}

/** Whether the ConfigMap holds anything that this release did not put there. */
export function holdsUnknownData(stored: JsonObject | undefined): boolean {
  return (
    Object.keys({ ...without(objectAt(stored, 'data'), ...KNOWN_KEYS), ...objectAt(stored, 'binaryData') }).length > 0
  )
}

export function takenOverBy(live: JsonObject): string | undefined {
  return annotationOf(live, INVENTORY_KEY)
}

/** The keys of `data` that this release reads. Any other is a later release's or a person's, and is kept as it is. */
const KNOWN_KEYS =
  'formatVersion repository clusterFile location objects locks commits namespaces unfinishedHooks'.split(' ')

export function decodeInventory(configMap: JsonObject, { namespace, name, at }: InventoryName): InventoryContents {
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
  const items = parsed(field('objects'))
  if (!Array.isArray(items) || !items.every((item) => hasTexts(item, 'group', 'kind', 'name'))) {
    refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.')
  }
  // The next deploy writes the other records anew, so one that is damaged is dropped.
  const records = <T>(key: string, isValid: (value: Json) => boolean): Map<string, T> =>
    new Map(Object.entries(objectAt(parsed(field(key)))).filter(([, value]) => isValid(value)) as [string, T][])
  const locks = listAt(parsed(field('locks'))).filter(
    (lock) => hasTexts(lock, 'id', 'holder', 'renewedAt') && Array.isArray(own(lock, 'sets') ?? []),
  )
  return {
    owner: { repository: field('repository'), clusterFile: field('clusterFile') },
    location: field('location') || undefined,
    items: new Map((items as unknown as Item[]).map((item) => [keyOfItem(item), item])),
    locks: new Map((locks as unknown as LockRecord[]).map((lock) => [lock.id, lock])),
    commits: records('commits', (commit) => typeof commit === 'string'),
    namespaces: records('namespaces', (record) => hasTexts(record, 'vars') && isObject(own(record, 'namedBy'))),
    unfinishedHooks: records('unfinishedHooks', (hookEvent) => hookEvent === 'install' || hookEvent === 'upgrade'),
  }
}

function parsed(text: string): Json {
  try {
    return JSON.parse(text) as Json
  } catch {
    return null
  }
}

function hasTexts(value: Json, ...keys: string[]): boolean {
  return keys.every((key) => textAt(value, key) !== undefined)
}

/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
export function encodeInventory(
  { owner, items, locks, commits, namespaces, unfinishedHooks }: InventoryContents,
  { namespace, name }: InventoryName,
  stored?: JsonObject,
): JsonObject {
  const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)))
  const records = Object.entries({ commits, namespaces, unfinishedHooks })
    .filter(([, map]) => map.size > 0)
    .map(([key, map]): [string, string] => [key, JSON.stringify(Object.fromEntries<unknown>(map))])
  const labels = { ...objectAt(stored, 'metadata', 'labels'), [INVENTORY_KEY]: 'true' }
  return {
    ...stored,
    apiVersion: 'v1',
    kind: 'ConfigMap',
    metadata: { ...objectAt(stored, 'metadata'), namespace, name, labels },
    data: {
      ...without(objectAt(stored, 'data'), ...KNOWN_KEYS),
      formatVersion: FORMAT_VERSION,
      ...owner,
      location: `${namespace}/${name}`,
      objects: `[\n${lines.join(',\n')}\n]\n`,
      ...(locks.size > 0 && { locks: JSON.stringify([...locks.values()]) }),
      ...Object.fromEntries(records),
    },
  }
}

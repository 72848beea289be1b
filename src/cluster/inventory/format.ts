// An inventory as a ConfigMap. docs/formats.md describes the keys.
import { gunzipSync, gzipSync } from 'node:zlib'
import type { InventoryName } from '../../config/model.js'
import {
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  objectAt,
  own,
  textAt,
  without,
} from '../../core/json.js'
import { rethrowIfBug, UserError } from '../../core/problems.js'
import { parseSelector } from '../../kubernetes/selector.js'
import { type CommitRecord, keyOfScope } from './commits.js'
import { INVENTORY_KEY, type InventoryContents, type Item, keyOfItem, type LockRecord } from './contents.js'

/** Raised when a key goes or changes its meaning. An earlier release ignores keys that were added, and may drop them. */
const PLAIN = '1'
/** The same keys, with the large ones compressed. Earlier releases refuse it, so it is used only where it must be. */
const COMPRESSED = '1+gzip'

/** The server's limit for the values of a ConfigMap together. */
export const MAX_BYTES = 1024 * 1024
/** No list that we write unpacks to more, and a forged one must not fill the memory. */
const MAX_UNPACKED_BYTES = 64 * MAX_BYTES

/** These grow with the number of objects. Compressed, each is in `binaryData` with `.gz` after its name. */
const LARGE_KEYS = ['objects', 'namespaces']
const COMPRESSED_KEYS = LARGE_KEYS.map((key) => `${key}.gz`)
/** Any other key is a later release's or a person's, and is kept as it is. */
const KNOWN_KEYS = [
  ...'formatVersion repository clusterFile location locks commits attempts selections unfinishedHooks'.split(' '),
  ...LARGE_KEYS,
]

function unknownParts(stored: JsonObject | undefined): { data: JsonObject; binaryData: JsonObject } {
  return {
    data: without(objectAt(stored, 'data'), ...KNOWN_KEYS),
    binaryData: without(objectAt(stored, 'binaryData'), ...COMPRESSED_KEYS),
  }
}

/** Whether the ConfigMap holds anything that this release did not put there. */
export function holdsUnknownData(stored: JsonObject | undefined): boolean {
  return Object.values(unknownParts(stored)).some((part) => Object.keys(part).length > 0)
}

/** The bytes that count towards `MAX_BYTES`. */
export function sizeOf(configMap: JsonObject): number {
  const bytesIn = (part: string, encoding: BufferEncoding): number =>
    Object.values(objectAt(configMap, part)).reduce<number>(
      (sum, text) => sum + Buffer.byteLength(String(text), encoding),
      0,
    )
  return bytesIn('data', 'utf8') + bytesIn('binaryData', 'base64')
}

export function decodeInventory(configMap: JsonObject, { namespace, name, at }: InventoryName): InventoryContents {
  const refuse = (cause: string, hint: string): never => {
    throw new UserError(`The inventory ${namespace}/${name} ${cause}`, { at, hint })
  }
  const version = textAt(configMap, 'data', 'formatVersion')
  if (!version) refuse('is a ConfigMap of some other use', 'Give "inventory" a name that is not taken.')
  if (version !== PLAIN && version !== COMPRESSED) {
    refuse(
      `has format ${version}, and this release reads the formats ${PLAIN} and ${COMPRESSED}`,
      'Use the release that wrote it, or a later one.',
    )
  }
  const text = (key: string): string =>
    version === COMPRESSED && LARGE_KEYS.includes(key)
      ? unpacked(textAt(configMap, 'binaryData', `${key}.gz`) ?? '')
      : (textAt(configMap, 'data', key) ?? '')
  const items = parsed(text('objects'))
  if (!Array.isArray(items) || !items.every((item) => hasTexts(item, 'group', 'kind', 'name'))) {
    refuse('is damaged', 'Delete the ConfigMap: the next apply lists all that it renders again.')
  }
  // The next deploy writes the other records anew, so one that is damaged is dropped.
  const records = <T>(key: string, isValid: (value: Json) => boolean): Map<string, T> =>
    new Map(Object.entries(objectAt(parsed(text(key)))).filter(([, value]) => isValid(value)) as [string, T][])
  const locks = listAt(parsed(text('locks'))).filter(
    (lock) => hasTexts(lock, 'id', 'holder', 'renewedAt') && Array.isArray(own(lock, 'sets') ?? []),
  )
  const running = records<string>('commits', (commit) => typeof commit === 'string')
  const attempts = records<string[]>('attempts', isListOfTexts)
  const commits: CommitRecord[] = [
    ...[...new Set([...running.keys(), ...attempts.keys()])].map((set) => ({
      set,
      running: running.get(set),
      attempted: attempts.get(set) ?? [],
    })),
    ...(listAt(parsed(text('selections'))).filter(isSelectionRecord) as unknown as CommitRecord[]),
  ]
  return {
    owner: { repository: text('repository'), clusterFile: text('clusterFile') },
    location: text('location') || undefined,
    items: new Map((items as unknown as Item[]).map((item) => [keyOfItem(item), item])),
    locks: new Map((locks as unknown as LockRecord[]).map((lock) => [lock.id, lock])),
    commits: new Map(commits.map((record) => [keyOfScope(record), record])),
    namespaces: records('namespaces', (record) => hasTexts(record, 'vars') && isObject(own(record, 'namedBy'))),
    unfinishedHooks: records('unfinishedHooks', (hookEvent) => hookEvent === 'install' || hookEvent === 'upgrade'),
  }
}

/** Empty when the data is damaged. */
function unpacked(base64: string): string {
  try {
    return gunzipSync(Buffer.from(base64, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES }).toString()
  } catch {
    return ''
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

function isListOfTexts(value: Json | undefined): boolean {
  return Array.isArray(value) && value.every((member) => typeof member === 'string')
}

function isSelectionRecord(record: Json): boolean {
  try {
    parseSelector(textAt(record, 'selector') ?? '')
  } catch (error: unknown) {
    rethrowIfBug(error)
    return false
  }
  const hasCommits = typeof (own(record, 'running') ?? '') === 'string' && isListOfTexts(own(record, 'attempted'))
  return hasTexts(record, 'set', 'selector') && hasCommits
}

export function isSameContents(a: InventoryContents, b: InventoryContents): boolean {
  return isEqual(plainDataOf(a), plainDataOf(b))
}

function plainDataOf(contents: InventoryContents): Record<string, string> {
  const { owner, items, locks, namespaces, unfinishedHooks } = contents
  const lines = [...items.keys()].sort().map((key) => JSON.stringify(items.get(key)))
  const commits = [...contents.commits.values()]
  const ofSets = commits.filter(({ selector }) => selector === undefined)
  const optional = {
    locks: [...locks.values()],
    // An earlier release takes all that is in `commits` for running, so attempts and selections have keys of their own.
    commits: Object.fromEntries(ofSets.flatMap(({ set, running }) => (running === undefined ? [] : [[set, running]]))),
    attempts: Object.fromEntries(
      ofSets.flatMap(({ set, attempted }) => (attempted.length > 0 ? [[set, attempted]] : [])),
    ),
    selections: commits.filter(({ selector }) => selector !== undefined),
    namespaces: Object.fromEntries(namespaces),
    unfinishedHooks: Object.fromEntries(unfinishedHooks),
  }
  const present = Object.entries(optional).filter(([, records]) => Object.keys(records).length > 0)
  return {
    ...owner,
    objects: `[\n${lines.join(',\n')}\n]\n`,
    ...Object.fromEntries(present.map(([key, records]) => [key, JSON.stringify(records)])),
  }
}

/** Keeps the metadata of `stored`, whose resourceVersion makes the server refuse to overwrite another run's write. */
export function encodeInventory(
  contents: InventoryContents,
  { namespace, name }: InventoryName,
  stored?: JsonObject,
  { maxPlainBytes = MAX_BYTES } = {},
): JsonObject {
  const labels = { ...objectAt(stored, 'metadata', 'labels'), [INVENTORY_KEY]: 'true' }
  const unknown = unknownParts(stored)
  const configMap = (formatVersion: string, data: JsonObject, binaryData: JsonObject = {}): JsonObject => ({
    ...stored,
    apiVersion: 'v1',
    kind: 'ConfigMap',
    metadata: { ...objectAt(stored, 'metadata'), namespace, name, labels },
    data: { ...unknown.data, formatVersion, location: `${namespace}/${name}`, ...data },
    binaryData: { ...unknown.binaryData, ...binaryData },
  })
  const data = plainDataOf(contents)
  const plain = configMap(PLAIN, data)
  if (sizeOf(plain) <= maxPlainBytes) return plain
  const packed = LARGE_KEYS.map((key): [string, string] => [`${key}.gz`, gzipSync(data[key] ?? '').toString('base64')])
  return configMap(COMPRESSED, without(data, ...LARGE_KEYS), Object.fromEntries(packed))
}

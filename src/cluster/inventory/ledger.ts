// What a run enters in the inventory's list of objects, and when.
import { randomUUID } from 'node:crypto'
import type { JsonObject } from '../../core/json.js'
import { UserError, type Warn } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { formatCount, plural } from '../../core/wording.js'
import { hasGeneratedName, idOf, keyOf } from '../../kubernetes/identity.js'
import { holdsData } from '../../kubernetes/kinds.js'
import { uidOf } from '../../kubernetes/live.js'
import { ApiError } from '../api/errors.js'
import { flagValue } from '../api/write-flags.js'
import type { Journal } from '../deploy/journal.js'
import type { Entry, Plan } from '../plan/entry.js'
import { readLive } from '../read.js'
import {
  type Amendment,
  copyOf,
  INVENTORY_KEY,
  isListedAs,
  type Item,
  itemFor,
  keyOfItem,
  takenOverBy,
} from './contents.js'
import { MAX_BYTES } from './format.js'
import { namespaceRecord, type Variant } from './held.js'
import type { Inventory } from './inventory.js'

/** Beyond the run's time-outs: a request that is under way when they end, and the waits for the lock. */
const PENDING_SLACK_MS = 10 * 60_000
/** Left free for the locks and commits of this run and of those beside it. */
const RESERVED_BYTES = 32 * 1024

/** An object with a made-up name is new in every run, one in another cluster is out of reach, and a hook is Helm's. */
function isListable({ manifest }: Entry): boolean {
  if (manifest === undefined) return false
  return !hasGeneratedName(manifest.object) && !manifest.args.elsewhere && !manifest.args.dryRun && !manifest.hook
}

/** `lastWriteAt` is the latest time, on the server's clock, at which the run may still be writing. */
export function reserving(plan: Plan, held: readonly Item[], variant: Variant, lastWriteAt: number): Amendment {
  const pendingUntil = new Date(lastWriteAt + PENDING_SLACK_MS).toISOString()
  const listable = plan.filter(isListable)
  const coming = listable.filter(({ action }) => action === 'create' || action === 'recreate')
  const used = new Set(listable.flatMap(({ id }) => id.namespace ?? []))
  return ({ items, namespaces }) => {
    // What is about to be created is listed first, so that a run that is killed orphans nothing.
    for (const { id, manifest } of coming) {
      const manager = manifest && flagValue('field-manager', manifest.args.write)
      items.set(keyOf(id), { ...itemFor(id), uid: items.get(keyOf(id))?.uid, pendingUntil, manager })
    }
    for (const key of held.map(keyOfItem))
      if (items.has(key)) items.set(key, { ...(items.get(key) as Item), held: true })
    for (const namespace of used)
      namespaces.set(namespace, namespaceRecord(namespace, variant, namespaces.get(namespace)))
  }
}

/** Throws if the inventory cannot list the plan's objects beside those that it lists now, which are pruned only later. */
export function checkRoom(inventory: Inventory, plan: Plan, variant: Variant): void {
  const unlisted = plan.filter((entry) => isListable(entry) && !inventory.contents.items.has(keyOf(entry.id)))
  if (unlisted.length === 0) return
  const fullest = copyOf(inventory.contents)
  // A UID is random, and so takes most of the room that a compressed item needs.
  for (const { id } of unlisted) fullest.items.set(keyOf(id), { ...itemFor(id), uid: randomUUID() })
  reserving(plan, [], variant, 0)(fullest)
  const [bytes, limit] = [inventory.compressedSizeWith(fullest), MAX_BYTES - RESERVED_BYTES]
  if (bytes <= limit) return
  const kibibytes = (count: number): string => `${formatCount(Math.ceil(count / 1024))} KiB`
  throw new UserError(
    `The inventory ${inventory} cannot list ${plural(fullest.items.size, 'object')}: compressed, they take ${kibibytes(bytes)}, and the limit is ${kibibytes(limit)}`,
    { at: inventory.name.at, hint: 'Split the cluster file, and give each part an inventory of its own.' },
  )
}

/** Whether the run takes on objects that exist and that the inventory does not list. Another one may list them. */
export function adopts(inventory: Inventory, plan: Plan): boolean {
  return plan.some((entry) => isListable(entry) && isNewTo(inventory, entry))
}

function isNewTo({ contents }: Inventory, { id, live }: Entry): boolean {
  return live !== undefined && !isListedAs(contents.items.get(keyOf(id)), live)
}

/** Lists, with its UID, each object that is now as rendered, and withdraws what was reserved and not created. */
export async function recording(
  inventory: Inventory,
  plan: Plan,
  journal: Journal,
  deadline: Deadline,
  warn: Warn,
): Promise<Amendment> {
  const listable = plan.filter(isListable)
  const isOurs = (entry: Entry): boolean => !entry.write || journal.isDone(entry)
  const known = (entry: Entry): JsonObject | undefined =>
    journal.resultOf(entry)?.object ?? (entry.action === 'recreate' && journal.resultOf(entry) ? undefined : entry.live)
  // A write whose answer was lost may have been carried out, or may yet be.
  const doubtful = listable.filter((entry) => journal.resultOf(entry) !== undefined && known(entry) === undefined)
  const [states] = await Promise.all([
    readLive(doubtful, deadline),
    markTakenOver(inventory, listable.filter(isOurs), deadline, warn),
  ])

  return ({ items }) => {
    for (const entry of listable) {
      const [key, live] = [keyOf(entry.id), known(entry) ?? states.get(entry)?.live]
      const item = items.get(key)
      const mayExist = states.get(entry)?.unreadable !== undefined || journal.resultOf(entry)?.isUncertain
      if (live !== undefined && (isOurs(entry) || isListedAs(item, live))) {
        // The plan had to guess whether a kind that was not served yet has namespaces.
        const id = { ...entry.id, namespace: idOf(live).namespace }
        items.delete(key)
        items.set(keyOf(id), { ...itemFor(id), uid: uidOf(live) })
      } else if (item?.uid === undefined && !mayExist) items.delete(key)
    }
  }
}

export function forgetting(gone: readonly Item[]): Amendment {
  return ({ items, namespaces }) => {
    // Another run may have listed a new object of that name since.
    for (const item of gone)
      if (JSON.stringify(items.get(keyOfItem(item))) === JSON.stringify(item)) items.delete(keyOfItem(item))
    const used = new Set([...items.values()].map(({ namespace }) => namespace))
    for (const namespace of namespaces.keys()) if (!used.has(namespace)) namespaces.delete(namespace)
  }
}

/** The inventory that had an object before may not be allowed to read ours. The annotation tells it not to prune. */
async function markTakenOver(
  inventory: Inventory,
  entries: readonly Entry[],
  deadline: Deadline,
  warn: Warn,
): Promise<void> {
  const taken = entries
    .filter((entry) => isNewTo(inventory, entry))
    .filter(
      ({ id, live = {}, action }) => action !== 'recreate' && !holdsData(id) && takenOverBy(live) !== String(inventory),
    )
  const patch = { metadata: { annotations: { [INVENTORY_KEY]: String(inventory) } } }
  const results = await Promise.all(taken.map(({ id, cluster }) => cluster.api.patch(id, patch, { deadline })))
  const error = results.find((result) => result instanceof ApiError)
  if (error !== undefined) {
    warn({ message: `Cannot mark what the inventory ${inventory} takes over: ${error.message}`, at: inventory.name.at })
  }
}

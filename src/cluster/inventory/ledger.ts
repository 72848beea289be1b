import { problemsOf, UserError } from '../../core/problems.js'
import { groupOf, hasGeneratedName, keyOf, type ObjectId } from '../../manifests/identity.js'
import type { JsonObject } from '../../core/json.js'
import { uidOf } from '../../manifests/live.js'
import { Deadline } from '../clock.js'
import { holdsData, isType } from '../definitions.js'
import { asStream, inBatches, stubOf, type Target } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { causeOf, isWebhookDown } from '../kubectl/messages.js'
import { readLive } from '../kubectl/read.js'
import type { Entry, Plan } from '../plan/entry.js'
import type { Written } from '../rollout/writer.js'
import { INVENTORY_KEY, isListedAs, keyOfItem, takenOverBy, type Item } from './format.js'
import type { Inventory } from './inventory.js'

// What a run enters in the inventory, and when.

/** Beyond the run's `timeout`: a call that is under way when it ends, and clocks that differ. */
const PENDING_SLACK_MS = 10 * 60_000
const RESERVING_MS = 5000

/** An object with a made-up name is a new one in every run, and one in another cluster is out of this one's reach. */
function isListable({ manifest }: Target): boolean {
  return (
    manifest !== undefined && !hasGeneratedName(manifest.object) && !manifest.args.elsewhere && !manifest.args.dryRun
  )
}

function itemFor(id: ObjectId): Item {
  return { group: groupOf(id), kind: id.kind, namespace: id.namespace, name: id.name }
}

/** Throws for what would keep the run from being recorded, while nothing has been changed yet. */
export async function checkWritable(inventory: Inventory, plan: Plan): Promise<void> {
  const { at, namespace } = inventory.name
  if (plan.some(({ id }) => keyOf(id) === keyOf(inventory.target.id))) {
    throw new UserError(`A template renders the ConfigMap ${inventory}, which is the inventory`, {
      at,
      hint: 'Rename one of them.',
    })
  }
  const comesFirst = plan.some(
    ({ id, action }) => isType(id, 'Namespace') && id.name === namespace && action === 'create',
  )
  const refusal = comesFirst ? undefined : await inventory.refusal()
  if (refusal !== undefined) throw new UserError(`Cannot write the inventory ${inventory}: ${refusal}`, { at })
}

/** Lists what is about to be created, so that a run that is killed orphans nothing. */
export async function reserve(inventory: Inventory, plan: Plan, held: readonly string[], run: Run): Promise<void> {
  const pendingUntil = new Date(Date.now() + run.options.timeoutMs + PENDING_SLACK_MS).toISOString()
  const coming = plan.filter((entry) => isListable(entry) && (entry.action === 'create' || entry.action === 'recreate'))
  const change = (items: Map<string, Item>): void => {
    for (const { id } of coming) items.set(keyOf(id), { ...itemFor(id), uid: items.get(keyOf(id))?.uid, pendingUntil })
    hold(items, held)
  }
  try {
    await inventory.update(change, RESERVING_MS)
  } catch (error: unknown) {
    // This may be the change that repairs the webhook. The objects are then listed straight after.
    if (!problemsOf(error).every(({ message }) => isWebhookDown(message))) throw error
  }
}

/** Lists, with its UID, each object that is now as rendered, and withdraws what was reserved and not created. */
export async function record(
  inventory: Inventory,
  plan: Plan,
  written: Written,
  held: readonly string[],
  run: Run,
): Promise<void> {
  const listable = plan.filter(isListable)
  const isOurs = (entry: Entry): boolean => !entry.write || written.get(entry)?.result === 'done'
  const known = (entry: Entry): JsonObject | undefined =>
    written.get(entry)?.object ?? (entry.action === 'recreate' ? undefined : entry.live)
  // A write whose answer was lost may have been carried out.
  const doubtful = listable.filter((entry) => written.has(entry) && known(entry) === undefined)
  const readings = await readLive(doubtful, run, new Deadline(RESERVING_MS))

  await markTakenOver(inventory, listable.filter(isOurs), run)
  await inventory.read()
  await inventory.update((items) => {
    for (const entry of listable) {
      const [key, live] = [keyOf(entry.id), known(entry) ?? readings.get(entry)?.live]
      const item = items.get(key)
      if (live !== undefined && (isOurs(entry) || isListedAs(item, live)))
        items.set(key, { ...itemFor(entry.id), uid: uidOf(live) })
      else if (item?.uid === undefined && !readings.get(entry)?.unreadable) items.delete(key)
    }
    hold(items, held)
  })
}

export function forget(inventory: Inventory, items: readonly Item[]): Promise<void> {
  return inventory.update((latest) => {
    // Another run may have listed a new object of that name since.
    for (const item of items)
      if (JSON.stringify(latest.get(keyOfItem(item))) === JSON.stringify(item)) latest.delete(keyOfItem(item))
  })
}

function hold(items: Map<string, Item>, keys: readonly string[]): void {
  for (const key of keys) {
    const item = items.get(key)
    if (item !== undefined) items.set(key, { ...item, held: true })
  }
}

/** The inventory that had an object before may not be allowed to read ours. The annotation tells it not to prune. */
async function markTakenOver(inventory: Inventory, entries: readonly Entry[], run: Run): Promise<void> {
  const taken = entries.filter(({ id, live, action }) => {
    const isNewToUs = live !== undefined && !isListedAs(inventory.items.get(keyOf(id)), live)
    return isNewToUs && action !== 'recreate' && !holdsData(id) && takenOverBy(live) !== String(inventory)
  })
  await inBatches(
    taken,
    () => [],
    async ({ cluster, targets }) => {
      const input = asStream(targets.map((target) => stubOf(target, true)))
      const { ok, errors } = await cluster.kubectl(
        ['annotate', '--filename=-', '--overwrite', `${INVENTORY_KEY}=${inventory}`],
        { input },
      )
      if (!ok)
        run.warn({
          message: `Cannot mark what the inventory ${inventory} takes over: ${causeOf(errors[0] ?? '')}`,
          at: inventory.name.at,
        })
    },
  )
}

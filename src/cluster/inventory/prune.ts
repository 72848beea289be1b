import { parseKubectlArgs } from '../../config/kubectl-args.js'
import type { ResourceSet } from '../../config/model.js'
import { UserError } from '../../core/problems.js'
import { describeId, idOf, keyOf, typeOf, type ObjectId } from '../../manifests/identity.js'
import type { JsonObject } from '../../core/json.js'
import { annotationOf } from '../../manifests/live.js'
import type { Deadline } from '../clock.js'
import { holdsData } from '../definitions.js'
import type { Target } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { listObjects, readLive } from '../kubectl/read.js'
import { refusedDeletions } from '../plan/deletion.js'
import type { Entry, Plan } from '../plan/entry.js'
import { planningDeadline } from '../plan/examine.js'
import { decodeInventory, idOfItem, INVENTORY_KEY, isListedAs, takenOverBy, type Item } from './format.js'
import type { Inventory } from './inventory.js'

const PRUNE_ANNOTATION = 'kontemplate.io/prune'

export interface Leftover extends Target {
  readonly item: Item
}

/** What becomes of the objects that the inventory lists and the run does not render. */
export interface Pruning {
  readonly deletions: readonly (Entry & Leftover)[]
  /** Gone already, or to be left in the cluster for good: they only leave the inventory. */
  readonly released: readonly Item[]
  /** The keys of those that must outlast later runs too. */
  readonly held: readonly string[]
}

export const NO_PRUNING: Pruning = { deletions: [], released: [], held: [] }

export async function planPruning(
  inventory: Inventory,
  plan: Plan,
  sets: readonly ResourceSet[],
  run: Run,
): Promise<Pruning> {
  const { include, exclude, selector } = run.options
  const warn = (message: string, hint?: string): void => run.warn({ message, hint, at: inventory.name.at })
  const selectsInArgs = sets.some((set) => parseKubectlArgs(set, false).selector)
  if (include.length > 0 || exclude.length > 0 || selector || selectsInArgs) {
    warn('Nothing is pruned, because a filter leaves out part of what the inventory lists')
    return NO_PRUNING
  }
  const rendered = new Set(plan.map(({ id }) => keyOf(id)))
  const left = [...inventory.items].filter(([key]) => !rendered.has(key))
  const renderedInAnyGroup = new Set(plan.map(({ id }) => withoutGroup(id)))
  const moved = ({ id }: Target): boolean => renderedInAnyGroup.has(withoutGroup(id))
  const leftovers = left.flatMap(([, item]) => leftoverFor(item, inventory))
  if (left.length > 0 && left.length === inventory.items.size && !leftovers.some(moved)) {
    const hint =
      'Check the cluster file and its values. If this is meant, delete the old objects yourself: later runs leave them too.'
    warn(`Nothing is pruned, because none of the ${left.length} objects in the inventory ${inventory} would stay`, hint)
    return { ...NO_PRUNING, held: left.map(([key]) => key) }
  }
  const rest = await sortLeftovers(
    inventory,
    leftovers.filter((each) => !moved(each)),
    planningDeadline(run),
    run,
  )
  const refusals = await refusedDeletions(rest.deletions, run)
  return {
    deletions: rest.deletions.map((deletion) => refusals.get(deletion) ?? deletion),
    released: [...rest.released, ...leftovers.filter(moved).map(({ item }) => item)],
    held: [],
  }
}

/** Decides from the live objects. Asked again just before deleting, since the rollout may have taken minutes. */
export async function sortLeftovers(
  inventory: Inventory,
  leftovers: readonly Leftover[],
  deadline: Deadline,
  run: Run,
): Promise<Pruning> {
  const readings = await readLive(leftovers, run, deadline)
  const anyLive = [...readings.values()].some(({ live }) => live !== undefined)
  const isTakenOver = anyLive ? await takeOversOf(inventory, leftovers, deadline) : (): boolean => false
  const deletions: (Entry & Leftover)[] = []
  const released: Item[] = []
  for (const leftover of leftovers) {
    const { id, item } = leftover
    const { live, unreadable } = readings.get(leftover) ?? {}
    const notPruned = `${describeId(id)} is no longer rendered, but is not pruned`
    const release = (reason?: string): void => {
      if (reason !== undefined) run.progress(`${notPruned}: ${reason}`)
      released.push(item)
    }
    if (unreadable !== undefined) run.warn({ message: `${notPruned}: ${unreadable}`, at: inventory.name.at })
    // Another run may be about to create it.
    else if (live === undefined && Date.parse(item.pendingUntil ?? '') > Date.now()) continue
    else if (live === undefined) release()
    else if (!isListedAs(item, live)) release('someone else has made a new object of that name')
    else if (annotationOf(live, PRUNE_ANNOTATION) === 'false') release(`it is annotated ${PRUNE_ANNOTATION}: "false"`)
    else if (isTakenOver(live)) release('another inventory has it now')
    else if (item.held) run.progress(`${notPruned}: it is from before everything in the inventory changed at once`)
    else if (holdsData(id)) {
      const hint = `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`
      run.warn({ message: `${notPruned}: a ${id.kind} never is`, at: inventory.name.at, hint })
      release()
    } else deletions.push({ ...leftover, action: 'delete', live, write: true })
  }
  return { deletions, released, held: [] }
}

/** A kind that is not served may belong to an aggregated API that is down, so its objects stay listed. */
function leftoverFor(item: Item, { cluster }: Inventory): Leftover[] {
  const id = idOfItem(item)
  const apiVersion = cluster.catalog.get(typeOf(id))?.apiVersion
  return apiVersion === undefined ? [] : [{ id: { ...id, apiVersion }, cluster, item }]
}

function withoutGroup(id: ObjectId): string {
  return keyOf({ ...id, apiVersion: '' })
}

/** Another inventory has an object if it lists it. Where we may not see all inventories, its annotation counts too. */
async function takeOversOf(
  inventory: Inventory,
  leftovers: readonly Leftover[],
  deadline: Deadline,
): Promise<(live: JsonObject) => boolean> {
  const list = (scope: string): Promise<JsonObject[] | undefined> =>
    listObjects(inventory.cluster, ['configmaps', `--selector=${INVENTORY_KEY}`, scope], deadline)
  const all = await list('--all-namespaces')
  const visible = all ?? []
  const nearby = new Set([inventory.target, ...leftovers].flatMap(({ id }) => id.namespace ?? []))
  for (const namespace of all === undefined ? nearby : [])
    visible.push(...((await list(`--namespace=${namespace}`)) ?? []))

  let seesAll = all !== undefined
  const others = visible.filter((configMap) => keyOf(idOf(configMap)) !== keyOf(inventory.target.id))
  const lists = others.flatMap((configMap) => {
    try {
      return [decodeInventory(configMap, inventory.name).items]
    } catch (error: unknown) {
      // One of a later format, or a damaged one.
      if (!(error instanceof UserError)) throw error
      seesAll = false
      return []
    }
  })
  const isAnnotated = (live: JsonObject): boolean => (takenOverBy(live) ?? String(inventory)) !== String(inventory)
  return (live) =>
    lists.some((items) => isListedAs(items.get(keyOf(idOf(live))), live)) || (!seesAll && isAnnotated(live))
}

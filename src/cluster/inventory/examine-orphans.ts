// Reads the orphans and the evidence on them, has `decidePruning` decide, and tells the user why an orphan stays.
import { commandNeeds } from '../../core/commands.js'
import { isObject, type JsonObject } from '../../core/json.js'
import { UserError } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { listSome } from '../../core/wording.js'
import { describeId } from '../../kubernetes/identity.js'
import type { RunContext } from '../../run-context.js'
import type { Cluster } from '../api/connect.js'
import { planningDeadline } from '../plan/entry.js'
import { checkReadable, type LiveState, readLive } from '../read.js'
import type { Target } from '../target.js'
import type { Item } from './contents.js'
import type { Inventory } from './inventory.js'
import {
  decidePruning,
  type Evidence,
  type OrphanState,
  type PruneDecision,
  type RenderedState,
} from './prune-decision.js'
import { Gaps, readNeighbours } from './prune-evidence.js'
import { readTakeOvers } from './take-overs.js'

/** How many objects, sets or kinds a message names. */
export const MAX_NAMED = 10

export interface Orphan extends Target {
  readonly item: Item
}

export interface ExaminedOrphan extends OrphanState {
  readonly orphan: Orphan
  readonly decision: PruneDecision
}

/** The objects that must stay: as the plan has read them, or to be read now. */
interface Staying {
  readonly rendered?: readonly (RenderedState & Target & LiveState)[]
  readonly unread?: readonly Target[]
}

export async function examineOrphans(
  inventory: Inventory,
  orphans: readonly Orphan[],
  staying: Staying,
  context: RunContext,
): Promise<ExaminedOrphan[]> {
  const { warn, log } = context
  const { cluster, name } = inventory
  const [deadline, gaps] = [planningDeadline(context), new Gaps()]
  const [states, reread] = await Promise.all([readOrphans(orphans, deadline), readLive(staying.unread ?? [], deadline)])
  const rendered = [...(staying.rendered ?? []), ...[...reread].map(([{ id }, state]) => ({ id, ...state }))]
  const known = { ...noEvidence(cluster), rendered }
  // More evidence can only spare an orphan, so it is read only for those that would go without it.
  const doomed = livesOf(deletedOf(states, known))
  for (const { id, unreadable } of rendered) if (unreadable) gaps.add(id.kind, describeId(id), unreadable)
  const [otherInventoryOf, neighbours] = await Promise.all([
    readOtherInventories(inventory, states, gaps, deadline),
    doomed.length > 0
      ? readNeighbours(cluster, { doomed, staying: livesOf([...rendered, ...states]) }, gaps, deadline)
      : [],
  ])
  const evidence = { ...known, otherInventoryOf, neighbours, failedRead: gaps.failedRead }
  const decided = [...decidePruning(states, evidence)].map(([state, decision]) => ({ ...state, decision }))
  for (const { orphan, decision } of decided) {
    const message = `${describeId(orphan.id)} is no longer rendered, but is not pruned: ${decision.reason}`
    if (decision.advice !== undefined) warn({ message, at: name.at, ...decision.advice })
    else if (decision.reason !== undefined) log.progress(message)
  }
  if (doomed.length > 0) reportGaps(gaps, inventory, context)
  return decided
}

/** A review that could not decide is no review. A deploy goes on, and leaves the pruning to a later one. */
function reportGaps({ forbidden, failedRead }: Gaps, { name: { at } }: Inventory, context: RunContext): void {
  if (failedRead !== undefined) {
    if (commandNeeds(context).isReview)
      throw new UserError(`Cannot tell what would be pruned, because ${failedRead}`, { at })
    const hint = 'The objects stay in the inventory, and a later run prunes them.'
    context.warn({ message: `Nothing is pruned, because ${failedRead}`, at, hint, severity: 'notice' })
  } else if (forbidden.size > 0) {
    context.warn({
      message: `Pruning did not check whether objects of these kinds use or belong to what it deletes, because the account may not read them: ${listSome([...forbidden].sort(), MAX_NAMED)}`,
      at,
      hint: 'Give the account "get" and "list" on them.',
      severity: 'notice',
    })
  }
}

async function readOrphans(
  orphans: readonly Orphan[],
  deadline: Deadline,
): Promise<(OrphanState & { orphan: Orphan })[]> {
  const states = await readLive(orphans, deadline)
  checkReadable(states)
  return orphans.map((orphan) => ({ orphan, item: orphan.item, ...states.get(orphan) }))
}

function noEvidence({ api }: Cluster): Evidence {
  return { rendered: [], neighbours: [], otherInventoryOf: () => undefined, now: api.now() }
}

function livesOf(states: readonly LiveState[]): JsonObject[] {
  return states.map(({ live }) => live).filter(isObject)
}

function deletedOf<T extends OrphanState>(states: readonly T[], evidence: Evidence): T[] {
  return [...decidePruning(states, evidence)].filter(([, { action }]) => action === 'delete').map(([state]) => state)
}

/** No request is made when all orphans are gone already. */
async function readOtherInventories(
  inventory: Inventory,
  states: readonly OrphanState[],
  gaps: Gaps,
  deadline: Deadline,
): Promise<Evidence['otherInventoryOf']> {
  const namespaces = states.flatMap(({ item }) => item.namespace ?? [])
  return livesOf(states).length === 0 ? () => undefined : readTakeOvers(inventory, namespaces, gaps, deadline)
}

/** For a run without `prune`. It deletes nothing, so it does not read what the orphans own or are used by. */
export async function noticeLeftBehind(
  inventory: Inventory,
  orphans: readonly Orphan[],
  context: RunContext,
): Promise<void> {
  const deadline = planningDeadline(context)
  const states = await readOrphans(orphans, deadline)
  const otherInventoryOf = await readOtherInventories(inventory, states, new Gaps(), deadline)
  const left = deletedOf(states, { ...noEvidence(inventory.cluster), otherInventoryOf }).map(({ orphan }) =>
    describeId(orphan.id),
  )
  if (left.length === 0) return
  context.warn({
    message: `No longer rendered, but left in the cluster: ${listSome(left, MAX_NAMED)}`,
    at: inventory.name.at,
    hint: 'Turn on "prune" to delete what the inventory lists and no set renders.',
    severity: 'notice',
  })
}

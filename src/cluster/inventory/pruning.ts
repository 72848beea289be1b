// Plans the pruning: finds the orphans, reads the evidence, and tells the user what was decided.

import { commandNeeds } from '../../core/commands.js'
import { isObject, type JsonObject } from '../../core/json.js'
import { type Problem, UserError } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { listSome } from '../../core/wording.js'
import { describeId, hasGeneratedName, idOf, type ObjectId } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import { inNamespace } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import type { Cluster } from '../api/connect.js'
import { refusedDeletions } from '../plan/deletion.js'
import { type Entry, isUnidentified, type Plan, planningDeadline } from '../plan/entry.js'
import type { Placement } from '../plan/place.js'
import { checkReadable, type LiveState, readLive } from '../read.js'
import type { Target } from '../target.js'
import { idOfItem, isListedAs, type Item } from './contents.js'
import type { Variant } from './held.js'
import type { Inventory } from './inventory.js'
import { shortId } from './older-commits.js'
import { findOrphans } from './orphans.js'
import {
  decidePruning,
  type Evidence,
  type OrphanState,
  type PruneDecision,
  type RenderedState,
} from './prune-decision.js'
import { Gaps, readNeighbours } from './prune-evidence.js'
import { readTakeOvers } from './take-overs.js'

export interface Orphan extends Target {
  readonly item: Item
}

export interface Pruning {
  readonly deletions: readonly (Entry & Orphan)[]
  /** The orphans that stay because a read failed. The report shows them as not compared. */
  readonly undecided: readonly Entry[]
  /** The orphans that the plan leaves in the cluster. No deletion may take one of them with it. */
  readonly spared: readonly Orphan[]
  /** The items that only leave the inventory: their objects are gone already, or stay in the cluster for good. */
  readonly released: readonly Item[]
  /** The items that later runs must not prune either. */
  readonly held: readonly Item[]
}

export interface PruneSettings {
  readonly prune: boolean
  readonly variant: Variant
  /** A later commit that `if-older: skip` leaves in place. */
  readonly yieldsTo?: string
}

export const NO_PRUNING: Pruning = { deletions: [], undecided: [], spared: [], released: [], held: [] }
const MAX_NAMED = 10

/** What `prune` deletes. Without `prune`, a notice names the objects that are left behind. */
export async function planPruning(
  inventory: Inventory,
  placement: Placement,
  plan: Plan,
  { prune, variant, yieldsTo }: PruneSettings,
  context: RunContext,
): Promise<Pruning> {
  const refuse = (cause: string, advice: Pick<Problem, 'hint' | 'severity'> = {}): Pruning => {
    const { hint, severity } = advice
    if (prune) context.warn({ message: `Nothing is pruned, because ${cause}`, at: inventory.name.at, hint, severity })
    return NO_PRUNING
  }
  if (yieldsTo !== undefined)
    return refuse(`the later commit ${shortId(yieldsTo)} may render what this one does not`, { severity: 'notice' })
  if (placement.isFiltered) return refuse('a filter leaves out part of what the inventory lists')
  if (plan.some(({ manifest }) => manifest && isUnidentified(manifest)))
    return refuse('the names of some objects could not be decrypted', { severity: 'notice' })

  const rendered = plan.filter(isHere)
  const defaulted = rendered.filter(
    ({ id, manifest }) => id.namespace === variant.defaultNamespace && manifest && !idOf(manifest.object).namespace,
  )
  const idsOf = (entries: Plan): ObjectId[] => entries.map(({ id }) => id)
  const { candidates, moved, held } = findOrphans(inventory.contents, idsOf(plan), variant, idsOf(defaulted))
  const withoutFiles = placement.file.sets.filter(({ hasNoFiles }) => hasNoFiles).map(({ name }) => name)
  if (withoutFiles.length > 0 && (candidates.length > 0 || held !== undefined)) {
    const hint = 'Check out its submodule. If the set is meant to be empty, take it out of the cluster file.'
    return refuse(`the folder of a set has no files at all: ${listSome(withoutFiles, MAX_NAMED)}`, {
      hint,
      severity: 'notice',
    })
  }
  if (held !== undefined) return { ...refuse(held.reason, held), held: prune ? held.items : [] }

  const orphans = candidates.flatMap((item) => orphanFor(item, placement.cluster))
  if (!prune) return noticeLeftBehind(inventory, orphans, context)
  const states = rendered.map((entry) => ({ ...entry, coming: comingOf(entry) }))
  const decided = await decide(inventory, orphans, { rendered: states }, context)
  const having = (test: (decision: PruneDecision) => boolean | undefined): Decided[] =>
    decided.filter(({ decision }) => test(decision))
  const deletions = having(({ action }) => action === 'delete').map(({ orphan, live, decision }) => ({
    ...orphan,
    action: 'delete' as const,
    live,
    write: true,
    notes: dependentsNotes(decision),
  }))
  const refusals = await refusedDeletions(deletions, context)
  return {
    deletions: deletions.map((entry) => refusals.get(entry) ?? entry),
    undecided: having(({ isUndecided }) => isUndecided).map(({ orphan, decision }) => ({
      ...orphan,
      action: 'unknown',
      reason: `it is no longer rendered, but ${decision.reason}`,
      write: false,
    })),
    spared: having(({ action }) => action !== 'delete').flatMap(({ orphan, live }) =>
      live && isListedAs(orphan.item, live) ? [orphan] : [],
    ),
    released: [...having(({ action }) => action === 'release').map(({ orphan }) => orphan.item), ...moved],
    held: [],
  }
}

/** Decides on the plan's deletions from fresh reads, since the rollout may have taken minutes. */
export async function decideAgain(
  inventory: Inventory,
  plan: Plan,
  { deletions, spared }: Pruning,
  context: RunContext,
): Promise<Map<Orphan, PruneDecision>> {
  // An owner is in the namespace of what it owns or in none, and a pod uses only what is in its own.
  const namespaces = new Set(deletions.map(({ id }) => id.namespace))
  const isNear = ({ id }: Target): boolean =>
    namespaces.has(undefined) || namespaces.has(id.namespace) || id.namespace === undefined
  const named = plan.filter(isHere).filter(({ manifest }) => manifest && !hasGeneratedName(manifest.object))
  const decided = await decide(inventory, deletions, { unread: [...named, ...spared].filter(isNear) }, context)
  return new Map(decided.map(({ orphan, decision }) => [orphan, decision]))
}

interface Decided extends OrphanState {
  readonly orphan: Orphan
  readonly decision: PruneDecision
}

/** The objects that must stay: as the plan has read them, or to be read now. */
interface Staying {
  readonly rendered?: readonly (RenderedState & Target & LiveState)[]
  readonly unread?: readonly Target[]
}

async function decide(
  inventory: Inventory,
  orphans: readonly Orphan[],
  staying: Staying,
  context: RunContext,
): Promise<Decided[]> {
  const { warn, log } = context
  const { cluster, name } = inventory
  const [deadline, gaps] = [planningDeadline(context), new Gaps()]
  const [states, reread] = await Promise.all([readOrphans(orphans, deadline), readLive(staying.unread ?? [], deadline)])
  const rendered = [...(staying.rendered ?? []), ...[...reread].map(([{ id }, state]) => ({ id, ...state }))]
  let evidence: Evidence = { ...noEvidence(cluster), rendered }
  // Only a deletion needs evidence, so a run with nothing to delete reads no more.
  const doomed = [...decidePruning(states, evidence)]
    .filter(([, { action }]) => action === 'delete')
    .map(([state]) => state)
  if (states.some(({ live }) => live !== undefined)) {
    if (doomed.length > 0)
      for (const { id, unreadable } of rendered) if (unreadable) gaps.add(id.kind, describeId(id), unreadable)
    const objects = { doomed: livesOf(doomed), staying: doomed.length > 0 ? livesOf([...rendered, ...states]) : [] }
    const [otherInventoryOf, neighbours] = await Promise.all([
      readTakeOvers(inventory, namespacesOf(orphans), gaps, deadline),
      readNeighbours(cluster, objects, gaps, deadline),
    ])
    evidence = { ...evidence, otherInventoryOf, neighbours, failedRead: gaps.failedRead }
  }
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

/** Whether the object goes to the inventory's cluster. */
function isHere({ manifest }: Entry): boolean {
  return !manifest?.args.elsewhere
}

function livesOf(states: readonly LiveState[]): JsonObject[] {
  return states.map(({ live }) => live).filter(isObject)
}

function namespacesOf(orphans: readonly Orphan[]): string[] {
  return orphans.flatMap(({ id }) => id.namespace ?? [])
}

function comingOf({ id, action, after, manifest }: Entry): JsonObject | undefined {
  return action === 'unchanged' || manifest === undefined ? undefined : inNamespace(after ?? manifest.object, id)
}

/** The objects of a kind that is not served stay listed, because its API may be registered again. */
function orphanFor(item: Item, cluster: Cluster): Orphan[] {
  const id = idOfItem(item)
  const { discovery } = cluster.api
  const apiVersion = discovery.nearest(id)?.apiVersion
  if (apiVersion === undefined && discovery.errorFor(id).is('not-served')) return []
  return [{ id: { ...id, apiVersion: apiVersion ?? id.apiVersion }, cluster, item }]
}

/** Pods and ReplicaSets go without saying. */
function dependentsNotes({ dependents = [] }: PruneDecision): string[] {
  const notable = dependents.filter((id) => !isType(id, 'Pod', 'ReplicaSet.apps'))
  return notable.length === 0 ? [] : [`also deletes ${listSome(notable.map(describeId), MAX_NAMED)}`]
}

async function noticeLeftBehind(
  inventory: Inventory,
  orphans: readonly Orphan[],
  context: RunContext,
): Promise<Pruning> {
  const deadline = planningDeadline(context)
  const states = await readOrphans(orphans, deadline)
  if (livesOf(states).length === 0) return NO_PRUNING
  const otherInventoryOf = await readTakeOvers(inventory, namespacesOf(orphans), new Gaps(), deadline)
  const decisions = decidePruning(states, { ...noEvidence(inventory.cluster), otherInventoryOf })
  const left = [...decisions]
    .filter(([, { action }]) => action === 'delete')
    .map(([{ orphan }]) => describeId(orphan.id))
  if (left.length === 0) return NO_PRUNING
  context.warn({
    message: `No longer rendered, but left in the cluster: ${listSome(left, MAX_NAMED)}`,
    at: inventory.name.at,
    hint: 'Turn on "prune" to delete what the inventory lists and no set renders.',
    severity: 'notice',
  })
  return NO_PRUNING
}

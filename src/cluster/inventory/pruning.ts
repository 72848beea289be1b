// The pruning as a part of the plan, and the reasons for which a run prunes nothing at all.

import type { JsonObject } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { listSome } from '../../core/wording.js'
import { describeId, hasGeneratedName, idOf, type ObjectId } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import { inNamespace } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import type { Cluster } from '../api/connect.js'
import { refusedDeletions } from '../plan/deletion.js'
import { type Entry, isUnidentified, type Plan } from '../plan/entry.js'
import type { Placement } from '../plan/place.js'
import type { Target } from '../target.js'
import { idOfItem, isListedAs, type Item } from './contents.js'
import { type ExaminedOrphan, examineOrphans, MAX_NAMED, noticeLeftBehind, type Orphan } from './examine-orphans.js'
import type { Variant } from './held.js'
import type { Inventory } from './inventory.js'
import { shortId } from './older-commits.js'
import { findOrphans } from './orphans.js'
import type { PruneDecision } from './prune-decision.js'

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
  if (!prune) {
    await noticeLeftBehind(inventory, orphans, context)
    return NO_PRUNING
  }
  const states = rendered.map((entry) => ({ ...entry, coming: comingOf(entry) }))
  const decided = await examineOrphans(inventory, orphans, { rendered: states }, context)
  const having = (test: (decision: PruneDecision) => boolean | undefined): ExaminedOrphan[] =>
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
  const decided = await examineOrphans(inventory, deletions, { unread: [...named, ...spared].filter(isNear) }, context)
  return new Map(decided.map(({ orphan, decision }) => [orphan, decision]))
}

/** Whether the object goes to the inventory's cluster. */
function isHere({ manifest }: Entry): boolean {
  return !manifest?.args.elsewhere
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

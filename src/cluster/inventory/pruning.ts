import type { Problem } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { describeId } from '../../kubernetes/identity.js'
import { type RunContext, withoutAdvice } from '../../run-context.js'
import { refusedDeletions } from '../plan/deletion.js'
import { type Entry, isUnidentified, type Plan, planningDeadline } from '../plan/entry.js'
import { checkReadable, readLive } from '../read.js'
import type { Target } from '../target.js'
import { idOfItem, type Item } from './format.js'
import type { Variant } from './held.js'
import type { Inventory } from './inventory.js'
import { findOrphans, PRUNE_ANNOTATION, pruneDecisionFor } from './orphans.js'
import { takeOversOf } from './take-overs.js'

export interface Orphan extends Target {
  readonly item: Item
}

export interface Pruning {
  readonly deletions: readonly (Entry & Orphan)[]
  /** Gone already, or to be left in the cluster for good: they only leave the inventory. */
  readonly released: readonly Item[]
  /** Those that must outlast later runs too. */
  readonly held: readonly Item[]
}

export interface PruneSettings {
  readonly prune: boolean
  readonly isFiltered: boolean
  readonly variant: Variant
}

export const NO_PRUNING: Pruning = { deletions: [], released: [], held: [] }
const MAX_NAMED_ORPHANS = 10

/** What `prune` deletes. Without `prune`, a notice names the objects that are left behind. */
export async function planPruning(
  inventory: Inventory,
  plan: Plan,
  settings: PruneSettings,
  context: RunContext,
): Promise<Pruning> {
  const { prune, isFiltered, variant } = settings
  const refuse = (cause: string, more: Partial<Problem> = {}): Pruning => {
    if (prune) context.warn({ message: `Nothing is pruned, because ${cause}`, at: inventory.name.at, ...more })
    return NO_PRUNING
  }
  if (isFiltered) return refuse('a filter leaves out part of what the inventory lists')
  if (plan.some(({ manifest }) => manifest && isUnidentified(manifest)))
    return refuse('the names of some objects could not be decrypted', { severity: 'notice' })

  const { candidates, moved, held } = findOrphans(
    inventory.contents,
    plan.map(({ id }) => id),
    variant,
  )
  if (held !== undefined) {
    const hint =
      'Check the cluster file and its values. Deploys that differ in "vars" need an inventory each: put ${name} into "inventory", with the name of that value. If this is meant, delete the old objects yourself: later runs leave them too.'
    return { ...refuse(held.reason, { hint }), held: prune ? held.items : [] }
  }
  const orphans = candidates.flatMap((item) => orphanFor(item, inventory))
  const quiet = { ...withoutAdvice(context), log: { ...context.log, progress: (): void => {} } }
  const { deletions, released } = await sortOrphans(
    inventory,
    orphans,
    planningDeadline(context),
    prune ? context : quiet,
  )
  if (!prune) {
    if (deletions.length > 0) context.warn(leftBehindNotice(inventory, deletions))
    return NO_PRUNING
  }
  const refusals = await refusedDeletions(deletions, context)
  return { deletions: deletions.map((each) => refusals.get(each) ?? each), released: [...released, ...moved], held: [] }
}

/** Decides from the live objects. Asked again just before deleting, since the rollout may have taken minutes. */
export async function sortOrphans(
  inventory: Inventory,
  orphans: readonly Orphan[],
  deadline: Deadline,
  { warn, log, clock }: RunContext,
): Promise<Pruning> {
  const states = await readLive(orphans, deadline)
  checkReadable(states)
  const anyLive = [...states.values()].some(({ live }) => live !== undefined)
  const namespaces = orphans.flatMap(({ id }) => id.namespace ?? [])
  const isTakenOver = anyLive ? await takeOversOf(inventory, namespaces, deadline) : (): boolean => false
  const deletions: (Entry & Orphan)[] = []
  const released: Item[] = []
  for (const orphan of orphans) {
    const state = states.get(orphan) ?? {}
    const { action, reason, needsAttention } = pruneDecisionFor(orphan.item, state, isTakenOver, clock.now())
    const message = `${describeId(orphan.id)} is no longer rendered, but is not pruned: ${reason}`
    const hint = state.live && `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`
    if (needsAttention) warn({ message, at: inventory.name.at, hint })
    else if (reason !== undefined) log.progress(message)
    if (action === 'release') released.push(orphan.item)
    if (action === 'delete') deletions.push({ ...orphan, action, live: state.live, write: true })
  }
  return { deletions, released, held: [] }
}

/** A kind that is not served may belong to an aggregated API that is down, so its objects stay listed. */
function orphanFor(item: Item, { cluster }: Inventory): Orphan[] {
  const id = idOfItem(item)
  const apiVersion = cluster.api.discovery.nearest(id)?.apiVersion
  return apiVersion === undefined ? [] : [{ id: { ...id, apiVersion }, cluster, item }]
}

function leftBehindNotice({ name }: Inventory, orphans: readonly Orphan[]): Problem {
  const named = orphans.slice(0, MAX_NAMED_ORPHANS).map(({ id }) => describeId(id))
  const more = orphans.length > named.length ? ` and ${orphans.length - named.length} more` : ''
  return {
    message: `No longer rendered, but left in the cluster: ${named.join(', ')}${more}`,
    at: name.at,
    hint: 'Turn on "prune" to delete what the inventory lists and no set renders.',
    severity: 'notice',
  }
}

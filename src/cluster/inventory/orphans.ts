// What becomes of the objects that the inventory lists and the run does not render. Nothing here asks the server.
import type { JsonObject } from '../../core/json.js'
import { keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { holdsData } from '../../kubernetes/kinds.js'
import { annotationOf } from '../../kubernetes/live.js'
import type { LiveState } from '../read.js'
import { type InventoryContents, idOfItem, isListedAs, type Item } from './format.js'
import { namespaceOfOtherVars, type Variant } from './held.js'

export const PRUNE_ANNOTATION = 'kontemplate.io/prune'
const HELM_POLICY_ANNOTATION = 'helm.sh/resource-policy'

export interface Orphans {
  /** Those that may be pruned, if their live objects allow it. */
  readonly candidates: readonly Item[]
  /** Those that are still rendered, in another API group or without a namespace. */
  readonly moved: readonly Item[]
  /** Those whose pruning is more likely a mistake than a wish, and why. */
  readonly held?: { readonly items: readonly Item[]; readonly reason: string }
}

export function findOrphans(
  contents: Pick<InventoryContents, 'items' | 'namespaces'>,
  rendered: readonly ObjectId[],
  variant: Variant,
): Orphans {
  const keys = new Set(rendered.map(keyOf))
  const keysInAnyGroup = new Set(rendered.map(withoutGroup))
  const all = [...contents.items].filter(([key]) => !keys.has(key)).map(([, item]) => item)
  // A cluster-wide object is listed with a namespace if the plan that created it did not know its kind yet.
  const isRendered = (id: ObjectId): boolean =>
    keysInAnyGroup.has(withoutGroup(id)) || keys.has(keyOf({ ...id, namespace: undefined }))
  const moved = all.filter((item) => isRendered(idOfItem(item)))
  const candidates = all.filter((item) => !moved.includes(item))
  const hold = (reason: string): Orphans => ({ candidates: [], moved, held: { items: candidates, reason } })
  if (candidates.length > 0 && candidates.length === contents.items.size)
    return hold(`none of the ${all.length} objects in the inventory would stay`)
  const namespace = namespaceOfOtherVars(
    candidates,
    new Set(rendered.flatMap((id) => id.namespace ?? [])),
    contents,
    variant,
  )
  return namespace === undefined
    ? { candidates, moved }
    : hold(`the objects in the namespace ${namespace} were deployed with other "vars"`)
}

/** `release` takes it off the inventory and leaves it in the cluster. `keep` leaves it in both. */
export interface PruneDecision {
  readonly action: 'delete' | 'release' | 'keep'
  /** Why an object that exists is not deleted. */
  readonly reason?: string
  /** Whether the user has to do something about it. */
  readonly needsAttention?: boolean
}

export function pruneDecisionFor(
  item: Item,
  { live, unreadable }: LiveState,
  isTakenOver: (live: JsonObject) => boolean,
  now: number,
): PruneDecision {
  if (unreadable !== undefined) return { action: 'keep', reason: unreadable.message, needsAttention: true }
  // Another run may be about to create it.
  if (live === undefined) return { action: Date.parse(item.pendingUntil ?? '') > now ? 'keep' : 'release' }
  const release = (reason: string): PruneDecision => ({ action: 'release', reason })
  if (!isListedAs(item, live)) return release('someone else has made a new object of that name')
  if (annotationOf(live, PRUNE_ANNOTATION) === 'false') return release(`it is annotated ${PRUNE_ANNOTATION}: "false"`)
  if (annotationOf(live, HELM_POLICY_ANNOTATION) === 'keep')
    return release(`it is annotated ${HELM_POLICY_ANNOTATION}: keep`)
  if (isTakenOver(live)) return release('another inventory has it now')
  if (item.held) return { action: 'keep', reason: 'an earlier run held it back, as its going looked like a mistake' }
  return holdsData(idOfItem(item))
    ? { ...release(`a ${item.kind} never is`), needsAttention: true }
    : { action: 'delete' }
}

function withoutGroup(id: ObjectId): string {
  return keyOf({ ...id, apiVersion: '' })
}

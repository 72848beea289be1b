// The one place that decides whether an object may be pruned. It asks no server, and in doubt it keeps the object.

import { groupBy } from '../../core/collections.js'
import { isEqual, type JsonObject, numberAt, textAt } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId, idOf, keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, hasCondition, uidOf } from '../../kubernetes/live.js'
import { type Reference, referencesOf } from '../../kubernetes/references.js'
import type { LiveState } from '../read.js'
import { idOfItem, isListedAs, type Item } from './contents.js'
import { OwnerGraph } from './owner-graph.js'

const PRUNE_ANNOTATION = 'kontemplate.io/prune'
const HELM_POLICY_ANNOTATION = 'helm.sh/resource-policy'

/** An object that the inventory lists and the run does not render, as it was read. */
export interface OrphanState extends LiveState {
  readonly item: Item
}

export interface RenderedState {
  readonly live?: JsonObject
  /** The object as the deploy will leave it. Absent once it is written, and when the deploy does not change it. */
  readonly coming?: JsonObject
}

/** What was read about the surroundings of the orphans. */
export interface Evidence {
  readonly rendered: readonly RenderedState[]
  /** Other live objects that an orphan may own or be used by, and the owners of the objects that must stay. */
  readonly neighbours: readonly JsonObject[]
  /** The name of another inventory that has the object. */
  readonly otherInventoryOf: (live: JsonObject) => string | undefined
  /** A read that failed for another reason than a missing right, so that the evidence has a gap. */
  readonly failedRead?: string
  /** The server's time. */
  readonly now: number
}

export interface PruneDecision {
  /** `release` takes the object off the inventory and leaves it in the cluster. `keep` leaves it in both. */
  readonly action: 'delete' | 'release' | 'keep'
  /** Why an object that may exist is not deleted. */
  readonly reason?: string
  /** How the user is told the reason. Without it, the reason goes only to the log. */
  readonly advice?: Pick<Problem, 'severity' | 'hint'>
  /** The object is kept because a read failed, so the run cannot say that there is nothing to delete. */
  readonly isUndecided?: boolean
  /** What the garbage collector deletes with the object, as far as it was read. */
  readonly dependents?: readonly ObjectId[]
}

export function decidePruning<T extends OrphanState>(orphans: readonly T[], evidence: Evidence): Map<T, PruneDecision> {
  const { rendered, neighbours, failedRead } = evidence
  const renderedUids = new Set(rendered.map(({ live }) => uidOf(live)))
  const decisions = new Map(orphans.map((orphan) => [orphan, decideAlone(orphan, renderedUids, evidence)]))
  const doomed = (): [T, JsonObject][] =>
    orphans.flatMap((orphan) =>
      decisions.get(orphan)?.action === 'delete' && orphan.live ? [[orphan, orphan.live]] : [],
    )
  if (failedRead !== undefined) {
    for (const [orphan] of doomed()) decisions.set(orphan, { action: 'keep', reason: failedRead, isUndecided: true })
    return decisions
  }
  const owners = new OwnerGraph([
    ...neighbours,
    ...[...orphans, ...rendered].flatMap(({ live }) => (live ? [live] : [])),
  ])
  const listed = orphans.flatMap(({ item, live }) => (live && isListedAs(item, live) ? [uidOf(live)] : []))
  const ours = new Set([...renderedUids, ...listed])
  const users = usersByKey(rendered, owners)

  // An orphan that is kept may own or use another, so this goes on until no further one is kept.
  for (let isSettled = false; !isSettled;) {
    const candidates = doomed()
    const deleted = new Set(candidates.map(([, live]) => uidOf(live)))
    const going = new Set(candidates.flatMap(([, live]) => [live, ...owners.dependentsOf(live)]))
    const mustStay = (object: JsonObject): boolean =>
      !deleted.has(uidOf(object)) && (ours.has(uidOf(object)) || evidence.otherInventoryOf(object) !== undefined)
    const useOf = (object: JsonObject): JsonObject | undefined =>
      users.get(keyOf(idOf(object)))?.find((user) => !going.has(user))
    for (const [orphan, live] of candidates) {
      const dependents = owners.dependentsOf(live).filter((dependent) => !deleted.has(uidOf(dependent)))
      const ids = dependents.map(idOf)
      decisions.set(
        orphan,
        keptAsOwner(dependents.find(mustStay)) ??
          keptInUse(live, dependents, useOf) ?? { action: 'delete', dependents: ids },
      )
    }
    isSettled = doomed().length === candidates.length
  }
  return decisions
}

/** What follows from the orphan itself. */
function decideAlone(
  { item, live, unreadable }: OrphanState,
  renderedUids: ReadonlySet<string | undefined>,
  { otherInventoryOf, now }: Evidence,
): PruneDecision {
  if (unreadable !== undefined) {
    // `strict` must let the deploy through that repairs an API which is down.
    const severity = unreadable.isTransient ? 'notice' : undefined
    return { action: 'keep', reason: unreadable.message, advice: { severity }, isUndecided: true }
  }
  // Another run may be about to create it.
  if (live === undefined) return { action: Date.parse(item.pendingUntil ?? '') > now ? 'keep' : 'release' }
  const release = (reason: string, advice?: PruneDecision['advice']): PruneDecision => ({
    action: 'release',
    reason,
    advice,
  })
  if (uidOf(live) !== undefined && renderedUids.has(uidOf(live)))
    return release('the same object is rendered under another name')
  if (!isListedAs(item, live)) return release('someone else has made a new object of that name')
  if (annotationOf(live, PRUNE_ANNOTATION) === 'false') return release(`it is annotated ${PRUNE_ANNOTATION}: "false"`)
  if (annotationOf(live, HELM_POLICY_ANNOTATION) === 'keep')
    return release(`it is annotated ${HELM_POLICY_ANNOTATION}: keep`)
  const other = otherInventoryOf(live)
  if (other !== undefined) {
    const hint = 'If that is an earlier name of this inventory, delete that ConfigMap, and this object too.'
    return release(`the inventory ${other} has it too`, { severity: 'notice', hint })
  }
  if (item.held)
    return { action: 'keep', reason: 'an earlier run held it back, because its removal looked like a mistake' }
  if (!holdsData(idOfItem(item))) return { action: 'delete' }
  return release(`a ${item.kind} never is`, {
    hint: `Delete it yourself if it can go, or annotate it ${PRUNE_ANNOTATION}: "false".`,
  })
}

function keptAsOwner(dependent: JsonObject | undefined): PruneDecision | undefined {
  if (dependent === undefined) return undefined
  const reason = `it owns ${describeId(idOf(dependent))}, which must stay and would be deleted with it`
  const hint = 'Delete it with "kubectl delete --cascade=orphan", which leaves what it owns.'
  return { action: 'keep', reason, advice: { severity: 'notice', hint } }
}

function keptInUse(
  live: JsonObject,
  dependents: readonly JsonObject[],
  useOf: (object: JsonObject) => JsonObject | undefined,
): PruneDecision | undefined {
  const used = [live, ...dependents].find(useOf)
  const user = used && useOf(used)
  if (used === undefined || user === undefined) return undefined
  const what = used === live ? 'it' : `${describeId(idOf(used))}, which it owns`
  const hint = 'A later run prunes it, once nothing uses it.'
  return {
    action: 'keep',
    reason: `${describeId(idOf(user))} still uses ${what}`,
    advice: { severity: 'notice', hint },
  }
}

/** By the key of a ConfigMap, a Secret or the like, the pods and workloads that will need it after the deploy. */
function usersByKey(rendered: readonly RenderedState[], owners: OwnerGraph): Map<string, JsonObject[]> {
  const uses: { key: string; user: JsonObject }[] = []
  const add = (user: JsonObject, references: readonly Reference[]): void => {
    const { namespace } = idOf(user)
    for (const { kind, name } of references)
      uses.push({ key: keyOf({ apiVersion: 'v1', kind, namespace, name }), user })
  }
  const described = new Set<JsonObject>()
  for (const { live, coming } of rendered) {
    const workload = coming ?? live
    // A template that calls a reference optional has said that the object may go.
    if (workload && isActive(workload))
      add(
        workload,
        referencesOf(workload).filter(({ isOptional }) => !isOptional),
      )
    if (live === undefined) continue
    described.add(live)
    // A CronJob's Jobs run to their end as they were made. The pods of other workloads follow their template.
    const isReplacing = coming !== undefined && !isType(idOf(live), 'CronJob.batch')
    const optional = (workload ? referencesOf(workload) : []).filter(({ isOptional }) => isOptional)
    for (const dependent of owners.dependentsOf(live)) {
      described.add(dependent)
      if (isReplacing || !isActive(dependent)) continue
      add(
        dependent,
        referencesOf(dependent).filter(
          (reference) => !optional.some((other) => isEqual({ ...other }, { ...reference })),
        ),
      )
    }
  }
  for (const object of owners.objects) if (!described.has(object) && isActive(object)) add(object, referencesOf(object))
  return new Map([...groupBy(uses, ({ key }) => key)].map(([key, group]) => [key, group.map(({ user }) => user)]))
}

/** Whether the object runs pods, or may start some. */
function isActive(object: JsonObject): boolean {
  const id = idOf(object)
  if (textAt(object, 'metadata', 'deletionTimestamp') !== undefined) return false
  if (isType(id, 'Pod')) return !['Succeeded', 'Failed'].includes(textAt(object, 'status', 'phase') ?? '')
  if (isType(id, JOB)) return !hasCondition(object, 'Complete') && !hasCondition(object, 'Failed')
  // A Deployment keeps its earlier ReplicaSets, scaled to zero.
  return !isType(id, 'ReplicaSet.apps') || numberAt(object, 'spec', 'replicas') !== 0
}

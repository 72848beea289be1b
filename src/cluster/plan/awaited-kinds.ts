// An operator or a Job may make a CRD at run time, so that a set which needs it uses a kind that is not served yet.
import { didYouMean } from '../../core/suggest.js'
import { groupOf, typeOf } from '../../kubernetes/identity.js'
import { CRD, definedType, isBuiltIn, isType } from '../../kubernetes/kinds.js'
import { readinessOf } from '../../kubernetes/readiness/readiness.js'
import type { Placed } from '../target.js'
import type { Plan } from './entry.js'
import { changingSetsOf, type NeededSets } from './needed-sets.js'
import type { ObstacleOf } from './obstacles.js'

/** Whether the cluster lacks the object's kind, and a set that the object waits for might define it. */
export function mayAwaitKind({ id, cluster, manifest }: Placed): boolean {
  if (isBuiltIn(id) || manifest.file.set.needs.length === 0) return false
  const { discovery } = cluster.api
  return discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served')
}

/**
 * Excuses a kind that is not served, while a needed set still has work to do. Otherwise nothing would bring the kind, and
 * the deploy should fail before its first write. `withHooks` are the sets whose hooks run.
 */
export function awaitedKindsAfter(plan: Plan, withHooks: Iterable<string>, neededBy: NeededSets): ObstacleOf {
  const rendered = new Set(
    plan.flatMap(({ id, intent }) => (intent && isType(id, CRD) ? definedType(intent.wanted) : [])),
  )
  let busy: Set<string> | undefined
  return (error, placed) => {
    if (!error.is('not-served') || !mayAwaitKind(placed)) return undefined
    if (rendered.has(typeOf(placed.id)) || isMisspelt(placed)) return undefined
    const sets = (busy ??= new Set([...changingSetsOf(plan), ...withHooks, ...startingSetsOf(plan)]))
    return [...neededBy(placed.manifest.set)].some((set) => sets.has(set))
      ? 'its kind is not served yet, so it is not checked until its turn'
      : undefined
  }
}

function startingSetsOf(plan: Plan): string[] {
  return plan.flatMap(({ manifest, live }) =>
    manifest && live && readinessOf(live).state === 'pending' ? manifest.set : [],
  )
}

/** A kind that differs by a letter or two from one that its group serves is more likely a typo than new. */
function isMisspelt({ id, cluster }: Placed): boolean {
  const siblings = cluster.api.discovery.resources.filter((resource) => groupOf(resource) === groupOf(id))
  const kinds = siblings.map(({ kind }) => kind).filter((kind) => Math.abs(kind.length - id.kind.length) <= 1)
  return didYouMean(id.kind, kinds) !== undefined
}

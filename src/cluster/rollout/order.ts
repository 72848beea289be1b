import type { ResourceSet } from '../../config/model.js'
import { groupBy } from '../../core/group.js'
import { typeOf, type ObjectId } from '../../manifests/identity.js'
import { CRD, isBuiltIn } from '../definitions.js'
import type { Target } from '../kubectl/batches.js'

const kinds = (list: string): Set<string> => new Set(list.split(/\s+/))

/** A binding comes after its Role: the server looks the Role up, and objects of one phase go side by side. */
const BINDINGS = kinds('RoleBinding ClusterRoleBinding ValidatingAdmissionPolicyBinding MutatingAdmissionPolicyBinding')
const WORKLOADS = kinds('Deployment StatefulSet DaemonSet ReplicaSet ReplicationController Job CronJob Pod')
/** With the workloads, which they point at or are of no use without. */
const BESIDE_WORKLOADS = kinds('HorizontalPodAutoscaler PodDisruptionBudget Ingress')
/** After the workloads that serve them, or they would block those. */
const EXTENSIONS = kinds('ValidatingWebhookConfiguration MutatingWebhookConfiguration APIService')

export const FOUNDATION = 0

export function phaseOf(id: ObjectId): number {
  if (typeOf(id) === 'Namespace' || typeOf(id) === CRD) return FOUNDATION
  if (!isBuiltIn(id)) return 5
  if (EXTENSIONS.has(id.kind)) return 4
  if (WORKLOADS.has(id.kind) || BESIDE_WORKLOADS.has(id.kind)) return 3
  return BINDINGS.has(id.kind) ? 2 : 1
}

export function byPhase<T extends Target>(targets: readonly T[]): T[][] {
  return sortedGroups(targets, ({ id }) => phaseOf(id))
}

/** Sets that can go together, and the sets that must be ready before they do. */
export interface Stage<T> {
  readonly needs: ReadonlySet<string>
  readonly targets: readonly T[]
}

/** The first stage holds the sets that need none, and each further one those that need only earlier ones. */
export function byStage<T extends Target>(targets: readonly T[], sets: readonly ResourceSet[]): Stage<T>[] {
  const needsOf = new Map(
    [...groupBy(sets, ({ name }) => name)].map(([name, namesakes]) => [name, namesakes.flatMap(({ needs }) => needs)]),
  )
  const targetsOf = groupBy(targets, ({ manifest }) => manifest?.set)
  const stages: Stage<T>[] = []
  const waiting = new Set(needsOf.keys())
  while (waiting.size > 0) {
    const free = [...waiting].filter((name) => needsOf.get(name)?.every((need) => need === name || !waiting.has(need)))
    if (free.length === 0) throw new Error('"needs" has a cycle that the cluster file did not report')
    for (const name of free) waiting.delete(name)
    const needs = new Set(free.flatMap((name) => needsOf.get(name) ?? []).filter((need) => !free.includes(need)))
    stages.push({ needs, targets: free.flatMap((name) => targetsOf.get(name) ?? []) })
  }
  return stages
}

function sortedGroups<T>(items: readonly T[], rankOf: (item: T) => number): T[][] {
  return [...groupBy(items, rankOf)].sort(([a], [b]) => a - b).map(([, group]) => group)
}

import type { ResourceSet } from '../../config/model.js'
import { groupBy } from '../../core/collections.js'
import { textAt, type JsonObject } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import { CRD, isBuiltIn, isType, podSpecPathOf } from '../../kubernetes/kinds.js'

/** In the order of writing. The objects of one phase go side by side. */
export const PHASES = ['definitions', 'configuration', 'bindings', 'workloads', 'extensions', 'custom'] as const
export type Phase = (typeof PHASES)[number]

/** What the order needs to know of an object. */
export interface Ordered {
  readonly id: ObjectId
  readonly manifest?: { readonly set: string; readonly object: JsonObject }
}

/** The server looks up the Role or policy of a binding. */
const BINDINGS = [
  'RoleBinding',
  'ClusterRoleBinding',
  'ValidatingAdmissionPolicyBinding',
  'MutatingAdmissionPolicyBinding',
]
/** These point at workloads, or are of no use without them. */
const BESIDE_WORKLOADS = ['HorizontalPodAutoscaler', 'PodDisruptionBudget', 'Ingress']
/** These come after the workloads that serve them, or they would block those. */
const EXTENSIONS = ['ValidatingWebhookConfiguration', 'MutatingWebhookConfiguration', 'APIService']

export function phaseOf({ id, manifest }: Ordered): Phase {
  if (isType(id, 'Namespace', CRD)) return 'definitions'
  if (!isBuiltIn(id)) return 'custom'
  if (EXTENSIONS.includes(id.kind)) return 'extensions'
  if (podSpecPathOf(id) !== undefined || BESIDE_WORKLOADS.includes(id.kind)) return 'workloads'
  // Kubernetes deletes a token Secret whose ServiceAccount does not exist.
  const isToken = isType(id, 'Secret') && textAt(manifest?.object, 'type') === 'kubernetes.io/service-account-token'
  return isToken || BINDINGS.includes(id.kind) ? 'bindings' : 'configuration'
}

export function isDefinition(object: Ordered): boolean {
  return phaseOf(object) === 'definitions'
}

export function byPhase<T extends Ordered>(objects: readonly T[]): T[][] {
  const groups = groupBy(objects, phaseOf)
  return PHASES.map((phase) => groups.get(phase) ?? []).filter((group) => group.length > 0)
}

/** Sets that can go together, and the sets that must be ready before they do. */
export interface Wave<T> {
  readonly needs: ReadonlySet<string>
  readonly objects: readonly T[]
}

/** The first wave holds the sets that need none, and each further one those that need only earlier ones. */
export function byWave<T extends Ordered>(
  objects: readonly T[],
  sets: readonly Pick<ResourceSet, 'name' | 'needs'>[],
): Wave<T>[] {
  const needsOf = new Map(
    [...groupBy(sets, ({ name }) => name)].map(([name, namesakes]) => [name, namesakes.flatMap(({ needs }) => needs)]),
  )
  const objectsOf = groupBy(objects, ({ manifest }) => manifest?.set)
  const waves: Wave<T>[] = []
  const waiting = new Set(needsOf.keys())
  while (waiting.size > 0) {
    const free = [...waiting].filter((name) => needsOf.get(name)?.every((need) => need === name || !waiting.has(need)))
    if (free.length === 0) throw new Error('"needs" has a cycle that the cluster file did not report')
    for (const name of free) waiting.delete(name)
    const needs = new Set(free.flatMap((name) => needsOf.get(name) ?? []).filter((need) => !free.includes(need)))
    waves.push({ needs, objects: free.flatMap((name) => objectsOf.get(name) ?? []) })
  }
  return waves
}

/** The reverse of the order of writing, so that a controller goes only when what it has to finalize is gone. */
export function deletionOrder<T extends Ordered>(
  objects: readonly T[],
  sets: readonly Pick<ResourceSet, 'name' | 'needs'>[],
): T[][] {
  const rest = objects.filter((each) => !isDefinition(each))
  const waves = sets.length === 0 ? [rest] : byWave(rest, sets).map((wave) => wave.objects)
  return [objects.filter(isDefinition), ...waves].flatMap(byPhase).reverse()
}

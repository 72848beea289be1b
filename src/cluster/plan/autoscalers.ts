import { dig, type JsonObject, listAt, numberAt, own, textAt } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId } from '../../kubernetes/identity.js'
import { appliedFields } from '../../kubernetes/ownership.js'
import type { Lookups } from '../lookups.js'
import type { LiveState } from '../read.js'
import type { Placed } from '../target.js'
import type { Examined } from './entry.js'

type Subject = Placed & LiveState

const AUTOSCALERS = { apiVersion: 'autoscaling/v2', kind: 'HorizontalPodAutoscaler' }

/** The workloads whose replicas an autoscaler sets. The cluster is asked only where a count is about to change. */
export async function findAutoscaled<T extends Subject>(subjects: readonly T[], lookups: Lookups): Promise<Set<T>> {
  const rendered = new Set(subjects.flatMap(({ id, manifest }) => scaleTargetOf(manifest.object, id.namespace) ?? []))
  const isAutoscaled = async (subject: T): Promise<boolean> => {
    const { id, cluster, live } = subject
    const key = `${id.kind} ${id.namespace} ${id.name}`
    if (rendered.has(key)) return true
    if (live === undefined || !changesReplicas(subject, live)) return false
    const autoscalers = await lookups.listOrThrow(cluster, { ...AUTOSCALERS, namespace: id.namespace })
    const wasScaled = listAt(live, 'metadata', 'managedFields').some(
      (manager) => own(manager, 'subresource') === 'scale' && own(manager, 'manager') === 'kube-controller-manager',
    )
    return autoscalers?.some((autoscaler) => scaleTargetOf(autoscaler, id.namespace) === key) ?? wasScaled
  }
  const isScaled = await Promise.all(subjects.map(isAutoscaled))
  return new Set(subjects.filter((_, index) => isScaled[index]))
}

/** Warns of a manifest that sets the replicas of a workload which has an autoscaler. */
export function replicasNotice({ id, manifest, intent: { policy } }: Examined): Problem | undefined {
  const replicas = numberAt(manifest.object, 'spec', 'replicas')
  const isKept = policy.kept.some((path) => path.length <= 2 && path[0] === 'spec')
  if (!policy.isAutoscaled || replicas === undefined || isKept) return undefined
  return {
    message: `${describeId(id)} has an autoscaler, and each deploy resets its replicas to ${replicas}`,
    at: manifest.locate('spec.replicas'),
    set: manifest.set,
    hint: `Remove "replicas", which keeps the present count, or add "keepLive: [{ kind: ${id.kind}, name: ${id.name}, path: spec.replicas }]" to the set.`,
    severity: 'notice',
  }
}

/** The workload that an autoscaler scales. KEDA's ScaledObject names it alike, but may leave out the kind Deployment. */
function scaleTargetOf(object: JsonObject, namespace: string | undefined): string | undefined {
  const target = dig(object, 'spec', 'scaleTargetRef')
  return target === undefined
    ? undefined
    : `${textAt(target, 'kind') ?? 'Deployment'} ${namespace} ${textAt(target, 'name')}`
}

function changesReplicas({ manifest }: Subject, live: JsonObject): boolean {
  const [wanted, current] = [manifest.object, live].map((object) => numberAt(object, 'spec', 'replicas'))
  if (current === undefined || wanted === current) return false
  return (
    wanted !== undefined ||
    (current !== 1 && dig(appliedFields(live, manifest.args.managers), 'spec', 'replicas') !== undefined)
  )
}

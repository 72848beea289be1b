// The readiness of Kubernetes' own kinds.
import { dig, type Json, type JsonObject, listAt, numberAt, own, textAt } from '../../core/json.js'
import { idOf, typeOf } from '../identity.js'
import { CRD, JOB } from '../kinds.js'
import { conditionOf, hasCondition } from '../live.js'
import { Conditions } from './conditions.js'
import { ageOf } from './generation.js'
import { failed, type Judge, OUTDATED, pending, type Readiness, READY } from './model.js'
import { count, fewer } from './status.js'

// kstatus' rules, but stricter where it would call something ready that is not running: a Job must complete, a failed
// Pod has failed, a load balancer needs its address, and an OnDelete workload its pods.
const RULES = new Map<string, Judge>([
  ['Deployment.apps', deployment],
  ['StatefulSet.apps', statefulSet],
  ['DaemonSet.apps', daemonSet],
  ['ReplicaSet.apps', replicaSet],
  ['ReplicationController', replicaSet],
  [JOB, job],
  ['Pod', pod],
  [
    'PersistentVolumeClaim',
    (claim) => (textAt(claim, 'status', 'phase') === 'Bound' ? READY : pending('not bound to a volume')),
  ],
  ['Service', service],
  [CRD, definition],
  [
    'APIService.apiregistration.k8s.io',
    (api) => (hasCondition(api, 'Available') ? READY : pending(describe(api, 'Available'))),
  ],
])

export function builtInReadiness(object: JsonObject): Readiness {
  const judge = RULES.get(typeOf(idOf(object)))
  if (judge === undefined) return READY
  return ageOf(own(object, 'status'), object) === 'outdated' ? OUTDATED : judge(object)
}

function deployment(object: JsonObject): Readiness {
  if (dig(object, 'spec', 'paused') === true) return READY
  const wanted = wantedReplicas(object)
  const shortfall =
    unobserved(object) ??
    fewer(object, 'updatedReplicas', wanted, 'replicas are updated') ??
    (count(object, 'replicas') > wanted ? pending('the new replicas have not replaced the old ones') : undefined) ??
    fewer(object, 'availableReplicas', wanted, 'replicas are ready')
  if (shortfall === undefined) return READY
  const expired = textAt(conditionOf(object, 'Progressing'), 'reason') === 'ProgressDeadlineExceeded'
  return expired
    ? failed(`its progress deadline has passed (ProgressDeadlineExceeded): ${shortfall.status}`)
    : shortfall
}

function statefulSet(object: JsonObject): Readiness {
  const wanted = wantedReplicas(object)
  const partition = numberAt(object, 'spec', 'updateStrategy', 'rollingUpdate', 'partition') ?? 0
  return (
    unobserved(object) ??
    fewer(object, 'readyReplicas', wanted, 'replicas are ready') ??
    fewer(object, 'updatedReplicas', updatesOnDelete(object) ? 0 : wanted - partition, 'replicas are updated') ??
    (count(object, 'replicas') > wanted ? pending('surplus replicas are still running') : READY)
  )
}

function daemonSet(object: JsonObject): Readiness {
  const wanted = count(object, 'desiredNumberScheduled')
  return (
    unobserved(object) ??
    fewer(object, 'updatedNumberScheduled', updatesOnDelete(object) ? 0 : wanted, 'pods are updated') ??
    fewer(object, 'numberAvailable', wanted, 'pods are ready') ??
    READY
  )
}

function replicaSet(object: JsonObject): Readiness {
  return unobserved(object) ?? fewer(object, 'availableReplicas', wantedReplicas(object), 'replicas are ready') ?? READY
}

function job(object: JsonObject): Readiness {
  if (hasCondition(object, 'Failed')) return failed(describe(object, 'Failed'))
  if (hasCondition(object, 'Complete') || dig(object, 'spec', 'suspend') === true) return READY
  return pending(`not complete (pods: ${count(object, 'active')} active, ${count(object, 'failed')} failed)`)
}

function pod(object: JsonObject): Readiness {
  const phase = textAt(object, 'status', 'phase') ?? 'Pending'
  if (phase === 'Failed') return failed('the pod has failed')
  const crashing = (container: Json): boolean => textAt(container, 'state', 'waiting', 'reason') === 'CrashLoopBackOff'
  if (listAt(object, 'status', 'containerStatuses').some(crashing)) return failed('the pod is in CrashLoopBackOff')
  return phase === 'Succeeded' || hasCondition(object, 'Ready') ? READY : pending(`the pod is ${phase} and not ready`)
}

function service(object: JsonObject): Readiness {
  const waiting =
    textAt(object, 'spec', 'type') === 'LoadBalancer' &&
    listAt(object, 'status', 'loadBalancer', 'ingress').length === 0
  return waiting ? pending('its load balancer has no address') : READY
}

function definition(object: JsonObject): Readiness {
  if (own(conditionOf(object, 'NamesAccepted'), 'status') === 'False') return failed(describe(object, 'NamesAccepted'))
  return hasCondition(object, 'Established') ? READY : pending('not established')
}

function unobserved(object: JsonObject): Readiness | undefined {
  return numberAt(object, 'status', 'observedGeneration') === undefined
    ? pending('its controller has not seen it yet')
    : undefined
}

function wantedReplicas(object: JsonObject): number {
  return numberAt(object, 'spec', 'replicas') ?? 1
}

export function updatesOnDelete(object: JsonObject): boolean {
  return textAt(object, 'spec', 'updateStrategy', 'type') === 'OnDelete'
}

function describe(object: JsonObject, type: string): string {
  return new Conditions(object).get(type)?.text ?? `${type} is Unknown`
}

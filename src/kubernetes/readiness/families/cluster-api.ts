// Cluster API and its providers. In v1beta1 `Ready` sums up an object, and in v1beta2 `Available` does, where it exists.
import { dig, type JsonObject, numberAt, textAt } from '../../../core/json.js'
import { annotationOf } from '../../live.js'
import { Conditions, withDetail } from '../conditions.js'
import { byConventions } from '../conventions.js'
import { failed, pending, type Readiness, READY } from '../model.js'
import { describeField, fewer, phaseOf } from '../status.js'
import { byConditions, type Family } from './family.js'

const SETTLED_PHASES = ['', 'Provisioned', 'Running']
const WORK_IN_PROGRESS = /^(RollingOut|ScalingUp|ScalingDown|Remediating|Deleting)$|(Creating|Updating)$/

export const CLUSTER_API: Family = {
  groups: ['cluster.x-k8s.io'],
  kinds: { MachineHealthCheck: healthCheck, ClusterResourceSet: byConditions('ResourcesApplied') },
  otherKinds: clusterResource,
  withoutStatus: /(Template|Identity|^ClusterResourceSetBinding)$/,
  suspension: (object) =>
    (dig(object, 'spec', 'paused') === true || annotationOf(object, 'cluster.x-k8s.io/paused') !== undefined) &&
    'it is paused',
}

function clusterResource(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const failure = withDetail(textAt(object, 'status', 'failureReason'), textAt(object, 'status', 'failureMessage'))
  if (phaseOf(object) === 'Failed')
    return failed(withDetail('phase is Failed', failure || conditions.find('Ready', false)?.text))
  if (failure) return failed(failure)
  const summary = conditions.get('Available') ? 'Available' : 'Ready'
  const error = conditions.find('Ready', false)
  if (error?.severity === 'Error') return failed(error.text)
  const work = conditions.all.find(({ type, value }) => value && WORK_IN_PROGRESS.test(type))
  if (work !== undefined) return pending(work.text)
  const objection = conditions.requireIfPresent(summary, 'Ready')
  if (objection !== undefined) return objection
  if (!SETTLED_PHASES.includes(phaseOf(object))) return pending(describeField(object, 'phase'))
  if (dig(object, 'status', 'ready') === false) return pending('ready is false')
  if (conditions.get(summary) === undefined) return withoutSummary(object)
  // A MachineDeployment stays available with its old machines while it rolls out.
  const hasCount = numberAt(object, 'status', 'updatedReplicas') !== undefined
  const wanted = hasCount ? (numberAt(object, 'spec', 'replicas') ?? 0) : 0
  return fewer(object, 'updatedReplicas', wanted, 'machines are updated') ?? READY
}

/** `Provisioned` comes before a cluster's control plane is up, so that phase alone is no evidence. */
function withoutSummary(object: JsonObject): Readiness {
  return phaseOf(object) === 'Provisioned' ? pending('no Ready or Available condition yet') : byConventions(object)
}

function healthCheck(object: JsonObject): Readiness {
  const expected = numberAt(object, 'status', 'expectedMachines') ?? 0
  return (
    new Conditions(object).require('RemediationAllowed') ??
    fewer(object, 'currentHealthy', expected, 'machines are healthy') ??
    READY
  )
}

// The projects whose statuses we know. To add one, add a row here, rows to the tests, and a row to docs/readiness.md.
import { type JsonObject, own, textAt } from '../../../core/json.js'
import { groupOf, type ObjectId } from '../../identity.js'
import { Conditions, withDetail } from '../conditions.js'
import { awaitingPerson, failed, pending, type Readiness, READY } from '../model.js'
import { describeField, phaseOf } from '../status.js'
import { ARGO } from './argo.js'
import { CLUSTER_API } from './cluster-api.js'
import { CROSSPLANE } from './crossplane.js'
import { CLOUD_NATIVE_PG, ELASTIC, STRIMZI } from './databases.js'
import { byConditions, type Family, suspendedBy } from './family.js'
import { GATEWAY_API } from './gateway.js'
import { CERT_MANAGER, EXTERNAL_SECRETS, SEALED_SECRETS } from './secrets.js'

const FAMILIES: readonly Family[] = [
  ARGO,
  CERT_MANAGER,
  CLOUD_NATIVE_PG,
  CLUSTER_API,
  CROSSPLANE,
  ELASTIC,
  EXTERNAL_SECRETS,
  GATEWAY_API,
  SEALED_SECRETS,
  STRIMZI,
  {
    groups: ['toolkit.fluxcd.io', 'extensions.fluxcd.io'],
    otherKinds: flux,
    withoutStatus: /^(Alert|Provider)$/,
    isStatic: (object) => own(object, 'kind') === 'HelmRepository' && textAt(object, 'spec', 'type') === 'oci',
    suspension: suspendedBy('suspend'),
  },
  { groups: ['serving.knative.dev'], otherKinds: knativeServing },
  // Outside Serving, Ready is false while a broker, a sink or a Deployment is still to come.
  { groups: ['knative.dev'], otherKinds: byConditions('Ready'), withoutStatus: /^(Image|ClusterDomainClaim)$/ },
  { groups: ['keda.sh'], kinds: { ScaledObject: keda, ScaledJob: keda }, withoutStatus: /TriggerAuthentication$/ },
  {
    groups: ['monitoring.coreos.com'],
    otherKinds: prometheus,
    withoutStatus: /^(ServiceMonitor|PodMonitor|Probe|PrometheusRule|ScrapeConfig|AlertmanagerConfig)$/,
    suspension: suspendedBy('paused'),
  },
  {
    groups: ['flagger.app'],
    kinds: { Canary: canary },
    withoutStatus: /^(MetricTemplate|AlertProvider)$/,
    suspension: suspendedBy('suspend'),
  },
  {
    groups: ['karpenter.sh', 'karpenter.k8s.aws', 'karpenter.azure.com'],
    kinds: { NodePool: nodePool },
    otherKinds: byConditions('Ready'),
  },
  {
    groups: ['networking.istio.io', 'security.istio.io', 'telemetry.istio.io', 'extensions.istio.io'],
    withoutStatus: /./,
  },
]

const BY_GROUP = new Map(FAMILIES.flatMap((family) => family.groups.map((group) => [group, family])))

/** The family that lists the object's group, or else the nearest group above it. */
export function familyOf(id: ObjectId): Family | undefined {
  const labels = groupOf(id).split('.')
  return labels.map((_, index) => BY_GROUP.get(labels.slice(index).join('.'))).find(Boolean)
}

function flux(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return (
    conditions.failedIf('Stalled', true) ??
    conditions.pendingIf('Ready', false) ??
    conditions.pendingIf('Reconciling', true) ??
    conditions.require('Ready') ??
    READY
  )
}

function knativeServing(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  // A DomainMapping is false until its target and its certificate exist.
  const failure = own(object, 'kind') === 'DomainMapping' ? undefined : conditions.failedIf('Ready', false)
  return failure ?? conditions.require('Ready') ?? READY
}

/** Ready is false while a trigger's source is still starting, and KEDA tries again. `Active` only tells of load. */
function keda(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const pause = conditions.find('Paused', true)
  if (pause !== undefined) return awaitingPerson(pause.text)
  return conditions.require('Ready') ?? conditions.pendingIf('Fallback', true) ?? READY
}

function prometheus(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return conditions.failedIf('Reconciled', false) ?? conditions.require('Available', 'Reconciled') ?? READY
}

function canary(object: JsonObject): Readiness {
  if (['Initialized', 'Succeeded'].includes(phaseOf(object))) return READY
  const status = withDetail(describeField(object, 'phase'), textAt(object, 'status', 'conditions', 0, 'message'))
  return phaseOf(object) === 'Failed' ? failed(status) : pending(status)
}

/** Ready is also false while the pool's node class is being resolved, so only a refused spec is final. */
function nodePool(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  return conditions.failedIf('ValidationSucceeded', false) ?? conditions.require('Ready') ?? READY
}

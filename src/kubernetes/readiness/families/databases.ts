// The operators of data stores: CloudNativePG, Strimzi and Elastic.
import { dig, type JsonObject, listAt, numberAt, textAt } from '../../../core/json.js'
import { annotationOf } from '../../live.js'
import { Conditions, withDetail } from '../conditions.js'
import { byConventions } from '../conventions.js'
import { awaitingPerson, failed, pending, type Readiness, READY } from '../model.js'
import { describeField, detailOf, fewer, phaseOf } from '../status.js'
import { byPhase, type Family } from './family.js'

const POSTGRES_HEALTHY = 'Cluster in healthy state'
const POSTGRES_FINAL = /unrecoverable|^Invalid cluster definition/
/** Strimzi's reason is the name of an exception. These arise while a cluster that the object needs is starting. */
const STRIMZI_PASSING = /^(Creating)?$|Timeout|ConnectException|UnknownHost|NoSuchResource|KafkaError/

export const CLOUD_NATIVE_PG: Family = {
  groups: ['postgresql.cnpg.io'],
  kinds: {
    Cluster: postgresCluster,
    Backup: byPhase({ ready: ['completed'], failed: ['failed', 'invalid backup definition'] }),
    Database: postgresObject,
    Publication: postgresObject,
    Subscription: postgresObject,
  },
  // A ScheduledBackup's status holds only the times of its runs.
  withoutStatus: /^((Cluster)?ImageCatalog|ScheduledBackup)$/,
}

export const STRIMZI: Family = {
  groups: ['kafka.strimzi.io'],
  // A node pool's Kafka reports for it, and its own status only lists its nodes.
  withoutStatus: /^KafkaNodePool$/,
  otherKinds: strimzi,
  suspension: (object) =>
    annotationOf(object, 'strimzi.io/pause-reconciliation') === 'true' &&
    'it is paused (strimzi.io/pause-reconciliation)',
}

export const ELASTIC: Family = {
  groups: ['k8s.elastic.co'],
  kinds: { Elasticsearch: elasticsearch, StackConfigPolicy: byConventions, ElasticsearchAutoscaler: byConventions },
  otherKinds: elasticApplication,
}

function postgresCluster(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const [phase, status] = [phaseOf(object), describeField(object, 'phase')]
  const hibernation = conditions.find('cnpg.io/hibernation', true)
  if (hibernation !== undefined) return awaitingPerson(hibernation.text)
  if (phase === 'Waiting for user action') return awaitingPerson(status)
  if (POSTGRES_FINAL.test(phase)) return failed(status)
  if (phase !== '' && phase !== POSTGRES_HEALTHY) return pending(status)
  const hasCount = numberAt(object, 'status', 'readyInstances') !== undefined
  const wanted = hasCount ? (numberAt(object, 'spec', 'instances') ?? 0) : 0
  return (
    (phase === '' ? conditions.require('Ready') : conditions.requireIfPresent('Ready')) ??
    fewer(object, 'readyInstances', wanted, 'instances are ready') ??
    READY
  )
}

function postgresObject(object: JsonObject): Readiness {
  return dig(object, 'status', 'applied') === true ? READY : pending(withDetail('not applied', detailOf(object)))
}

function strimzi(object: JsonObject): Readiness {
  const conditions = new Conditions(object)
  const fault = conditions.find('NotReady', true)
  if (fault !== undefined) return (STRIMZI_PASSING.test(fault.reason) ? pending : failed)(fault.text)
  // A KafkaRebalance's proposal waits to be approved.
  const wait = conditions.find('ReconciliationPaused', true) ?? conditions.find('ProposalReady', true)
  return wait ? awaitingPerson(wait.text) : (conditions.require('Ready') ?? READY)
}

/** Red health is not final: a cluster is red while it starts, and for a moment with each new index. */
function elasticsearch(object: JsonObject): Readiness {
  const phase = phaseOf(object)
  if (phase === 'Invalid' || phase === 'Stalled') return failed(describeField(object, 'phase'))
  if (phase !== 'Ready') return pending(describeField(object, 'phase'))
  const nodes = listAt(object, 'spec', 'nodeSets').reduce<number>((sum, set) => sum + (numberAt(set, 'count') ?? 0), 0)
  const hasCount = numberAt(object, 'status', 'availableNodes') !== undefined
  // A single node has no place for the replicas of its shards, so it never turns green.
  const isSingle = (nodes || numberAt(object, 'status', 'availableNodes')) === 1
  return (
    fewer(object, 'availableNodes', hasCount ? nodes : 0, 'nodes are available') ??
    (isSingle && textAt(object, 'status', 'health') === 'yellow' ? READY : elasticApplication(object))
  )
}

/** Kibana, Beats and the others are red until their pods are ready. */
function elasticApplication(object: JsonObject): Readiness {
  return textAt(object, 'status', 'health') === 'green' ? READY : pending(describeField(object, 'health'))
}

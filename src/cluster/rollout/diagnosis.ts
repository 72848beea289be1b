import { mapParallel } from '../../core/parallel.js'
import { idOf } from '../../manifests/identity.js'
import { dig, listAt, numberAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'
import { annotationOf, conditionOf, isTrue, uidOf } from '../../manifests/live.js'
import { Deadline } from '../clock.js'
import { isType } from '../definitions.js'
import { SIDE_BY_SIDE } from '../kubectl/batches.js'
import type { Cluster } from '../kubectl/connect.js'
import type { Failure } from '../model.js'
import { Lookups } from './lookups.js'
import type { Straggler } from './wait.js'

/** Logs take one kubectl each, and failures by the dozen have one cause. */
const WORKLOADS_WITH_LOGS = 10
const LOG_LINES = 20
const LOG_BYTES = 65_536
const LOG_TIMEOUT_MS = 10_000
const MOST_CAUSES = 5
const MOST_EVENTS = 8
const REVISION = 'deployment.kubernetes.io/revision'

/** Why each is not ready: what its pods say, warning events and last log lines. What may not be read is left out. */
export function diagnose(stragglers: readonly Straggler[]): Promise<Failure[]> {
  const lookups = new Lookups(new Deadline(0))
  return mapParallel([...stragglers.entries()], SIDE_BY_SIDE, async ([index, straggler]) => {
    const { id, cluster, manifest, status, object = {} } = straggler
    const owners = [object, ...(await currentReplicaSets(straggler, lookups))]
    const pods = (await podsOf(straggler, owners, lookups)).filter(isUnwell)
    const events = (await lookups.eventsOf(straggler, [...owners, ...pods].map(uidOf))) ?? []
    const warnings = events.filter((event) => own(event, 'type') === 'Warning').map(reasonAndMessage)
    const refusals = owners
      .filter((owner) => isTrue(owner, 'ReplicaFailure'))
      .map((owner) => reasonAndMessage(conditionOf(owner, 'ReplicaFailure')))
    return {
      id,
      set: manifest?.set,
      at: manifest?.at,
      status,
      causes: [...new Set([...refusals.slice(0, 1), ...pods.flatMap(causesOf)])].slice(0, MOST_CAUSES),
      events: [...new Set(warnings)].slice(-MOST_EVENTS),
      logs: index < WORKLOADS_WITH_LOGS ? await lastLogs(cluster, pods) : [],
    }
  })
}

/** Pods of earlier rollouts may be broken in other ways, which this change may be mending. */
async function currentReplicaSets({ id, cluster, object }: Straggler, lookups: Lookups): Promise<JsonObject[]> {
  if (!isType(id, 'Deployment.apps')) return []
  const all = (await lookups.list(cluster, 'replicasets.apps', id.namespace)) ?? []
  return all.filter(
    (each) => isOwnedBy(each, [object]) && annotationOf(each, REVISION) === annotationOf(object, REVISION),
  )
}

async function podsOf(
  { id, cluster, object }: Straggler,
  owners: readonly JsonObject[],
  lookups: Lookups,
): Promise<JsonObject[]> {
  if (isType(id, 'Pod')) return object === undefined ? [] : [object]
  if (id.namespace === undefined) return []
  const createdAt = (pod: JsonObject): string => textAt(pod, 'metadata', 'creationTimestamp') ?? ''
  const pods = (await lookups.list(cluster, 'pods', id.namespace)) ?? []
  return pods.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)))
}

function isOwnedBy(object: JsonObject, owners: readonly (JsonObject | undefined)[]): boolean {
  return listAt(object, 'metadata', 'ownerReferences').some((reference) =>
    owners.some((owner) => uidOf(owner) === own(reference, 'uid')),
  )
}

function isUnwell(pod: JsonObject): boolean {
  return !isTrue(pod, 'Ready') && textAt(pod, 'status', 'phase') !== 'Succeeded'
}

function troubledContainers(pod: JsonObject): Json[] {
  const initial = listAt(pod, 'status', 'initContainerStatuses')
  const troubled = (container: Json): boolean =>
    own(container, 'ready') !== true && numberAt(container, 'state', 'terminated', 'exitCode') !== 0
  // While an init container is stuck, the others only say that they wait for it.
  return initial.some(troubled)
    ? initial.filter(troubled).slice(0, 1)
    : listAt(pod, 'status', 'containerStatuses').filter(troubled)
}

function causesOf(pod: JsonObject): string[] {
  const scheduled = conditionOf(pod, 'PodScheduled')
  if (own(scheduled, 'status') === 'False') return [reasonAndMessage(scheduled)]
  if (textAt(pod, 'status', 'reason')) return [reasonAndMessage(own(pod, 'status'))]
  return troubledContainers(pod).map((container) => {
    const ended = dig(container, 'state', 'terminated') ?? dig(container, 'lastState', 'terminated')
    const exit =
      ended === undefined ? '' : `, exit code ${numberAt(ended, 'exitCode')} (${textAt(ended, 'reason') ?? 'Error'})`
    const state =
      reasonAndMessage(dig(container, 'state', 'waiting')) ||
      (dig(container, 'state', 'running') ? 'Running, but not ready' : 'Ended')
    return `${state} (container ${textAt(container, 'name')}${exit})`
  })
}

function reasonAndMessage(report: Json | undefined): string {
  return [textAt(report, 'reason'), textAt(report, 'message')?.trim()].filter(Boolean).join(': ')
}

/** Of the newest pod's first troubled container that has run. */
async function lastLogs({ kubectl }: Cluster, pods: readonly JsonObject[]): Promise<Failure['logs']> {
  for (const pod of pods) {
    const hasRun = (container: Json): boolean =>
      !dig(container, 'state', 'waiting') || dig(container, 'lastState', 'terminated') !== undefined
    const container = textAt(troubledContainers(pod).find(hasRun), 'name')
    if (container === undefined) continue
    const { name, namespace } = idOf(pod)
    // Without --previous the kubelet gives the last run of a container that waits to be restarted.
    const args = [
      'logs',
      `pod/${name}`,
      `--namespace=${namespace}`,
      `--container=${container}`,
      `--tail=${LOG_LINES}`,
      `--limit-bytes=${LOG_BYTES}`,
    ]
    const { ok, stdout } = await kubectl(args, { timeoutMs: LOG_TIMEOUT_MS })
    return ok && stdout.trim() !== '' ? [{ pod: name, container, text: stdout.trimEnd() }] : []
  }
  return []
}

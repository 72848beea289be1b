import { dig, type Json, type JsonObject, listAt, numberAt, own, textAt } from '../../core/json.js'
import { Deadline, type Timing } from '../../core/time.js'
import { idOf } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import { annotationOf, conditionOf, hasCondition, uidOf } from '../../kubernetes/live.js'
import type { Cluster } from '../api/connect.js'
import { isOwnedBy, Lookups, selectedBy } from '../lookups.js'
import type { Failure } from '../model.js'
import type { Target } from '../target.js'

/** An object that has failed, or is not ready yet. */
export interface PendingObject<T extends Target = Target> {
  readonly target: T
  readonly status: string
  readonly object?: JsonObject
}

/** Failures by the dozen have one cause. */
const MAX_WORKLOADS_WITH_LOGS = 10
/** Objects that fail together share the lists of pods and events. */
const MOMENT_MS = 500
const LOG_LINES = 20
const LOG_BYTES = 65_536
const MAX_CAUSES = 5
const MAX_EVENTS = 8
const REVISION = 'deployment.kubernetes.io/revision'

/** Finds out why objects are not ready: what their pods say, warning events and last log lines. */
export class Diagnoser {
  private count = 0
  private moment?: { readonly lookups: Lookups; readonly end: Deadline }

  constructor(private readonly timing: Timing) {}

  /** What may not be read is left out. `more` are causes that the caller knows. */
  async diagnose(pending: PendingObject, more: readonly string[] = []): Promise<Failure> {
    const { id, cluster, manifest } = pending.target
    const deadline = new Deadline(0, this.timing)
    if (this.moment === undefined || this.moment.end.hasPassed) {
      this.moment = { lookups: new Lookups(deadline), end: new Deadline(MOMENT_MS, this.timing) }
    }
    const { lookups } = this.moment
    const wantsLogs = this.count++ < MAX_WORKLOADS_WITH_LOGS
    const { owners, pods } = await descendantsOf(pending, lookups)
    const events = (await lookups.eventsOf(pending.target, [...owners, ...pods].map(uidOf))) ?? []
    const warnings = events.filter((event) => own(event, 'type') === 'Warning').map(reasonAndMessage)
    return {
      id,
      set: manifest?.set,
      at: manifest?.at,
      status: pending.status,
      causes: [...(await causesOf(pending, lookups)), ...more],
      events: [...new Set(warnings)].slice(-MAX_EVENTS),
      logs: wantsLogs ? await lastLogs(cluster, pods, deadline) : [],
    }
  }
}

/** What its pods say, or the controller that cannot make them. */
export async function causesOf(pending: PendingObject, lookups: Lookups): Promise<string[]> {
  const { owners, pods, leftovers = [] } = await descendantsOf(pending, lookups)
  const refusals = owners
    .filter((owner) => hasCondition(owner, 'ReplicaFailure'))
    .map((owner) => reasonAndMessage(conditionOf(owner, 'ReplicaFailure')))
  return [...new Set([...leftovers.map(leftoverCause), ...refusals.slice(0, 1), ...pods.flatMap(podCauses)])].slice(
    0,
    MAX_CAUSES,
  )
}

/** The object with its current ReplicaSet, and their pods that are not well: current ones, and `leftovers`. */
async function descendantsOf(
  { target, object = {} }: PendingObject,
  lookups: Lookups,
): Promise<{ owners: JsonObject[]; pods: JsonObject[]; leftovers?: JsonObject[] }> {
  const { id, cluster } = target
  if (isType(id, 'Pod')) return { owners: [object], pods: [object].filter(isUnwell) }
  if (id.namespace === undefined) return { owners: [object], pods: [] }
  const replicaSets = isType(id, 'Deployment.apps')
    ? await lookups.list(cluster, { ...id, kind: 'ReplicaSet' }, selectedBy(object))
    : []
  // Pods of earlier rollouts may be broken in other ways, which this change may be mending.
  const isCurrent = (each: JsonObject): boolean =>
    isOwnedBy(each, [object]) && annotationOf(each, REVISION) === annotationOf(object, REVISION)
  const owners = [object, ...(replicaSets ?? []).filter(isCurrent)]
  const unwell = ((await lookups.podsOf(target, owners)) ?? []).filter(isUnwell)
  const revision = isType(id, 'StatefulSet.apps') ? textAt(object, 'status', 'updateRevision') : undefined
  const partition = numberAt(object, 'spec', 'updateStrategy', 'rollingUpdate', 'partition') ?? 0
  const isLeftover = (pod: JsonObject): boolean =>
    revision !== undefined &&
    textAt(pod, 'metadata', 'labels', 'controller-revision-hash') !== revision &&
    Number(idOf(pod).name.split('-').at(-1)) >= partition &&
    !dig(pod, 'metadata', 'deletionTimestamp')
  return { owners, pods: unwell.filter((pod) => !isLeftover(pod)), leftovers: unwell.filter(isLeftover) }
}

/** A StatefulSet replaces its pods only while they are ready, so it never gets over a bad revision by itself. */
function leftoverCause(pod: JsonObject): string {
  const { name, namespace } = idOf(pod)
  return `The pod ${name} still has an earlier revision, and is not replaced while it is not ready. Delete it: kubectl delete pod ${name} -n ${namespace}`
}

function isUnwell(pod: JsonObject): boolean {
  return !hasCondition(pod, 'Ready') && textAt(pod, 'status', 'phase') !== 'Succeeded'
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

function podCauses(pod: JsonObject): string[] {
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
async function lastLogs({ api }: Cluster, pods: readonly JsonObject[], deadline: Deadline): Promise<Failure['logs']> {
  const hasRun = (container: Json): boolean =>
    !dig(container, 'state', 'waiting') || dig(container, 'lastState', 'terminated') !== undefined
  for (const pod of pods) {
    const container = textAt(troubledContainers(pod).find(hasRun), 'name')
    if (container === undefined) continue
    const text = await api.logs(idOf(pod), { container, tailLines: LOG_LINES, limitBytes: LOG_BYTES }, { deadline })
    return typeof text === 'string' && text.trim() !== ''
      ? [{ pod: idOf(pod).name, container, text: text.trimEnd() }]
      : []
  }
  return []
}

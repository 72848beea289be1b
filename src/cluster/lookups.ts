import { type JsonObject, listAt, objectAt, own, textAt } from '../core/json.js'
import { MIB } from '../core/limits.js'
import type { Deadline } from '../core/time.js'
import { uidOf } from '../kubernetes/live.js'
import type { Collection, ListQuery, ObjectList } from './api/api.js'
import type { Cluster } from './api/connect.js'
import { ApiError } from './api/errors.js'
import { cannotRead } from './read.js'
import type { Target } from './target.js'

type Lookup = Promise<readonly JsonObject[] | undefined>
type Selectors = Pick<ListQuery, 'labelSelector' | 'fieldSelector'>

/** About a thousand pods. Beyond that, asking for the few that matter costs less. */
const MAX_LIST_BYTES = 8 * MIB

/** A cache of lists, each fetched once however many objects need it. A list that cannot be read is undefined. */
export class Lookups {
  private readonly lists = new Map<Cluster, Map<string, Promise<ObjectList | ApiError>>>()

  constructor(private readonly deadline: Deadline) {}

  /** When the whole list is too large, gives what the selectors in `parts` match, which must be all that is needed. */
  async list(cluster: Cluster, collection: Collection, parts: readonly Selectors[] = []): Lookup {
    const whole = await this.fetch(cluster, collection, { maxBytes: MAX_LIST_BYTES })
    if (!(whole instanceof ApiError)) return whole.items
    if (!whole.is('answer-too-large') || parts.length === 0) return undefined
    const lists = await Promise.all(
      parts.map((selectors) => this.fetch(cluster, collection, { ...selectors, maxBytes: MAX_LIST_BYTES })),
    )
    const read = lists.filter((list): list is ObjectList => !(list instanceof ApiError))
    return read.length < lists.length ? undefined : read.flatMap(({ items }) => items)
  }

  /** A list that decides what is written. It is undefined only when the server refuses it, and throws when it fails. */
  async listOrThrow(cluster: Cluster, collection: Collection): Lookup {
    const list = await this.fetch(cluster, collection, {})
    if (!(list instanceof ApiError)) return list.items
    if (list.isFailedRead) throw cannotRead(list)
    return undefined
  }

  /** The pods in the target's namespace that one of `owners` has made, newest first. The first owner selects them all. */
  async podsOf({ id, cluster }: Target, owners: readonly (JsonObject | undefined)[]): Lookup {
    const collection = { apiVersion: 'v1', kind: 'Pod', namespace: id.namespace }
    const pods = await this.list(cluster, collection, selectedBy(owners[0]))
    const createdAt = (pod: JsonObject): string => textAt(pod, 'metadata', 'creationTimestamp') ?? ''
    return pods?.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)))
  }

  /** The events in the target's namespace about the objects with these UIDs, oldest first. */
  async eventsOf({ id, cluster }: Target, uids: readonly (string | undefined)[]): Lookup {
    // The events of a cluster-wide object are kept in "default".
    const collection = { apiVersion: 'v1', kind: 'Event', namespace: id.namespace ?? 'default' }
    const parts = [...new Set(uids)].filter(Boolean).map((uid) => ({ fieldSelector: `involvedObject.uid=${uid}` }))
    const events = await this.list(cluster, collection, parts)
    const timeOf = (event: JsonObject): string =>
      textAt(event, 'lastTimestamp') ?? textAt(event, 'metadata', 'creationTimestamp') ?? ''
    return events
      ?.filter((event) => uids.includes(textAt(event, 'involvedObject', 'uid') ?? ''))
      .sort((a, b) => timeOf(a).localeCompare(timeOf(b)))
  }

  private fetch(cluster: Cluster, collection: Collection, query: ListQuery): Promise<ObjectList | ApiError> {
    const key = JSON.stringify([collection.apiVersion, collection.kind, collection.namespace, query])
    const known = this.lists.get(cluster) ?? new Map<string, Promise<ObjectList | ApiError>>()
    const list = known.get(key) ?? cluster.api.list(collection, { deadline: this.deadline }, query)
    this.lists.set(cluster, known.set(key, list))
    return list
  }
}

/** The part of a list that holds a workload's pods or ReplicaSets. There is none if it selects by expressions alone. */
export function selectedBy(workload: JsonObject | undefined): Selectors[] {
  const labels = objectAt(workload, 'spec', 'selector', 'matchLabels')
  const terms = Object.keys(labels).map((key) => `${key}=${textAt(labels, key)}`)
  return terms.length === 0 ? [] : [{ labelSelector: terms.join(',') }]
}

export function isOwnedBy(object: JsonObject, owners: readonly (JsonObject | undefined)[]): boolean {
  return listAt(object, 'metadata', 'ownerReferences').some((reference) =>
    owners.some((owner) => uidOf(owner) === own(reference, 'uid')),
  )
}

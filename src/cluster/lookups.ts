import { type JsonObject, listAt, own, textAt } from '../core/json.js'
import type { Deadline } from '../core/time.js'
import { uidOf } from '../kubernetes/live.js'
import type { Collection } from './api/api.js'
import type { Cluster } from './api/connect.js'
import { ApiError } from './api/errors.js'
import type { Target } from './target.js'

type Lookup = Promise<readonly JsonObject[] | undefined>

/** A cache of lists, each fetched once however many objects need it. A list that cannot be read is undefined. */
export class Lookups {
  private readonly lists = new Map<Cluster, Map<string, Lookup>>()

  constructor(private readonly deadline: Deadline) {}

  list(cluster: Cluster, collection: Collection): Lookup {
    const key = `${collection.apiVersion} ${collection.kind} ${collection.namespace}`
    const known = this.lists.get(cluster) ?? new Map<string, Lookup>()
    const fetch = async (): Lookup => {
      const result = await cluster.api.list(collection, { deadline: this.deadline })
      return result instanceof ApiError ? undefined : result.items
    }
    const lookup = known.get(key) ?? fetch()
    this.lists.set(cluster, known.set(key, lookup))
    return lookup
  }

  /** The pods in the target's namespace that one of `owners` has made, newest first. */
  async podsOf({ id, cluster }: Target, owners: readonly (JsonObject | undefined)[]): Lookup {
    const pods = await this.list(cluster, { apiVersion: 'v1', kind: 'Pod', namespace: id.namespace })
    const createdAt = (pod: JsonObject): string => textAt(pod, 'metadata', 'creationTimestamp') ?? ''
    return pods?.filter((pod) => isOwnedBy(pod, owners)).sort((a, b) => createdAt(b).localeCompare(createdAt(a)))
  }

  /** The events in the target's namespace about the objects with these UIDs, oldest first. */
  async eventsOf({ id, cluster }: Target, uids: readonly (string | undefined)[]): Lookup {
    // The events of a cluster-wide object are kept in "default".
    const events = await this.list(cluster, { apiVersion: 'v1', kind: 'Event', namespace: id.namespace ?? 'default' })
    const timeOf = (event: JsonObject): string =>
      textAt(event, 'lastTimestamp') ?? textAt(event, 'metadata', 'creationTimestamp') ?? ''
    return events
      ?.filter((event) => uids.includes(textAt(event, 'involvedObject', 'uid') ?? ''))
      .sort((a, b) => timeOf(a).localeCompare(timeOf(b)))
  }
}

export function isOwnedBy(object: JsonObject, owners: readonly (JsonObject | undefined)[]): boolean {
  return listAt(object, 'metadata', 'ownerReferences').some((reference) =>
    owners.some((owner) => uidOf(owner) === own(reference, 'uid')),
  )
}

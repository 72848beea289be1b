import { textAt, type JsonObject } from '../../core/json.js'
import type { Deadline } from '../clock.js'
import type { Target } from '../kubectl/batches.js'
import type { Cluster } from '../kubectl/connect.js'
import { listObjects } from '../kubectl/read.js'

type Listing = Promise<JsonObject[] | undefined>

/** Lists of one moment, each fetched once however many objects it explains. A list that is refused is undefined. */
export class Lookups {
  private readonly listings = new Map<Cluster, Map<string, Listing>>()

  constructor(readonly deadline: Deadline) {}

  list(cluster: Cluster, resource: string, namespace?: string): Listing {
    const args = namespace === undefined ? [resource] : [resource, `--namespace=${namespace}`]
    const known = this.listings.get(cluster) ?? new Map<string, Listing>()
    const listing = known.get(String(args)) ?? listObjects(cluster, args, this.deadline)
    this.listings.set(cluster, known.set(String(args), listing))
    return listing
  }

  /** The events in the target's namespace about the objects with these UIDs, oldest first. */
  async eventsOf({ id, cluster }: Target, uids: readonly (string | undefined)[]): Listing {
    // Those of a cluster-wide object are kept in "default".
    const events = await this.list(cluster, 'events', id.namespace ?? 'default')
    const timeOf = (event: JsonObject): string =>
      textAt(event, 'lastTimestamp') ?? textAt(event, 'metadata', 'creationTimestamp') ?? ''
    return events
      ?.filter((event) => uids.includes(textAt(event, 'involvedObject', 'uid') ?? ''))
      .sort((a, b) => timeOf(a).localeCompare(timeOf(b)))
  }
}

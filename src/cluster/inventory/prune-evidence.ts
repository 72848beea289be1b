// Reads what `decidePruning` needs to know beside the orphans themselves.

import { groupBy } from '../../core/collections.js'
import { isObject, type JsonObject } from '../../core/json.js'
import type { Deadline } from '../../core/time.js'
import { describeId, groupOf, idOf, type ObjectId } from '../../kubernetes/identity.js'
import { isBuiltIn } from '../../kubernetes/kinds.js'
import { uidOf } from '../../kubernetes/live.js'
import type { Collection } from '../api/api.js'
import type { Cluster } from '../api/connect.js'
import { ApiError } from '../api/errors.js'
import { readLive } from '../read.js'
import { ownersOf } from './owner-graph.js'

const WORKLOADS = [
  ['v1', 'Pod'],
  ...['ReplicaSet', 'Deployment', 'StatefulSet', 'DaemonSet'].map((kind) => ['apps/v1', kind]),
  ...['Job', 'CronJob'].map((kind) => ['batch/v1', kind]),
] as [apiVersion: string, kind: string][]
/** The other kinds that controllers commonly make for an owner. */
const OWNED_KINDS = ['ConfigMap', 'Service', 'PersistentVolumeClaim']

/** Keeps account of the reads that failed. One that is forbidden leaves a check out, and any other stops the pruning. */
export class Gaps {
  /** The kinds that the account may not read. */
  readonly forbidden = new Set<string>()
  failedRead?: string

  add(kind: string, what: string, error: ApiError): void {
    if (isForbidden(error)) this.forbidden.add(kind)
    else if (!error.is('not-served', 'namespace-missing'))
      this.failedRead ??= `${what} could not be read: ${error.message}`
  }
}

/** An authorizer other than RBAC, or a proxy, refuses in words of its own. */
export function isForbidden(error: ApiError): boolean {
  return error.is('forbidden') || error.code === 403
}

/** The live objects that the `doomed` may own or be used by, and every owner above the objects that must stay. */
export async function readNeighbours(
  cluster: Cluster,
  { doomed, staying }: { doomed: readonly JsonObject[]; staying: readonly JsonObject[] },
  gaps: Gaps,
  deadline: Deadline,
): Promise<JsonObject[]> {
  const byNamespace = groupBy(doomed.map(idOf), ({ namespace }) => namespace)
  const lists = [...byNamespace].flatMap(([namespace, ids]) =>
    namespace === undefined ? [] : listsFor(ids).map((list) => ({ ...list, namespace })),
  )
  const answers = await Promise.all(
    lists.map(async ({ isMetadataOnly, ...collection }) => {
      const list = await cluster.api.list(collection, { deadline }, { isMetadataOnly })
      if (!(list instanceof ApiError)) return list.items
      gaps.add(collection.kind, `the ${collection.kind} objects in ${collection.namespace}`, list)
      return []
    }),
  )
  const listed = answers.flat()
  return [...listed, ...(await readOwners(cluster, staying, [...doomed, ...listed], gaps, deadline))]
}

/** Pods name only objects of the core group, so for any other orphan the owner references are enough. */
function listsFor(doomed: readonly ObjectId[]): (Collection & { isMetadataOnly: boolean })[] {
  const mayBeUsed = doomed.some((id) => groupOf(id) === '' || !isBuiltIn(id))
  // No built-in kind owns Secrets, and other people's Secrets are listed only where there is a need.
  const owned = doomed.every(isBuiltIn) ? OWNED_KINDS : [...OWNED_KINDS, 'Secret']
  return [
    ...WORKLOADS.map(([apiVersion, kind]) => ({ apiVersion, kind, isMetadataOnly: !mayBeUsed })),
    ...owned.map((kind) => ({ apiVersion: 'v1', kind, isMetadataOnly: true })),
  ]
}

/** Follows the owner references of `objects` upwards, through objects of any kind. Gives the owners that were not `known`. */
async function readOwners(
  cluster: Cluster,
  objects: readonly JsonObject[],
  known: readonly JsonObject[],
  gaps: Gaps,
  deadline: Deadline,
): Promise<JsonObject[]> {
  const byUid = new Map([...known, ...objects].map((object) => [uidOf(object), object]))
  const visited = new Set(objects.map(uidOf))
  const found: JsonObject[] = []
  for (let level = objects; level.length > 0;) {
    const owners = level.flatMap(ownersOf).filter(({ uid }) => !visited.has(uid) && visited.add(uid))
    const unread = owners.filter(({ uid }) => !byUid.has(uid)).map((id) => ({ id, cluster }))
    for (const [{ id }, { live, unreadable }] of await readLive(unread, deadline)) {
      if (unreadable !== undefined) gaps.add(id.kind, `the owner ${describeId(id)}`, unreadable)
      if (live === undefined) continue
      byUid.set(uidOf(live), live)
      found.push(live)
    }
    level = owners.map(({ uid }) => byUid.get(uid)).filter(isObject)
  }
  return found
}

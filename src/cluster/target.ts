import { groupBy } from '../core/collections.js'
import type { Warn } from '../core/problems.js'
import { describeId, type ObjectId } from '../kubernetes/identity.js'
import type { Manifest } from '../manifests/model.js'
import type { Cluster } from './api/connect.js'

/** An object that a cluster can be asked about. */
export interface Target {
  readonly id: ObjectId
  readonly cluster: Cluster
  readonly manifest?: Manifest
}

/** A rendered object, with the cluster and namespace that it goes to. */
export interface Placed extends Target {
  readonly manifest: Manifest
}

/** Passes on a server's warning at the object that it is about. */
export function warnOfServer({ id, manifest }: Target, warn: Warn): (warning: string) => void {
  return (warning) =>
    warn({ message: `The server warns of ${describeId(id)}: ${warning}`, at: manifest?.at, set: manifest?.set })
}

/** Groups targets that one list or one watch covers. */
export function collectionsOf<T extends Target>(targets: Iterable<T>): [T, ...T[]][] {
  const onClusters = [...groupBy(targets, ({ cluster }) => cluster).values()]
  return onClusters.flatMap((onCluster) => [
    ...groupBy(onCluster, ({ id }) => `${id.apiVersion} ${id.kind} ${id.namespace}`).values(),
  ]) as [T, ...T[]][]
}

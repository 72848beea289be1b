import type { ClusterFile } from '../../config/model.js'
import { textAt } from '../../core/json.js'
import type { Warn } from '../../core/problems.js'
import { typeOf } from '../../kubernetes/identity.js'
import { CRD, definedType, isType } from '../../kubernetes/kinds.js'
import { dropDuplicates } from '../../manifests/duplicates.js'
import type { Manifest } from '../../manifests/model.js'
import type { Cluster, Clusters } from '../api/connect.js'
import type { Placed } from '../target.js'
import { mayAwaitKind } from './awaited-kinds.js'

/** The rendered objects of a cluster file, each with the cluster that it goes to. */
export interface Placement {
  readonly file: ClusterFile
  /** The cluster file's cluster, which holds the inventory. */
  readonly cluster: Cluster
  readonly placed: readonly Placed[]
  /** Whether a filter leaves out part of what the cluster file renders. */
  readonly isFiltered: boolean
}

/** Gives each object its cluster and the namespace that kubectl would give it. Two objects may then prove to be the same. */
export async function place(manifests: readonly Manifest[], clusters: Clusters, warn: Warn): Promise<Placed[]> {
  const crds = manifests.filter(({ id }) => isType(id, CRD))
  const defined = new Map(
    crds.map(({ object }) => [definedType(object), textAt(object, 'spec', 'scope') !== 'Cluster']),
  )
  const clusterOf = new Map<Manifest, Cluster>()
  for (const manifest of manifests) {
    const { id, args } = manifest
    const cluster = await clusters.reachedBy(args.connection)
    // A kind that is still to come is taken to have namespaces: an object can be read under that name in either case.
    const guess = id.namespace !== undefined || mayAwaitKind({ id, cluster, manifest })
    const namespaced = cluster.api.discovery.nearest(id)?.namespaced ?? defined.get(typeOf(id)) ?? guess
    const namespace = namespaced ? (id.namespace ?? cluster.context.namespace) : undefined
    clusterOf.set({ ...manifest, id: { ...id, namespace } }, cluster)
  }
  return dropDuplicates([...clusterOf.keys()], warn).map((manifest) => ({
    id: manifest.id,
    cluster: clusterOf.get(manifest) ?? clusters.main,
    manifest,
  }))
}

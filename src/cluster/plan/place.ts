import { dropDuplicates } from '../../manifests/duplicates.js'
import { typeOf } from '../../manifests/identity.js'
import { textAt } from '../../core/json.js'
import type { Manifest } from '../../manifests/model.js'
import { CRD, definedType, isType } from '../definitions.js'
import type { Cluster, Clusters, Run } from '../kubectl/connect.js'
import type { Placed } from './entry.js'
import { relocated } from './relocate.js'

/** Each `--namespace` takes kubectl calls of its own. Beyond this many, the namespace goes into the objects instead. */
const MOST_NAMESPACE_FLAGS = 4

/** Gives each object its cluster and the namespace that kubectl would, which can show two of them to be one. */
export async function place(manifests: readonly Manifest[], clusters: Clusters, run: Run): Promise<Placed[]> {
  const crds = manifests.filter(({ id }) => isType(id, CRD))
  const defined = new Map(
    crds.map(({ object }) => [definedType(object), textAt(object, 'spec', 'scope') !== 'Cluster']),
  )
  const clusterOf = new Map<Manifest, Cluster>()
  for (const manifest of manifests) {
    const { id, args } = manifest
    const cluster = await clusters.reachedBy(args.connection)
    const namespaced =
      cluster.catalog.get(typeOf(id))?.namespaced ?? defined.get(typeOf(id)) ?? id.namespace !== undefined
    const namespace = namespaced ? (id.namespace ?? cluster.context.namespace) : undefined
    clusterOf.set({ ...manifest, id: { ...id, namespace } }, cluster)
  }
  const placed = dropDuplicates([...clusterOf.keys()], run.warn).map((manifest) => ({
    id: manifest.id,
    cluster: clusterOf.get(manifest) ?? clusters.main,
    manifest,
  }))
  const namespaces = new Set(manifests.map(({ args }) => args.namespace))
  return namespaces.size > MOST_NAMESPACE_FLAGS ? placed.map(withoutNamespaceFlag) : placed
}

function withoutNamespaceFlag(placed: Placed): Placed {
  const { namespace, wholeSet } = placed.manifest.args
  // --prune goes by the flag.
  return namespace === undefined || wholeSet.length > 0 ? placed : relocated(placed, placed.id.namespace)
}

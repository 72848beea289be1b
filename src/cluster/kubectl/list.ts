import { groupBy } from '../../core/group.js'
import { mapParallel } from '../../core/parallel.js'
import type { Warn } from '../../core/problems.js'
import { groupOf, idOf, typeOf } from '../../manifests/identity.js'
import { isObject, listAt, objectAt, textAt, without, type Json, type JsonObject } from '../../core/json.js'
import { passOnWarnings, SIDE_BY_SIDE, type Target } from './batches.js'

/** Fewer objects of one kind and namespace are read sooner one by one than a kubectl starts. */
const WORTH_A_LIST = 40
/** A list may bring this many times the objects that were asked for. */
const MOST_SURPLUS = 3

/**
 * Reads what it can with one list per kind and namespace, which is several times faster than a request per object.
 * A target that is in the result with `undefined` does not exist; of one that is not in it, nothing is known.
 */
export async function readByListing<T extends Target>(
  targets: readonly T[],
  { keepsManagers, warn }: { keepsManagers: (target: T) => boolean; warn: Warn },
): Promise<Map<T, JsonObject | undefined>> {
  const found = new Map<T, JsonObject | undefined>()
  // Others' Secrets are none of our business.
  const listable = targets.filter(({ id }) => typeOf(id) !== 'Secret')
  const groups = [...groupBy(listable, ({ cluster }) => cluster).values()].flatMap((onCluster) => [
    ...groupBy(onCluster, pathOf),
  ])
  const large = groups.filter(([path, alike]) => path !== undefined && alike.length >= WORTH_A_LIST)
  await mapParallel(large, SIDE_BY_SIDE, async ([path, alike]) => {
    const answer = await alike[0]?.cluster.kubectl(['get', `--raw=${path}?limit=${alike.length * MOST_SURPLUS}`])
    // The credentials may be allowed to get and not to list.
    if (!answer?.ok) return
    passOnWarnings(answer.warnings, alike, warn)
    const list = JSON.parse(answer.stdout) as Json
    const byName = new Map(
      listAt(list, 'items')
        .filter(isObject)
        .map((item) => [idOf(item).name, item]),
    )
    for (const target of alike) {
      const { apiVersion, kind, name } = target.id
      const item = byName.get(name)
      const metadata = without(objectAt(item, 'metadata'), ...(keepsManagers(target) ? [] : ['managedFields']))
      if (item !== undefined) found.set(target, { ...item, apiVersion, kind, metadata })
      else if (!textAt(list, 'metadata', 'continue')) found.set(target, undefined)
    }
  })
  return found
}

function pathOf({ id, cluster }: Target): string | undefined {
  const resource = cluster.catalog.get(typeOf(id))?.resource
  const namespace = id.namespace === undefined ? [] : ['namespaces', id.namespace]
  const segments = [groupOf(id) === '' ? 'api' : 'apis', ...id.apiVersion.split('/'), ...namespace, resource]
  // A raw path is sent as it is, so no template's text may add to it.
  return segments.every((segment) => /^[a-z0-9][a-z0-9.-]*$/.test(segment ?? '')) &&
    id.apiVersion.split('/').length <= 2
    ? `/${segments.join('/')}`
    : undefined
}

import type { JsonObject } from '../../core/json.js'
import { rethrowIfBug } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { idOf, keyOf } from '../../kubernetes/identity.js'
import { ApiError } from '../api/errors.js'
import { INVENTORY_KEY, isListedAs, takenOverBy } from './contents.js'
import { decodeInventory } from './format.js'
import type { Inventory } from './inventory.js'
import { isSameOwner } from './owner.js'
import { type Gaps, isForbidden } from './prune-evidence.js'

/**
 * Reads the other inventories, and gives the function that names the one which has an object. An inventory has the
 * objects that it lists. Where we may not see all inventories, the object's annotation counts too.
 */
export async function readTakeOvers(
  inventory: Inventory,
  nearbyNamespaces: readonly string[],
  gaps: Gaps,
  deadline: Deadline,
): Promise<(live: JsonObject) => string | undefined> {
  const list = async (namespace?: string): Promise<readonly JsonObject[] | undefined> => {
    const collection = { ...inventory.id, namespace }
    const result = await inventory.cluster.api.list(collection, { deadline }, { labelSelector: INVENTORY_KEY })
    if (!(result instanceof ApiError)) return result.items
    // The annotation stands in for a list that is forbidden.
    if (!isForbidden(result)) gaps.add('ConfigMap', 'the other inventories', result)
    return undefined
  }
  const all = await list()
  const nearby = gaps.failedRead === undefined ? [...new Set([inventory.name.namespace, ...nearbyNamespaces])] : []
  const visible = all ?? (await Promise.all(nearby.map((namespace) => list(namespace)))).flatMap((items) => items ?? [])

  let seesAll = all !== undefined
  const others = visible.flatMap((configMap) => {
    const id = idOf(configMap)
    const name = `${id.namespace}/${id.name}`
    if (name === String(inventory)) return []
    try {
      const contents = decodeInventory(configMap, inventory.name)
      const isCopy = (contents.location ?? name) !== name
      return isCopy ? [] : [{ ...contents, name }]
    } catch (error: unknown) {
      // The inventory is of a later format, or damaged.
      rethrowIfBug(error)
      seesAll = false
      return []
    }
  })
  return (live) => {
    const taker = takenOverBy(live)
    // An earlier release recorded no location. Had a second inventory of ours taken the object, it would be annotated.
    const owners = others.filter(
      ({ location, owner }) => location || taker || !isSameOwner(owner, inventory.contents.owner),
    )
    const lister = owners.find(({ items }) => isListedAs(items.get(keyOf(idOf(live))), live))
    return lister?.name ?? (seesAll || taker === String(inventory) ? undefined : taker)
  }
}

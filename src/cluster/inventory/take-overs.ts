import type { JsonObject } from '../../core/json.js'
import { rethrowIfBug } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { idOf, keyOf } from '../../kubernetes/identity.js'
import { ApiError } from '../api/errors.js'
import { decodeInventory, INVENTORY_KEY, isListedAs, takenOverBy } from './format.js'
import type { Inventory } from './inventory.js'
import { isSameOwner } from './owner.js'

/** Another inventory has an object if it lists it. Where we may not see all inventories, its annotation counts too. */
export async function takeOversOf(
  inventory: Inventory,
  nearbyNamespaces: readonly string[],
  deadline: Deadline,
): Promise<(live: JsonObject) => boolean> {
  const list = async (namespace?: string): Promise<readonly JsonObject[] | undefined> => {
    const result = await inventory.cluster.api.list(
      { ...inventory.id, namespace },
      { deadline },
      { labelSelector: INVENTORY_KEY },
    )
    return result instanceof ApiError ? undefined : result.items
  }
  const all = await list()
  const nearby = [...new Set([inventory.name.namespace, ...nearbyNamespaces])]
  const visible = all ?? (await Promise.all(nearby.map((namespace) => list(namespace)))).flatMap((each) => each ?? [])

  let seesAll = all !== undefined
  const others = visible.flatMap((configMap) => {
    const { namespace, name } = idOf(configMap)
    try {
      const contents = decodeInventory(configMap, inventory.name)
      const isCopy = (contents.location ?? `${namespace}/${name}`) !== `${namespace}/${name}`
      return isCopy || `${namespace}/${name}` === String(inventory) ? [] : [contents]
    } catch (error: unknown) {
      // It is of a later format, or damaged.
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
    const isListed = owners.some(({ items }) => isListedAs(items.get(keyOf(idOf(live))), live))
    return isListed || (!seesAll && taker !== undefined && taker !== String(inventory))
  }
}

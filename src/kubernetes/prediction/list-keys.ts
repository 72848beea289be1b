import { canonical, own } from '../../core/json.js'
import type { Naming } from '../lists.js'
import type { Schema } from '../schema/schema.js'

/** Names an item as `managedFields` does: `k:{"port":53,"protocol":"TCP"}`. An unset key has its default. */
function namingByKeys(keys: readonly string[], itemSchema: Schema): Naming {
  return (item) => {
    const fields = keys.flatMap((key) => {
      const value = own(item, key) ?? itemSchema.field(key)?.keyword('default')
      return value === undefined ? [] : [[key, value] as const]
    })
    return `k:${canonical(Object.fromEntries(fields))}`
  }
}

/** Names an item of a set as `managedFields` does: `v:"example.com/finalizer"`. */
export const namingByValue: Naming = (item) => `v:${canonical(item)}`

/** How the server tells the items of a list apart. An atomic list, which has one owner as a whole, has no naming. */
export function serverNaming(schema: Schema): Naming | undefined {
  const type = schema.text('x-kubernetes-list-type')
  if (type === 'map') return namingByKeys(schema.texts('x-kubernetes-list-map-keys'), schema.item)
  if (type === 'set') return namingByValue
  // Older servers give some built-in lists only a patch strategy.
  if (type !== undefined || !schema.text('x-kubernetes-patch-strategy')?.includes('merge')) return undefined
  return patchNaming(schema)
}

/** How a strategic merge patch tells the items of a list apart. */
export function patchNaming(schema: Schema): Naming {
  const mergeKey = schema.text('x-kubernetes-patch-merge-key')
  return mergeKey === undefined ? namingByValue : namingByKeys([mergeKey], schema.item)
}

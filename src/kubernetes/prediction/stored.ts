import { isEqual, isObject, listAt, objectAt, own, type Json, type JsonObject } from '../../core/json.js'
import { isEmptyCollection } from '../compare.js'
import { counterpartsOf } from '../lists.js'
import { canonicalQuantity } from '../quantity.js'
import type { Schema } from '../schema/schema.js'
import { builtInDefaults } from './defaults.js'
import { serverNaming } from './list-keys.js'

/** The server rounds requests, limits and quotas up to thousandths. */
const MILLI_IN_NANOS = 1_000_000n

/**
 * An object as the server would store it: without unknown fields and the empty values that it drops, with its
 * defaults, and with quantities in its spelling. What equals `live` has been through all that, and stays as it is.
 */
export function asStored(object: JsonObject, schema: Schema, live?: JsonObject): JsonObject {
  return objectAt(stored(object, schema, live))
}

function stored(value: Json, schema: Schema, live: Json | undefined): Json {
  if (value === live) return value
  if (Array.isArray(value)) {
    const liveItems = counterpartsOf(value, listAt(live), serverNaming(schema))
    return value.map((item, index) => stored(item ?? zeroOf(schema.item), schema.item, liveItems[index]))
  }
  if (isObject(value)) {
    // In a CRD, `items` and `additionalProperties` are a schema or something else, which OpenAPI cannot say.
    const actual = schema.name.startsWith('JSONSchemaPropsOr') ? schema.sibling('JSONSchemaProps') : schema
    return storedMap(value, actual, isObject(live) ? live : undefined)
  }
  if (schema.name === 'Quantity') return canonicalQuantity(value) ?? value
  const isBytes = schema.isBuiltIn && schema.text('format') === 'byte' && typeof value === 'string'
  return isBytes ? Buffer.from(value, 'base64').toString('base64') : value
}

function storedMap(map: JsonObject, schema: Schema, live: JsonObject | undefined): JsonObject {
  const given = withoutUnset(map, schema)
  // If the live object lacks a default that it should have got, this server's version does not have that default.
  const missed = live === undefined ? {} : defaultsOf(withoutUnset(live, schema), schema)
  const defaults = Object.entries(defaultsOf(given, schema)).filter(
    ([key, value]) => own(live, key) !== undefined || !isEqual(own(missed, key), value),
  )
  const result = new Map<string, Json>()
  for (const [key, value] of new Map([...Object.entries(given), ...defaults])) {
    const field = schema.field(key)
    if (field === undefined || (value !== own(live, key) && isUnset(value, field))) continue
    const isResource = field.name === 'Quantity' && !schema.declares(key)
    const rounded = isResource ? canonicalQuantity(value ?? 0, MILLI_IN_NANOS) : undefined
    result.set(key, rounded ?? stored(value ?? zeroOf(field), field, own(live, key)))
  }
  // The live object shows how this server's version writes an unset field.
  for (const key of live === undefined ? schema.fieldNames : Object.keys(live)) {
    if (!schema.isBuiltIn || result.has(key) || !schema.declares(key)) continue
    if (own(live, key) === null || schema.field(key)?.text('x-when-empty') === 'null') result.set(key, null)
  }
  return Object.fromEntries(result)
}

function withoutUnset(map: JsonObject, schema: Schema): JsonObject {
  const fields = Object.entries(map).flatMap(([key, value]): [string, Json][] => {
    const field = schema.field(key)
    if (field === undefined) return []
    // A null in a built-in free map, such as a ConfigMap's data, is an empty text.
    if (schema.isBuiltIn && !schema.declares(key)) return [[key, value ?? zeroOf(field)]]
    return isUnset(value, field) ? [] : [[key, value]]
  })
  return Object.fromEntries(fields)
}

function isUnset(value: Json, schema: Schema): boolean {
  if (value === null) return schema.isBuiltIn || !schema.isNullable
  const whenEmpty = schema.text('x-when-empty')
  if (whenEmpty === undefined || schema.isStruct) return false
  return isEmptyCollection(value) || (whenEmpty === 'omitted' && !value)
}

/** The fields that the server adds to `given`, or overwrites in it. */
function defaultsOf(given: JsonObject, schema: Schema): JsonObject {
  const declared = schema.defaults.filter(([key]) => !Object.hasOwn(given, key))
  return { ...Object.fromEntries(declared), ...builtInDefaults(schema.name, given) }
}

/** Go's zero value, which the server stores for a null in a built-in field that cannot be nil. */
function zeroOf({ isBuiltIn, type }: Schema): Json {
  if (!isBuiltIn) return null
  return type === 'string' ? '' : type === 'integer' ? 0 : type === 'object' ? {} : null
}

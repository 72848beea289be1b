import { ANY_STEP } from '../../core/field-paths.js'
import { isObject, type Json, type JsonObject, objectAt, own } from '../../core/json.js'
import { counterpartsOf, labelsOf } from '../../kubernetes/lists.js'
import { withoutBookkeeping } from '../../kubernetes/live.js'

/** A `keepLive` path, or an exact one whose numbers count the items of the rendered object. */
export type FieldPattern = readonly (string | number | typeof ANY_STEP)[]

/** `wanted`, with the live value of each field that a pattern matches. Where there is none, the rendered one stays. */
export function keepingLive(wanted: JsonObject, live: JsonObject, patterns: readonly FieldPattern[]): JsonObject {
  if (patterns.length === 0) return wanted
  const source = withoutBookkeeping(live)
  return objectAt(patterns.reduce<Json | undefined>((kept, pattern) => keep(kept, source, pattern), wanted))
}

function keep(wanted: Json | undefined, live: Json | undefined, pattern: FieldPattern): Json | undefined {
  const [step, ...rest] = pattern
  if (step === undefined || live === undefined) return live ?? wanted
  if (Array.isArray(live)) return Array.isArray(wanted) ? keepInList(wanted, live, pattern) : wanted
  if (!isObject(live) || (wanted !== undefined && wanted !== null && !isObject(wanted))) return wanted
  const kept = (step === ANY_STEP ? Object.keys(live) : [String(step)]).flatMap((key): [string, Json][] => {
    const value = keep(own(wanted, key), own(live, key), rest)
    return value === undefined ? [] : [[key, value]]
  })
  return kept.length === 0 ? wanted : { ...objectAt(wanted), ...Object.fromEntries(kept) }
}

function keepInList(wanted: Json[], live: Json[], [step, ...rest]: FieldPattern): Json[] {
  const counterparts = counterpartsOf(wanted, live)
  const matches = matcher(step, wanted, live)
  const items = wanted.map((item, index) => (matches(index) ? (keep(item, counterparts[index], rest) ?? item) : item))
  if (rest.length > 0 || typeof step === 'number') return items
  const matchesInLive = matcher(step, live, wanted)
  return [...items, ...live.filter((item, index) => !counterparts.includes(item) && matchesInLive(index))]
}

function matcher(step: FieldPattern[number] | undefined, list: Json[], others: Json[]): (index: number) => boolean {
  const labels = labelsOf(list, others)
  // A number may be a port's label. It counts items only when no item has it as its label.
  const isLabel = typeof step === 'string' && labels.includes(step)
  return (index) => step === ANY_STEP || (isLabel ? labels[index] === step : String(index) === String(step))
}

/** The values that the pattern matches in an object. */
export function valuesAt(value: Json | undefined, [step, ...rest]: FieldPattern): Json[] {
  if (value === undefined || step === undefined) return value === undefined ? [] : [value]
  if (Array.isArray(value)) {
    const matches = matcher(step, value, [])
    return value.flatMap((item, index) => (matches(index) ? valuesAt(item, rest) : []))
  }
  const keys = step === ANY_STEP ? Object.keys(objectAt(value)) : [String(step)]
  return keys.flatMap((key) => valuesAt(own(value, key), rest))
}

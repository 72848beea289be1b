import { type Budget, checkDepth, STEPS_PER_COLLECTION } from '../values/budget.js'
import { CallError, convertArgument } from '../values/calls.js'
import { formatValue, isScalar } from '../values/format.js'
import {
  describeType,
  isNilList,
  isTrue,
  sortedKeys,
  typed,
  typeName,
  type Value,
  type ValueMap,
} from '../values/value.js'
import { type Family, plain, type TemplateFunction, withMustForms } from './define.js'

export const functions: Family = {
  dict: plain(['...any'], (args, { budget }) => {
    budget.step(STEPS_PER_COLLECTION)
    const map: ValueMap = new Map()
    for (let index = 0; index < args.length; index += 2) {
      const [key = null, value = ''] = args.slice(index, index + 2)
      map.set(formatValue(key, budget), value)
    }
    return map
  }),
  get: plain(['map', 'string'], (map, key) => (map.has(key) ? (map.get(key) ?? null) : '')),
  hasKey: plain(['map', 'string'], (map, key) => map.has(key)),
  set: plain(['map', 'string', 'any'], (map, key, value) => map.set(key, value)),
  unset: plain(['map', 'string'], (map, key) => {
    map.delete(key)
    return map
  }),
  // Go gives keys and values in a random order, which would change a manifest on every run.
  keys: plain(['...map'], (maps, { budget }) => {
    const keys = maps.flatMap((map) => keysOf(map, budget))
    return typed('[]string', keys)
  }),
  values: plain(['map'], (map, { budget }) => keysOf(map, budget).map((key) => map.get(key) ?? null)),
  pluck: plain(['string', '...map'], (key, maps) =>
    maps.filter((map) => map.has(key)).map((map) => map.get(key) ?? null),
  ),
  pick: plain(['map', '...string'], (map, keys, { budget }) => {
    budget.step(STEPS_PER_COLLECTION)
    return new Map(keys.filter((key) => map.has(key)).map((key) => [key, map.get(key) ?? null]))
  }),
  omit: plain(['map', '...string'], (map, keys, { budget }) => {
    budget.step(STEPS_PER_COLLECTION + map.size)
    const rest = new Map(map)
    for (const key of keys) rest.delete(key)
    return rest
  }),
  dig: plain(['any', 'any', 'any', '...any'], (first, second, third, more) => dig([first, second, third, ...more])),
  ...withMustForms({
    merge: merging({ overwrite: false }),
    mergeOverwrite: merging({ overwrite: true }),
    deepCopy: plain(['any'], (value, { budget }) => deepCopy(value, budget, 0)),
  }),
}

function keysOf(map: ValueMap, budget: Budget): string[] {
  budget.step(map.size * 2)
  return sortedKeys(map)
}

/** The arguments are keys, a fallback and a map. */
function dig(args: Value[]): Value {
  let found: Value = convertArgument('map', args.at(-1) ?? null, args.length - 1)
  for (const [index, key] of args.slice(0, -2).entries()) {
    if (!(found instanceof Map)) throw new CallError(`cannot look up argument ${index + 1} in ${describeType(found)}`)
    const next: Value | undefined = found.get(convertArgument('string', key, index))
    if (next === undefined) return args.at(-2) ?? null
    found = next
  }
  return found
}

function merging({ overwrite }: { overwrite: boolean }): TemplateFunction {
  return plain(['map', '...map'], (destination, sources, { budget }) => {
    const merge = (target: ValueMap, source: ValueMap, depth: number): void => {
      checkDepth(depth)
      budget.step(source.size)
      for (const [key, value] of [...source]) {
        const present = target.get(key) ?? null
        if (value instanceof Map && present instanceof Map) merge(present, value, depth + 1)
        // Even `mergeOverwrite` does not put a map in the place of a value that is not empty.
        const wins = overwrite && !(value instanceof Map)
        if (wins || (value !== null && !isTrue(present))) target.set(key, value)
      }
    }
    for (const source of sources) merge(destination, source, 0)
    return destination
  })
}

function deepCopy(value: Value, budget: Budget, depth: number): Value {
  if (isScalar(value) || (Array.isArray(value) && isNilList(value))) return value
  checkDepth(depth)
  budget.step(STEPS_PER_COLLECTION + (Array.isArray(value) ? value.length : value.size))
  const copy = (item: Value): Value => deepCopy(item, budget, depth + 1)
  const clone = Array.isArray(value) ? value.map(copy) : new Map([...value].map(([key, item]) => [key, copy(item)]))
  return typeName(clone) === typeName(value) ? clone : typed(typeName(value), clone)
}

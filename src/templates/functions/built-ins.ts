import type { Budget } from '../values/budget.js'
import { CallError, convertArgument, wrongArgument } from '../values/calls.js'
import { byteLength, bytesOf } from '../values/characters.js'
import { describeType, isTrue, SizedInteger, typeName, type Value } from '../values/value.js'
import { type Family, plain } from './define.js'

export const functions: Family = {
  not: plain(['any'], (value) => !isTrue(value)),
  len: plain(['any'], (value, { budget }) => BigInt(lengthOf(value, budget))),
  index: plain(['any', '...any'], (value, keys, { budget }) => {
    if (value === null) throw wrongArgument(0, 'a list, a map or a string', value)
    return keys.reduce<Value>((container, key, index) => lookUp(container, key, index + 1, budget), value)
  }),
  // No value that a template can reach is a function.
  call: plain(['any', '...any'], (value) => {
    throw wrongArgument(0, 'a function', value, 'Call a function by its name, without "call".')
  }),
}

function lengthOf(value: Value, budget: Budget): number {
  if (typeof value === 'string') return byteLength(value, budget)
  if (Array.isArray(value)) return value.length
  if (value instanceof Map) return value.size
  throw wrongArgument(0, 'a list, a map or a string', value)
}

function lookUp(container: Value, key: Value, argument: number, budget: Budget): Value {
  if (container instanceof Map) {
    const missing = typeName(container) === 'map[string]string' ? '' : null
    return container.get(convertArgument('string', key, argument)) ?? missing
  }
  if (typeof container !== 'string' && !Array.isArray(container)) {
    throw new CallError(`cannot look up argument ${argument + 1} in ${describeType(container)}`, {
      hint: container === null ? 'For keys that may be missing, use "dig".' : undefined,
    })
  }
  const items = typeof container === 'string' ? bytesOf(container, budget) : container
  const item = items[convertArgument('int', key, argument)]
  if (item === undefined) throw new CallError(`argument ${argument + 1} is out of range: the length is ${items.length}`)
  return typeof container === 'string' ? new SizedInteger(BigInt(Number(item)), 'uint8') : item
}

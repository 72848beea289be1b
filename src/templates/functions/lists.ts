import { type Budget, joinTexts } from '../values/budget.js'
import { CallError, convertArgument, wrongArgument } from '../values/calls.js'
import { integerOf, isTrue, nilIfEmpty, typed, typeName, type Value } from '../values/value.js'
import { toInteger } from './conversions.js'
import { type CallContext, type Family, plain, type TemplateFunction, withMustForms } from './define.js'
import { deepEqual } from './logic.js'

const list = plain(['...any'], (items) => items)
const append = plain(['list', 'any'], (items, item, { budget }) => concatenate([items, [item]], budget))

export const functions: Family = {
  list,
  tuple: list,
  concat: plain(['...list'], (lists, { budget }) => nilIfEmpty(concatenate(lists, budget))),
  ...withMustForms({
    append,
    push: append,
    prepend: plain(['list', 'any'], (items, item, { budget }) => concatenate([[item], items], budget)),
    first: plain(['list'], (items) => items[0] ?? null),
    last: plain(['list'], (items) => items.at(-1) ?? null),
    rest: copying((items) => (items.length === 0 ? nilIfEmpty([]) : items.slice(1))),
    initial: copying((items) => (items.length === 0 ? nilIfEmpty([]) : items.slice(0, -1))),
    reverse: copying((items) => items.toReversed()),
    compact: copying((items) => items.filter(isTrue)),
    uniq: copying(unique),
    without: plain(['list', '...any'], (items, unwanted, { budget }) => {
      budget.copyItems(items.length)
      return items.filter((item) => !contains(unwanted, item, budget))
    }),
    has: plain(
      ['any', 'any'],
      (item, items, { budget }) => items !== null && contains(convertArgument('list', items, 1), item, budget),
    ),
    slice: plain(['any', '...any'], slice),
    chunk: plain(['int', 'list'], (size, items, { budget }) => {
      if (size < 1) throw new CallError('the size must be at least 1')
      const length = Math.ceil(items.length / size)
      budget.copyItems(items.length)
      budget.step(length * 2)
      const chunks = Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size))
      return typed('[][]interface {}', chunks)
    }),
  }),

  until: plain(['int64'], (end, { budget }) => typed('[]int', integerRange(0n, end, end < 0n ? -1n : 1n, budget))),
  untilStep: plain(['int64', 'int64', 'int64'], (start, end, step, { budget }) =>
    typed('[]int', integerRange(start, end, step, budget)),
  ),
  seq: plain(['...int64'], (args, { budget }) => {
    const [start = 1n, last] = args.length === 1 ? [1n, args[0]] : [args[0], args.at(-1)]
    if (last === undefined || args.length > 3) return ''
    const direction = last < start ? -1n : 1n
    const step = args.length === 3 ? (args[1] ?? 0n) : direction
    const numbers = integerRange(start, last + direction, step, budget)
    budget.step(numbers.length)
    return joinTexts(numbers.map(String), ' ', budget)
  }),
}

function copying(copy: (items: Value[], budget: Budget) => Value[]): TemplateFunction {
  return plain(['list'], (items, { budget }) => {
    budget.copyItems(items.length)
    return copy(items, budget)
  })
}

function concatenate(lists: Value[][], budget: Budget): Value[] {
  budget.copyItems(lists.reduce((length, items) => length + items.length, 0))
  const all: Value[] = []
  // `concat` is faster than `flat`, but spreading very many arguments overflows the stack.
  return lists.length < 1000 ? all.concat(...lists) : lists.flat()
}

function contains(items: Value[], wanted: Value, budget: Budget): boolean {
  return items.some((item) => deepEqual(item, wanted, budget))
}

function unique(items: Value[], budget: Budget): Value[] {
  budget.step(items.length)
  const simple = new Set<Value>()
  const nested: Value[] = []
  return items.filter((item) => {
    const key = integerOf(item) ?? item
    if (typeof key === 'string') budget.readText(key.length)
    if (typeof key !== 'object') return simple.size < simple.add(key).size
    return !contains(nested, item, budget) && nested.push(item) > 0
  })
}

/** Sprig's `slice`, which hides Go's built-in one and, unlike that, takes no string. */
function slice(items: Value, bounds: Value[], context: CallContext): Value {
  if (!Array.isArray(items)) throw wrongArgument(0, 'a list', items, 'For a part of a string, use "substr".')
  if (items.length === 0) return null
  const [start = 0, end = items.length] = bounds.slice(0, 2).map((bound) => Number(toInteger(bound, context)))
  if (start < 0 || start > end || end > items.length) {
    throw new CallError(`the bounds are out of range: the length is ${items.length}`)
  }
  context.budget.copyItems(end - start)
  return typed(typeName(items), items.slice(start, end))
}

/** From `start` up to, and without, `end`. Empty when the step leads away from it. */
function integerRange(start: bigint, end: bigint, step: bigint, budget: Budget): bigint[] {
  if ((end - start) * step <= 0n) return []
  const length = Number((end - start + (step > 0n ? -1n : 1n)) / step) + 1
  budget.step(length)
  const numbers = new Array<bigint>(length)
  for (let index = 0, number = start; index < length; number += step) numbers[index++] = number
  return numbers
}

import type { Budget } from '../values/budget.js'
import { deepEqual } from '../values/equality.js'
import { CallError } from '../values/members.js'
import { convertArgument, wrongArgument } from '../values/parameters.js'
import { integerOf, isTrue, nilIfEmpty, typed, typeName, type Value } from '../values/value.js'
import type { CallContext } from './context.js'
import { toInteger } from './conversions.js'
import { plain, withMustForms, type Family, type TemplateFunction } from './define.js'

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

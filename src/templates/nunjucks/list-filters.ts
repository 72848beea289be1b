import library from 'nunjucks/src/filters.js'
import { didYouMean } from '../../core/suggest.js'
import { quoted } from '../source.js'
import { STEPS_PER_COLLECTION } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import type { Value, ValueMap } from '../values/value.js'
import { type Builtin, builtin, Call, deriving, nameArguments, rearranging } from './call.js'
import { add, compare, isTruthy, joinItems, toText } from './coercion.js'
import { TESTS } from './tests.js'

/** The item's value at the call's `attribute`, which may be a path with dots, or without one the item itself. */
function attributeOf(item: Value, call: Call): Value | undefined {
  if (!isTruthy(call.optional('attribute')) && call.optional('attribute') !== 0) return item
  const path = call.string('attribute')
  if (item instanceof Map && item.has(path)) return item.get(path)
  call.budget.scanText(path.length)
  let value: Value | undefined = item
  for (const key of path.split('.')) {
    if (Array.isArray(value)) value = key === 'length' ? value.length : value[Number(key)]
    else value = value instanceof Map ? value.get(key) : undefined
  }
  return value
}

function requiredAttribute(item: Value, call: Call): Value {
  const value = attributeOf(item, call)
  if (value !== undefined) return value
  const name = call.string('attribute')
  const hint = item instanceof Map ? didYouMean(name, item.keys()) : undefined
  throw new CallError(`an item has no attribute ${quoted(name)}`, { hint })
}

function attributes(call: Call): Value[] {
  return call.items().map((item) => requiredAttribute(item, call))
}

function entries(call: Call): [string, Value][] {
  if (!(call.subject instanceof Map)) throw call.wrongSubject('a map')
  call.budget.step(call.subject.size * STEPS_PER_COLLECTION)
  return [...call.subject]
}

function sortBy<T>(items: readonly T[], keyOf: (item: T) => Value, fold: (text: string) => string, call: Call): T[] {
  const direction = call.flag('reverse') ? -1 : 1
  call.budget.copyItems(items.length * Math.log2(items.length + 1))
  const keyed = items.map((item) => {
    const key = keyOf(item)
    if (typeof key !== 'string' || call.flag('case_sensitive')) return { item, key }
    call.budget.makeText(key.length)
    return { item, key: fold(key) }
  })
  return keyed.sort((a, b) => direction * compare(a.key, b.key, call.budget)).map(({ item }) => item)
}

function dictsort(call: Call): Value {
  const by = call.string('by', 'key')
  if (by !== 'key' && by !== 'value') throw new CallError('sorts by "key" or by "value"')
  const upper = (text: string): string => text.toUpperCase()
  return sortBy(entries(call), ([key, value]) => (by === 'key' ? key : value), upper, call)
}

function sort(call: Call): Value {
  const lower = (text: string): string => text.toLowerCase()
  return sortBy(call.items(), (item) => requiredAttribute(item, call), lower, call)
}

function groupby(call: Call): ValueMap {
  const groups = new Map<string, Value[]>()
  for (const item of call.items()) {
    const key = toText(requiredAttribute(item, call), call.budget)
    const group = groups.get(key) ?? []
    call.budget.step(STEPS_PER_COLLECTION)
    call.budget.readText(key.length)
    groups.set(key, group)
    group.push(item)
  }
  return groups
}

/** Keeps the items whose answer to the test, `truthy` unless one is named, is `wanted`. */
function selecting(parameters: string, wanted: boolean): Builtin {
  return rearranging(parameters, (call) => {
    const name = call.string('test', 'truthy')
    const test = TESTS.get(name)
    if (test === undefined)
      throw new CallError(`no test named ${quoted(name)}`, { hint: didYouMean(name, TESTS.keys()) })
    const other = call.optional('other')
    const named = nameArguments(test.parameters, other === undefined ? [] : [other], new Map())
    return call.items().filter((item) => {
      const value = attributeOf(item, call)
      if (value === undefined) return ['undefined', 'falsy', 'ne'].includes(name) === wanted
      return test.run(new Call(value, named, call.budget)) === wanted
    })
  })
}

function itemAt(position: (length: number) => number): Builtin {
  return rearranging('', (call) => {
    const { subject } = call
    if (typeof subject !== 'string' && !Array.isArray(subject)) throw call.wrongSubject('a list')
    return subject[position(subject.length)]
  })
}

function length(call: Call): number {
  const { subject } = call
  if (typeof subject === 'string' || Array.isArray(subject)) return subject.length
  if (subject instanceof Map) return subject.size
  if (subject === null) return 0
  throw call.wrongSubject('a list, a map or a string')
}

function list(call: Call): Value[] {
  if (!(call.subject instanceof Map)) return call.items()
  return entries(call).map(([key, value]) => new Map<string, Value>().set('key', key).set('value', value))
}

/** `batch` makes lists of a given length and `slice` a given number of lists. */
function dividing(divide: 'batch' | 'slice'): Builtin {
  return rearranging('count fill_with', (call) => {
    const [items, count] = [call.items(), call.count('count')]
    call.budget.step(STEPS_PER_COLLECTION * (divide === 'slice' ? count : items.length / Math.max(count, 1)))
    return library[divide](items, count, call.optional('fill_with'))
  })
}

export const LIST_FILTERS: Readonly<Record<string, Builtin>> = {
  batch: dividing('batch'),
  dictsort: rearranging('case_sensitive by', dictsort),
  first: itemAt(() => 0),
  groupby: rearranging('attribute', groupby),
  join: deriving('separator attribute', (call) =>
    joinItems(attributes(call), call.string('separator', ''), call.budget),
  ),
  last: itemAt((count) => count - 1),
  length: builtin('', length),
  list: rearranging('', list),
  random: { ...itemAt((count) => Math.floor(Math.random() * count)), isByChance: true },
  reject: selecting('test other', false),
  rejectattr: selecting('attribute test other', false),
  reverse: rearranging('', (call) => {
    const items = call.items().toReversed()
    return typeof call.subject === 'string' ? items.join('') : items
  }),
  select: selecting('test other', true),
  selectattr: selecting('attribute test other', true),
  slice: dividing('slice'),
  sort: rearranging('reverse case_sensitive attribute', sort),
  sum: deriving('attribute start', (call) =>
    attributes(call).reduce((total, item) => add(total, item, call.budget), call.value('start', 0)),
  ),
}

import type { Value } from '../values/value.js'
import { type Builtin, builtin, type Call, deriving } from './call.js'
import { indexOfItem, joinItems, toText } from './coercion.js'
import { Pattern } from './patterns.js'
import { countOccurrences, replace } from './text-filters.js'

type Methods = ReadonlyMap<string, Builtin>

function converting(method: 'toUpperCase' | 'toLowerCase' | 'trim' | 'trimStart' | 'trimEnd'): Builtin {
  return deriving('', (call) => call.text()[method]())
}

function searching(method: 'startsWith' | 'endsWith' | 'includes' | 'indexOf'): Builtin {
  return builtin('text', (call) => call.text()[method](call.string('text')))
}

function cutting(method: 'slice' | 'substring'): Builtin {
  return deriving('start end', (call) => call.text()[method](call.number('start', 0), call.number('end', Infinity)))
}

function padding(method: 'padStart' | 'padEnd'): Builtin {
  return deriving('length fill', (call) => call.text()[method](call.count('length'), call.string('fill', ' ')))
}

function split(call: Call): string[] {
  const [text, separator] = [call.text(), call.value('separator')]
  const limit = call.number('limit', Infinity)
  if (separator instanceof Pattern) return separator.split(text, call.budget).slice(0, limit)
  countOccurrences(text, call.string('separator'), call.budget)
  return text.split(call.string('separator')).slice(0, limit)
}

const STRING_METHODS: Methods = new Map(
  Object.entries({
    toUpperCase: converting('toUpperCase'),
    toLowerCase: converting('toLowerCase'),
    trim: converting('trim'),
    trimStart: converting('trimStart'),
    trimEnd: converting('trimEnd'),
    startsWith: searching('startsWith'),
    endsWith: searching('endsWith'),
    includes: searching('includes'),
    indexOf: searching('indexOf'),
    slice: cutting('slice'),
    substring: cutting('substring'),
    padStart: padding('padStart'),
    padEnd: padding('padEnd'),
    charAt: deriving('index', (call) => toText(call.subject, call.budget).charAt(call.number('index'))),
    split: deriving('separator limit', split),
    replace: deriving('old new', (call) => replace(call, 1)),
    replaceAll: deriving('old new', (call) => replace(call, -1)),
  }),
)

const LIST_METHODS: Methods = new Map(
  Object.entries({
    includes: builtin('item', (call) => indexOfItem(call.items(), call.value('item'), call.budget) !== -1),
    indexOf: builtin('item', (call) => indexOfItem(call.items(), call.value('item'), call.budget)),
    join: deriving('separator', (call) => joinItems(call.items(), call.string('separator', ','), call.budget)),
    slice: builtin('start end', (call) => call.items().slice(call.number('start', 0), call.number('end', Infinity))),
    concat: builtin('other', (call) => {
      const other = call.value('other')
      if (Array.isArray(other)) call.budget.copyItems(other.length)
      return call.items().concat(other)
    }),
    push: builtin('item', (call) => (Array.isArray(call.subject) ? call.subject.push(call.value('item')) : undefined)),
  }),
)

const PATTERN_METHODS: Methods = new Map().set(
  'test',
  builtin('text', (call) => call.subject instanceof Pattern && call.subject.test(call.string('text'), call.budget)),
)

/** All that a template can reach of JavaScript's own methods. */
export function methodsOf(value: Value): Methods | undefined {
  if (typeof value === 'string') return STRING_METHODS
  if (Array.isArray(value)) return LIST_METHODS
  return value instanceof Pattern ? PATTERN_METHODS : undefined
}

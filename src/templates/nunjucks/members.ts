import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { otherToolHint } from '../hints.js'
import { quoted } from '../source.js'
import type { Rendering } from '../template.js'
import { callMethod, memberNames, withCallName } from '../values/calls.js'
import { describeType, type Value } from '../values/value.js'
import { type Builtin, builtin, Call, deriving, nameArguments } from './call.js'
import { Callable, indexOfItem, joinItems, type Keywords, Missing, toText } from './coercion.js'
import { Pattern } from './patterns.js'
import { countOccurrences, replace } from './text-filters.js'

/** Runs a filter, a test or a method on `subject`. */
export function callBuiltin(
  rendering: Rendering,
  [name, builtin]: readonly [string, Builtin],
  subject: Value,
  [args, keywords]: readonly [readonly Value[], Keywords],
): Value | Missing {
  const result = withCallName(name, () =>
    builtin.run(new Call(subject, nameArguments(builtin.parameters, args, keywords), rendering.budget)),
  )
  if (result === undefined) {
    const hint = 'Add | default(…) for this case.'
    return new Missing(rendering.offset, () => new UserError(`${name}: has no result for this value`, { hint }))
  }
  const value = builtin.isByChance ? rendering.context.draw([name, subject], () => result) : result
  if (!builtin.derives(subject)) return value
  // Numeric arguments, such as widths, are left out: a secret "2" must not make a secret of the result.
  const texts = [...args, ...keywords.values()].filter((argument) => typeof argument === 'string')
  return rendering.derive([subject, ...texts], value)
}

/** `holder.key` or `holder[key]`: a map's own key, an item, a length, or one of the listed methods. */
export function lookUp(rendering: Rendering, holder: Value, key: Value, isCalled: boolean): Value | Missing {
  const name = toText(key, rendering.budget)
  rendering.budget.readText(name.length)
  const value = holder instanceof Map ? holder.get(name) : memberOf(rendering, holder, name, isCalled)
  if (value !== undefined) return value
  const { source, offset } = rendering
  return new Missing(offset, () => {
    const otherTool = otherToolHint(source, offset, 'nunjucks')
    if (holder instanceof Map) {
      const iterates = isCalled && ['items', 'keys', 'values'].includes(name)
      const hint = iterates
        ? 'Write {% for key, value in map %}, keys(map) or values(map).'
        : rendering.hintForMissing(holder, name)
      return new UserError(`No value named ${quoted(name)}`, { hint: otherTool ?? hint })
    }
    const known = [...(methodsOf(holder)?.keys() ?? memberNames(holder))]
    const hint = didYouMean(name, [...known, 'length']) ?? (isCalled ? `It has: ${known.join(', ')}.` : undefined)
    return new UserError(`There is no ${quoted(name)} in ${describeType(holder)}`, { hint: otherTool ?? hint })
  })
}

function memberOf(rendering: Rendering, holder: Value, name: string, isCalled: boolean): Value | undefined {
  if (typeof holder === 'string' || Array.isArray(holder)) {
    if (name === 'length') return holder.length
    const item = /^\d+$/.test(name) ? holder[Number(name)] : undefined
    if (item !== undefined && typeof holder === 'string') rendering.derive([holder], item)
    if (item !== undefined) return item
  }
  const method = methodsOf(holder)?.get(name)
  if (method !== undefined) {
    return new Callable((...given) => requireValue(rendering, callBuiltin(rendering, [name, method], holder, given)))
  }
  if (!memberNames(holder).includes(name)) return undefined
  // The fields and methods of a time, a version or a certificate: `cert.Key`, `now().Format("2006")`.
  const call = (args: readonly Value[]): Value =>
    rendering.derive([holder, ...args], callMethod(holder, name, args, rendering.budget))
  return isCalled ? new Callable(call) : call([])
}

export function requireValue(rendering: Rendering, value: Value | Missing): Value {
  if (!(value instanceof Missing)) return value
  rendering.offset = value.offset
  throw value.explain()
}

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

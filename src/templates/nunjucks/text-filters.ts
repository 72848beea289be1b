import library from 'nunjucks/src/filters.js'
import { toBytes } from '../../core/bytes.js'
import { type Budget, checkDepth, TextBuilder } from '../values/budget.js'
import { GoValue, type Value } from '../values/value.js'
import { builtin, type Builtin, type Call, deriving } from './call.js'
import { joinItems, toJsNumber, toText } from './coercion.js'
import { Pattern, withTimeLimit } from './patterns.js'

const MAX_JSON_INDENT = 10

/** How often `part` occurs, at a step each. The empty string occurs around every character. */
export function countOccurrences(text: string, part: string, budget: Budget): number {
  let count = part === '' ? text.length + 1 : 0
  if (part !== '') for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length)) count++
  budget.step(count)
  return count
}

/** Replaces `old` in the subject: a regular expression as its flags say, a string at most `maxCount` times. */
export function replace(call: Call, maxCount: number): string {
  const [text, old, replacement] = [call.text(), call.value('old'), call.string('new')]
  if (old instanceof Pattern) return old.replace(text, replacement, call.budget)
  const part = call.string('old')
  call.budget.makeText(text.length + countOccurrences(text, part, call.budget) * replacement.length)
  return library.replace(text, part, replacement, maxCount)
}

/** As in Nunjucks, the subject is returned unchanged if it or `old` is a boolean or a list. */
function replaceFilter(call: Call): Value {
  const isLeftAlone = (value: Value): boolean => typeof value === 'boolean' || Array.isArray(value)
  if (isLeftAlone(call.subject) || isLeftAlone(call.value('old'))) return call.subject
  return replace(call, call.number('count', -1))
}

function indent(call: Call): string {
  const [text, width] = [call.text(), call.count('width', 4)]
  call.budget.makeText(text.length + (countOccurrences(text, '\n', call.budget) + 1) * (width || 4))
  return library.indent(text, width, call.flag('first'))
}

/** The subject as text, at a higher charge, for filters that may expand every character. */
function expensiveText(call: Call): string {
  const text = call.text()
  call.budget.step(text.length / 2)
  return text
}

function urlencode({ subject, budget }: Call): string {
  const encode = (value: Value): string => {
    const text = toText(value, budget)
    budget.step(text.length)
    return encodeURIComponent(toBytes(text).toString())
  }
  if (!Array.isArray(subject) && !(subject instanceof Map)) return encode(subject)
  const pairs = [...subject].map((pair) => (Array.isArray(pair) ? pair.map(encode).join('=') : encode(pair)))
  return joinItems(pairs, '&', budget)
}

/** `JSON.stringify`, for maps that are `Map`s and integers of any size. */
function dump(call: Call): string {
  const { budget } = call
  const spaces = toJsNumber(call.value('spaces', 0))
  const width = typeof spaces === 'string' ? 0 : Math.min(MAX_JSON_INDENT, Math.max(0, call.number('spaces', 0)))
  const unit = typeof spaces === 'string' ? spaces.slice(0, MAX_JSON_INDENT) : ' '.repeat(width)
  const text = new TextBuilder(budget)
  const newLine = (depth: number): void => text.add(unit === '' ? '' : `\n${unit.repeat(depth)}`)
  const write = (given: Value, depth: number): void => {
    checkDepth(depth)
    const value = given instanceof GoValue ? (given.toData() ?? toText(given, budget)) : given
    if (typeof value === 'string') budget.scanText(value.length)
    if (typeof value === 'string' || value === null) return text.add(JSON.stringify(value))
    if (!Array.isArray(value) && !(value instanceof Map)) return text.add(toText(value, budget))
    text.add(Array.isArray(value) ? '[' : '{')
    let count = 0
    for (const [key, item] of value.entries()) {
      budget.step()
      if (count++ > 0) text.add(',')
      newLine(depth + 1)
      if (typeof key === 'string') text.add(`${JSON.stringify(key)}:${unit === '' ? '' : ' '}`)
      write(item, depth + 1)
    }
    if (count > 0) newLine(depth)
    text.add(Array.isArray(value) ? ']' : '}')
  }
  write(call.subject, 0)
  return text.toString()
}

const escape = deriving('', (call) => library.escape(expensiveText(call)).toString())
const asText = builtin('', ({ subject, budget }) => toText(subject, budget))

export const TEXT_FILTERS: Readonly<Record<string, Builtin>> = {
  capitalize: deriving('', (call) => library.capitalize(call.text())),
  center: deriving('width', (call) => library.center(call.text(), call.count('width', 80))),
  dump: deriving('spaces', dump),
  e: escape,
  escape,
  forceescape: escape,
  indent: deriving('width first', indent),
  lower: deriving('', (call) => call.text().toLowerCase()),
  nl2br: deriving('', (call) => library.nl2br(expensiveText(call))),
  replace: deriving('old new count', replaceFilter),
  safe: asText,
  string: asText,
  striptags: deriving('preserve_linebreaks', (call) =>
    withTimeLimit(call.budget, () => library.striptags(call.text(), call.flag('preserve_linebreaks'))),
  ),
  title: deriving('', (call) => library.title(expensiveText(call))),
  trim: deriving('', (call) => call.text().trim()),
  truncate: deriving('length killwords end', (call) =>
    library.truncate(call.text(), call.number('length', 255), call.flag('killwords'), call.string('end', '...')),
  ),
  upper: deriving('', (call) => call.text().toUpperCase()),
  urlencode: deriving('', urlencode),
  urlize: deriving('length nofollow', (call) =>
    withTimeLimit(call.budget, () =>
      library.urlize(expensiveText(call), call.number('length', Infinity), call.flag('nofollow')),
    ),
  ),
  wordcount: builtin('', (call) => expensiveText(call).match(/\w+/g)?.length ?? 0),
}

import { type Budget, joinTexts, TextBuilder } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { editBytes, isSpace, lower, upper, widthAt } from '../values/characters.js'
import { formatValue, goQuote } from '../values/format.js'
import { sortStrings, typed, typeName, type Value } from '../values/value.js'
import { toStrings } from './conversions.js'
import { deriving, type Family, plain, type TemplateFunction } from './define.js'

const trimAll = deriving(['string', 'string'], (cutset, text, { budget }) => {
  budget.scanText(cutset.length)
  const unwanted = new Set(cutset)
  return trim(text, (character) => unwanted.has(character), budget)
})

export const functions: Family = {
  hello: plain([], () => 'Hello!'),
  upper: deriving(['string'], (text, { budget }) => upper(text, budget)),
  lower: deriving(['string'], (text, { budget }) => lower(text, budget)),
  trim: deriving(['string'], (text, { budget }) => trim(text, isSpace, budget)),
  trimAll,
  trimall: trimAll,
  trimPrefix: deriving(['string', 'string'], (prefix, text) => text.slice(text.startsWith(prefix) ? prefix.length : 0)),
  trimSuffix: deriving(['string', 'string'], (suffix, text) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  ),
  contains: plain(['string', 'string'], (part, text, { budget }) => {
    budget.searchText(text, part)
    return text.includes(part)
  }),
  hasPrefix: affixTest((text, part) => text.startsWith(part)),
  hasSuffix: affixTest((text, part) => text.endsWith(part)),
  substr: deriving(['int', 'int', 'string'], (start, end, text, { budget }) =>
    editBytes(text, budget, (bytes) => substring(bytes, start, end)),
  ),
  trunc: deriving(['int', 'string'], (length, text, { budget }) =>
    editBytes(text, budget, (bytes) => (length < 0 ? bytes.slice(length) : bytes.slice(0, length))),
  ),
  repeat: deriving(['int', 'string'], (count, text, { budget }) => repeat(text, count, budget)),
  indent: deriving(['int', 'string'], (width, text, { budget }) => indent(text, width, budget)),
  nindent: deriving(['int', 'string'], (width, text, { budget }) => `\n${indent(text, width, budget)}`),
  replace: deriving(['string', 'string', 'string'], (old, replacement, text, { budget }) =>
    replace(text, old, replacement, budget),
  ),
  quote: joiningArguments((text, budget) => goQuote(text, budget)),
  squote: joiningArguments((text) => `'${text}'`),
  cat: joiningArguments((text) => text),
  plural: plain(['string', 'string', 'int'], (one, many, count) => (count === 1 ? one : many)),
  join: deriving(['string', 'any'], (separator, list, { budget }) =>
    joinTexts(toStrings(list, budget), separator, budget),
  ),
  splitList: deriving(['string', 'string'], (separator, text, { budget }) =>
    typed('[]string', split(text, separator, -1, budget)),
  ),
  split: deriving(['string', 'string'], (separator, text, { budget }) =>
    numbered(split(text, separator, -1, budget), budget),
  ),
  splitn: deriving(['string', 'int', 'string'], (separator, limit, text, { budget }) =>
    numbered(split(text, separator, limit, budget), budget),
  ),
  sortAlpha: deriving(['any'], (list, { budget }) => {
    const texts = Array.isArray(list) ? toStrings(list, budget) : [formatValue(list, budget)]
    const length = texts.reduce((sum, text) => sum + text.length, 0)
    budget.step((Math.log2(texts.length + 1) * (texts.length + length / 16)) / 8)
    // Sprig sorts a list of strings in place, and templates can see that.
    return typed('[]string', sortStrings(typeName(list) === '[]string' ? (list as string[]) : texts))
  }),
}

function affixTest(test: (text: string, part: string) => boolean): TemplateFunction {
  return plain(['string', 'string'], (part, text, { budget }) => {
    budget.readText(part.length)
    return test(text, part)
  })
}

/** Writes each argument but nil, with spaces between. */
function joiningArguments(write: (text: string, budget: Budget) => string): TemplateFunction {
  return deriving(['...any'], (values, { budget }) => {
    const texts = toStrings(values, budget).map((text) => write(text, budget))
    return joinTexts(texts, ' ', budget)
  })
}

export function trim(text: string, isUnwanted: (character: string) => boolean, budget: Budget): string {
  const drops = (from: number, to: number): boolean => {
    budget.scanText(1)
    return isUnwanted(text.slice(from, to))
  }
  let [start, end] = [0, text.length]
  while (start < end && drops(start, start + widthAt(text, start))) start += widthAt(text, start)
  while (start < end && drops(end - widthAt(text, end - 2), end)) end -= widthAt(text, end - 2)
  return text.slice(start, end)
}

function substring(bytes: string, start: number, end: number): string {
  const from = Math.max(start, 0)
  const to = start >= 0 && (end < 0 || end > bytes.length) ? bytes.length : end
  if (from > to || to > bytes.length) throw new CallError(`the bounds are out of range: the length is ${bytes.length}`)
  return bytes.slice(from, to)
}

export function checkCount(count: number): number {
  if (count < 0) throw new CallError('the count must not be negative')
  return count
}

function repeat(text: string, count: number, budget: Budget): string {
  budget.makeText(text.length * checkCount(count))
  return text && text.repeat(count)
}

function indent(text: string, width: number, budget: Budget): string {
  const margin = repeat(' ', width, budget)
  return margin + replace(text, '\n', `\n${margin}`, budget)
}

function replace(text: string, old: string, replacement: string, budget: Budget): string {
  if (old === '') return joinTexts(['', ...split(text, '', -1, budget), ''], replacement, budget)
  budget.searchText(text, old)
  const result = new TextBuilder(budget)
  let copied = 0
  for (let found = text.indexOf(old); found >= 0; found = text.indexOf(old, copied)) {
    budget.scanText(1)
    result.add(text.slice(copied, found) + replacement)
    copied = found + old.length
  }
  result.add(text.slice(copied))
  return result.toString()
}

/** At most `limit` pieces, if that is not negative. An empty separator splits between characters. */
function split(text: string, separator: string, limit: number, budget: Budget): string[] {
  const pieces: string[] = []
  if (limit === 0 || text + separator === '') return pieces
  budget.searchText(text, separator)
  let start = 0
  while (pieces.length !== limit - 1) {
    const end = separator === '' ? start + widthAt(text, start) : text.indexOf(separator, start)
    if (end < 0 || end >= text.length) break
    budget.step()
    pieces.push(text.slice(start, end))
    start = end + separator.length
  }
  pieces.push(text.slice(start))
  return pieces
}

function numbered(pieces: string[], budget: Budget): Value {
  budget.step(pieces.length * 2)
  return typed('map[string]string', new Map(pieces.map((piece, index) => [`_${index}`, piece])))
}

import { RE2JS, RE2JSSyntaxException } from 're2js'
import { type Budget, LimitError, replaceMatches, TextBuilder } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { widthAt } from '../values/characters.js'
import { nilIfEmpty, typed } from '../values/value.js'
import { cachePerRun, deriving, type Family, plain, withMustForms } from './define.js'

type Matcher = ReturnType<RE2JS['matcher']>

/** A pattern's size is its length with counted repeats, such as `{100}`, written out. */
const MAX_PATTERN_SIZE = 500_000
const MAX_REPEAT_COUNT = 1000
const STEPS_PER_MILLISECOND = 1500
const STATES_PER_STEP = 32
const SYNTAX_HINT = 'Go reads RE2 syntax, which has no look-around and no back-references.'

export const functions: Family = {
  regexQuoteMeta: deriving(['string'], (text, { budget }) =>
    replaceMatches(text, /[\\.+*?()|[\]{}^$]/g, budget, ([mark]) => `\\${mark}`),
  ),
  regexMatch: plain(['string', 'string'], (pattern, text, { budget, warn }) => {
    const regex = compile(pattern, budget)
    if (typeof regex !== 'string') return isFound(regex, text, budget)
    warn(`"regexMatch" gives false, because ${regex}`, SYNTAX_HINT)
    return false
  }),
  mustRegexMatch: plain(['string', 'string'], (pattern, text, { budget }) =>
    isFound(mustCompile(pattern, budget), text, budget),
  ),
  ...withMustForms({
    regexFind: deriving(
      ['string', 'string'],
      (pattern, text, { budget }) => findAll(pattern, text, 1, budget)[0] ?? '',
    ),
    regexFindAll: deriving(['string', 'string', 'int'], (pattern, text, limit, { budget }) =>
      typed('[]string', nilIfEmpty(findAll(pattern, text, limit, budget))),
    ),
    regexReplaceAll: deriving(['string', 'string', 'string'], (pattern, text, template, { budget }) =>
      replaceAll(mustCompile(pattern, budget), text, budget, (match) => expand(template, match, budget)),
    ),
    regexReplaceAllLiteral: deriving(['string', 'string', 'string'], (pattern, text, literal, { budget }) =>
      replaceAll(mustCompile(pattern, budget), text, budget, () => literal),
    ),
    regexSplit: deriving(['string', 'string', 'int'], (pattern, text, limit, { budget }) =>
      typed('[]string', split(pattern, text, limit, budget)),
    ),
  }),
}

/** Charges the budget for the time that `work` takes. One search is linear, but many in one text need not be. */
function timed<T>(budget: Budget, work: () => T): T {
  const start = performance.now()
  const result = work()
  budget.step((performance.now() - start) * STEPS_PER_MILLISECOND)
  return result
}

const cachedRegex = cachePerRun<RE2JS | string>()

/** The compiled expression, or a text that says why the pattern is not valid. */
function compile(pattern: string, budget: Budget): RE2JS | string {
  return cachedRegex(pattern, budget, () => {
    const counts = pattern.length > MAX_PATTERN_SIZE ? [] : (pattern.match(/\d{1,4}(?=,?\})/g) ?? [])
    const repeats = counts.reduce((product, count) => Math.min(product * (Number(count) || 1), MAX_REPEAT_COUNT), 1)
    if (pattern.length * repeats > MAX_PATTERN_SIZE) {
      throw new LimitError(
        `A regular expression passes the size limit of ${MAX_PATTERN_SIZE} characters, with its repeats`,
      )
    }
    try {
      const regex = timed(budget, () => RE2JS.compile(pattern))
      // Charges for the memory too, since the cache keeps the compiled expression until the run ends.
      budget.step(1000 + regex.programSize() * 10)
      return regex
    } catch (error: unknown) {
      if (!(error instanceof RE2JSSyntaxException)) throw error
      return `the regular expression is not valid (${error.getDescription()})`
    }
  })
}

function mustCompile(pattern: string, budget: Budget): RE2JS {
  const regex = compile(pattern, budget)
  if (typeof regex === 'string') throw new CallError(regex, { hint: SYNTAX_HINT })
  return regex
}

/** Yields the same matcher at each match. As in Go, an empty match right after another match does not count. */
function* matches(regex: RE2JS, text: string, budget: Budget): Generator<Matcher> {
  budget.step((text.length * regex.programSize()) / STATES_PER_STEP)
  const matcher = regex.matcher(text)
  let previousEnd = -1
  let position = 0
  while (position <= text.length && timed(budget, () => matcher.find(position))) {
    budget.step()
    const [start, end] = [matcher.start(), matcher.end()]
    if (end > previousEnd) yield matcher
    previousEnd = end
    position = start < end ? end : end + widthAt(text, end)
  }
}

function isFound(regex: RE2JS, text: string, budget: Budget): boolean {
  return matches(regex, text, budget).next().done !== true
}

function findAll(pattern: string, text: string, limit: number, budget: Budget): string[] {
  const found: string[] = []
  const regex = mustCompile(pattern, budget)
  if (limit === 0) return found
  for (const match of matches(regex, text, budget)) {
    if (found.push(text.slice(match.start(), match.end())) === limit) break
  }
  return found
}

function replaceAll(regex: RE2JS, text: string, budget: Budget, replacement: (match: Matcher) => string): string {
  const result = new TextBuilder(budget)
  let copied = 0
  for (const match of matches(regex, text, budget)) {
    result.add(text.slice(copied, match.start()))
    result.add(replacement(match))
    copied = match.end()
  }
  result.add(text.slice(copied))
  return result.toString()
}

/** Fills in `$1`, `${name}` and `$$`. A name runs as far as it can, so `$1x` is the group "1x", which is empty. */
function expand(template: string, match: Matcher, budget: Budget): string {
  budget.readText(template.length)
  return replaceMatches(template, /\$(?:\$|([\p{L}\p{Nd}_]+)|\{([\p{L}\p{Nd}_]+)\})/gu, budget, ([, bare, braced]) => {
    const name = bare ?? braced
    if (name === undefined) return '$'
    const names = match.pattern().namedGroups()
    const group = /^(0|[1-9]\d*)$/.test(name) ? Number(name) : Object.hasOwn(names, name) ? names[name] : undefined
    return group === undefined || group > match.groupCount() ? '' : (timed(budget, () => match.group(group)) ?? '')
  })
}

function split(pattern: string, text: string, limit: number, budget: Budget): string[] {
  const regex = mustCompile(pattern, budget)
  if (limit === 0) return nilIfEmpty([])
  if (text === '') return pattern === '' ? [] : ['']
  const pieces: string[] = []
  let start = 0
  for (const match of matches(regex, text, budget)) {
    if (pieces.length === limit - 1) break
    // An empty match at either end of the text splits nothing off.
    if (match.end() === 0 || match.start() === text.length) continue
    pieces.push(text.slice(start, match.start()))
    start = match.end()
  }
  return [...pieces, text.slice(start)]
}

import library from 'nunjucks/src/filters.js'
import type { Value } from '../values/value.js'
import { builtin, type Builtin, type Call, deriving } from './call.js'
import { finite, isTruthy, toNumber } from './coercion.js'
import { LIST_FILTERS } from './list-filters.js'
import { TEXT_FILTERS } from './text-filters.js'

function parsed(call: Call, parse: (text: string) => number): Value | undefined {
  const number = call.subject === null ? NaN : parse(call.text())
  return Number.isNaN(number) ? call.optional('default') : number
}

export const DEFAULT_FILTER = builtin('value boolean', (call) =>
  call.flag('boolean') && !isTruthy(call.subject) ? call.value('value') : call.subject,
)

/** What `default` does when its subject is missing. */
export const DEFAULT_FOR_MISSING = builtin('value boolean', (call) => call.value('value'))

/** Nunjucks' own filters. They win over a shared function of the same name. */
export const FILTERS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...TEXT_FILTERS,
    ...LIST_FILTERS,
    d: DEFAULT_FILTER,
    default: DEFAULT_FILTER,
    abs: deriving('', ({ subject, budget }) => Math.abs(toNumber(subject, budget))),
    float: deriving('default', (call) => parsed(call, parseFloat)),
    int: deriving('default base', (call) => parsed(call, (text) => parseInt(text, call.number('base', 10)))),
    round: deriving('precision method', (call) => {
      const number = toNumber(call.subject, call.budget)
      return finite(library.round(number, call.number('precision', 0), call.string('method', 'common')))
    }),
  }),
)

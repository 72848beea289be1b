import { type Budget, replaceMatches } from '../../values/budget.js'
import { CallError, wrongArgument } from '../../values/calls.js'
import { integerOf, type Value } from '../../values/value.js'
import type { Directive } from './directive.js'
import { formatOperand } from './operands.js'

const WIDTH = String.raw`(?:\[(?<widthIndex>\d+)\])?(?<widthStar>\*)|(?<width>\d+)`
const PRECISION = String.raw`(?:\[(?<precisionIndex>\d+)\])?(?<precisionStar>\*)|(?<precision>\d*)`
const VERB = String.raw`(?:\[(?<index>\d+)\])?(?<verb>[^]?)`
/** `%s`, `%-8.2f`, `%[2]*[1]d` */
const DIRECTIVE = new RegExp(`%(?<flags>[-+# 0]{0,99})(?:${WIDTH})?(?:\\.(?:${PRECISION}))?${VERB}`, 'gu')
const VERBS = 'vTtbcdoOqxXUeEfFgGs'
const MAX_WIDTH = 1_000_000

/** Go's `printf`, except that it fails where Go would write a complaint such as `%!d(string=a)` into the text. */
export function printf(format: string, values: readonly Value[], budget: Budget): string {
  let next = 0
  let reordered = false
  const take = (index: string | undefined): Value => {
    if (index !== undefined) [next, reordered] = [Number(index) - 1, true]
    const value = values[next++]
    if (value !== undefined) return value
    throw new CallError(
      `the format asks for value ${next}, but ${values.length} follow${values.length === 1 ? 's' : ''} it`,
    )
  }
  const takeSize = (index: string | undefined): number => {
    const value = take(index)
    const size = integerOf(value)
    if (size === undefined) throw wrongArgument(next, 'an integer for "*"', value)
    return Number(size)
  }

  const sizeIn = (digits?: string): number | undefined => (digits === undefined ? undefined : Number(digits))
  const text = replaceMatches(format, DIRECTIVE, budget, ({ groups = {} }) => {
    const { flags = '', verb = '' } = groups
    budget.step()
    const width = groups.widthStar ? takeSize(groups.widthIndex) : sizeIn(groups.width)
    const precision = groups.precisionStar ? takeSize(groups.precisionIndex) : sizeIn(groups.precision)
    if (verb === '%') return '%'
    const directive = directiveOf(verb, flags, width, precision)
    const value = take(groups.index)
    return formatOperand(value, directive, next, budget)
  })
  if (!reordered && next < values.length) {
    throw new CallError(`the format uses ${next} of the ${values.length} values that follow it`)
  }
  return text
}

function directiveOf(verb: string, flags: string, width?: number, precision?: number): Directive {
  if (verb === '' || !VERBS.includes(verb)) {
    throw new CallError('the format has a "%" without a known verb', { hint: 'Write "%%" for a percent sign.' })
  }
  if (Math.abs(width ?? 0) > MAX_WIDTH || (precision ?? 0) > MAX_WIDTH) {
    throw new CallError(`a width or a precision passes the limit of ${MAX_WIDTH}`)
  }
  if ((precision ?? 0) < 0) throw new CallError('a precision must not be negative')
  return {
    verb,
    width: width === undefined ? undefined : Math.abs(width),
    precision,
    // With `%v` the plus asks for the names of fields, not for a sign.
    plus: flags.includes('+') && verb !== 'v',
    minus: flags.includes('-') || (width ?? 0) < 0,
    sharp: flags.includes('#'),
    space: flags.includes(' '),
    zero: flags.includes('0'),
  }
}

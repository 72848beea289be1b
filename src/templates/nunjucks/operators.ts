import { UserError } from '../../core/problems.js'
import type { Budget } from '../values/budget.js'
import { describeType, type Value } from '../values/value.js'
import { compare, finite, indexOfItem, toJsNumber, strictlyEqual, toNumber, toText } from './coercion.js'

type Operator = (left: Value, right: Value, budget: Budget) => Value

function arithmetic(compute: (left: number, right: number) => number): Operator {
  return (left, right, budget) => finite(compute(toNumber(left, budget), toNumber(right, budget)))
}

function concatenate(left: Value, right: Value, budget: Budget): string {
  const text = [toText(left, budget), toText(right, budget)] as const
  budget.makeText(text[0].length + text[1].length)
  return text[0] + text[1]
}

export function add(left: Value, right: Value, budget: Budget): Value {
  if (typeof left === 'string' || typeof right === 'string') return concatenate(left, right, budget)
  if (Array.isArray(left)) throw new UserError('Cannot add to a list', { hint: 'Join lists with concat(a, b).' })
  return finite(toNumber(left, budget) + toNumber(right, budget))
}

/** JavaScript's `==` between scalars, by which the text "3" of a variable equals 3. */
function looselyEqual(left: Value, right: Value, budget: Budget): boolean {
  const [a, b] = [toJsNumber(left), toJsNumber(right)]
  if (typeof a === typeof b || typeof a === 'object' || typeof b === 'object') return strictlyEqual(a, b, budget)
  budget.scanText(String(a).length + String(b).length)
  return typeof a === 'bigint' || typeof b === 'bigint' ? String(a) === String(b) : Number(a) === Number(b)
}

function isIn(item: Value, collection: Value, budget: Budget): boolean {
  if (Array.isArray(collection)) return indexOfItem(collection, item, budget) !== -1
  const text = toText(item, budget)
  budget.readText(text.length)
  if (collection instanceof Map) return collection.has(text)
  if (typeof collection !== 'string') throw new UserError(`"in" cannot search ${describeType(collection)}`)
  budget.readText(collection.length)
  return collection.includes(text)
}

/** All binary operators but `and` and `or`, which the evaluator handles because they short-circuit. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': add,
  '~': concatenate,
  '-': arithmetic((left, right) => left - right),
  '*': arithmetic((left, right) => left * right),
  '/': arithmetic((left, right) => left / right),
  '//': arithmetic((left, right) => Math.floor(left / right)),
  '%': arithmetic((left, right) => left % right),
  '**': arithmetic((left, right) => left ** right),
  '==': looselyEqual,
  '!=': (...operands) => !looselyEqual(...operands),
  '===': strictlyEqual,
  '!==': (...operands) => !strictlyEqual(...operands),
  '<': (...operands) => compare(...operands) < 0,
  '>': (...operands) => compare(...operands) > 0,
  '<=': (...operands) => compare(...operands) <= 0,
  '>=': (...operands) => compare(...operands) >= 0,
  in: isIn,
  'not in': (...operands) => !isIn(...operands),
}

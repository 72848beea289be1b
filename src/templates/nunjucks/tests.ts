import { builtin, type Builtin, type Call } from './call.js'
import { Callable, compare, isTruthy, toJsNumber, strictlyEqual, toNumber } from './coercion.js'

type Test = Builtin<boolean>

function simple(holds: (call: Call) => boolean): Test {
  return builtin('', holds)
}

function ordering(holds: (order: number) => boolean): Test {
  return builtin('other', (call) => holds(compare(call.subject, call.value('other'), call.budget)))
}

function remainder({ subject, budget }: Call, divisor: number): number {
  return Math.abs(toNumber(subject, budget) % divisor)
}

const equal = builtin('other', (call) => strictlyEqual(call.subject, call.value('other'), call.budget))
const greater = ordering((order) => order > 0)
const less = ordering((order) => order < 0)
const isNull = simple(({ subject }) => subject === null)

/** What may follow `is`. The evaluator answers `defined` and `undefined` itself when the subject is missing. */
export const TESTS: ReadonlyMap<string, Test> = new Map(
  Object.entries({
    defined: simple(() => true),
    undefined: simple(() => false),
    none: isNull,
    null: isNull,
    callable: simple(({ subject }) => subject instanceof Callable),
    number: simple(({ subject }) => ['number', 'bigint'].includes(typeof toJsNumber(subject))),
    string: simple(({ subject }) => typeof subject === 'string'),
    mapping: simple(({ subject }) => subject instanceof Map),
    iterable: simple(({ subject }) => typeof subject === 'string' || Array.isArray(subject)),
    truthy: simple(({ subject }) => isTruthy(subject)),
    falsy: simple(({ subject }) => !isTruthy(subject)),
    lower: simple((call) => call.text().toLowerCase() === call.subject),
    upper: simple((call) => call.text().toUpperCase() === call.subject),
    even: simple((call) => remainder(call, 2) === 0),
    odd: simple((call) => remainder(call, 2) === 1),
    divisibleby: builtin('divisor', (call) => remainder(call, call.number('divisor')) === 0),
    eq: equal,
    equalto: equal,
    sameas: equal,
    ne: builtin('other', (call) => !equal.run(call)),
    gt: greater,
    greaterthan: greater,
    lt: less,
    lessthan: less,
    ge: ordering((order) => order >= 0),
    le: ordering((order) => order <= 0),
  }),
)

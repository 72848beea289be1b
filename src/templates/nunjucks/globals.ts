import type { Budget } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import type { Value, ValueMap } from '../values/value.js'
import { Callable, toNumber } from './coercion.js'

function range(args: readonly Value[], budget: Budget): number[] {
  if (args.length < 1 || args.length > 3) throw new CallError(`takes 1 to 3 arguments, but got ${args.length}`)
  const numbers = args.map((value) => toNumber(value, budget))
  const [start = 0, stop = 0, given = 1] = args.length === 1 ? [0, ...numbers] : numbers
  const step = given || 1
  const length = Math.max(0, Math.ceil((stop - start) / step)) || 0
  budget.step(length)
  return Array.from({ length }, (_, index) => start + index * step)
}

function cycler(items: readonly Value[]): ValueMap {
  const members: ValueMap = new Map()
  let index = -1
  const moveTo = (next: number): Value => {
    index = next
    const current = items[index] ?? null
    members.set('current', current)
    return current
  }
  moveTo(-1)
  members.set('next', new Callable(() => moveTo((index + 1) % items.length)))
  return members.set('reset', new Callable(() => moveTo(-1) ?? ''))
}

function joiner([separator]: readonly Value[]): Callable {
  let calls = 0
  return new Callable(() => (calls++ === 0 ? '' : separator || ','))
}

export const GLOBALS: ReadonlyMap<string, (args: readonly Value[], budget: Budget) => Value> = new Map(
  Object.entries({ range, cycler, joiner }),
)

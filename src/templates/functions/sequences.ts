import type { Budget } from '../values/budget.js'
import { joinTexts } from '../values/text-builder.js'
import { typed } from '../values/value.js'
import { plain, type Family } from './define.js'

export const functions: Family = {
  until: plain(['int64'], (end, { budget }) => typed('[]int', count(0n, end, end < 0n ? -1n : 1n, budget))),
  untilStep: plain(['int64', 'int64', 'int64'], (start, end, step, { budget }) =>
    typed('[]int', count(start, end, step, budget)),
  ),
  seq: plain(['...int64'], (args, { budget }) => {
    const [start = 1n, last] = args.length === 1 ? [1n, args[0]] : [args[0], args.at(-1)]
    if (last === undefined || args.length > 3) return ''
    const direction = last < start ? -1n : 1n
    const step = args.length === 3 ? (args[1] ?? 0n) : direction
    const numbers = count(start, last + direction, step, budget)
    budget.step(numbers.length)
    return joinTexts(numbers.map(String), ' ', budget)
  }),
}

/** From `start` up to, and without, `end`. Empty when the step leads away from it. */
function count(start: bigint, end: bigint, step: bigint, budget: Budget): bigint[] {
  if ((end - start) * step <= 0n) return []
  const length = Number((end - start + (step > 0n ? -1n : 1n)) / step) + 1
  budget.step(length)
  const numbers = new Array<bigint>(length)
  for (let index = 0, number = start; index < length; number += step) numbers[index++] = number
  return numbers
}

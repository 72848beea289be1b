import { getHeapStatistics } from 'node:v8'
import { MIB } from './limits.js'
import type { Problem } from './problems.js'

/**
 * The room for data that lasts. Beyond it V8 aborts, after a minute of collecting garbage and without a word of the
 * cause. V8's own figure includes the space for new objects, which is 192 MiB on Node 24 however low the flag is set.
 */
export const HEAP_BYTES = Math.min(getHeapStatistics().heap_size_limit, flaggedMebibytes() * MIB)

/** The refusal of `subject`, which is too large for the heap. `wayOut` says how to need less. */
export function exceedsHeap(subject: string, wayOut: string): Pick<Problem, 'message' | 'hint'> {
  return {
    message: `${subject} would exceed Node's memory limit of ${Math.round(HEAP_BYTES / MIB)} MiB`,
    hint: `${wayOut}, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=8192.`,
  }
}

function flaggedMebibytes(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ')
  return Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]) || Infinity
}

import type { Invocation } from '../commands/invocation.js'
import { type ListedSet, listValues } from '../commands/values.js'
import type { Options } from '../core/options.js'
import { oneLine } from '../core/wording.js'
import { print, tellAdvice, tellProblems } from './terminal.js'

/** A longer value pushes its own origin to the right, and not those of the others. */
const MAX_ALIGNED_WIDTH = 60

/** Runs the `values` command. Returns whether it succeeded. */
export async function showValues(options: Options, invocation: Invocation): Promise<boolean> {
  const { sets, report } = await listValues(options, invocation)
  const { errors } = report
  tellAdvice(report)
  tellProblems(errors, 'error')
  if (errors.length === 0) await print(sets.map(tableOf).join('\n'))
  return errors.length === 0
}

function tableOf({ name, values }: ListedSet): string {
  const rows = values.map(({ path, value, origin }) => ({ text: oneLine(`${path}: ${value}`), origin }))
  const width = rows.reduce(
    (most, { text }) => (text.length > MAX_ALIGNED_WIDTH ? most : Math.max(most, text.length)),
    0,
  )
  const lines = rows.map(({ text, origin }) => `  ${text.padEnd(width)}  # ${oneLine(origin)}\n`)
  return `${oneLine(name)}:\n${lines.join('') || '  (no values)\n'}`
}

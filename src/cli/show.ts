import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Invocation } from '../commands/invocation.js'
import { type ListedSet, listValues } from '../commands/values.js'
import type { Options } from '../core/options.js'
import { UserError } from '../core/problems.js'
import { oneLine } from '../core/wording.js'
import { jsonPlan } from '../report/json.js'
import type { Report } from '../report/model.js'
import { allErrors, hasChanges, hasFailed } from '../report/summary.js'
import { terminalReport } from '../report/terminal.js'
import { asLines, hasColour, print, tell, tellAdvice, tellProblems } from './terminal.js'

export type Ending = 'same' | 'changed' | 'failed'

/** Shows the report of any command but `template`. After a failure, all of it goes to standard error. */
export async function showReport(report: Report, planFile?: string): Promise<Ending> {
  const failed = hasFailed(report)
  const text = terminalReport(report, { colour: hasColour(failed ? process.stderr : process.stdout) })
  tellAdvice(report)
  tellProblems(allErrors(report), 'error')
  if (failed) tell(text)
  try {
    if (planFile !== undefined) writePlan(report, planFile)
  } catch (error: unknown) {
    // What a deploy did must be told even so.
    if (!failed) tell(text)
    throw new UserError(`Cannot write the plan: ${(error as Error).message}`)
  }
  if (failed) return 'failed'
  await print(asLines(text))
  return hasChanges(report) ? 'changed' : 'same'
}

function writePlan(report: Report, file: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, jsonPlan(report))
}

/** A longer value pushes its own origin to the right, and not those of the others. */
const MAX_ALIGNED_WIDTH = 60

/** Runs the `values` command. */
export async function showValues(options: Options, invocation: Invocation): Promise<Ending> {
  const { sets, report } = await listValues(options, invocation)
  tellAdvice(report)
  tellProblems(report.errors, 'error')
  if (report.errors.length > 0) return 'failed'
  await print(sets.map(tableOf).join('\n'))
  return 'same'
}

function tableOf({ name, values }: ListedSet): string {
  const rows = values.map(({ path, value, origin }) => ({ text: oneLine(`${path}: ${value}`), origin }))
  const aligned = rows.filter(({ text }) => text.length <= MAX_ALIGNED_WIDTH)
  const width = aligned.reduce((most, { text }) => Math.max(most, text.length), 0)
  const lines = rows.map(({ text, origin }) => `  ${text.padEnd(width)}  # ${oneLine(origin)}\n`)
  return `${oneLine(name)}:\n${lines.join('') || '  (no values)\n'}`
}

import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { UserError } from '../core/problems.js'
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

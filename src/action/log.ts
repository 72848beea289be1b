import { randomUUID } from 'node:crypto'
import * as core from '@actions/core'
import type { Problem } from '../core/problems.js'
import type { Report } from '../report/model.js'
import { terminalProblem } from '../report/problem.js'
import { allErrors } from '../report/summary.js'
import { terminalReport } from '../report/terminal.js'
import type { Locate } from './checkout.js'

/** Logs text that may be a user's. The runner obeys `::command::` at the start of a line and `##[command]` anywhere. */
export function logText(text: string): void {
  if (!text.includes('::') && !text.includes('##[')) return core.info(text)
  const token = randomUUID()
  core.info(`::stop-commands::${token}\n${text}\n::${token}::`)
}

export function logReport(report: Report, { colour }: { colour: boolean }): void {
  logText(terminalReport(report, { colour }).trimEnd())
}

/** The runner keeps ten annotations of each kind, and only logs the rest. */
export function annotate(report: Report, locate: Locate): void {
  for (const error of allErrors(report)) annotateProblem(error, 'error', locate)
  for (const warning of report.warnings) annotateProblem(warning, 'warning', locate)
}

function annotateProblem(problem: Problem, severity: 'error' | 'warning', locate: Locate): void {
  const at = problem.at && locate(problem.at)
  // The message repeats the place, which the log does not show. The runner writes the severity itself.
  const message = terminalProblem(problem, severity, { colour: false }).replace(`${severity}: `, '').trimEnd()
  core[severity](message, at && { file: at.file, startLine: at.line, startColumn: at.column })
}

import { randomUUID } from 'node:crypto'
import * as core from '@actions/core'
import type { Log } from '../core/log.js'
import type { Problem } from '../core/problems.js'
import type { Report } from '../report/model.js'
import { terminalProblem, type Severity } from '../report/problem.js'
import { terminalReport } from '../report/terminal.js'
import type { Locate } from './checkout.js'

/** The runner cuts an annotation here, in the log too. */
const MAX_ANNOTATION_LENGTH = 4096

/** Logs text that may be a user's. The runner obeys `::command::` at the start of a line and `##[command]` anywhere. */
export function logText(text: string): void {
  if (!text.includes('::') && !text.includes('##[')) return core.info(text)
  const token = randomUUID()
  core.info(`::stop-commands::${token}\n${text}\n::${token}::`)
}

/** A log that folds each stage into a group. A stage that logs nothing gets none, and one without a title ends it. */
export function groupedLog(): Log & { stage: (title?: string) => void } {
  let title: string | undefined
  let isOpen = false
  const openGroup = (): void => {
    if (isOpen || title === undefined) return
    core.startGroup(title)
    isOpen = true
  }
  const stage = (next?: string): void => {
    if (isOpen) core.endGroup()
    isOpen = false
    title = next
  }
  const inGroup = (write: (line: string) => void) => (line: string) => {
    openGroup()
    write(line)
  }
  return { progress: inGroup(logText), debug: inGroup(core.debug), stage }
}

export function logReport(report: Report, { colour }: { colour: boolean }): void {
  logText(terminalReport(report, { colour }).trimEnd())
}

/** The runner keeps ten annotations of each kind, and only logs the rest. */
export function annotate(problem: Problem, severity: Severity, locate: Locate): void {
  const at = problem.at && locate(problem.at)
  const text = terminalProblem(problem, severity, { colour: false }).trimEnd()
  // The message repeats the place, which the log does not show. The runner writes the severity itself.
  const message = text.replace(`${severity}: `, '')
  if (message.length > MAX_ANNOTATION_LENGTH) logText(text)
  core[severity](message, at && { file: at.file, startLine: at.line, startColumn: at.column })
}

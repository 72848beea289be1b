import { existsSync, writeFileSync } from 'node:fs'
import { join, posix, relative, resolve, sep, win32 } from 'node:path'
import * as core from '@actions/core'
import { MIB } from '../core/limits.js'
import type { Environment, Options } from '../core/options.js'
import type { Location, Problem } from '../core/problems.js'
import { jsonPlan } from '../report/json.js'
import { markdownReport, type MarkdownSettings } from '../report/markdown.js'
import type { Report } from '../report/model.js'
import { type Severity, terminalProblem } from '../report/problem.js'
import { allErrors } from '../report/summary.js'
import { logText } from './log.js'
import { outputsOf, type Products } from './outputs.js'

/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const MAX_SUMMARY_BYTES = Math.floor(0.9 * MIB)

export interface ResultSettings extends Pick<MarkdownSettings, 'fileUrl' | 'label'> {
  readonly env: Environment
  readonly options: Options
}

/** What a step leaves on the runner, which needs no network: annotations, the plan file, outputs and the summary. */
export class Results {
  /** The problems and outputs that the runner already has. */
  private readonly sent = new Set<string>()

  constructor(private readonly settings: ResultSettings) {}

  /** A later call adds only what is new: by then the report can only have gained problems. */
  write(report: Report, products: Products): void {
    const { env, options, fileUrl, label } = this.settings
    const isFirst = this.sent.size === 0
    const problems = this.unsent([
      ...allErrors(report).map((problem) => [problem, 'error'] as const),
      ...report.warnings.map((problem) => [problem, 'warning'] as const),
      ...report.notices.map((problem) => [problem, 'notice'] as const),
    ])
    for (const [problem, severity] of problems) annotate(problem, severity, options)
    if (isFirst || problems.length > 0) {
      writeFileSync(products.plan, jsonPlan(report))
      // Each step has a summary file of its own.
      const summary = env.GITHUB_STEP_SUMMARY
      if (summary) writeFileSync(summary, markdownReport(report, { maxBytes: MAX_SUMMARY_BYTES, fileUrl, label }))
    }
    for (const [name, value] of this.unsent(Object.entries(outputsOf(report, products)))) {
      if (value !== undefined) core.setOutput(name, value)
    }
  }

  private unsent<T>(items: readonly T[]): T[] {
    const fresh = items.filter((item) => !this.sent.has(JSON.stringify(item)))
    for (const item of fresh) this.sent.add(JSON.stringify(item))
    return fresh
  }
}

/** A place as GitHub knows it, from the root of the repository. Undefined for a file outside it. */
function inRepository({ via, ...own }: Location, options: Options): Location | undefined {
  const prefix = checkoutFolder(options)
  const at = via ?? own
  const file = posix.normalize(at.file)
  const isOutside = win32.isAbsolute(file) || file.startsWith('../') || at.file.includes('://')
  return isOutside || !file.startsWith(prefix) ? undefined : { ...at, file: file.slice(prefix.length) }
}

/** The `path` that actions/checkout was given, with a slash after it. The outermost repository is no submodule. */
function checkoutFolder({ workspace, clusterFile }: Options): string {
  let folder = ''
  for (const part of relative(workspace, resolve(workspace, clusterFile)).split(sep)) {
    if (existsSync(join(workspace, folder, '.git'))) return folder
    if (part === '..') break
    folder += `${part}/`
  }
  return ''
}

/** The runner cuts an annotation here, in the log too. */
const MAX_ANNOTATION_LENGTH = 4096

/** The runner keeps ten annotations of each kind, and only logs the rest. */
function annotate(problem: Problem, severity: Severity, options: Options): void {
  const at = problem.at && inRepository(problem.at, options)
  const text = terminalProblem(problem, severity, { colour: false }).trimEnd()
  // The message repeats the place, which the log does not show. The runner writes the severity itself.
  const message = text.replace(`${severity}: `, '')
  if (message.length > MAX_ANNOTATION_LENGTH) logText(text)
  core[severity](message, at && { file: at.file, startLine: at.line, startColumn: at.column })
}

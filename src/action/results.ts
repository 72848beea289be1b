import { writeFileSync } from 'node:fs'
import { MIB } from '../core/limits.js'
import type { Environment } from '../core/options.js'
import { jsonPlan } from '../report/json.js'
import { markdownReport, type MarkdownSettings } from '../report/markdown.js'
import type { Report } from '../report/model.js'
import { allErrors } from '../report/summary.js'
import type { Locate } from './checkout.js'
import { annotate } from './log.js'
import { outputsOf, setOutputs } from './outputs.js'

/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const MAX_SUMMARY_BYTES = Math.floor(0.9 * MIB)

export interface ResultSettings extends Pick<MarkdownSettings, 'fileUrl' | 'label'> {
  readonly env: Environment
  readonly planFile: string
  readonly locate: Locate
}

/** What a step leaves on the runner, which needs no network: annotations, the plan file, outputs and the summary. */
export class Results {
  private annotated?: Set<string>

  constructor(private readonly settings: ResultSettings) {}

  /** A later call brings everything up to date, if the report has gained a problem since. */
  write(report: Report): void {
    const { env, planFile, locate, fileUrl, label } = this.settings
    const problems = [
      ...allErrors(report).map((problem) => ({ problem, severity: 'error' }) as const),
      ...report.warnings.map((problem) => ({ problem, severity: 'warning' }) as const),
      ...report.notices.map((problem) => ({ problem, severity: 'notice' }) as const),
    ]
    const fresh = problems.filter((each) => !this.annotated?.has(JSON.stringify(each)))
    if (this.annotated !== undefined && fresh.length === 0) return
    this.annotated = new Set(problems.map((each) => JSON.stringify(each)))
    for (const { problem, severity } of fresh) annotate(problem, severity, locate)
    writeFileSync(planFile, jsonPlan(report))
    setOutputs({ ...outputsOf(report), plan: planFile })
    // Each step has a summary file of its own.
    if (env.GITHUB_STEP_SUMMARY) {
      writeFileSync(env.GITHUB_STEP_SUMMARY, markdownReport(report, { maxBytes: MAX_SUMMARY_BYTES, fileUrl, label }))
    }
  }
}

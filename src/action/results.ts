import { writeFileSync } from 'node:fs'
import * as core from '@actions/core'
import { MIB } from '../core/limits.js'
import type { Environment } from '../core/options.js'
import { jsonPlan } from '../report/json.js'
import { markdownReport, type MarkdownSettings } from '../report/markdown.js'
import type { Report } from '../report/model.js'
import { allErrors } from '../report/summary.js'
import type { Locate } from './checkout.js'
import { annotate } from './log.js'
import { outputsOf, type Products } from './outputs.js'

/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const MAX_SUMMARY_BYTES = Math.floor(0.9 * MIB)

export interface ResultSettings extends Pick<MarkdownSettings, 'fileUrl' | 'label'> {
  readonly env: Environment
  readonly locate: Locate
}

/** What a step leaves on the runner, which needs no network: annotations, the plan file, outputs and the summary. */
export class Results {
  /** The problems and outputs that the runner already has. */
  private readonly sent = new Set<string>()

  constructor(private readonly settings: ResultSettings) {}

  /** A later call adds what is new. A report changes by then only by gaining problems. */
  write(report: Report, products: Products): void {
    const { env, locate, fileUrl, label } = this.settings
    const isFirst = this.sent.size === 0
    const problems = this.unsent([
      ...allErrors(report).map((problem) => [problem, 'error'] as const),
      ...report.warnings.map((problem) => [problem, 'warning'] as const),
      ...report.notices.map((problem) => [problem, 'notice'] as const),
    ])
    for (const [problem, severity] of problems) annotate(problem, severity, locate)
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

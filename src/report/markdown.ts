import type { Location } from '../core/problems.js'
import { entriesOf } from './entries.js'
import { bytesOf, joinBlocks, type Section } from './markdown/budget.js'
import { diffs } from './markdown/diffs.js'
import { code, link } from './markdown/escape.js'
import { heading, title } from './markdown/heading.js'
import { errors, notices, warnings } from './markdown/problems.js'
import { table } from './markdown/table.js'
import type { View } from './markdown/view.js'
import type { Report } from './model.js'

export interface MarkdownSettings {
  /** Of UTF-8. The text never has more. */
  readonly maxBytes: number
  readonly fileUrl?: (at: Location) => string | undefined
  /** Where a shortened report sends the reader. */
  readonly fullReportUrl?: string
}

/** The report for the comment and the job summary. */
export function markdownReport(report: Report, { maxBytes, fileUrl, fullReportUrl }: MarkdownSettings): string {
  const view: View = { report, entries: entriesOf(report), urlOf: (at) => at && fileUrl?.(at) }
  const head = heading(view)
  const digest = report.digest !== undefined && `<sub>Digest ${code(report.digest)}</sub>`
  const notice = `**This report is shortened.** ${
    fullReportUrl === undefined
      ? 'The log and the plan file have all of it.'
      : `See the ${link('full report', fullReportUrl)}.`
  }`

  const room = maxBytes - bytesOf(joinBlocks([head, notice, digest])) - 1
  if (room < 0) {
    const least = [`${title(view)}\n\n${notice}\n`, `${title(view)}\n`]
    return least.find((text) => bytesOf(text) <= maxBytes) ?? ''
  }
  const sections = fitSections(view, room)
  const shortened = sections.some((section) => section.shortened)
  return `${joinBlocks([head, ...sections.map(({ text }) => text), shortened && notice, digest])}\n`
}

/** Errors and warnings get a first share, so that the table cannot crowd them out, nor they the table. */
function fitSections(view: View, room: number): Section[] {
  const left = (...taken: Section[]): number => taken.reduce((rest, { text }) => rest - bytesOf(text) - 2, room - 2)
  let errorSection = errors(view, room * 0.45)
  let warningSection = warnings(view, room * 0.1)
  const noticeSection = notices(view, room * 0.1)
  const tableSection = table(view, left(errorSection, warningSection, noticeSection) * 0.85)
  if (errorSection.shortened) errorSection = errors(view, left(tableSection, warningSection, noticeSection))
  const diffSection = diffs(view, left(errorSection, tableSection, warningSection, noticeSection))
  if (warningSection.shortened)
    warningSection = warnings(view, left(errorSection, tableSection, diffSection, noticeSection))
  return [errorSection, tableSection, diffSection, warningSection, noticeSection]
}

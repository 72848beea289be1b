import type { Location } from '../core/problems.js'
import { listChanges, isOnlyDrift } from './entries.js'
import { sizeInBytes, fitSections, joinBlocks, type Claim } from './markdown/budget.js'
import { diffSection, diffsOf } from './markdown/diffs.js'
import { encryptedChanges } from './markdown/encrypted.js'
import { code, link } from './markdown/escape.js'
import { driftHeading, heading, title } from './markdown/heading.js'
import { driftedChanges, ownChanges, type Listing } from './markdown/listing.js'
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
  readonly label?: string
  /** What stands elsewhere in the same comment, and is not repeated. */
  readonly omit?: { readonly digest: boolean; readonly changes: boolean }
}

/** The report for the comment and the job summary. */
export function markdownReport(report: Report, settings: MarkdownSettings): string {
  const { maxBytes, fileUrl, fullReportUrl, label, omit } = settings
  const view: View = { report, label, entries: listChanges(report), urlOf: (at) => at && fileUrl?.(at) }
  const [head, driftHead] = [heading(view), driftHeading(view)]
  const digest = report.digest !== undefined && !omit?.digest && `<sub>Digest ${code(report.digest)}</sub>`
  const shortening = `**This report is shortened.** ${
    fullReportUrl === undefined
      ? 'The log and the plan file have all of it.'
      : `See the ${link('full report', fullReportUrl)}.`
  }`
  const room = maxBytes - sizeInBytes(joinBlocks([head, driftHead, shortening, digest])) - 1
  if (room < 0) {
    const least = [`${title(view)}\n\n${shortening}\n`, `${title(view)}\n`]
    return least.find((text) => sizeInBytes(text) <= maxBytes) ?? ''
  }

  const listed = omit?.changes ? [] : view.entries
  const own = claimsOf(ownChanges(listed), view, 'own')
  const drift = claimsOf(driftedChanges(listed), view, 'drift')
  const error: Claim = { first: 0.3, render: (bytes) => errors(view, bytes) }
  const encrypted: Claim = { first: 0.05, ofRest: 0.1, render: (bytes) => encryptedChanges(view, bytes) }
  const warning: Claim = { first: 0.06, ofRest: 0.2, render: (bytes) => warnings(view, bytes) }
  const notice: Claim = { first: 0.04, ofRest: 0.1, render: (bytes) => notices(view, bytes) }
  // Diffs can fill any room, so they take theirs last.
  const byNeed = [error, own.table, drift.table, encrypted, warning, notice, drift.diffs, own.diffs]
  const sections = fitSections(byNeed, room)
  const textOf = (...claims: Claim[]): string => joinBlocks(claims.map((claim) => sections.get(claim)?.text))
  const blocks = [
    head,
    textOf(error, own.table, own.diffs, encrypted),
    driftHead,
    textOf(drift.table, drift.diffs, warning, notice),
    [...sections.values()].some(({ shortened }) => shortened) && shortening,
    digest,
  ]
  return `${joinBlocks(blocks)}\n`
}

/** An object that has both a change and drift has a row in each table, and its diff with the changes. */
function claimsOf(listing: Listing, view: View, part: 'own' | 'drift'): Record<'table' | 'diffs', Claim> {
  const diffs = diffsOf(listing, view, (entry) => isOnlyDrift(entry) === (part === 'drift'))
  const weight = part === 'own' ? 0.7 : 0.3
  return {
    table: { first: 0.35 * weight, ofRest: 0.4, render: (bytes) => table(listing, view, bytes) },
    diffs: { first: 0.2 * weight, ofRest: part === 'own' ? 1 : weight, render: (bytes) => diffSection(diffs, bytes) },
  }
}

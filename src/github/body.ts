import { markdownReport, type MarkdownSettings } from '../report/markdown.js'
import { code, link } from '../report/markdown/escape.js'
import type { Report, ReportedChange } from '../report/model.js'
import { tally } from '../report/states.js'
import { hasFailed } from '../report/summary.js'
import type { Comment } from './api.js'
import type { GithubEvent } from './event.js'
import { formatMarker, type Marker } from './key.js'

/** GitHub limits a comment to this many characters, without saying how it counts. Bytes are never fewer. */
const MAX_BYTES = 65_536
/** A review comment keeps this much free for the deploy's outcome, which is added to it later. */
const OUTCOME_BYTES = 8_000

// Marks where the earlier review starts. No report can hold this line, as `withoutMarkers` breaks it up.
const REVIEW_START = '\n<!-- kontemplate-action review -->\n'
/** The title of a review: `### 🟡 1 to create, 2 to update · `, where a label may follow. */
const REVIEWED_COUNTS = /^### \S+ (?:Dry run of \w+: )?([^·\n]*?)(?: · |$)/m
const REVIEW_TITLE = '\n---\n\n**As reviewed:**\n'

export interface CommentContent {
  readonly report: Report
  readonly event: GithubEvent
  /** What tells this comment from those of other steps: the job's matrix values, or `comment-key`. */
  readonly label?: string
}

export type PostedComment = Comment & { readonly marker: Marker }

/** The comment's text. A review replaces all that stood there; an outcome goes above the review that it follows. */
export function commentBody({ report, event, label }: CommentContent, marker: Marker, earlier?: PostedComment): string {
  const review = marker.kind === 'review' || earlier === undefined ? undefined : reviewIn(earlier, marker)
  const start = `${formatMarker(marker)}\n`
  const commit = event.pushed?.commit ?? event.head
  const source = [commit && `Commit ${code(commit.slice(0, 7))}`, event.runUrl && link('Workflow run', event.runUrl)]
  const footer = source.some(Boolean) ? `\n<sub>${source.filter(Boolean).join(' · ')}</sub>\n` : ''
  const end = footer + (review === undefined ? '' : REVIEW_TITLE + REVIEW_START + review)
  const maxBytes = MAX_BYTES - (marker.kind === 'review' ? OUTCOME_BYTES : 0) - Buffer.byteLength(start + end)
  const omit = review === undefined ? undefined : partsToOmit(review, report)
  const settings = { maxBytes, label, omit, fileUrl: event.fileUrl, fullReportUrl: event.runUrl }
  return start + markdownReport(report, settings) + end
}

/** A deploy that did just what was reviewed needs no table of its own: same digest, same counts, same objects. */
function partsToOmit(review: string, report: Report): MarkdownSettings['omit'] {
  const digest = report.digest !== undefined && review.includes(code(report.digest))
  const planned = report.changes.map((change) => ({ ...change, result: undefined }))
  const counts = tally(planned, { ...report, command: 'diff' })
  const [, reviewedCounts] = REVIEWED_COUNTS.exec(review) ?? []
  const isReviewed = ({ action, id, notes = [], isReplaced }: ReportedChange): boolean =>
    notes.every((note) => review.includes(note)) &&
    (action === 'unchanged' || isReplaced || review.includes(`${id.name}\``))
  return { digest, changes: digest && !hasFailed(report) && reviewedCounts === counts && planned.every(isReviewed) }
}

function reviewIn({ body, marker }: PostedComment, next: Marker): string | undefined {
  const outdated = next.kind === 'outcome' && next.head !== undefined && (marker.head ?? next.head) !== next.head
  // An edit in the browser turns the line ends into CRLF.
  const text = body.replaceAll('\r\n', '\n')
  const separator = marker.kind === 'review' ? '\n' : REVIEW_START
  const index = text.indexOf(separator)
  const review = text.slice(index + separator.length)
  return outdated || index < 0 || Buffer.byteLength(review) > MAX_BYTES - OUTCOME_BYTES ? undefined : review
}

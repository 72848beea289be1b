import { markdownReport } from '../report/markdown.js'
import { bytesOf } from '../report/markdown/budget.js'
import { code, link } from '../report/markdown/escape.js'
import type { Report } from '../report/model.js'
import type { GithubEvent } from './event.js'
import { formatMarker, type Marker } from './marker.js'

/** GitHub counts characters, in a unit that it does not name. Bytes are never fewer. */
const MOST_BYTES = 65_536
/** A review leaves this much for the outcome that the merge adds. */
const OUTCOME_BYTES = 8_000

// Reports cannot hold this line: see `withoutMarkers`.
const REVIEW_START = '\n<!-- kontemplate-action review -->\n'
const REVIEW_TITLE = '\n---\n\n**As reviewed:**\n'

export interface PostedComment {
  readonly id: number
  readonly url: string
  readonly body: string
  readonly marker: Marker
}

/** The comment's text. A review replaces all that stood there; an outcome goes above the review that it follows. */
export function commentBody(report: Report, event: GithubEvent, marker: Marker, earlier?: PostedComment): string {
  const review = marker.holds === 'review' || earlier === undefined ? undefined : reviewIn(earlier, marker)
  const start = `${formatMarker(marker)}\n`
  const commit = event.pushed?.commit ?? event.head
  const source = [commit && `Commit ${code(commit.slice(0, 7))}`, event.runUrl && link('Workflow run', event.runUrl)]
  const footer = source.some(Boolean) ? `\n<sub>${source.filter(Boolean).join(' · ')}</sub>\n` : ''
  const end = footer + (review === undefined ? '' : REVIEW_TITLE + REVIEW_START + review)
  const maxBytes = MOST_BYTES - (marker.holds === 'review' ? OUTCOME_BYTES : 0) - bytesOf(start + end)
  return start + markdownReport(report, { maxBytes, fileUrl: event.fileUrl, fullReportUrl: event.runUrl }) + end
}

function reviewIn({ body, marker }: PostedComment, next: Marker): string | undefined {
  const outdated = next.holds === 'outcome' && next.head !== undefined && (marker.head ?? next.head) !== next.head
  // An edit in the browser turns the line ends into CRLF.
  const text = body.replaceAll('\r\n', '\n')
  const separator = marker.holds === 'review' ? '\n' : REVIEW_START
  const index = text.indexOf(separator)
  const review = text.slice(index + separator.length)
  return outdated || index < 0 || bytesOf(review) > MOST_BYTES - OUTCOME_BYTES ? undefined : review
}

import type { Warn } from '../core/problems.js'
import type { Report } from '../report/model.js'
import { writes } from '../report/states.js'
import { countChanges, hasChanges, hasFailed } from '../report/summary.js'
import type { GithubApi } from './api.js'
import { commentBody, type CommentContent, type PostedComment } from './body.js'
import type { GithubEvent } from './event.js'
import { contextKey, type Marker, readMarker, stepKey } from './key.js'

export interface CommentTask extends CommentContent {
  readonly commentKey?: string
  readonly warn: Warn
}

/**
 * Brings this step's comment up to date and gives its URL. It looks before it writes, so it is safe to repeat as a
 * whole: a comment that was stored although its request failed is found, not posted again.
 */
export async function syncComment(api: GithubApi, task: CommentTask): Promise<string | undefined> {
  const { report, event, warn } = task
  const pullRequest = await findPullRequest(api, event)
  if (pullRequest === undefined) return undefined
  const marker = markerFor(task)
  const earlier = await findEarlier(api, pullRequest, marker, report)
  if (earlier.length === 0 && !isNews(report)) return undefined

  const currentHead = event.head === undefined ? undefined : await api.currentHead(pullRequest)
  // Where there is no comment, a newer commit's run may have found no changes, and an old review would mislead. What a
  // run has applied is worth a comment all the same.
  const overtaken =
    earlier.length === 0
      ? marker.kind === 'review' && (currentHead ?? marker.head) !== marker.head
      : earlier.some((comment) => isNewer(comment.marker, marker, currentHead))
  if (overtaken) {
    warn({ message: `Pull request #${pullRequest} has moved on since this run's commit, so this run did not comment` })
    return earlier[0]?.url
  }

  if (earlier.length === 0) return (await api.create(pullRequest, commentBody(task, marker))).url
  for (const comment of earlier) {
    const body = commentBody(task, { ...marker, context: marker.context ?? comment.marker.context }, comment)
    if (body.trimEnd() !== comment.body.trimEnd()) await api.update(comment.id, body)
  }
  return earlier[0]?.url
}

async function findPullRequest(api: GithubApi, event: GithubEvent): Promise<number | undefined> {
  if (event.pullRequest !== undefined) return event.pullRequest
  if (event.pushed !== undefined) return api.findMergedPullRequest(event.pushed)
  return event.headLabel === undefined ? undefined : api.findOpenPullRequest(event.headLabel, event.head)
}

function markerFor({ report, event, commentKey }: CommentTask): Marker {
  const isContextUnknown = report.context === undefined && report.comparedWith === undefined && hasFailed(report)
  return {
    step: stepKey(report, commentKey),
    context: isContextUnknown ? undefined : contextKey(report),
    run: event.runId,
    head: event.head,
    kind: !writes(report) ? 'review' : event.merged ? 'merged' : 'outcome',
  }
}

/**
 * The comments that this run replaces. There is at most one, unless two runs once posted at the same moment or this run
 * cannot tell its context.
 */
async function findEarlier(
  api: GithubApi,
  pullRequest: number,
  { step, context }: Marker,
  report: Report,
): Promise<PostedComment[]> {
  const marked = (await api.comments(pullRequest)).flatMap((comment) => {
    const marker = readMarker(comment.body)
    return marker?.step === step ? [{ ...comment, marker }] : []
  })
  if (marked.length === 0) return []
  const login = await api.login()
  const ours = marked.filter(({ author }) => author === login)
  const exact = ours.filter(({ marker }) => marker.context === contextKey(report))
  if (exact.length > 0) return exact
  // A run that cannot tell its context replaces every diff that may be its own, and a later run takes up its comment.
  return context === undefined ? ours : ours.filter(({ marker }) => marker.context === undefined)
}

function isNews(report: Report): boolean {
  return hasChanges(report) || hasFailed(report) || countChanges(report).unknown > 0 || report.skippedFor !== undefined
}

/** Whether a posted comment is about a later state of the pull request than this run is. */
function isNewer(theirs: Marker, ours: Marker, currentHead: string | undefined): boolean {
  if (ours.kind === 'merged') return false
  if (theirs.kind === 'merged') return true
  if (ours.head !== undefined && (ours.head === theirs.head || ours.head === currentHead)) return false
  return (currentHead !== undefined && theirs.head === currentHead) || theirs.run > ours.run
}

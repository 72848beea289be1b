import type { Problem, Warn } from '../core/problems.js'
import { withRetries, type Sleep } from '../core/retry.js'
import type { Report } from '../report/model.js'
import { onlyRenders, writes } from '../report/states.js'
import { GITHUB_RETRIES, GithubError } from './error.js'
import type { GithubEvent } from './event.js'

export interface PublishSettings {
  readonly token: string | undefined
  readonly commentKey?: string
  /** The `comment-key` as the comment's title shows it. */
  readonly label?: string
  readonly warn: Warn
  readonly sleep?: Sleep
}

const PERMISSION_HINT = 'Give the job "permissions: pull-requests: write", or set "comment: false".'

/** Posts or updates the comment on the event's pull request, and gives its URL. What GitHub refuses is a warning. */
export async function publishComment(
  report: Report,
  event: GithubEvent,
  { token, commentKey, label, warn, sleep }: PublishSettings,
): Promise<string | undefined> {
  const { apiUrl, repository } = event
  const onPullRequest = event.pullRequest !== undefined || event.headLabel !== undefined
  const due = onPullRequest ? !onlyRenders(report) : event.pushed !== undefined && writes(report)
  if (!due || repository === undefined) return undefined
  if (!token) {
    const hint = 'Leave "github-token" out to use the job\'s own, or set "comment: false".'
    if (onPullRequest) warn({ message: 'No comment was posted, because "github-token" is empty', hint })
    return undefined
  }

  const [{ GithubApi }, { syncComment }] = await Promise.all([import('./api.js'), import('./comment.js')])
  const api = new GithubApi({ apiUrl, repository, token })
  const task = { report, event, commentKey, label, warn }
  try {
    return await withRetries(() => syncComment(api, task), { ...GITHUB_RETRIES, sleep })
  } catch (error) {
    if (!(error instanceof GithubError)) throw error
    const { message, hint } = explain(error, event)
    warn({ message: message.replaceAll(token, '***'), hint })
    return undefined
  }
}

function explain(error: GithubError, event: GithubEvent): Problem {
  const cause = error.status === undefined ? error.message : `GitHub answered ${error.status}, ${error.message}`
  const message = `Could not comment on the pull request, so the report is only in the job summary: ${cause}`
  return { message, hint: hintFor(error, event) }
}

function hintFor({ status, message, isTransient }: GithubError, { fromFork, name }: GithubEvent): string | undefined {
  if (isTransient) return 'An earlier comment may be out of date. Run the job again later.'
  if (status === 401) return 'Check "github-token": it may have expired.'
  if (/locked/i.test(message)) return 'Unlock the conversation.'
  if (status !== 403 && status !== 404) return undefined
  return fromFork && name !== 'pull_request_target'
    ? 'A pull request from a fork gets a read-only token. See "Forks" in docs/review.md.'
    : PERMISSION_HINT
}

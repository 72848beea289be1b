import { dig, listAt, numberAt, textAt, type Json } from '../core/json.js'
import type { Options } from '../core/options.js'
import { withRetries } from '../core/retry.js'
import { BRIEF_RETRIES, GithubError } from '../github/error.js'
import { readEvent, type GithubEvent } from '../github/event.js'
import { COMMIT_ID } from '../sources/git/git.js'
import { NO_COMMIT } from '../sources/git/revision.js'

/** What is known of the pull request that a run is about. */
export interface PullRequest {
  readonly number?: number
  readonly head?: string
  /** The tip of the branch that it is to be merged into, at some time since it was last pushed to. */
  readonly base?: string
  readonly isMerged?: boolean
}

/** A whole commit id from an event. Anything else must not reach git's command line. */
export function commitAt(payload: Json | undefined, ...path: string[]): string | undefined {
  const text = textAt(payload, ...path) ?? ''
  return COMMIT_ID.test(text) && text !== NO_COMMIT ? text : undefined
}

/** Undefined when the event is about none. `issue_comment` names neither commit, and a fork's `workflow_run` no base. */
export function pullRequestIn(payload: Json, { env }: Options): PullRequest | undefined {
  const { name, pullRequest: number, head, headLabel } = readEvent(env)
  if (name === 'merge_group') return undefined
  const own = dig(payload, 'pull_request')
  const pull =
    own ?? listAt(payload, 'workflow_run', 'pull_requests').find((each) => numberAt(each, 'number') === number)
  if ((number ?? head ?? headLabel) === undefined || (own !== undefined && head === undefined)) return undefined
  const ids = { head: head ?? null, base: textAt(pull, 'base', 'sha') ?? null }
  return { number, head: commitAt(ids, 'head'), base: commitAt(ids, 'base'), isMerged: dig(own, 'merged') === true }
}

/** Fills in from GitHub's API what the event left out. What GitHub does not tell stays unknown. */
export async function withDetailsFromApi(pull: PullRequest, { env }: Options, token: string): Promise<PullRequest> {
  if (pull.head !== undefined && pull.base !== undefined) return pull
  try {
    const found = await withRetries(() => askGithub(readEvent(env), token), BRIEF_RETRIES)
    const [head, base] = [pull.head ?? commitAt(found, 'head'), pull.base ?? commitAt(found, 'base')]
    return { ...pull, number: pull.number ?? numberAt(found, 'number'), head, base }
  } catch (error: unknown) {
    if (error instanceof GithubError) return pull
    throw error
  }
}

async function askGithub(event: GithubEvent, token: string): Promise<Json> {
  const { apiUrl, repository, pullRequest, head, headLabel } = event
  if (repository === undefined || token === '') return null
  const { GithubApi } = await import('../github/api.js')
  const api = new GithubApi({ apiUrl, repository, token })
  const number = pullRequest ?? (headLabel === undefined ? undefined : await api.openFrom(headLabel, head))
  return number === undefined ? null : { number, ...(await api.commitsOf(number)) }
}

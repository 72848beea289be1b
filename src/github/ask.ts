import type { Options } from '../core/options.js'
import { withRetries } from '../core/retry.js'
import type { GithubApi } from './api.js'
import { BRIEF_RETRIES, GithubError } from './error.js'
import type { GithubEvent } from './event.js'

/** Asks GitHub's compare API about two commits, for a checkout that is too shallow to tell. */
export function commitComparer(event: GithubEvent, token: string): Options['compareCommits'] {
  if (event.repository === undefined || token === '') return undefined
  return (commit, other) => askGithub(event, token, (api) => api.isAncestor(commit, other))
}

type Question<T> = (api: GithubApi) => Promise<T>

/** Asks something that the run can go on without. Undefined without a token, and when GitHub does not answer. */
export async function askGithub<T>(event: GithubEvent, token: string, ask: Question<T>): Promise<T | undefined> {
  const { apiUrl, repository } = event
  if (repository === undefined || token === '') return undefined
  const api = new (await import('./api.js')).GithubApi({ apiUrl, repository, token })
  try {
    return await withRetries(() => ask(api), BRIEF_RETRIES)
  } catch (error: unknown) {
    if (error instanceof GithubError) return undefined
    throw error
  }
}

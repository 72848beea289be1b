import type { Options } from '../core/options.js'
import { withRetries } from '../core/retry.js'
import { BRIEF_RETRIES, GithubError } from './error.js'
import type { GithubEvent } from './event.js'

/** Asks GitHub's compare API about two commits, for a checkout that is too shallow to tell. */
export function commitComparer({ apiUrl, repository }: GithubEvent, token: string): Options['compareCommits'] {
  if (repository === undefined || token === '') return undefined
  return async (commit, other) => {
    const { GithubApi } = await import('./api.js')
    const api = new GithubApi({ apiUrl, repository, token })
    try {
      return await withRetries(() => api.isAncestor(commit, other), BRIEF_RETRIES)
    } catch (error: unknown) {
      if (error instanceof GithubError) return undefined
      throw error
    }
  }
}

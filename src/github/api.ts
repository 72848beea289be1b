import { getOctokit } from '@actions/github'
import { dig, numberAt, textAt, type Json } from '../core/json.js'
import { GithubError } from './error.js'

/** GitHub itself ends a request after 10 s. */
const TIMEOUT_MS = 15_000

export interface Comment {
  readonly id: number
  readonly url: string
  readonly body: string
  readonly author?: string
}

type ApiComment = { id: number; html_url: string; body?: string; user: { login: string } | null }

/** Our requests to GitHub. Each throws a `GithubError`, and none is retried here. */
export class GithubApi {
  private readonly octokit: ReturnType<typeof getOctokit>
  private readonly repo: { owner: string; repo: string }

  constructor({ apiUrl, repository, token }: { apiUrl: string; repository: string; token: string }) {
    const [owner = '', repo = ''] = repository.split('/')
    this.repo = { owner, repo }
    this.octokit = getOctokit(token, { baseUrl: apiUrl })
    this.octokit.hook.wrap('request', async (send, options) => {
      try {
        options.request = { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS) }
        return await send(options)
      } catch (error) {
        throw asGithubError(error)
      }
    })
  }

  async comments(pullRequest: number): Promise<Comment[]> {
    const query = { ...this.repo, issue_number: pullRequest, per_page: 100 }
    return (await this.octokit.paginate(this.octokit.rest.issues.listComments, query)).map(readComment)
  }

  async create(pullRequest: number, body: string): Promise<Comment> {
    const { data } = await this.octokit.rest.issues.createComment({ ...this.repo, issue_number: pullRequest, body })
    return readComment(data)
  }

  async update(id: number, body: string): Promise<void> {
    await this.octokit.rest.issues.updateComment({ ...this.repo, comment_id: id, body })
  }

  /** The user name under which this token's comments appear. */
  async login(): Promise<string> {
    // Only a personal token may ask for its user. The job's own token and an app's are bots.
    const user = await unlessRefused(this.octokit.rest.users.getAuthenticated())
    if (user !== undefined) return user.data.login
    const answer = await this.octokit.graphql<Json>('query { viewer { login } }').catch((error: unknown) => {
      throw asGithubError(error)
    })
    return `${textAt(answer, 'viewer', 'login')?.replace(/\[bot\]$/, '')}[bot]`
  }

  /** The pull request's head commit, or undefined on failure. No retry: run ids can also tell which run is newer. */
  async currentHead(pullRequest: number): Promise<string | undefined> {
    return (await this.commitsOf(pullRequest).catch(() => undefined))?.head
  }

  async commitsOf(pullRequest: number): Promise<{ head?: string; base?: string }> {
    const pull = (await this.octokit.rest.pulls.get({ ...this.repo, pull_number: pullRequest })).data as Json
    return { head: textAt(pull, 'head', 'sha'), base: textAt(pull, 'base', 'sha') }
  }

  /** The pull request that merged `commit` into `branch`. GitHub also lists open ones and those of other branches. */
  async findMergedPullRequest({ commit, branch }: { commit: string; branch: string }): Promise<number | undefined> {
    const query = { ...this.repo, commit_sha: commit, per_page: 100 }
    const pulls = await this.octokit.paginate(this.octokit.rest.repos.listPullRequestsAssociatedWithCommit, query)
    return pulls.find(({ merged_at, base }) => merged_at && base.ref === branch)?.number
  }

  /** Whether `commit` is `other` or in its history. */
  async isAncestor(commit: string, other: string): Promise<boolean> {
    const query = { ...this.repo, basehead: `${commit}...${other}`, per_page: 1 }
    const { data } = await this.octokit.rest.repos.compareCommitsWithBasehead(query)
    return data.status === 'ahead' || data.status === 'identical'
  }

  /** The open pull request from the branch `owner:branch` whose head is at the commit `head`. */
  async findOpenPullRequest(headLabel: string, head: string | undefined): Promise<number | undefined> {
    const { data } = await this.octokit.rest.pulls.list({ ...this.repo, head: headLabel, state: 'open' })
    return data.find((pull) => pull.head.sha === head)?.number
  }
}

function readComment(comment: ApiComment): Comment {
  return { id: comment.id, url: comment.html_url, body: comment.body ?? '', author: comment.user?.login }
}

async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof GithubError && !error.isTransient && error.status !== 401) return undefined
    throw error
  }
}

function asGithubError(error: unknown): GithubError {
  if (error instanceof GithubError) return error
  const { message, response } = error as { message: string; response?: Json }
  const headers = dig(response, 'headers') as GithubError['headers'] | undefined
  // Octokit appends a link to GitHub's docs, and a proxy's answer may be a whole page.
  return new GithubError(message.replace(/ - https:\/\/\S+$/, '').slice(0, 300), numberAt(response, 'status'), headers)
}

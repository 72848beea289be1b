import { readFileSync } from 'node:fs'
import { dig, type Json, listAt, numberAt, textAt } from '../core/json.js'
import type { Environment } from '../core/options.js'
import type { Location } from '../core/problems.js'
import { fileLinker } from './links.js'

/** The facts of an event's payload from which its pull request can be found. */
interface EventSubject {
  readonly pullRequest?: number
  /** The pull request's head commit when the event happened. */
  readonly head?: string
  readonly fromFork?: boolean
  /** `owner:branch`, to find the pull request by: a `workflow_run` for a fork does not give its number. */
  readonly headLabel?: string
  /** A commit that arrived on a branch, perhaps by a merge. */
  readonly pushed?: { readonly commit: string; readonly branch: string }
  /** Whether the pull request, if there is one, has been merged. */
  readonly merged?: boolean
}

export interface GithubEvent extends EventSubject {
  readonly name: string
  /** `owner/name` */
  readonly repository?: string
  readonly apiUrl: string
  /** Later runs have greater ids, and a rerun keeps its own. */
  readonly runId: number
  readonly runUrl: string | undefined
  readonly fileUrl: (at: Location) => string | undefined
}

export function readEvent(env: Environment): GithubEvent {
  const name = env.GITHUB_EVENT_NAME ?? ''
  const repository = env.GITHUB_REPOSITORY || undefined
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')
  const runId = Number(env.GITHUB_RUN_ID) || 0
  return {
    name,
    repository,
    apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
    runId,
    runUrl: repository && runId > 0 ? `${serverUrl}/${repository}/actions/runs/${runId}` : undefined,
    fileUrl: fileLinker({ serverUrl, repository, workspace: env.GITHUB_WORKSPACE, sha: env.GITHUB_SHA }),
    ...subjectOf(name, readPayload(env.GITHUB_EVENT_PATH), env),
  }
}

/** Outside a runner there is no payload, and so no pull request. */
export function readPayload(path: string | undefined): Json {
  try {
    return JSON.parse(readFileSync(path ?? '', 'utf8')) as Json
  } catch {
    return null
  }
}

function subjectOf(name: string, payload: Json, env: Environment): EventSubject {
  switch (name) {
    case 'issue_comment':
      return dig(payload, 'issue', 'pull_request') ? { pullRequest: numberAt(payload, 'issue', 'number') } : {}
    case 'merge_group': {
      // `refs/heads/gh-readonly-queue/main/pr-7-59bf14f0…`
      const ref = textAt(payload, 'merge_group', 'head_ref') ?? env.GITHUB_REF ?? ''
      return { pullRequest: Number(/\/pr-(\d+)-[\da-f]+$/.exec(ref)?.[1]) || undefined }
    }
    case 'push':
      return subjectOfPush(
        env.GITHUB_SHA,
        /^refs\/heads\/(.+)/.exec(textAt(payload, 'ref') ?? env.GITHUB_REF ?? '')?.[1],
      )
    case 'workflow_run':
      return subjectOfWorkflowRun(dig(payload, 'workflow_run'), env.GITHUB_REPOSITORY)
    default:
      return subjectOfPullRequest(dig(payload, 'pull_request'), env.GITHUB_REPOSITORY)
  }
}

function subjectOfPullRequest(pull: Json | undefined, repository: string | undefined): EventSubject {
  return {
    pullRequest: numberAt(pull, 'number'),
    head: textAt(pull, 'head', 'sha'),
    fromFork: (textAt(pull, 'head', 'repo', 'full_name') ?? repository) !== repository,
    merged: dig(pull, 'merged') === true,
  }
}

function subjectOfPush(commit: string | undefined, branch: string | undefined): EventSubject {
  return commit && branch ? { pushed: { commit, branch }, merged: true } : {}
}

function subjectOfWorkflowRun(run: Json | undefined, repository: string | undefined): EventSubject {
  const [trigger, head, branch] = ['event', 'head_sha', 'head_branch'].map((key) => textAt(run, key))
  if (trigger === 'push') return subjectOfPush(head, branch)
  if (trigger !== undefined && !trigger.startsWith('pull_request')) return {}
  // The list also holds pull requests that other repositories have opened from this branch.
  const pull = listAt(run, 'pull_requests').find(
    (item) => textAt(item, 'base', 'repo', 'url')?.endsWith(`/${repository}`) ?? true,
  )
  const owner = textAt(run, 'head_repository', 'full_name')?.split('/')[0]
  return { pullRequest: numberAt(pull, 'number'), head, headLabel: owner && branch && `${owner}:${branch}` }
}

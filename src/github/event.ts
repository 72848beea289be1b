import { readFileSync } from 'node:fs'
import type { Environment } from '../core/options.js'
import type { Location } from '../core/problems.js'
import { dig, listAt, numberAt, textAt, type Json } from '../core/json.js'
import { fileLinker } from './links.js'

/** How an event leads to a pull request. */
interface Origin {
  readonly pullRequest?: number
  /** The pull request's head commit when the event happened. */
  readonly head?: string
  readonly fromFork?: boolean
  /** `owner:branch`, where GitHub withholds the number: in a `workflow_run` for a fork. */
  readonly headLabel?: string
  /** A commit that arrived on a branch, perhaps by a merge. */
  readonly pushed?: { readonly commit: string; readonly branch: string }
  /** Whether the pull request, if there is one, has been merged. */
  readonly merged?: boolean
}

export interface GithubEvent extends Origin {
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
    ...originOf(name, readPayload(env.GITHUB_EVENT_PATH), env),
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

function originOf(name: string, payload: Json, env: Environment): Origin {
  switch (name) {
    case 'issue_comment':
      return dig(payload, 'issue', 'pull_request') ? { pullRequest: numberAt(payload, 'issue', 'number') } : {}
    case 'merge_group': {
      const ref = textAt(payload, 'merge_group', 'head_ref') ?? env.GITHUB_REF ?? ''
      return { pullRequest: Number(/\/pr-(\d+)-[\da-f]+$/.exec(ref)?.[1]) || undefined }
    }
    case 'push':
      return pushOrigin(env.GITHUB_SHA, /^refs\/heads\/(.+)/.exec(textAt(payload, 'ref') ?? env.GITHUB_REF ?? '')?.[1])
    case 'workflow_run':
      return workflowRunOrigin(dig(payload, 'workflow_run'), env.GITHUB_REPOSITORY)
    default:
      return pullRequestOrigin(dig(payload, 'pull_request'), env.GITHUB_REPOSITORY)
  }
}

function pullRequestOrigin(pull: Json | undefined, repository: string | undefined): Origin {
  return {
    pullRequest: numberAt(pull, 'number'),
    head: textAt(pull, 'head', 'sha'),
    fromFork: (textAt(pull, 'head', 'repo', 'full_name') ?? repository) !== repository,
    merged: dig(pull, 'merged') === true,
  }
}

function pushOrigin(commit: string | undefined, branch: string | undefined): Origin {
  return commit && branch ? { pushed: { commit, branch }, merged: true } : {}
}

function workflowRunOrigin(run: Json | undefined, repository: string | undefined): Origin {
  const [trigger, head, branch] = ['event', 'head_sha', 'head_branch'].map((key) => textAt(run, key))
  if (trigger === 'push') return pushOrigin(head, branch)
  if (trigger !== undefined && !trigger.startsWith('pull_request')) return {}
  // The list also holds pull requests that other repositories have opened from this branch.
  const pull = listAt(run, 'pull_requests').find(
    (item) => textAt(item, 'base', 'repo', 'url')?.endsWith(`/${repository}`) ?? true,
  )
  const owner = textAt(run, 'head_repository', 'full_name')?.split('/')[0]
  return { pullRequest: numberAt(pull, 'number'), head, headLabel: owner && branch && `${owner}:${branch}` }
}

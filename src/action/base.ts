import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as core from '@actions/core'
import type { Json } from '../core/json.js'
import type { Options } from '../core/options.js'
import { UserError, type Warn } from '../core/problems.js'
import { readPayload } from '../github/event.js'
import { parentsOf } from '../sources/ancestry.js'
import { checkoutOf, repositoryName } from '../sources/git/checkout.js'
import type { Git } from '../sources/git/git.js'
import { basicCredential, Origin } from '../sources/git/origin.js'
import { NO_COMMIT } from '../sources/git/revision.js'
import { execInJob } from './exec.js'
import { commitAt, completed, pullRequestIn, type PullRequest } from './pull-request.js'

/** How many more commits to fetch at each try for the point where two histories meet. */
const DEEPENINGS = [50, 1000]

interface Checkout {
  readonly git: Git
  readonly origin: Origin
  readonly head: string
  readonly parents: readonly string[]
  /** Its `owner/name`, when that is not the repository which the workflow runs in. A fork's is not either. */
  readonly otherRepository?: string
}

interface Job {
  readonly token: string
  readonly warn: Warn
}

/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
export async function findBase(options: Options, job: Job): Promise<string> {
  const { env, workspace, clusterFile } = options
  // The run itself says that the cluster file is missing, and names those nearby.
  if (!existsSync(resolve(workspace, clusterFile))) return 'HEAD'
  if (job.token !== '') core.setSecret(basicCredential(job.token))
  const checkout = await openCheckout(options, job)
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const pull = pullRequestIn(payload, options)
  const base = pull
    ? await baseOfPullRequest(checkout, pull, options, job)
    : await baseOfCommits(checkout, payload, job)
  return base === undefined ? NO_COMMIT : required(checkout, base)
}

async function openCheckout(options: Options, { token }: Job): Promise<Checkout> {
  const git = checkoutOf(options)?.with({ launch: execInJob })
  const result = await git?.attempt(['rev-parse', '--verify', 'HEAD'])
  if (git === undefined || !result?.ok) {
    throw new UserError(
      `Cannot compare with the base commit without a git checkout${result ? `: ${result.reason}` : ''}`,
      {
        hint: 'Run actions/checkout first (in a container, with git installed), or give "kubeconfig" to compare with the cluster.',
      },
    )
  }
  const head = result.stdout.trim()
  const [parents, name] = await Promise.all([parentsOf(git, head), repositoryName(git)])
  const isOwn =
    name === undefined || head === options.env.GITHUB_SHA || name === options.env.GITHUB_REPOSITORY?.toLowerCase()
  const origin = new Origin(git, { env: options.env, githubToken: token })
  return { git, origin, head, parents, otherRepository: isOwn ? undefined : name }
}

/** A push or a merge queue may bring several commits. Any other event is about the last one. */
async function baseOfCommits(checkout: Checkout, payload: Json, { warn }: Job): Promise<string | undefined> {
  const before = commitAt(payload, 'before') ?? commitAt(payload, 'merge_group', 'base_sha')
  if (before === undefined) return checkout.parents[0]
  const reason = await checkout.origin.obtain(before)
  if (reason === undefined) return before
  const cause = checkout.otherRepository
    ? `The cluster file is in ${checkout.otherRepository}, and the event's commits are not`
    : `The commit before this push, ${before.slice(0, 7)}, cannot be fetched (${reason})`
  warn({ message: `${cause}, so the diff shows only what the last commit changed`, severity: 'notice' })
  return checkout.parents[0]
}

async function baseOfPullRequest(
  checkout: Checkout,
  fromEvent: PullRequest,
  options: Options,
  { token, warn }: Job,
): Promise<string | undefined> {
  const { head, parents, origin } = checkout
  const { GITHUB_EVENT_NAME: eventName = '', GITHUB_SHA: eventCommit } = options.env
  // A merge commit's first parent is the base that was merged, which may be hours newer than the one in the event.
  const merges = (commit?: string): boolean => commit !== undefined && parents[1] === commit
  if (merges(fromEvent.head)) return parents[0]
  const pull = await completed(fromEvent, options, token)
  // Other events check out the default branch unless they are told otherwise.
  const isDefault = head === eventCommit && (/^pull_request(?!_target)/.test(eventName) || pull.isMerged === true)
  if (merges(pull.head) || (isDefault && head !== pull.head && parents.length > 1)) return parents[0]
  if (!isDefault && head !== pull.head) {
    // The branch may have moved since the event, or an earlier step may have committed on top of it.
    const latest = pull.number === undefined ? undefined : await origin.resolve(`refs/pull/${pull.number}/head`)
    if (merges(latest)) return parents[0]
    if (head !== latest && !(await buildsOn(checkout, pull.head ?? latest))) refuseCheckout(checkout, pull, eventName)
  }
  if (pull.base !== undefined) return branchPoint(checkout, pull.base, warn)
  if (eventCommit === undefined || eventCommit === head) refuseUnknownBase()
  warn({
    message: 'GitHub did not say which branch the pull request is for, so it is compared with the default branch',
    hint: 'Give the job the permission "pull-requests: read".',
    severity: 'notice',
  })
  return branchPoint(checkout, eventCommit, warn)
}

async function buildsOn(checkout: Checkout, commit: string | undefined): Promise<boolean> {
  if (commit === undefined || (await checkout.origin.obtain(commit)) !== undefined) return false
  return (await mergeBase(checkout, commit)) === commit
}

/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout: Checkout, base: string, warn: Warn): Promise<string> {
  const found = await mergeBase(checkout, await required(checkout, base))
  if (found !== undefined) return found
  warn({
    message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
    hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
  })
  return base
}

async function mergeBase({ git, origin, head }: Checkout, other: string): Promise<string | undefined> {
  for (const count of [0, ...DEEPENINGS]) {
    if (count > 0 && !(await origin.deepen([head, other], count))) break
    const found = await git.ask(['merge-base', head, other])
    if (found !== undefined) return found
  }
  return undefined
}

async function required({ origin }: Checkout, commit: string): Promise<string> {
  const reason = await origin.obtain(commit)
  if (reason === undefined) return commit
  throw new UserError(`Cannot fetch the base commit ${commit.slice(0, 7)}: ${reason}`, {
    hint: 'The job needs the permission "contents: read". With "fetch-depth: 0", actions/checkout brings every commit.',
  })
}

function refuseCheckout(
  { head, otherRepository }: Checkout,
  { number, head: wanted }: PullRequest,
  eventName: string,
): never {
  const name = number === undefined ? 'the pull request' : `pull request #${number}`
  if (otherRepository !== undefined) {
    throw new UserError(`The cluster file is in another repository, ${otherRepository}, where ${name} has no base`, {
      hint: 'Compare with the cluster ("against: cluster"), or use "command: validate".',
    })
  }
  const ref = number === undefined ? (wanted ?? "the pull request's head") : `refs/pull/${number}/merge`
  throw new UserError(
    `The cluster file's checkout is at ${head.slice(0, 7)}: ${name} is not checked out, so its changes cannot be shown`,
    {
      hint: `On ${eventName}, give actions/checkout "ref: ${ref}", as in examples/workflows/forks.yaml. A cluster file in another repository can only be compared with the cluster.`,
    },
  )
}

function refuseUnknownBase(): never {
  throw new UserError('GitHub did not say which branch the pull request is for', {
    hint: 'Give the job the permission "pull-requests: read".',
  })
}

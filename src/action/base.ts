import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as core from '@actions/core'
import { dig, type Json, listAt, numberAt, textAt } from '../core/json.js'
import type { Options } from '../core/options.js'
import { UserError, type Warn } from '../core/problems.js'
import { askGithub } from '../github/ask.js'
import { readEvent, readPayload } from '../github/event.js'
import { COMMIT_ID, NO_COMMIT } from '../sources/git/git.js'
import { basicCredential } from '../sources/git/origin.js'
import { findMergeBase, type JobCheckout, openCheckout, requireBase } from './job-checkout.js'

type Job = { readonly options: Options; readonly token: string; readonly warn: Warn }

/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
export async function findBase(options: Options, { token, warn }: Omit<Job, 'options'>): Promise<string> {
  const { env, workspace, clusterFile } = options
  // The run itself says that the cluster file is missing, and names those nearby.
  if (!existsSync(resolve(workspace, clusterFile))) return 'HEAD'
  if (token !== '') core.setSecret(basicCredential(token))
  const checkout = await openCheckout(options, token)
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const pull = pullRequestIn(payload, options)
  const job = { options, token, warn }
  const base = await (pull ? baseOfPullRequest(checkout, pull, job) : baseOfCommits(checkout, payload, warn))
  if (base === undefined) return NO_COMMIT
  await requireBase(checkout, base)
  return base
}

/** A push or a merge queue may bring several commits. Any other event is about the last one. */
async function baseOfCommits(checkout: JobCheckout, payload: Json, warn: Warn): Promise<string | undefined> {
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

/** `pull_request`, `pull_request_review`. Other events check out the default branch unless they are told otherwise. */
const CHECKS_OUT_THE_MERGE = /^pull_request(?!_target)/
const UNKNOWN_BASE = 'GitHub did not say which branch the pull request is for'
const UNKNOWN_BASE_HINT = 'Give the job the permission "pull-requests: read".'

/** Throws unless the checkout is that pull request, or a diff of something else would replace its review. */
async function baseOfPullRequest(checkout: JobCheckout, fromEvent: PullRequest, job: Job): Promise<string | undefined> {
  const { options, token, warn } = job
  const { head, parents, origin } = checkout
  const { GITHUB_EVENT_NAME: eventName = '', GITHUB_SHA: eventCommit } = options.env
  // A merge commit's first parent is the base that was merged, which may be hours newer than the one in the event.
  const [mergedBase, mergedHead] = parents
  const isMergeOf = (commit?: string): boolean => commit !== undefined && commit === mergedHead
  if (isMergeOf(fromEvent.head)) return mergedBase
  const pull = await withDetailsFromApi(fromEvent, options, token)
  if (isMergeOf(pull.head)) return mergedBase

  if (head !== pull.head) {
    if (head === eventCommit && (CHECKS_OUT_THE_MERGE.test(eventName) || pull.isMerged)) {
      if (mergedHead !== undefined) return mergedBase
    } else {
      // The branch may have moved since the event, or an earlier step may have committed on top of it.
      const latest = pull.number === undefined ? undefined : await origin.resolve(`refs/pull/${pull.number}/head`)
      if (isMergeOf(latest)) return mergedBase
      if (head !== latest && !(await buildsOn(checkout, pull.head ?? latest))) throw wrongCheckout(checkout, pull)
    }
  }

  if (pull.base !== undefined) return branchPoint(checkout, pull.base, warn)
  if (eventCommit === undefined || eventCommit === head) throw new UserError(UNKNOWN_BASE, { hint: UNKNOWN_BASE_HINT })
  const message = `${UNKNOWN_BASE}, so it is compared with the default branch`
  warn({ message, hint: UNKNOWN_BASE_HINT, severity: 'notice' })
  return branchPoint(checkout, eventCommit, warn)
}

async function buildsOn(checkout: JobCheckout, commit: string | undefined): Promise<boolean> {
  if (commit === undefined || (await checkout.origin.obtain(commit)) !== undefined) return false
  return (await findMergeBase(checkout, commit)) === commit
}

/** With the branch itself checked out, the tip of the base would show others' later work as if it were undone. */
async function branchPoint(checkout: JobCheckout, base: string, warn: Warn): Promise<string> {
  await requireBase(checkout, base)
  const found = await findMergeBase(checkout, base)
  if (found !== undefined) return found
  warn({
    message: 'Cannot find where this branch left its base, so the diff may also show changes made to the base since',
    hint: 'Let actions/checkout take the merge commit, as it does without "ref", or give it "fetch-depth: 0".',
  })
  return base
}

function wrongCheckout({ head, otherRepository }: JobCheckout, pull: PullRequest): UserError {
  const name = pull.number === undefined ? 'the pull request' : `pull request #${pull.number}`
  if (otherRepository !== undefined) {
    return new UserError(`The cluster file is in another repository, ${otherRepository}, where ${name} has no base`, {
      hint: 'Compare with the cluster ("against: cluster"), or use "command: validate".',
    })
  }
  const ref = pull.number === undefined ? pull.head : `refs/pull/${pull.number}/merge`
  const message = `The diff cannot be made, since ${name} is not checked out: the cluster file is at ${head.slice(0, 7)}`
  const hint =
    `Give actions/checkout "ref: ${ref}" (see docs/checkouts.md). ` +
    'A cluster file in another repository can only be compared with the cluster.'
  return new UserError(message, { hint })
}

/** What is known of the pull request that a run is about. */
interface PullRequest {
  readonly number?: number
  readonly head?: string
  /** The tip of the branch that it is to be merged into, at some time since it was last pushed to. */
  readonly base?: string
  readonly isMerged?: boolean
}

/** A whole commit id from an event. Anything else must not reach git's command line. */
function commitAt(payload: Json | undefined, ...path: string[]): string | undefined {
  const text = textAt(payload, ...path) ?? ''
  return COMMIT_ID.test(text) && text !== NO_COMMIT ? text : undefined
}

/** The event's pull request, if any. `issue_comment` names neither commit, and a fork's `workflow_run` no base. */
function pullRequestIn(payload: Json, { env }: Options): PullRequest | undefined {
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
async function withDetailsFromApi(pull: PullRequest, { env }: Options, token: string): Promise<PullRequest> {
  if (pull.head !== undefined && pull.base !== undefined) return pull
  const event = readEvent(env)
  const found = await askGithub(event, token, async (api): Promise<Json> => {
    const { pullRequest, head, headLabel } = event
    const number = pullRequest ?? (headLabel === undefined ? undefined : await api.findOpenPullRequest(headLabel, head))
    return number === undefined ? null : { number, ...(await api.commitsOf(number)) }
  })
  const [head, base] = [pull.head ?? commitAt(found, 'head'), pull.base ?? commitAt(found, 'base')]
  return { ...pull, number: pull.number ?? numberAt(found, 'number'), head, base }
}

import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as core from '@actions/core'
import type { Json } from '../core/json.js'
import type { Options } from '../core/options.js'
import type { Warn } from '../core/problems.js'
import { readPayload } from '../github/event.js'
import { basicCredential } from '../sources/git/origin.js'
import { NO_COMMIT } from '../sources/git/revision.js'
import { type JobCheckout, openCheckout, requireBase } from './job-checkout.js'
import { commitAt, pullRequestIn } from './pull-request.js'
import { baseOfPullRequest } from './pull-request-base.js'

/** The commit that `against: base` compares with, fetched if the checkout lacks it. The work tree stays as it is. */
export async function findBase(options: Options, { token, warn }: { token: string; warn: Warn }): Promise<string> {
  const { env, workspace, clusterFile } = options
  // The run itself says that the cluster file is missing, and names those nearby.
  if (!existsSync(resolve(workspace, clusterFile))) return 'HEAD'
  if (token !== '') core.setSecret(basicCredential(token))
  const checkout = await openCheckout(options, token)
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const pull = pullRequestIn(payload, options)
  const base = await (pull
    ? baseOfPullRequest(checkout, pull, { options, token, warn })
    : baseOfCommits(checkout, payload, warn))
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

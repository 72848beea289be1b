import type { Options } from '../core/options.js'
import { UserError, type Warn } from '../core/problems.js'
import { findMergeBase, requireBase, type JobCheckout } from './job-checkout.js'
import { withDetailsFromApi, type PullRequest } from './pull-request.js'

/** `pull_request`, `pull_request_review`. Other events check out the default branch unless they are told otherwise. */
const CHECKS_OUT_THE_MERGE = /^pull_request(?!_target)/
const UNKNOWN_BASE = 'GitHub did not say which branch the pull request is for'
const UNKNOWN_BASE_HINT = 'Give the job the permission "pull-requests: read".'

/** Throws unless the checkout is that pull request: a diff of anything else would replace its review with a wrong one. */
export async function baseOfPullRequest(
  checkout: JobCheckout,
  fromEvent: PullRequest,
  { options, token, warn }: { options: Options; token: string; warn: Warn },
): Promise<string | undefined> {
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
  return new UserError(
    `The diff cannot be made, since ${name} is not checked out: the cluster file is at ${head.slice(0, 7)}`,
    {
      hint:
        `Give actions/checkout "ref: ${ref}" (see docs/checkouts.md). ` +
        'A cluster file in another repository can only be compared with the cluster.',
    },
  )
}

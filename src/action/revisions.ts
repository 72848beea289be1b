import type { Options } from '../core/options.js'
import { type Problem, problemsOf, type Warn } from '../core/problems.js'
import type { GithubEvent } from '../github/event.js'
import type { Report } from '../report/model.js'
import { driftUnknown } from '../review/model.js'
import type { Inputs } from './inputs.js'
import { logText } from './log.js'

type Revisions = Pick<Options, 'base' | 'since'>

/** The commit that a `diff` compares with, or that tells drift from a pull request's change. */
export async function findRevisions(inputs: Inputs, event: GithubEvent, warn: Warn): Promise<Revisions> {
  const { options, againstBase, token } = inputs
  const onPullRequest = event.pullRequest !== undefined || event.headLabel !== undefined
  if (options.command !== 'diff' || !(againstBase || onPullRequest)) return {}
  const { findBase } = await import('./base.js')
  if (againstBase) {
    const base = await findBase(options, { token, warn })
    logText(`Comparing with the base commit ${base.slice(0, 7)}, not with a cluster`)
    return { base }
  }

  // With a doubtful base, the pull request's own changes could be shown as drift.
  const doubts: Problem[] = []
  const since = await findBase(options, { token, warn: (problem) => doubts.push(problem) }).catch(
    (error: unknown) => void doubts.push(...problemsOf(error)),
  )
  for (const doubt of doubts) warn(driftUnknown(doubt))
  return doubts.length === 0 ? { since } : {}
}

/**
 * A runner that is a pod has an account, whether or not anyone meant it for deploys. If a diff shows that nobody did,
 * this gives a notice, and the base is compared instead. A cluster that does not answer stays an error.
 */
export function podAccountNotice({ objects, context, comparedWith, changes }: Report): Problem | undefined {
  const has = (...actions: string[]): boolean => changes.some(({ action }) => actions.includes(action))
  const lacksContext = objects > 0 && context !== undefined && comparedWith === undefined
  const readsNothing = has('unknown') && !has('unchanged', 'update', 'recreate')
  if (!lacksContext && !readsNothing) return undefined
  const cause = lacksContext ? `has no context "${context}"` : 'may read none of the objects'
  return {
    message: `The diff is against the base commit: there is no kubeconfig, and the account of the runner's pod ${cause}`,
    hint: 'Set "against: base" to go there directly, or give "kubeconfig".',
    severity: 'notice',
  }
}

import type { Options } from '../core/options.js'
import { type Problem, problemsOf, type Warn } from '../core/problems.js'
import type { GithubEvent } from '../github/event.js'
import { driftUnknown } from '../review/model.js'
import type { Inputs } from './inputs.js'
import { logText } from './log.js'

/** The commit that a `diff` compares with, or that tells drift from a pull request's change. */
export async function findRevisions(
  { options, againstBase, token }: Inputs,
  event: GithubEvent,
  warn: Warn,
): Promise<Pick<Options, 'base' | 'since'>> {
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

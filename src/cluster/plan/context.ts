import { Deadline } from '../../core/deadline.js'
import type { Log } from '../../core/log.js'
import type { Warn } from '../../core/problems.js'

/** What every stage of planning may use. */
export interface PlanContext {
  /** A review changes nothing, so credentials that may not write are no error in it. */
  readonly isReview: boolean
  readonly timeoutMs: number
  readonly signal?: AbortSignal
  readonly warn: Warn
  readonly log: Log
}

/** A server that is out of order for longer than this has no transient error, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000

export function planningDeadline({ timeoutMs, signal }: Pick<PlanContext, 'timeoutMs' | 'signal'>): Deadline {
  return new Deadline(Math.min(timeoutMs, PLANNING_RETRIES_MS), signal)
}

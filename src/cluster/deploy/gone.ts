import type { JsonObject } from '../../core/json.js'
import { Deadline } from '../../core/time.js'
import { uidOf } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import type { Target } from '../target.js'
import { Observer } from './observer.js'
import { WaitProgress } from './progress.js'

const TICK_MS = 500
/** Deleting may have used up the time, and what is gone by now must still count. */
const MIN_WAIT_MS = 1000

/** Waits until the objects no longer exist, and returns those that still do. One that may not be read counts as gone. */
export async function waitUntilGone<T extends Target & { readonly live?: JsonObject }>(
  targets: readonly T[],
  deadline: Deadline,
  context: RunContext,
): Promise<T[]> {
  const observer = new Observer<T>(context)
  const progress = new WaitProgress(context)
  const minimum = new Deadline(MIN_WAIT_MS, context)
  const isGone = (target: T): boolean => {
    const { object, isGone = false, unreadable } = observer.stateOf(target) ?? {}
    const isAnother = object !== undefined && target.live !== undefined && uidOf(object) !== uidOf(target.live)
    return isGone || isAnother || unreadable?.is('forbidden') === true
  }
  const remaining = new Set(targets)
  try {
    observer.follow(targets)
    while (remaining.size > 0 && !(deadline.hasPassed && minimum.hasPassed)) {
      const [first] = remaining
      if (first) progress.tell([{ target: first, status: 'being deleted' }], remaining.size)
      for (const target of await observer.changes(TICK_MS)) if (isGone(target)) remaining.delete(target)
    }
    return [...remaining]
  } finally {
    observer.stop()
  }
}

import type { CallContext } from './context.js'

const DISCOUNTED_CALLS = 2
const DISCOUNT = 10

/** By file, since each has a context of its own. */
const callsMade = new WeakMap<CallContext, number>()

/**
 * Charges for work that is slow by design, such as making a key. At the full price a loop is refused within seconds,
 * but so would be a repository in which many sets each make a certificate. So the first calls in a file cost less.
 */
export function chargeCostlyWork(steps: number, context: CallContext): void {
  const calls = (callsMade.get(context) ?? 0) + 1
  callsMade.set(context, calls)
  context.budget.step(calls <= DISCOUNTED_CALLS ? steps / DISCOUNT : steps)
}

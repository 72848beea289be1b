import { setImmediate as turn } from 'node:timers/promises'

export const START = Date.parse('2030-01-01T00:00:00Z')

/** A `Clock` on which time passes only inside `run`, and then at once from timer to timer. */
export function makeClock() {
  let elapsed = 0
  const timers = new Set()
  const clock = {
    now: () => START + elapsed,
    elapsedMs: () => elapsed,
    after(delayMs, task) {
      const timer = { due: elapsed + Math.max(0, delayMs), task }
      timers.add(timer)
      return () => timers.delete(timer)
    },
    sleep: (delayMs) => new Promise((resolve) => clock.after(delayMs, resolve)),
    /** Lets time pass until `work` has ended, and gives its result. */
    async run(work) {
      let isOver = false
      Promise.allSettled([work]).then(() => (isOver = true))
      for (await turn(); !isOver; await turn()) {
        const [next] = [...timers].sort((a, b) => a.due - b.due)
        if (next === undefined || next.due > 24 * 3_600_000) throw new Error('The work never ends')
        timers.delete(next)
        elapsed = next.due
        next.task()
      }
      return work
    },
  }
  return clock
}

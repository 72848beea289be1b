import { groupBy } from '../../core/collections.js'
import type { Warn } from '../../core/problems.js'
import { describeId, typeOf } from '../../kubernetes/identity.js'
import { isBuiltIn } from '../../kubernetes/kinds.js'
import { suggestedRule } from '../../kubernetes/readiness/suggestion.js'
import type { Entry } from '../plan/entry.js'
import type { Journal } from './journal.js'
import type { Monitor } from './monitor.js'

/** Enters in the journal how each entry was last seen, and says once for each kind why it could not be checked. */
export function recordReadiness(entries: readonly Entry[], monitor: Monitor, journal: Journal, warn: Warn): void {
  const unexplained: Entry[] = []
  for (const entry of entries) {
    const { state, status, awaitsPerson } = monitor.verdictOn(entry)
    journal.recordReadiness(entry, state)
    if (state === 'pending' && journal.isDone(entry) && !monitor.hasFailed(entry)) journal.note(entry, 'not waited for')
    if (state !== 'unchecked' || !monitor.isFollowed(entry)) continue
    journal.note(entry, awaitsPerson ? status : `readiness not checked: ${status}`)
    if (!awaitsPerson) unexplained.push(entry)
  }
  for (const [entry, ...others] of groupBy(unexplained, ({ id }) => typeOf(id)).values()) {
    if (entry === undefined) continue
    const object = monitor.objectOf(entry)
    const more = others.length > 0 ? ` and ${others.length} more of its kind` : ''
    warn({
      message: `The readiness of ${describeId(entry.id)}${more} was not checked: ${monitor.verdictOn(entry).status}`,
      at: entry.manifest?.at,
      set: entry.manifest?.set,
      hint:
        object === undefined || isBuiltIn(entry.id)
          ? undefined
          : `To wait for it, start from this rule in the cluster file (see docs/readiness.md):\nready:\n  - ${suggestedRule(object)}`,
      severity: 'notice',
    })
  }
}

import type { TimedHookEvent } from '../../charts/render/hooks.js'
import { groupBy } from '../../core/collections.js'
import { textAt } from '../../core/json.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { hasCondition } from '../../kubernetes/live.js'
import type { Entry, Examined, Plan } from './entry.js'
import { recreate } from './judge.js'

export type HookEvent = 'install' | 'upgrade'

const TIMES = [
  ['before', 'pre'],
  ['after', 'post'],
] as const

/**
 * The event for which each set's hooks run. They run only when the set changes, or when its last deploy did not
 * finish them. `unfinished` holds the sets of which the inventory says so.
 */
export function hookEventsOf(
  hooks: readonly Examined[],
  others: Plan,
  unfinished: ReadonlyMap<string, HookEvent>,
): Map<string, HookEvent> {
  const entriesOf = groupBy(others, ({ manifest }) => manifest?.set)
  const hookEvents = new Map<string, HookEvent>()
  for (const [set, ofSet] of groupBy(hooks, ({ manifest }) => manifest.set)) {
    // A namespace or a CRD may be there before the chart, and a claim may outlast it.
    const entries = entriesOf.get(set) ?? []
    const isInstalled = entries.some(({ id, action }) => action !== 'create' && !holdsData(id))
    const changes = entries.some(({ action }) => action !== 'unchanged' && action !== 'unknown')
    const unsuccessful = ofSet.find(hasNotSucceeded)?.manifest.hook?.events
    const retry =
      unsuccessful && (unsuccessful.some((event) => event.endsWith('upgrade')) && isInstalled ? 'upgrade' : 'install')
    const hookEvent = unfinished.get(set) ?? (changes ? (isInstalled ? 'upgrade' : 'install') : retry)
    if (hookEvent !== undefined) hookEvents.set(set, hookEvent)
  }
  return hookEvents
}

/** One entry for each time that a hook runs, or an `unchanged` one if it does not. */
export function hookEntries(subject: Examined, hookEvent: HookEvent | undefined): Entry[] {
  const { id, live, intent, manifest } = subject
  const events: readonly TimedHookEvent[] = manifest.hook?.events ?? []
  const times = TIMES.filter(([, prefix]) => hookEvent && events.includes(`${prefix}-${hookEvent}`)).map(
    ([time]) => time,
  )
  if (times.length === 0) {
    const hook = events.some((event) => event.startsWith('pre')) ? 'before' : 'after'
    return [{ ...subject, action: 'unchanged', hook, write: false }]
  }
  // A Job that is left over must make way whatever its policy says, or it would block every later deploy.
  const isRecreated =
    isType(id, JOB, 'Pod') || (manifest.hook?.deletePolicies.includes('before-hook-creation') && !holdsData(id))
  return times.map((hook, index): Entry => {
    if (isRecreated && live !== undefined) return { ...recreate(subject), hook }
    const action = isRecreated && index > 0 ? 'recreate' : live === undefined ? 'create' : 'update'
    return { ...subject, action, after: intent.wanted, hook, write: true }
  })
}

function hasNotSucceeded({ id, live }: Examined): boolean {
  if (live === undefined) return false
  if (isType(id, JOB)) return !hasCondition(live, 'Complete')
  return isType(id, 'Pod') && textAt(live, 'status', 'phase') !== 'Succeeded'
}

import type { HookEvent } from '../../charts/render/hooks.js'
import { groupBy } from '../../core/collections.js'
import { textAt } from '../../core/json.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { isTrue } from '../../kubernetes/live.js'
import type { Entry, Examined, Plan } from './entry.js'
import { recreate } from './judge.js'

export type Occasion = 'install' | 'upgrade'

const TIMES = [
  ['before', 'pre'],
  ['after', 'post'],
] as const

/**
 * By set, the occasion for which its hooks run: only when the set changes, or when its last deploy did not get
 * through them. `unfinished` is what the inventory knows of the latter.
 */
export function occasionsOf(
  hooks: readonly Examined[],
  others: Plan,
  unfinished: ReadonlyMap<string, Occasion>,
): Map<string, Occasion> {
  const entriesOf = groupBy(others, ({ manifest }) => manifest?.set)
  const occasions = new Map<string, Occasion>()
  for (const [set, ofSet] of groupBy(hooks, ({ manifest }) => manifest.set)) {
    // A namespace or a CRD may be there before the chart, and a claim may outlast it.
    const entries = entriesOf.get(set) ?? []
    const isInstalled = entries.some(({ id, action }) => action !== 'create' && !holdsData(id))
    const changes = entries.some(({ action }) => action !== 'unchanged' && action !== 'unknown')
    const stuck = ofSet.find(hasNotSucceeded)?.manifest.hook?.events
    const retry = stuck && (stuck.some((event) => event.endsWith('upgrade')) && isInstalled ? 'upgrade' : 'install')
    const occasion = unfinished.get(set) ?? (changes ? (isInstalled ? 'upgrade' : 'install') : retry)
    if (occasion !== undefined) occasions.set(set, occasion)
  }
  return occasions
}

/** One entry for each time that a hook runs, or an `unchanged` one if it does not. */
export function hookEntries(each: Examined, occasion: Occasion | undefined): Entry[] {
  const { id, live, intent, manifest } = each
  const events: readonly HookEvent[] = manifest.hook?.events ?? []
  const times = TIMES.filter(([, prefix]) => occasion && events.includes(`${prefix}-${occasion}`)).map(([time]) => time)
  if (times.length === 0) {
    const hook = events.some((event) => event.startsWith('pre')) ? 'before' : 'after'
    return [{ ...each, action: 'unchanged', hook, write: false }]
  }
  // A Job that is left over must make way whatever its policy says, or it would block every later deploy.
  const isRenewed =
    isType(id, JOB, 'Pod') || (manifest.hook?.deletePolicies.includes('before-hook-creation') && !holdsData(id))
  return times.map((hook, index): Entry => {
    if (isRenewed && live !== undefined) return { ...recreate(each), hook }
    const action = isRenewed && index > 0 ? 'recreate' : live === undefined ? 'create' : 'update'
    return { ...each, action, after: intent.wanted, hook, write: true }
  })
}

function hasNotSucceeded({ id, live }: Examined): boolean {
  if (live === undefined) return false
  if (isType(id, JOB)) return !isTrue(live, 'Complete')
  return isType(id, 'Pod') && textAt(live, 'status', 'phase') !== 'Succeeded'
}

import type { ResourceSet } from '../../config/model.js'
import { groupBy } from '../../core/collections.js'
import type { Plan } from './entry.js'

/** Gives the selected sets that a set needs, directly or through others. */
export type NeededSets = (set: string) => ReadonlySet<string>

/** Each set's closure is made only when it is asked for, as all of them together may be quadratic. */
export function neededSetsAmong(sets: readonly Pick<ResourceSet, 'name' | 'needs'>[]): NeededSets {
  const namesakes = groupBy(sets, ({ name }) => name)
  const known = new Map<string, Set<string>>()
  const closureOf = (set: string): Set<string> => {
    const found = new Set([set])
    for (const name of found)
      for (const { needs } of namesakes.get(name) ?? []) for (const need of needs) found.add(need)
    found.delete(set)
    known.set(set, found)
    return found
  }
  return (set) => known.get(set) ?? closureOf(set)
}

/** The sets in which a deploy would change an object. A set with `--dry-run` in its `args` is never written. */
export function changingSetsOf(plan: Plan): Set<string> {
  const changes = plan.filter(({ action }) => action !== 'unchanged' && action !== 'unknown')
  return new Set(changes.flatMap(({ manifest }) => (manifest && !manifest.args.dryRun ? [manifest.set] : [])))
}

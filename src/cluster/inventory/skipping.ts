import { groupBy } from '../../core/collections.js'
import type { Placement } from '../plan/place.js'

/** The placement as if a filter had left out the sets `skipped`. `needs` still holds through them. */
export function withoutSets(placement: Placement, skipped: ReadonlySet<string>): Placement {
  if (skipped.size === 0) return placement
  const { file, placed } = placement
  const byName = groupBy(file.sets, ({ name }) => name)
  const remainingNeeds = (direct: readonly string[]): string[] => {
    const needs = new Set(direct)
    for (const need of needs)
      if (skipped.has(need))
        for (const further of byName.get(need)?.flatMap((set) => set.needs) ?? []) needs.add(further)
    return [...needs].filter((need) => !skipped.has(need))
  }
  const sets = file.sets
    .filter(({ name }) => !skipped.has(name))
    .map((set) => ({ ...set, needs: remainingNeeds(set.needs) }))
  return {
    ...placement,
    file: { ...file, sets },
    placed: placed.filter(({ manifest }) => !skipped.has(manifest.set)),
    isFiltered: true,
  }
}

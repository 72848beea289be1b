import { problemsOf, throwIfAny, UserError, type Location, type Problem } from '../core/problems.js'
import { Bypass } from './bypass.js'
import type { DeclaredSet, Need } from './model.js'
import type { SetNames } from './names.js'

/** Links can exhaust memory: when a group needs a group, each set of the one is linked to each set of the other. */
const MAX_LINKS = 2_000_000
/** Faults are capped because each one's hint searches all names. */
const MAX_FAULTS = 20

/** For each set's name, the names that it needs and where that is written. */
export type NeedGraph = ReadonlyMap<string, ReadonlyMap<string, Location>>

/** Resolves the `needs` of all sets, selected or not, so that a filter cannot hide a wrong name or a cycle. */
export async function resolveNeeds(sets: readonly DeclaredSet[], names: SetNames): Promise<NeedGraph> {
  const graph = new Map<string, Map<string, Location>>()
  const faults = new Map<Need, Problem[]>()
  let links = 0
  for (const set of sets) {
    const inherited = set.groups.flatMap(({ needs }) => needs)
    for (const [index, need] of [...inherited, ...set.needs].entries()) {
      let found: readonly DeclaredSet[] = []
      try {
        if (!faults.has(need) && faults.size < MAX_FAULTS) found = await findNeeded(set, need, names)
      } catch (error: unknown) {
        faults.set(need, problemsOf(error, { at: need.at, set: set.name }))
      }
      links += found.length + 1
      if (links > MAX_LINKS) throw new UserError(`"needs" exceeds the limit of ${MAX_LINKS} links`, { at: need.at })
      const needed = graph.get(set.name) ?? new Map<string, Location>()
      // A set that matches its own glob, or its group's `needs`, is skipped. Only naming itself alone is a cycle.
      const mayBeItself = found.some(({ name }) => name !== set.name) || index < inherited.length
      for (const { name } of found) if (name !== set.name || !mayBeItself) needed.set(name, need.at)
      graph.set(set.name, needed)
    }
  }
  throwIfAny([...faults.values()].flat())
  refuseCycles(graph)
  return graph
}

/** What all calls for one selection share, so that a long chain of sets that were left out is walked only once. */
const bypasses = new WeakMap<ReadonlySet<string>, Bypass>()

/** The selected sets that a set needs, directly or through sets that a filter left out. */
export function needsAmong(graph: NeedGraph, name: string, selected: ReadonlySet<string>): string[] {
  const known = bypasses.get(selected)
  const bypass = known?.graph === graph ? known : new Bypass(graph, selected)
  bypasses.set(selected, bypass)
  return bypass.selectedNeedsOf(name)
}

/** The pattern is tried as a full name, then within the set's own group, then within the groups around that. */
async function findNeeded(set: DeclaredSet, { pattern }: Need, names: SetNames): Promise<readonly DeclaredSet[]> {
  for (const candidate of [pattern, ...set.groups.map(({ name }) => `${name}/${pattern}`).reverse()]) {
    const found = await names.find(candidate)
    if (found.length > 0) return found
  }
  throw new UserError(`"needs" names "${pattern}", which is no resource set`, { hint: names.hintFor(pattern) })
}

/** The search keeps a stack of its own, since a chain of `needs` may be too long for recursion. */
function refuseCycles(graph: NeedGraph): void {
  const states = new Map<string, 'open' | 'done'>()
  const trail: { name: string; needs: Iterator<[string, Location]> }[] = []
  const enter = (name: string): void => {
    states.set(name, 'open')
    trail.push({ name, needs: (graph.get(name) ?? new Map<string, Location>()).entries() })
  }
  for (const start of graph.keys()) {
    if (!states.has(start)) enter(start)
    for (let last = trail.at(-1); last !== undefined; last = trail.at(-1)) {
      const next = last.needs.next()
      if (next.done === true) {
        states.set(last.name, 'done')
        trail.pop()
        continue
      }
      const [needed, at] = next.value
      if (states.get(needed) === 'open') {
        const names = trail.map(({ name }) => name)
        const cycle = [...names.slice(names.indexOf(needed)), needed].join(' → ')
        throw new UserError(`"needs" forms a cycle: ${cycle}`, { at, set: last.name, hint: 'Remove one of them.' })
      }
      if (!states.has(needed)) enter(needed)
    }
  }
}

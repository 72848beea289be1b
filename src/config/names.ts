import { UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import type { DeclaredSet } from './model.js'
import { cleanName } from './places.js'

/** `api-*`, `db-[12]`, `{api,worker}` */
const GLOB = /[*?[{]/
/** Each glob is tried on every set's name, so many globs and many sets together could stall a run. */
const MAX_CHARACTERS_MATCHED = 20_000_000

/** Finds sets by their own name, the name of a group above them, or a glob of either. */
export class SetNames {
  private readonly byName = new Map<string, DeclaredSet[]>()
  private readonly byGlob = new Map<string, readonly DeclaredSet[]>()

  private charactersMatched = 0

  constructor(sets: readonly DeclaredSet[]) {
    for (const set of sets) {
      for (const name of new Set([...set.groups.map((group) => group.name), set.name])) {
        if (name === '') continue
        const found = this.byName.get(name) ?? []
        found.push(set)
        this.byName.set(name, found)
      }
    }
  }

  async find(written: string): Promise<readonly DeclaredSet[]> {
    const pattern = cleanName(written.trim()) || written
    const known = this.byName.get(pattern) ?? this.byName.get(written) ?? this.byGlob.get(pattern)
    if (known !== undefined || !GLOB.test(pattern)) return known ?? []
    for (const name of this.byName.keys()) this.charactersMatched += name.length + pattern.length
    if (this.charactersMatched > MAX_CHARACTERS_MATCHED) {
      throw new UserError(`The globs exceed the limit of ${MAX_CHARACTERS_MATCHED} characters to compare`)
    }
    const matches = (await import('./glob.js')).globMatcher(pattern)
    const found = [...new Set([...this.byName].flatMap(([name, sets]) => (matches(name) ? sets : [])))]
    this.byGlob.set(pattern, found)
    return found
  }

  hintFor(pattern: string): string {
    const names = [...this.byName.keys()]
    const clean = cleanName(pattern.trim())
    const related = names.find((name) => name.endsWith(`/${clean}`) || name.startsWith(`${clean}/`))
    if (related !== undefined) return `Did you mean "${related}"?`
    const shown = names.slice(0, 10).join(', ') + (names.length > 10 ? ` and ${names.length - 10} more` : '')
    return didYouMean(clean, names) ?? `The cluster file has ${shown}.`
  }
}

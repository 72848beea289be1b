import type { Options } from '../core/options.js'
import { UserError, type Problem, type Warn } from '../core/problems.js'
import type { Declaration, DeclaredSet } from './model.js'
import type { SetNames } from './names.js'

/** The sets that the filters leave, in the file's order. Exclude wins. */
export async function selectSets(
  { sets, at }: Declaration,
  names: SetNames,
  { include, exclude, warn }: Pick<Options, 'include' | 'exclude'> & { warn: Warn },
): Promise<DeclaredSet[]> {
  const misses: Problem[] = []
  const matching = async (kind: string, patterns: readonly string[]): Promise<Set<DeclaredSet>> => {
    const matched = new Set<DeclaredSet>()
    for (const pattern of patterns) {
      const found = await names.find(pattern)
      for (const set of found) matched.add(set)
      if (found.length > 0) continue
      misses.push({
        message: `The ${kind} filter "${pattern}" matches no resource set`,
        at,
        hint: names.hintFor(pattern),
      })
    }
    return matched
  }
  const included = await matching('include', include)
  if (include.length > 0 && included.size === 0) throw new UserError(misses)
  const excluded = await matching('exclude', exclude)
  for (const miss of misses) warn(miss)
  const selected = sets.filter((set) => (include.length === 0 || included.has(set)) && !excluded.has(set))
  if (selected.length > 0) return selected
  throw new UserError(`No resource set is selected: the exclude filter "${exclude.join(', ')}" leaves none`, { at })
}

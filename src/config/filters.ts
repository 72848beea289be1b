import { commandNeeds } from '../core/commands.js'
import type { RenderOptions } from '../core/options.js'
import { type Problem, UserError, type Warn } from '../core/problems.js'
import type { Declaration, DeclaredSet } from './model.js'
import type { SetNames } from './names.js'

const SEVERAL_NAMES_HINT = 'Names are not separated by spaces. Give one a line, or repeat the flag on the command line.'

interface Filtering extends Pick<RenderOptions, 'command' | 'include' | 'exclude'> {
  readonly warn: Warn
  /** The filters are meant for the head, and the base may lack the sets that they name. */
  readonly mayBeEmpty?: boolean
}

interface Matches {
  readonly matched: ReadonlySet<DeclaredSet>
  /** One for each pattern that matches nothing. */
  readonly misses: readonly Problem[]
}

/** The sets that the filters leave, in the file's order. Exclude wins. */
export async function selectSets(
  { sets, at }: Declaration,
  names: SetNames,
  { command, include, exclude, warn, mayBeEmpty }: Filtering,
): Promise<DeclaredSet[]> {
  const matching = async (kind: string, patterns: readonly string[]): Promise<Matches> => {
    const matched = new Set<DeclaredSet>()
    const misses: Problem[] = []
    for (const pattern of patterns) {
      const found = await find(names, pattern)
      for (const set of found) matched.add(set)
      if (found.length > 0) continue
      misses.push({
        message: `The ${kind} filter "${pattern}" matches no resource set`,
        at,
        hint: /\S\s+\S/.test(pattern) ? SEVERAL_NAMES_HINT : names.hintFor(pattern),
      })
    }
    return { matched, misses }
  }
  const included = await matching('include', include)
  if (include.length > 0 && included.matched.size === 0 && !mayBeEmpty) throw new UserError(included.misses)
  const excluded = await matching('exclude', exclude)
  if (commandNeeds({ command }).removes && excluded.misses.length > 0) {
    const consequence = 'so nothing is deleted: it may be meant to spare one'
    throw new UserError(excluded.misses.map((miss) => ({ ...miss, message: `${miss.message}, ${consequence}` })))
  }
  for (const miss of [...included.misses, ...excluded.misses]) warn(miss)
  const selected = sets.filter(
    (set) => (include.length === 0 || included.matched.has(set)) && !excluded.matched.has(set),
  )
  if (selected.length > 0 || mayBeEmpty) return selected
  throw new UserError(`No resource set is selected: the exclude filter "${exclude.join(', ')}" leaves none`, { at })
}

/** `[database]` is a YAML list of one name where a set has that name, and else a glob for one letter. */
async function find(names: SetNames, pattern: string): Promise<readonly DeclaredSet[]> {
  const onlyItem = /^\[([^[\]]+)\]$/.exec(pattern)?.[1]
  const asList = onlyItem === undefined ? [] : await names.find(onlyItem)
  return asList.length > 0 ? asList : names.find(pattern)
}

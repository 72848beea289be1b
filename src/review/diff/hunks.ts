import type { Change } from '../../cluster/model.js'
import { formatPath, type Step } from '../../core/field-paths.js'
import { clip, oneLine, visible } from '../../core/wording.js'
import { compareObjects, type Line } from './compare.js'

const CONTEXT_LINES = 3
const CONTEXT_WIDTH = 200

/** The text for the hunk header of the field at `path`: `false` hides the field, undefined means it is no field. */
export type Caption = (path: readonly Step[]) => string | false | undefined

/** The first and last changed line of a run of changes that lie close together and share their caption. */
interface Hunk {
  first: number
  readonly last: number
  readonly caption: string | false
}

/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
export function diffLines({ before, after }: Pick<Change, 'before' | 'after'>, captionOf?: Caption): string[] {
  const lines = compareObjects(before, after)
  if (before === undefined || after === undefined) return lines.map(format)
  return hunksOf(lines, captionOf).flatMap(({ first, last, caption }) => {
    if (caption === false) return []
    const place = visible(clip(formatPath(lines[first]?.within ?? []), CONTEXT_WIDTH)) || 'top level'
    return [
      `@@ ${place} @@${caption && ` ${oneLine(caption)}`}`,
      ...lines.slice(contextEdge(lines, first, -1), contextEdge(lines, last, 1) + 1).map(format),
    ]
  })
}

/** Groups changed lines from the last up: the line `labels:` of a new map takes the caption of the label below. */
function hunksOf(lines: readonly Line[], captionOf: Caption | undefined): Hunk[] {
  const hunks: Hunk[] = []
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index]
    if (line === undefined || line.sign === ' ') continue
    const next = hunks.at(-1)
    const caption = captionOf?.(line.path) ?? next?.caption ?? ''
    const joins = next?.caption === caption && next.first - index <= 2 * CONTEXT_LINES + 1
    if (joins) next.first = index
    else hunks.push({ first: index, last: index, caption })
  }
  return hunks.reverse()
}

/** The last line of context in `direction`. It stays in the map, list or text that the hunk's header names. */
function contextEdge(lines: readonly Line[], changed: number, direction: -1 | 1): number {
  const depth = lines[changed]?.within.length ?? 0
  for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
    const index = changed + direction * distance
    const line = lines[index]
    if (line?.sign !== ' ') return index - direction
    if (line.within.length < depth) return direction < 0 ? index : index - 1
  }
  return changed + direction * CONTEXT_LINES
}

function format({ sign, text }: Line): string {
  return `${sign} ${visible(sign === ' ' ? clip(text, CONTEXT_WIDTH) : text)}`
}

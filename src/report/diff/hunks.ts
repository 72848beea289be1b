import type { Change } from '../../cluster/model.js'
import { clip, visible } from '../text.js'
import { compareObjects, type Line } from './compare.js'
import type { Step } from './lists.js'

const CONTEXT_LINES = 3
const CONTEXT_WIDTH = 200

/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
export function diffLines({ before, after }: Pick<Change, 'before' | 'after'>): string[] {
  const lines = compareObjects(before, after)
  if (before === undefined || after === undefined) return lines.map(format)
  return hunksOf(lines).flatMap(({ first, last }) => [
    `@@ ${visible(clip(formatPath(lines[first]?.within ?? []), CONTEXT_WIDTH)) || 'top level'} @@`,
    ...lines.slice(contextEdge(lines, first, -1), contextEdge(lines, last, 1) + 1).map(format),
  ])
}

/** `spec.containers[api].env`, `data["app.conf"]` */
function formatPath(path: readonly Step[]): string {
  const steps = path.map(({ label, isItem }) => {
    if (isItem) return `[${JSON.stringify(label).slice(1, -1)}]`
    return /^[\w-]+$/.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`
  })
  return steps.join('').replace(/^\./, '')
}

/** The first and last changed line of each run of changes that lie close together. */
function hunksOf(lines: readonly Line[]): { first: number; last: number }[] {
  const hunks: { first: number; last: number }[] = []
  lines.forEach(({ sign }, index) => {
    if (sign === ' ') return
    const hunk = hunks.at(-1)
    if (hunk !== undefined && index - hunk.last <= 2 * CONTEXT_LINES + 1) hunk.last = index
    else hunks.push({ first: index, last: index })
  })
  return hunks
}

/** Context stays in the map, list or text of the change, and its key: lines from elsewhere would belie the header. */
function contextEdge(lines: readonly Line[], changed: number, direction: -1 | 1): number {
  const depth = lines[changed]?.within.length ?? 0
  for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
    const index = changed + direction * distance
    if ((lines[index]?.within.length ?? -1) < depth) return direction < 0 ? Math.max(0, index) : index - 1
  }
  return changed + direction * CONTEXT_LINES
}

function format({ sign, text }: Line): string {
  return `${sign} ${visible(sign === ' ' ? clip(text, CONTEXT_WIDTH) : text)}`
}

import type { Change } from '../../cluster/model.js'
import { clip, visible } from '../text.js'
import { compareObjects, type Line, type Step } from './compare.js'

const CONTEXT_LINES = 3
const CONTEXT_WIDTH = 200

/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
export function diffLines({ before, after }: Pick<Change, 'before' | 'after'>): string[] {
  const { lines } = compareObjects(before, after)
  if (before === undefined || after === undefined) return lines.map(format)
  return hunksOf(lines).flatMap(({ start, end, within }) => [
    `@@ ${visible(clip(formatPath(within), CONTEXT_WIDTH)) || 'top level'} @@`,
    ...lines.slice(start, end).map(format),
  ])
}

/** `spec.containers[api].env`, `data["app.conf"]` */
export function formatPath(path: readonly Step[]): string {
  const steps = path.map(({ label, among }) => {
    if (among !== undefined) return `[${JSON.stringify(label).slice(1, -1)}]`
    return /^[\w-]+$/.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`
  })
  return steps.join('').replace(/^\./, '')
}

interface Hunk {
  readonly start: number
  end: number
  readonly within: readonly Step[]
}

function hunksOf(lines: readonly Line[]): Hunk[] {
  const hunks: Hunk[] = []
  lines.forEach(({ sign, within }, index) => {
    if (sign === ' ') return
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), index + 1 + CONTEXT_LINES]
    const last = hunks.at(-1)
    if (last !== undefined && start <= last.end) last.end = end
    else hunks.push({ start, end, within })
  })
  return hunks
}

function format({ sign, text }: Line): string {
  return `${sign} ${visible(sign === ' ' ? clip(text, CONTEXT_WIDTH) : text)}`
}

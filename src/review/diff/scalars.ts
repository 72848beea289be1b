import { canonical, type Json } from '../../core/json.js'
import { excerptOf } from '../../core/wording.js'
import { MASK, MASK_AFTER, MASK_BEFORE } from '../../secrets/secrets.js'

const LONG_LINE = 200
const AROUND_CHANGE = 40

/** Text that YAML would read as another type, or not at all, and text whose white space would not show. */
const NEEDS_QUOTES = [
  /^$|^[\s?:,[\]{}#&*!|>'"%@`]|^-(\s|$)|[\s:]$|: | #|[\t\n\r]| {2}/,
  /^(~|null|true|false|yes|no|on|off|y|n|[-+]?\.(inf|nan))$/i,
  /^[-+]?(\.?\d[\d_]*(\.[\d_]*)?(e[-+]?\d+)?|0[xob][\da-f_]+)$/i,
]

export function isMasked(value: Json | undefined): boolean {
  return value === MASK || value === MASK_BEFORE || value === MASK_AFTER
}

/** A scalar, or an empty map or list, as YAML: `"1"` and `1` differ. */
export function inlineYaml(value: Json): string {
  const plain = typeof value === 'string' && (isMasked(value) || !NEEDS_QUOTES.some((pattern) => pattern.test(value)))
  return plain ? value : canonical(value)
}

/** Text of several lines as a YAML block, whose header tells how the text ends. */
export function blockOf(text: string): { header: string; lines: string[] } {
  if (!text.endsWith('\n')) return { header: '|-', lines: text.split('\n') }
  return { header: text.endsWith('\n\n') ? '|+' : '|', lines: text.slice(0, -1).split('\n') }
}

/** Cuts two versions of a long line down to the part that differs, with some context. */
export function trimCommonEnds(before: string, after: string): [string, string] {
  const shorter = Math.min(before.length, after.length)
  if (shorter <= LONG_LINE) return [before, after]
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const cut = (text: string): string => excerptOf(text, head - AROUND_CHANGE, text.length - tail + AROUND_CHANGE)
  return [cut(before), cut(after)]
}

/** Makes the difference between removed and added lines visible: shows changed white space, and cuts long lines. */
export function showDifference(removed: readonly string[], added: readonly string[]): [string[], string[]] {
  const squeezed = (line: string): string => line.replace(/[ \t]/g, '')
  const reveal = (lines: readonly string[], others: readonly string[]): string[] => {
    const otherLines = new Set(others.map(squeezed))
    return lines.map((line) =>
      otherLines.has(squeezed(line)) ? line.replaceAll(' ', '·').replaceAll('\t', '⇥') : line,
    )
  }
  const [before, after] = [reveal(removed, added), reveal(added, removed)]
  if (before.length !== after.length) return [before, after]
  const pairs = before.map((line, index) => trimCommonEnds(line, after[index] ?? ''))
  return [pairs.map(([line]) => line), pairs.map(([, line]) => line)]
}

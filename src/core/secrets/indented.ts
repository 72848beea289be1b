import type { Span } from './spans.js'

/** Where `wanted` stands in `text`, with its later lines all moved to the right by any one number of spaces. */
export function findIndented(text: string, wanted: string): Span[] {
  const [first = '', ...rest] = wanted.split('\n')
  const opening = rest.length === 0 ? first : `${first}\n`
  const spans: Span[] = []
  for (let start = text.indexOf(opening); start >= 0;) {
    const end = endOfLines(text, start + first.length, rest)
    if (end !== undefined) spans.push([start, end])
    start = text.indexOf(opening, Math.max(start + 1, end ?? 0))
  }
  return spans
}

/** `start` is at the line break before the first of `lines`. */
function endOfLines(text: string, start: number, lines: readonly string[]): number | undefined {
  let offset = start
  let added: number | undefined
  for (const [index, line] of lines.entries()) {
    if (text[offset++] !== '\n') return undefined
    if (line === '' && index === lines.length - 1) break
    const spaces = spacesAt(text, offset)
    // An empty line may or may not have been indented.
    if (line === '') offset += spaces
    else {
      added ??= spaces - spacesAt(line, 0)
      if (added < 0 || spaces < added || !text.startsWith(line, offset + added)) return undefined
      offset += added + line.length
    }
  }
  return offset
}

function spacesAt(text: string, start: number): number {
  let end = start
  while (text[end] === ' ') end++
  return end - start
}

/** How far the search for a secret's text goes. Each includes the ones before it. */
export const Reach = {
  /** Only fields that are known to depend on a secret are searched: `true`, `80`. */
  fields: 0,
  /** Messages and logs too: `postgres`, `1.24.0`. */
  messages: 1,
  /** Every object too, because the text can only be a credential. */
  everywhere: 2,
} as const
export type Reach = (typeof Reach)[keyof typeof Reach]

export type Span = readonly [start: number, end: number]

/** Replaces each span with `mark`, or with what `mark` makes of its text. Overlapping spans are replaced as one. */
export function replaceSpans(text: string, spans: readonly Span[], mark: string | ((text: string) => string)): string {
  const merged: [start: number, end: number][] = []
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    const last = merged.at(-1)
    if (last !== undefined && start < last[1]) last[1] = Math.max(last[1], end)
    else merged.push([start, end])
  }
  const pieces = merged.map(([start, end], index) => {
    const replacement = typeof mark === 'string' ? mark : mark(text.slice(start, end))
    return text.slice(merged[index - 1]?.[1] ?? 0, start) + replacement
  })
  return pieces.join('') + text.slice(merged.at(-1)?.[1] ?? 0)
}

/** The lines of `text`, each masked by itself, so that they keep their numbers and indentation. */
export function maskLines(text: string, spans: readonly Span[], mark: string): string[] {
  const byLine = spans.flatMap(([start, end]) =>
    // A line's text, without the blanks around it.
    Array.from(text.slice(start, end).matchAll(/\S(?:[^\n]*\S)?/g), ({ 0: piece, index }): Span => {
      return [start + index, start + index + piece.length]
    }),
  )
  return replaceSpans(text, byLine, mark).split('\n')
}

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

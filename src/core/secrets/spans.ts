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

/** Overlapping spans give one mark. */
export function replaceSpans(text: string, spans: readonly Span[], mark: string): string {
  let result = ''
  let copied = 0
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    if (start >= copied) result += text.slice(copied, start) + mark
    copied = Math.max(copied, end)
  }
  return result + text.slice(copied)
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

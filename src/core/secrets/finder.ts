/** Shorter texts are found as whole words only: "1" must not blot out part of every number. */
export const SHORTEST_SUBSTRING = 4
const WORD_CHARACTER = /[\p{L}\p{N}]/u

/** Finds any of a growing number of texts in one pass, however many there are and however alike they start. */
export class Finder {
  private readonly texts = new Set<string>()
  /** The lengths of the texts, by their first characters. */
  private readonly lengths = new Map<string, number[]>()
  /** Which pairs of characters start a text. Most places are ruled out by this alone. */
  private readonly openings = new Uint8Array(0x10000)

  add(text: string): void {
    this.texts.add(text)
    const opening = openingAt(text, 0)
    this.openings.fill(1, opening, opening + (text.length === 1 ? 0x100 : 1))
    const start = text.slice(0, SHORTEST_SUBSTRING)
    const lengths = this.lengths.get(start)
    if (lengths === undefined) this.lengths.set(start, [text.length])
    else if (!lengths.includes(text.length)) lengths.push(text.length)
  }

  findsIn(text: string): boolean {
    return this.matches(text).next().done !== true
  }

  /** In the order of their starts. They may overlap. */
  *matches(text: string): Generator<[start: number, end: number]> {
    if (this.texts.size === 0) return
    const isWord = (index: number): boolean => WORD_CHARACTER.test(text[index] ?? '')
    for (let start = 0; start < text.length; start++) {
      if (this.openings[openingAt(text, start)] === 0) continue
      const shortest = isWord(start - 1) ? SHORTEST_SUBSTRING : 1
      for (let head = shortest; head <= SHORTEST_SUBSTRING && start + head <= text.length; head++) {
        if (head < SHORTEST_SUBSTRING && isWord(start + head)) continue
        for (const length of this.lengths.get(text.slice(start, start + head)) ?? []) {
          const end = start + length
          if (end <= text.length && this.texts.has(text.slice(start, end))) yield [start, end]
        }
      }
    }
  }
}

function openingAt(text: string, index: number): number {
  return ((text.charCodeAt(index) & 0xff) << 8) | (text.charCodeAt(index + 1) & 0xff)
}

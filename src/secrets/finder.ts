import { Reach, type Span } from './spans.js'

/** Shorter texts are found as whole words only: "1" must not blot out part of every number. */
export const MIN_SUBSTRING_LENGTH = 4
const WORD_CHARACTER = /[\p{L}\p{N}]/u

/** Finds any of a growing number of texts in one pass, however many there are and however alike they start. */
export class Finder {
  private readonly reaches = new Map<string, Reach>()
  /** The lengths of the texts, by their first characters. */
  private readonly lengths = new Map<string, number[]>()
  /** Marks the pairs of characters with which a text starts. This table alone rules out most positions. */
  private readonly openings = new Uint8Array(0x10000)

  /** A text that is added twice keeps the greater reach. */
  add(text: string, reach: Reach): void {
    if (reach > (this.reaches.get(text) ?? -1)) this.reaches.set(text, reach)
    const opening = openingAt(text, 0)
    this.openings.fill(1, opening, opening + (text.length === 1 ? 0x100 : 1))
    const start = text.slice(0, MIN_SUBSTRING_LENGTH)
    const lengths = this.lengths.get(start)
    if (lengths === undefined) this.lengths.set(start, [text.length])
    else if (!lengths.includes(text.length)) lengths.push(text.length)
  }

  findsIn(text: string, reach: Reach = Reach.fields): boolean {
    return this.matches(text, reach).next().done !== true
  }

  /** The greatest reach of the texts that stand in any of `texts`. */
  reachIn(texts: readonly string[]): Reach | undefined {
    if (!texts.some((text) => this.findsIn(text))) return undefined
    const greater = [Reach.everywhere, Reach.messages].find((reach) => texts.some((text) => this.findsIn(text, reach)))
    return greater ?? Reach.fields
  }

  /** The matches come in the order of their starts, and may overlap. */
  *matches(text: string, reach: Reach = Reach.fields): Generator<Span> {
    if (this.reaches.size === 0) return
    const isWord = (index: number): boolean => WORD_CHARACTER.test(text[index] ?? '')
    for (let start = 0; start < text.length; start++) {
      if (this.openings[openingAt(text, start)] === 0) continue
      const shortest = isWord(start - 1) ? MIN_SUBSTRING_LENGTH : 1
      for (let head = shortest; head <= MIN_SUBSTRING_LENGTH && start + head <= text.length; head++) {
        if (head < MIN_SUBSTRING_LENGTH && isWord(start + head)) continue
        for (const length of this.lengths.get(text.slice(start, start + head)) ?? []) {
          const end = start + length
          if (end <= text.length && (this.reaches.get(text.slice(start, end)) ?? -1) >= reach) yield [start, end]
        }
      }
    }
  }
}

function openingAt(text: string, index: number): number {
  return ((text.charCodeAt(index) & 0xff) << 8) | (text.charCodeAt(index + 1) & 0xff)
}

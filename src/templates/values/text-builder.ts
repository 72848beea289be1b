import { checkSize, type Budget } from './budget.js'

const PIECES_PER_CHUNK = 4096

/** Builds a string within the budget. Joins as it goes: millions of small pieces take far more room than their text. */
export class TextBuilder {
  private text = ''
  private pieces: string[] = []
  private length = 0

  constructor(private readonly budget: Budget) {}

  add(piece: string): void {
    this.length += piece.length
    checkSize(this.length)
    this.budget.makeText(piece.length)
    if (this.pieces.push(piece) === PIECES_PER_CHUNK) this.toString()
  }

  toString(): string {
    this.text += this.pieces.join('')
    this.pieces = []
    return this.text
  }
}

const STEPS_PER_MATCH = 0.5

/** `text.replace` within the budget. `pattern` has the flag `g` and never matches the empty string. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  budget: Budget,
  replacement: (match: RegExpExecArray) => string,
): string {
  pattern.lastIndex = 0
  let match = pattern.exec(text)
  if (match === null) return text
  const result = new TextBuilder(budget)
  let copied = 0
  for (; match !== null; match = pattern.exec(text)) {
    budget.step(STEPS_PER_MATCH)
    result.add(text.slice(copied, match.index) + replacement(match))
    copied = match.index + match[0].length
  }
  result.add(text.slice(copied))
  return result.toString()
}

/** `texts.join` within the budget. */
export function joinTexts(texts: readonly string[], separator: string, budget: Budget): string {
  budget.copyItems(texts.length)
  budget.makeText(texts.reduce((length, text) => length + text.length + separator.length, 0))
  return texts.join(separator)
}

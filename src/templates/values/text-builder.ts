import { checkSize, type Budget } from './budget.js'

const PIECES_PER_CHUNK = 4096

/** Builds a string within the budget. Joins as it goes: millions of small pieces take far more room than their text. */
export class TextBuilder {
  private text = ''
  private pieces: string[] = []
  private length = 0

  constructor(readonly budget: Budget) {}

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

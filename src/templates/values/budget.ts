import { exceedsHeap, HEAP_BYTES } from '../../core/heap.js'
import { LIMITS, MIB } from '../../core/limits.js'
import { UserError } from '../../core/problems.js'

// Bulk work is counted in steps too, at rates that keep a run that spends them all under ten seconds and 1 GiB.
const CHARACTERS_MADE_PER_STEP = 32
const CHARACTERS_READ_PER_STEP = 128
const CHARACTERS_SCANNED_PER_STEP = 4
const ITEMS_COPIED_PER_STEP = 4
const MAX_QUICK_SEARCH_LENGTH = 250
/** Even an empty list or map takes as much memory as several other values. */
export const STEPS_PER_COLLECTION = 4
/** Text is held twice while its pieces are joined, and may take two bytes for each character. */
const MAX_OUTPUT_BYTES = Math.min(LIMITS.outputBytes, HEAP_BYTES / 4)

/** A limit was reached. Functions that ignore errors never ignore this one. */
export class LimitError extends UserError {}

/** What the templates of one run may still spend. Charge it before doing the work. */
export class Budget {
  private steps = 0
  private outputBytes = 0

  /** Whether a limit of the whole run is passed, so that rendering more files would only repeat the error. */
  get exhausted(): boolean {
    return this.steps > LIMITS.steps || this.outputBytes > MAX_OUTPUT_BYTES
  }

  step(count = 1): void {
    this.steps += count
    if (this.steps <= LIMITS.steps) return
    throw new LimitError(`The templates pass the limit of ${LIMITS.steps / 1e6} million steps`, {
      hint: 'Look for a huge count or a runaway loop. Long lists, long strings and key generation count as steps too.',
    })
  }

  /** Charges for text that goes into a rendered file. */
  output(bytes: number): void {
    this.outputBytes += bytes
    checkSize(this.outputBytes)
  }

  /** Charges for a string of this length that is about to be made. */
  makeText(length: number): void {
    checkSize(length)
    this.step(length / CHARACTERS_MADE_PER_STEP)
  }

  /** Charges for a native pass over text, such as a comparison. */
  readText(length: number): void {
    this.step(length / CHARACTERS_READ_PER_STEP)
  }

  /** Charges for a search. V8 finds a short part in linear time, but may compare a long one at every position. */
  searchText(text: string, part: string): void {
    const comparisons = part.length > MAX_QUICK_SEARCH_LENGTH ? Math.max(0, text.length - part.length) * part.length : 0
    this.readText(text.length + comparisons / 4)
  }

  /** Charges for work in JavaScript on each character. */
  scanText(length: number): void {
    this.step(length / CHARACTERS_SCANNED_PER_STEP)
  }

  /** Charges for copying references to values that exist already. */
  copyItems(count: number): void {
    this.step(count / ITEMS_COPIED_PER_STEP)
  }
}

function checkSize(length: number): void {
  if (length <= MAX_OUTPUT_BYTES) return
  if (length <= LIMITS.outputBytes) throw new LimitError([exceedsHeap('The output', 'Select fewer sets for one run')])
  throw new LimitError(`The output passes the size limit of ${LIMITS.outputBytes / MIB} MiB`, {
    hint: 'Look for a huge count, or a loop that doubles a string.',
  })
}

export function checkDepth(depth: number): void {
  if (depth <= LIMITS.depth) return
  throw new LimitError(`A value passes the nesting limit of ${LIMITS.depth} levels`, {
    hint: 'A map that "set" or "merge" has put inside itself has no end.',
  })
}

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

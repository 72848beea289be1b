import { lastAtOrBefore } from '../core/collections.js'
import { LIMITS } from '../core/limits.js'
import { type Location, UserError } from '../core/problems.js'
import { findLineStarts } from '../core/text.js'

/** A longer line is not quoted at all: cutting it could halve a secret, and masking would miss the half. */
const MAX_EXCERPT_LENGTH = 1000
/** A name is looked up in one step of the budget, so its length must be bounded. */
const MAX_NAME_LENGTH = 1000

/** A node in the syntax tree of either dialect. Its faults are shown at `offset` in the template. */
export type SyntaxNode<Kind extends string> = { readonly kind: Kind; readonly offset: number }

/** A template's text. Tokens and nodes hold offsets into it, which become lines only when someone asks. */
export class Source {
  private lineStarts: number[] | undefined

  constructor(
    readonly text: string,
    readonly at: Location,
    /** The template's path, relative to the set's folder. */
    readonly path: string,
  ) {}

  lineOf(offset: number): number {
    this.lineStarts ??= findLineStarts(this.text)
    return lastAtOrBefore(this.lineStarts, offset) + 1
  }

  locate(offset: number): Location {
    const line = this.lineOf(offset)
    const start = this.lineStarts?.[line - 1] ?? 0
    const end = this.lineStarts?.[line] ?? this.text.length
    const excerpt = end - start > MAX_EXCERPT_LENGTH ? undefined : this.text.slice(start, end).replace(/\r?\n$/, '')
    return { ...this.at, line, column: offset - start + 1, excerpt }
  }

  error(offset: number, message: string, hint?: string): UserError {
    return new UserError(message, { at: this.locate(offset), hint })
  }

  checkName(start: number, end: number): void {
    if (end - start > MAX_NAME_LENGTH)
      throw this.error(start, `This name passes the limit of ${MAX_NAME_LENGTH} characters`)
  }

  /** For a parser that has descended `depth` levels. */
  checkNesting(depth: number, offset: number): void {
    if (depth > LIMITS.depth)
      throw this.error(offset, `The template passes the nesting limit of ${LIMITS.depth} levels`)
  }
}

/** Where a match of the sticky `pattern` at `start` ends; `start` when there is none. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}

/** The offset after the quote that closes the one at `start`, or -1. A regex would overflow on a long string. */
export function endOfQuoted(text: string, start: number): number {
  const quote = text[start]
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === quote) return index + 1
    if (text[index] === '\\' && quote !== '`') index++
  }
  return -1
}

/** Quotes a piece of a template for a message. A long one becomes the word "text": the location shows it. */
export function quoted(piece: string): string {
  return piece.length > 80 || piece.includes('\n') ? 'text' : piece.includes('"') ? piece : `"${piece}"`
}

const INDENTATION = /[ \t]*/y

/** Remembers which part of a template made each piece of its output. */
export class LineMap {
  private readonly starts: number[] = []
  /** The offset of copied text, or the complement (`~`) of the offset of a tag that printed the piece. */
  private readonly origins: number[] = []

  constructor(private readonly source: Source) {}

  add(start: number, offset: number, copied: boolean): void {
    this.starts.push(start)
    this.origins.push(copied ? offset : ~offset)
  }

  /** Maps each line of `output` to the template line that made its first character after the indentation. */
  linesOf(output: string): (renderedLine: number) => number {
    let lineStarts: number[] | undefined
    return (renderedLine) => {
      lineStarts ??= findLineStarts(output)
      const first = endOfMatch(INDENTATION, output, lineStarts[renderedLine - 1] ?? output.length)
      const position = Math.max(0, Math.min(first, output.length - 1))
      const piece = lastAtOrBefore(this.starts, position)
      const origin = this.origins[piece] ?? 0
      return this.source.lineOf(origin < 0 ? ~origin : origin + position - (this.starts[piece] ?? 0))
    }
  }
}

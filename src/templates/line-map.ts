import { lastAtOrBefore } from '../core/collections.js'
import { findLineStarts } from '../core/text.js'
import { endOfMatch, type Source } from './source.js'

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

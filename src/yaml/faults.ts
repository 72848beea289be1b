import type { ErrorCode } from 'yaml'
import { UserError } from '../core/problems.js'

const QUOTE_HINT = 'Put the value in quotes if it is meant as text.'
const INDENT_HINT = 'Check the indentation of this line and of the one before it.'

// Our words for the library's error codes. Its own messages quote the text, which may hold secrets.
const FAULTS: Partial<Record<ErrorCode, readonly [cause: string, hint: string]>> = {
  BAD_DQ_ESCAPE: ['unknown escape in double quotes', 'Double the backslash, or use single quotes.'],
  BAD_INDENT: ['wrong indentation', INDENT_HINT],
  BAD_SCALAR_START: ['a value starts with a reserved character', QUOTE_HINT],
  BLOCK_AS_IMPLICIT_KEY: ['a second ": " where a value was expected', `${INDENT_HINT} ${QUOTE_HINT}`],
  BLOCK_IN_FLOW: ['a block inside brackets', 'Check for a missing comma or closing bracket.'],
  MISSING_CHAR: ['a colon, dash, comma or space is missing', 'A map holds "key: value" lines, a list "- item" lines.'],
  MULTILINE_IMPLICIT_KEY: ['a key runs over several lines', 'Check for a missing ": ", and the indentation.'],
  TAB_AS_INDENT: ['a tab is used as indentation', 'Indent with spaces.'],
}

// Mistakes that come with pasted text. The parser's error for them would not point to the cause.
const PASTE_MISTAKES: readonly (readonly [pattern: RegExp, cause: string, hint: string])[] = [
  [/^ *```/, 'a Markdown fence', 'Remove the lines with the backticks.'],
  [/^ *(?:\/\/|\/\*)/, 'a comment in the style of JavaScript', 'Start a comment with "#".'],
  [/(?:^ *-?|:)\u00a0/, 'a no-break space where a space belongs', 'Type it again as an ordinary space.'],
  [/^(?:<{7}|={7}|>{7})(?: |$)/, 'the marker of a merge conflict', 'Resolve the conflict.'],
]

export type LineAt = (offset: number) => number

export interface Fault {
  readonly code: ErrorCode
  readonly offset: number
}

/** Remembers where quotes and brackets open: one that is not closed shows as a fault many lines further down. */
export class Openers {
  readonly brackets: number[] = []
  readonly longQuotes: { start: number; end: number }[] = []

  see(lexeme: string, start: number): void {
    if (lexeme === '[' || lexeme === '{') this.brackets.push(start)
    else if (lexeme === ']' || lexeme === '}') this.brackets.pop()
    else if (lexeme[0] === '"' || lexeme[0] === "'") {
      const unclosed = lexeme.length === 1 || lexeme.at(-1) !== lexeme[0]
      if (unclosed || lexeme.includes('\n')) this.longQuotes.push({ start, end: start + lexeme.length })
    }
  }
}

/** An error for one of `PASTE_MISTAKES` on the line of the syntax error or next to it, if there is one. */
export function pasteError(text: string, { file, line }: { file: string; line: number }): UserError | undefined {
  const lines = text.split('\n', line + 1)
  for (const near of [line, line - 1, line + 1]) {
    const [, cause, hint] = PASTE_MISTAKES.find(([pattern]) => pattern.test(lines[near - 1] ?? '')) ?? []
    if (cause !== undefined) return new UserError(`Invalid YAML: ${cause}`, { at: { file, line: near }, hint })
  }
  return undefined
}

export function syntaxError({ code, offset }: Fault, openers: Openers, file: string, lineAt: LineAt): UserError {
  const fault = (start: number, cause: string, hint?: string): UserError =>
    new UserError(`Invalid YAML: ${cause}`, { at: { file, line: lineAt(start) }, hint })
  const known = FAULTS[code]
  if (code !== 'BAD_DQ_ESCAPE') {
    const quote = openers.longQuotes.find(({ start, end }) => start <= offset && lineAt(end) >= lineAt(offset))
    if (quote !== undefined) return fault(quote.start, 'the quote that opens on this line is not closed properly')
    const bracket = openers.brackets.findLast((start) => start <= offset)
    if (bracket !== undefined) return fault(bracket, 'the bracket that opens on this line is not closed', QUOTE_HINT)
  }
  return known ? fault(offset, ...known) : fault(offset, 'unexpected text', `${INDENT_HINT} ${QUOTE_HINT}`)
}

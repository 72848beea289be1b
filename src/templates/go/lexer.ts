import type { UserError } from '../../core/problems.js'
import { endOfMatch, endOfQuoted, quoted, type Source } from '../source.js'

export type TokenKind =
  'name' | 'field' | 'dot' | 'variable' | 'string' | 'character' | 'number' | '(' | ')' | '|' | ',' | '=' | ':=' | '}}'

/** `name`, `größe_2` */
const WORD = /[\p{L}\p{Nd}_]*/uy
const PLAIN_WORD = /\w*/y
// Matches anything that could be a number. literals.ts decides whether it is a valid one.
const REAL = String.raw`(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*)?|[\w]*(?:\.\w*)?(?:(?<=[eE])[+-]\w*)?)i?`
const NUMBER = new RegExp(`[+-]?${REAL}(?:[+-]${REAL})?`, 'y')
const AFTER_WORD = '.,|:()'

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9'
}

/** A cursor over a Go template. The current token is kept in its fields, so no token objects are allocated. */
export class Lexer {
  kind: TokenKind = '}}'
  /** The token as written. */
  text = ''
  offset = 0
  /** Whether white space comes before the token. */
  spaced = false
  actionStart = 0
  /** Where the current token ends. */
  position = 0
  private trimsNext = false
  private readonly input: string

  constructor(private readonly source: Source) {
    this.input = source.text
  }

  /** Gives `onText` the text up to the next action, and moves to that action's first token. False at the end. */
  nextAction(onText: (text: string, offset: number) => void): boolean {
    const { input } = this
    for (;;) {
      let start = this.position
      const open = input.indexOf('{{', start)
      let end = open === -1 ? input.length : open
      const trims = open !== -1 && input[open + 2] === '-' && isSpace(input.charCodeAt(open + 3))
      if (this.trimsNext) while (start < end && isSpace(input.charCodeAt(start))) start++
      if (trims) while (end > start && isSpace(input.charCodeAt(end - 1))) end--
      if (end > start) onText(input.slice(start, end), start)
      if (open === -1) return false
      this.actionStart = open
      this.position = open + (trims ? '{{- ' : '{{').length
      if (!input.startsWith('/*', this.position)) break
      this.skipComment()
    }
    this.advance()
    return true
  }

  advance(): void {
    const { input } = this
    let start = this.position
    while (isSpace(input.charCodeAt(start))) start++
    this.spaced = start > this.position
    this.offset = this.position = start
    this.kind = this.scan(input.charAt(start))
    this.text = input.slice(start, this.position)
  }

  /** The first character of the token after the current one. */
  peek(): string {
    let next = this.position
    while (isSpace(this.input.charCodeAt(next))) next++
    return this.input.charAt(next)
  }

  private scan(first: string): TokenKind {
    const { input, offset } = this
    switch (first) {
      case '':
        throw this.source.error(this.actionStart, 'This action is never closed', 'Add "}}".')
      case '(':
      case ')':
      case '|':
      case ',':
      case '=':
        this.position++
        return first
      case ':':
        if (input[offset + 1] !== '=') break
        this.position += 2
        return ':='
      case '"':
      case '`':
      case "'":
        return this.scanQuoted(first)
      case '$':
        this.scanWord(offset + 1)
        return 'variable'
      case '.':
        if (isDigit(input.charAt(offset + 1))) return this.scanNumber()
        this.scanWord(offset + 1)
        return this.position === offset + 1 ? 'dot' : 'field'
    }
    if (this.closes(this.spaced)) return '}}'
    if (isDigit(first) || first === '+' || first === '-') return this.scanNumber()
    if (this.endOfWord(offset) === offset) throw this.unexpected(offset)
    this.scanWord(offset)
    return 'name'
  }

  /** Moves past `}}`, or past `-}}` where that may stand. */
  private closes(mayTrim: boolean): boolean {
    this.trimsNext = mayTrim && this.input.startsWith('-}}', this.position)
    if (!this.trimsNext && !this.input.startsWith('}}', this.position)) return false
    this.position += this.trimsNext ? 3 : 2
    return true
  }

  private skipComment(): void {
    const end = this.input.indexOf('*/', this.position + 2)
    if (end === -1) throw this.source.error(this.actionStart, 'This comment is never closed', 'Add "*/}}".')
    const spaced = isSpace(this.input.charCodeAt(end + 2))
    this.position = end + (spaced ? 3 : 2)
    if (this.closes(spaced) && this.trimsNext === spaced) return
    throw this.source.error(end, 'A comment must end its action', 'Close it with "*/}}" or "*/ -}}".')
  }

  private endOfWord(start: number): number {
    const end = endOfMatch(PLAIN_WORD, this.input, start)
    return this.input.charCodeAt(end) > 127 ? endOfMatch(WORD, this.input, end) : end
  }

  private scanWord(start: number): void {
    const { input } = this
    const end = this.endOfWord(start)
    // `includes` is also true of the empty string at the end of the file.
    const ends = isSpace(input.charCodeAt(end)) || AFTER_WORD.includes(input.charAt(end)) || input.startsWith('}}', end)
    if (!ends) throw this.unexpected(end)
    this.source.checkName(start, end)
    this.position = end
  }

  private scanNumber(): TokenKind {
    this.position = this.endOfWord(endOfMatch(NUMBER, this.input, this.offset))
    return 'number'
  }

  private scanQuoted(quote: string): TokenKind {
    const end = endOfQuoted(this.input, this.offset)
    if (end === -1 || (quote !== '`' && this.input.slice(this.offset, end).includes('\n'))) {
      throw this.source.error(this.offset, 'This string is never closed', `Add the closing ${quote} on the same line.`)
    }
    this.position = end
    return quote === "'" ? 'character' : 'string'
  }

  private unexpected(offset: number): UserError {
    const character = String.fromCodePoint(this.input.codePointAt(offset) ?? 0)
    return this.source.error(offset, `Unexpected ${quoted(character)} in an action`, this.hintFor(offset))
  }

  private hintFor(offset: number): string | undefined {
    const rest = this.input.slice(offset, offset + 80)
    if (rest.startsWith('/*')) return 'A comment touches its braces: {{/* note */}}.'
    if (rest.startsWith('-}}')) return 'A trim marker needs a space before it: " -}}".'
    if (rest.startsWith('}')) return 'An action ends with "}}".'
    if (rest.startsWith('{')) return 'To print two braces, write {{ "{{" }}.'
    if (rest.startsWith('[')) return 'Go looks up with a function: {{ index .list 0 }}.'
    const dashed = /^(-\w+)+/.exec(rest)
    if (dashed === null || this.input[this.offset] !== '.') return undefined
    const key = this.input.slice(this.offset + 1, offset) + dashed[0]
    return `A key with a dash needs "index": {{ index . ${quoted(key)} }}.`
  }
}

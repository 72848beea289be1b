import { otherToolHint } from '../hints.js'
import { endOfMatch, endOfQuoted, quoted, type Source } from '../source.js'

type TokenKind = 'name' | 'string' | 'number' | 'pattern' | 'symbol' | 'close'

/** `{{`, `{%`, `{#` */
const TAG_START = /\{[{%#]/g
/** `{% raw %}`, `{%- endverbatim -%}` */
const RAW = /\{%(-?)\s*(end)?(raw|verbatim)\s*(-?)%\}/y
const SPACE = /\s*/y
/** `db_host`, `$x` */
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy
const NUMBER = /\d+(\.\d+)?/y
/** `r/^a.+/gi` */
const PATTERN = /r\/.*?(?<!\\)\/[gimy]*/y
/** `===`, `<=`, `//`, `|`, `(` */
const SYMBOL = /[=!]==?|[<>]=|\/\/|\*\*|[-+*/%~|.,:<>=()[\]{}]/y

/** A cursor over a Nunjucks template. The current token is kept in its fields. */
export class Lexer {
  kind: TokenKind = 'close'
  /** The token as written. */
  text = ''
  offset = 0
  tagStart = 0
  private position = 0
  private closer = ''
  /** Inside a map's braces, `}}` ends two maps and not the tag. */
  private braces = 0
  private trimsNext = false
  private readonly input: string

  constructor(private readonly source: Source) {
    this.input = source.text
  }

  /** Gives `onText` the text up to the next tag, and moves to that tag's first token. */
  nextTag(onText: (text: string, offset: number) => void): '{{' | '{%' | undefined {
    const { input } = this
    for (;;) {
      TAG_START.lastIndex = this.position
      const open = TAG_START.test(input) ? TAG_START.lastIndex - 2 : input.length
      const trims = input[open + 2] === '-'
      this.passText(open, trims, onText)
      if (open === input.length) return undefined
      this.tagStart = open
      this.position = open + (trims ? 3 : 2)
      const second = input[open + 1]
      if (second === '#') this.skipComment()
      else if (second === '{' || !this.passRaw(onText)) {
        this.closer = second === '{' ? '}}' : '%}'
        this.advance()
        return second === '{' ? '{{' : '{%'
      }
    }
  }

  advance(): void {
    const { input } = this
    this.offset = this.position = endOfMatch(SPACE, input, this.position)
    this.kind = this.scan()
    this.text = input.slice(this.offset, this.position)
    if (this.text === '{') this.braces++
    if (this.text === '}') this.braces--
  }

  /** Whether the current token is followed by `=`, as the name of a keyword argument is. */
  precedesAssignment(): boolean {
    const next = endOfMatch(SPACE, this.input, this.position)
    return this.input[next] === '=' && this.input[next + 1] !== '='
  }

  private passText(end: number, trimsEnd: boolean, onText: (text: string, offset: number) => void): void {
    const start = this.trimsNext ? endOfMatch(SPACE, this.input, this.position) : this.position
    const whole = this.input.slice(start, end)
    const text = trimsEnd ? whole.trimEnd() : whole
    if (text !== '') onText(text, start)
  }

  private skipComment(): void {
    const end = this.input.indexOf('#}', this.tagStart + 2)
    if (end === -1) {
      const hint = 'Add "#}". To keep text such as ${#list[@]}, put it between {% raw %} and {% endraw %}.'
      throw this.source.error(this.tagStart, 'This comment is never closed', hint)
    }
    this.trimsNext = this.input[end - 1] === '-'
    this.position = end + 2
  }

  /** If a `raw` block opens here, passes it as text. Such blocks nest. */
  private passRaw(onText: (text: string, offset: number) => void): boolean {
    const { input } = this
    let depth = 0
    let keyword: string | undefined
    for (let start = this.tagStart; start !== -1; start = input.indexOf('{%', start + 2)) {
      RAW.lastIndex = start
      const [tag = '', trimsBefore, end, word, trimsAfter] = RAW.exec(input) ?? []
      if (depth === 0 && (word === undefined || end !== undefined)) return false
      keyword ??= word
      if (word !== keyword) continue
      depth += end === undefined ? 1 : -1
      if (depth === 0) this.passText(start, trimsBefore === '-', onText)
      if (depth === 0 || start === this.tagStart)
        [this.position, this.trimsNext] = [start + tag.length, trimsAfter === '-']
      if (depth === 0) return true
    }
    throw this.source.error(this.tagStart, `This "${keyword}" is never closed`, `Add {% end${keyword} %}.`)
  }

  private scan(): TokenKind {
    const { input, offset, closer } = this
    const first = input.charAt(offset)
    if (first === '') throw this.source.error(this.tagStart, 'This tag is never closed', `Add "${closer}".`)
    const trims = first === '-'
    if (this.braces <= 0 && input.startsWith(closer, trims ? offset + 1 : offset)) {
      this.trimsNext = trims
      this.position += trims ? 3 : 2
      return 'close'
    }
    if (first === '"' || first === "'") {
      this.position = endOfQuoted(input, offset)
      if (this.position === -1)
        throw this.source.error(offset, 'This string is never closed', `Add the closing ${first}.`)
      return 'string'
    }
    if (first === 'r' && input[offset + 1] === '/' && this.text !== '.') {
      if (this.passes(PATTERN)) return 'pattern'
      const hint = 'To divide a variable "r", write r / 2.'
      throw this.source.error(offset, 'This regular expression is never closed', hint)
    }
    if (this.passes(NAME)) {
      this.source.checkName(offset, this.position)
      return 'name'
    }
    if (this.passes(SYMBOL)) return 'symbol'
    if (this.passes(NUMBER)) return 'number'
    const character = String.fromCodePoint(input.codePointAt(offset) ?? 0)
    const hint = '!&'.includes(character) ? 'Nunjucks has the words "not", "and" and "or".' : undefined
    const otherTool = otherToolHint(this.source, offset, 'nunjucks')
    throw this.source.error(offset, `Unexpected ${quoted(character)} in a tag`, otherTool ?? hint)
  }

  private passes(pattern: RegExp): boolean {
    this.position = endOfMatch(pattern, this.input, this.offset)
    return this.position > this.offset
  }
}

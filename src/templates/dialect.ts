import { hasFunction } from './functions/index.js'
import { endOfMatch, endOfQuoted } from './source.js'

export type Dialect = 'go' | 'nunjucks'

/** Go's functions that make sense without an argument. Any other bare name is a Nunjucks variable. */
const BARE_FUNCTIONS = new Set(['gitHEAD', 'now', 'uuidv4', 'hello'])
const EMPTY_COLLECTIONS = new Set(['dict', 'list', 'tuple'])
const GO_OPENERS = new Set(['with', 'range'])
const CONSTANTS = new Set(['true', 'false', 'nil'])
const OPERATOR_WORDS = new Set(['and', 'or', 'not', 'in', 'is', 'if', 'else'])

/** `{{`, `{%`, `{#` */
const TAG_START = /\{[{%#]/g
/** `{% if`, `{%- for` */
const STATEMENT =
  /\{%-?\s*(if|elif|elseif|else|for|set|macro|call|filter|switch|block|extends|include|import|from|end[a-z]+)\b/y
/** `{% raw %}`, and below `{%- endraw -%}` */
const RAW = /\{%-?\s*(raw|verbatim)\s*-?%\}/y
const RAW_END = /\{%-?\s*end(raw|verbatim)\s*-?%\}/g
// `${#list[@]}` is the shell's, and `{#NAME}` Zabbix's.
const COMMENT = /(?<!\$)\{#([-\s]|[^{}\n]{0,200}#\})/y
const SPACE = /\s*/y
const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy
/** `-1.5e+3`, `0x1f` */
const NUMBER = /[+-]?\d[\w.]*((?<=[eEpP])[+-]\d+)?/y
/** Go's `'a'`, `'\n'`, `'\u00e9'` */
const CHARACTER = /^'([^\\]|\\.|\\[xuU0-7][\da-fA-F]+)'$/u
/** `.trim(` */
const METHOD_CALL = /\.\w+\(/y
/** `r/^a.+/gi` */
const REGULAR_EXPRESSION = /r\/.{0,1000}?(?<!\\)\/[gimy]*/y

/**
 * Go if a tag outside `{% raw %}` is one that only Go reads, else Nunjucks if one is Nunjucks' alone, else Go.
 * It judges tags by their look, so that a file with a typo still gets the messages of its own dialect.
 */
export function chooseDialect(text: string, values: ReadonlyMap<string, unknown>): Dialect {
  return new DialectDetector(text, values).choose()
}

type Previous = 'start' | 'pipe' | 'dot' | 'operator' | 'operand'

class DialectDetector {
  private readonly seen = new Set<'statement' | 'expression' | 'bare function' | 'opener' | 'end'>()
  private position = 0
  private hasRawEnd = true

  constructor(
    private readonly text: string,
    private readonly values: ReadonlyMap<string, unknown>,
  ) {}

  choose(): Dialect {
    const { text, seen } = this
    let closers: { statement: number; comment: number } | undefined
    for (let start = this.search(TAG_START); start !== undefined; start = this.search(TAG_START)) {
      if (text[start + 1] === '{') {
        if (this.isGoTag()) return 'go'
      } else if (this.skipRaw(start)) seen.add('expression')
      else {
        closers ??= { statement: text.lastIndexOf('%}'), comment: text.lastIndexOf('#}') }
        const isTag = (pattern: RegExp, closer: number): boolean => closer > start && this.at(pattern, start)
        if (isTag(STATEMENT, closers.statement) || isTag(COMMENT, closers.comment)) seen.add('statement')
      }
    }
    // Alone, `{{ range.items }}` and `{{ end }}` could be Nunjucks variables. Together they are a Go loop.
    if (seen.has('opener') && seen.has('end')) return 'go'
    // Go copies `{% … %}` as text, but fails on an expression of Nunjucks.
    return seen.has('expression') || (seen.has('statement') && !seen.has('bare function')) ? 'nunjucks' : 'go'
  }

  /** Moves past the next match, and gives its start. */
  private search(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.position
    const match = pattern.exec(this.text)
    if (match !== null) this.position = pattern.lastIndex
    return match?.index
  }

  private at(pattern: RegExp, start: number): boolean {
    return endOfMatch(pattern, this.text, start) > start
  }

  private take(pattern: RegExp): string {
    const start = this.position
    this.position = endOfMatch(pattern, this.text, start)
    return this.text.slice(start, this.position)
  }

  private skipRaw(start: number): boolean {
    if (!this.hasRawEnd || !this.at(RAW, start)) return false
    this.hasRawEnd = this.search(RAW_END) !== undefined
    return this.hasRawEnd
  }

  /** Reads a `{{ … }}` until something shows that it is Go's, and notes on the way what is Nunjucks'. */
  private isGoTag(): boolean {
    const { text } = this
    if (text[this.position] === '-') this.position++
    let previous: Previous | 'go' = 'start'
    while (previous !== 'go') {
      const spaced = this.take(SPACE) !== ''
      const { position } = this
      if (position >= text.length || text.startsWith('}}', position) || text.startsWith('-}}', position)) return false
      previous = this.readToken(previous, spaced)
    }
    return true
  }

  private readToken(previous: Previous, spaced: boolean): Previous | 'go' {
    const { text, position } = this
    const character = text.charAt(position)
    // Only Go writes two operands side by side.
    const operand = previous === 'operand' ? 'go' : 'operand'
    if (character === '$' || character === '`' || text.startsWith('/*', position)) return 'go'
    if (character === '.') {
      this.position++
      return previous === 'operand' && (!spaced || this.at(METHOD_CALL, position)) ? 'dot' : 'go'
    }
    if (character === '"' || character === "'") {
      const end = endOfQuoted(text, position)
      this.position = end === -1 ? text.length : end
      if (character === "'" && !CHARACTER.test(text.slice(position, end))) this.seen.add('expression')
      return operand
    }
    if (previous !== 'operand' && previous !== 'dot' && this.take(REGULAR_EXPRESSION) !== '') {
      this.seen.add('expression')
      return 'operand'
    }
    const name = this.take(NAME)
    if (name !== '') return previous === 'dot' ? 'operand' : this.readName(name, previous)
    const signed = character === '-' || character === '+'
    if (!(signed && previous === 'operand') && this.take(NUMBER) !== '') return operand
    this.position++
    if (character === '|') return 'pipe'
    if (character === ')') return 'operand'
    if (character === '(' && (spaced || previous !== 'operand')) return 'start'
    this.seen.add('expression')
    return character === ']' || character === '}' ? 'operand' : 'operator'
  }

  private readName(name: string, previous: Previous): Previous | 'go' {
    const { text, position, seen } = this
    if (previous === 'operand') {
      if (!OPERATOR_WORDS.has(name)) return 'go'
      seen.add('expression')
      return 'operator'
    }
    const after = endOfMatch(SPACE, text, position)
    const next = text.charAt(after)
    if (name === 'not') return previous === 'pipe' ? 'operand' : 'start'
    if (name === 'in') return 'operator'
    if (previous !== 'operator' && (name === 'and' || name === 'or' || name === 'if')) return 'go'
    if (previous === 'start' && GO_OPENERS.has(name)) seen.add('opener')
    if (previous === 'start' && name === 'end') seen.add('end')
    if (CONSTANTS.has(name)) return 'operand'
    if (BARE_FUNCTIONS.has(name) && next !== '(') {
      seen.add('bare function')
      return 'operand'
    }
    const called =
      previous === 'pipe' ||
      (after > position && next === '(') ||
      ((next === '|' || next === ')') && EMPTY_COLLECTIONS.has(name) && !this.values.has(name))
    const signedArgument = after > position && /^[+-]\d/.test(text.slice(after, after + 2)) && !this.values.has(name)
    if (hasFunction(name) && signedArgument) return 'start'
    if (!called || !hasFunction(name)) seen.add('expression')
    return 'operand'
  }
}

import { Composer, CST, isAlias, isMap, isScalar, Lexer, LineCounter, Parser } from 'yaml'
import type { ErrorCode, ParsedNode, YAMLError } from 'yaml'
import { LIMITS } from '../limits.js'
import { UserError } from '../problems.js'
import { emptyNode, nestingError, YamlLimitError, type Node, type Tree } from './tree.js'

/** The library keeps about 200 bytes for each piece, so more would exhaust a small runner's memory. */
const MOST_TOKENS = 2_000_000
const QUOTE_HINT = 'Put the value in quotes if it is meant as text.'
const INDENT_HINT = 'Check the indentation of this line and of the one before it.'

// The library's own messages quote the text, which may hold secrets.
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

// What comes along when text is pasted, and is hard to tell from the fault that it causes.
const SLIPS: readonly (readonly [pattern: RegExp, cause: string, hint: string])[] = [
  [/^ *```/, 'a Markdown fence', 'Remove the lines with the backticks.'],
  [/^ *(?:\/\/|\/\*)/, 'a comment in the style of JavaScript', 'Start a comment with "#".'],
  [/(?:^ *-?|:)\u00a0/, 'a no-break space where a space belongs', 'Type it again as an ordinary space.'],
  [/^(?:<{7}|={7}|>{7})(?: |$)/, 'the marker of a merge conflict', 'Resolve the conflict.'],
]

type LineAt = (offset: number) => number

/**
 * kubectl does not mind how lines inside quotes or brackets are indented, and templates rely on that:
 * `data: {{ toPrettyJson . }}`. The library has no setting for it, so its lexer is told that no indentation is due.
 */
function lenientLexer(): Lexer {
  const lexer = new Lexer()
  let due = 0
  let quoted = false
  const inside = lexer as unknown as { flowLevel: number; parseQuotedScalar: () => Generator<string, string> }
  const parseQuotedScalar = inside.parseQuotedScalar.bind(lexer)
  inside.parseQuotedScalar = function* () {
    quoted = true
    const next = yield* parseQuotedScalar()
    quoted = false
    return next
  }
  return Object.defineProperty(lexer, 'indentNext', {
    get: () => (quoted || inside.flowLevel > 0 ? 0 : due),
    set: (indent: number) => (due = indent),
  })
}

/**
 * Parses the first document of any YAML whose lines end in LF, or says what is wrong with it.
 * kubectl ends an unfinished last line; Kontemplate does not, so with `exactEnd` a block there lacks its line break.
 */
export function parseFully(text: string, { file, exactEnd }: { file: string; exactEnd?: boolean }): Tree {
  const lines = new LineCounter()
  lines.addNewLine(0)
  const lineAt = (offset: number): number => lines.linePos(offset).line
  const parser = new Parser(lines.addNewLine)
  const tokens: CST.Token[] = []
  const openers = new Openers()
  let count = 0
  let previous = ''
  for (const lexeme of lenientLexer().lex(text)) {
    const isText = previous === CST.SCALAR
    if (!isText) openers.see(lexeme, parser.offset)
    for (const piece of isText ? [lexeme] : asKubectlReads(lexeme, openers)) tokens.push(...parser.next(piece))
    previous = lexeme
    if (parser.stack.length > LIMITS.depth + 2) throw nestingError({ file, line: lineAt(parser.offset) })
    if (++count > MOST_TOKENS) {
      const at = { file, line: lineAt(parser.offset) }
      throw new YamlLimitError(`The YAML document exceeds the limit of ${MOST_TOKENS} tokens`, { at })
    }
  }
  tokens.push(...parser.end())

  // The library compares each key with all before it, which takes quadratic time, so we look for repeats ourselves.
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false, strict: false })
  const [document, ...others] = composer.compose(tokens, true, parser.offset)
  const [error] = document?.errors ?? []
  if (error !== undefined)
    throw slipError(text, { file, line: lineAt(error.pos[0]) }) ?? syntaxError(error, openers, file, lineAt)
  const extra = others.map(({ contents }) => contents?.range).find((range) => range && range[1] > range[0])
  const openEnd = exactEnd && text.slice(text.lastIndexOf('\n')).trim() !== '' ? parser.offset : -1
  return { root: nodeOf(document?.contents ?? null, 1, { lineAt, openEnd }), extraLine: extra && lineAt(extra[0]) }
}

/** kubectl also takes the dash of `[cat, -]` as text, a comment right after a comma, and `\'` in double quotes. */
function asKubectlReads(lexeme: string, { brackets }: Openers): string[] {
  if (lexeme === '-' && brackets.length > 0) return [CST.SCALAR, lexeme]
  if (lexeme[0] === '#' && brackets.length > 0) return [' ', lexeme]
  return [lexeme[0] === '"' ? lexeme.replace(/\\./g, (escape) => (escape === "\\'" ? "'" : escape)) : lexeme]
}

function nodeOf(node: ParsedNode | null, outerLine: number, source: { lineAt: LineAt; openEnd: number }): Node {
  if (node === null) return emptyNode(outerLine)
  const line = source.lineAt(node.range[0])
  if (isAlias(node)) return { kind: 'alias', line, name: node.source }
  const { anchor, tag } = node
  const inner = (child: ParsedNode | null): Node => nodeOf(child, line, source)
  if (isScalar(node)) {
    const isOpenBlock = node.range[1] === source.openEnd && node.type?.startsWith('BLOCK')
    const text = isOpenBlock ? node.source.replace(/\n$/, '') : node.source
    return { kind: 'scalar', line, anchor, tag, text, plain: node.type === 'PLAIN' }
  }
  if (!isMap(node)) return { kind: 'list', line, anchor, items: node.items.map(inner) }
  return {
    kind: 'map',
    line,
    anchor,
    pairs: node.items.map(({ key, value }) => ({ key: inner(key), value: inner(value) })),
  }
}

/** Remembers where quotes and brackets open: one that is not closed shows as a fault many lines further down. */
class Openers {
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

/** A slip on the line of the fault or next to it. */
function slipError(text: string, { file, line }: { file: string; line: number }): UserError | undefined {
  const lines = text.split('\n', line + 1)
  for (const near of [line, line - 1, line + 1]) {
    const [, cause, hint] = SLIPS.find(([pattern]) => pattern.test(lines[near - 1] ?? '')) ?? []
    if (cause !== undefined) return new UserError(`Invalid YAML: ${cause}`, { at: { file, line: near }, hint })
  }
  return undefined
}

function syntaxError(error: YAMLError, openers: Openers, file: string, lineAt: LineAt): UserError {
  const fault = (offset: number, cause: string, hint?: string): UserError =>
    new UserError(`Invalid YAML: ${cause}`, { at: { file, line: lineAt(offset) }, hint })
  const [offset] = error.pos
  const known = FAULTS[error.code]
  if (error.code !== 'BAD_DQ_ESCAPE') {
    const quote = openers.longQuotes.find(({ start, end }) => start <= offset && lineAt(end) >= lineAt(offset))
    if (quote !== undefined) return fault(quote.start, 'the quote that opens on this line is not closed properly')
    const bracket = openers.brackets.findLast((start) => start <= offset)
    if (bracket !== undefined) return fault(bracket, 'the bracket that opens on this line is not closed', QUOTE_HINT)
  }
  return known ? fault(offset, ...known) : fault(offset, 'unexpected text', `${INDENT_HINT} ${QUOTE_HINT}`)
}

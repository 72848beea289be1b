import { createRequire } from 'node:module'
import type { CST, ErrorCode, Lexer, ParsedNode } from 'yaml'
import type * as Yaml from 'yaml'
import { LIMITS } from '../core/limits.js'
import type { Location } from '../core/problems.js'
import { type Fault, type LineAt, Openers, pasteError, syntaxError } from './faults.js'
import { emptyNode, nestingError, type Node, type Tree, YamlLimitError } from './tree.js'

/** Each token costs the library microseconds and 200 bytes. Long text and each new parse count as tokens too. */
const MAX_TOKENS = 1_000_000
const CHARACTERS_PER_TOKEN = 40
const TOKENS_PER_START = 20
const SHARE_OF_PARTS = 0.9

interface Scan {
  /** The tokens of the first document, up to and including the first error token. */
  readonly tokens: CST.Token[]
  readonly openers: Openers
  readonly end: number
  readonly lineAt: LineAt
  readonly extraLine?: number
}

/** Parses any YAML whose lines end in LF, with the library. One instance serves one file, and bounds what it costs. */
export class FullParser {
  private tokens = 0

  /** With `exactEnd`, a block scalar at the very end gets no line break added: Kontemplate adds none, kubectl does. */
  constructor(
    private readonly file: string,
    private readonly exactEnd = false,
  ) {}

  /** The first document, or an error that says what is wrong with it. */
  document(text: string): Tree {
    const { file } = this
    // Parsing in parts costs more tokens than parsing the whole, so they count half, to leave room for this pass.
    this.tokens /= 2
    const scan = this.scan(text, 1)
    const { contents, fault } = compose(scan)
    if (fault === undefined) return { root: this.rootOf(contents, text, scan), extraLine: scan.extraLine }
    const { openers, lineAt } = scan
    throw pasteError(text, { file, line: lineAt(fault.offset) }) ?? syntaxError(fault, openers, file, lineAt)
  }

  /** Parses one entry for the quick parser. Undefined if it is invalid alone, or if earlier parts cost too much. */
  part(text: string, firstLine: number): Node | undefined {
    if (this.tokens > MAX_TOKENS * SHARE_OF_PARTS) return undefined
    const scan = this.scan(text, firstLine)
    const { contents, fault } = compose(scan)
    return fault === undefined ? this.rootOf(contents, text, scan) : undefined
  }

  private scan(text: string, firstLine: number): Scan {
    const { CST, LineCounter, Parser } = yamlLibrary()
    const lines = new LineCounter()
    lines.addNewLine(0)
    const lineAt = (offset: number): number => lines.linePos(offset).line + firstLine - 1
    const parser = new Parser(lines.addNewLine)
    const all: CST.Token[] = []
    const openers = new Openers()
    const here = (): Location => ({ file: this.file, line: lineAt(parser.offset) })
    this.tokens += TOKENS_PER_START
    let previous = ''
    for (const lexeme of lenientLexer().lex(text)) {
      const isText = previous === CST.SCALAR
      if (!isText) openers.see(lexeme, parser.offset)
      for (const piece of isText ? [lexeme] : asKubectlReads(lexeme, openers)) all.push(...parser.next(piece))
      if (all.at(-1)?.type === 'error') break
      previous = lexeme
      if (parser.stack.length > LIMITS.depth + 2) throw nestingError(here())
      this.tokens += 1 + lexeme.length / CHARACTERS_PER_TOKEN
      if (this.tokens > MAX_TOKENS) {
        throw new YamlLimitError(`The YAML document exceeds the limit of ${MAX_TOKENS} tokens`, { at: here() })
      }
    }
    all.push(...parser.end())

    const [, ...others] = all.filter((token) => token.type === 'document')
    const tokens = others[0] === undefined ? all : all.slice(0, all.indexOf(others[0]))
    const extra = others.find(({ value }) => value !== undefined)?.value
    return { tokens, openers, end: parser.offset, lineAt, extraLine: extra && lineAt(extra.offset) }
  }

  private rootOf(contents: ParsedNode | null, text: string, { end, lineAt }: Scan): Node {
    const isOpen = this.exactEnd && text.slice(text.lastIndexOf('\n')).trim() !== ''
    return nodeOf(contents, lineAt(0), { lineAt, openEnd: isOpen ? end : -1 })
  }
}

function compose({ tokens, end }: Scan): { contents: ParsedNode | null; fault?: Fault } {
  const { Composer } = yamlLibrary()
  // The library compares each key with all before it, which takes quadratic time, so we look for repeats ourselves.
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false, strict: false })
  // It also makes an Error, with a stack trace, of every fault and warning. Only the first fault is wanted.
  const inside = composer as unknown as {
    onError: (source: unknown, code: ErrorCode, message: string, isWarning?: boolean) => void
  }
  const record = inside.onError
  let failed = false
  inside.onError = (source, code, message, isWarning) => {
    if (failed || isWarning) return
    failed = true
    record(source, code, message)
  }
  const [document] = composer.compose(tokens, true, end)
  const [error] = document?.errors ?? []
  return { contents: document?.contents ?? null, fault: error && { code: error.code, offset: error.pos[0] } }
}

/**
 * kubectl does not mind how lines inside quotes or brackets are indented, and templates rely on that:
 * `data: {{ toPrettyJson . }}`. The library has no setting for it, so its lexer is told that no indentation is due.
 */
function lenientLexer(): Lexer {
  const lexer = new (yamlLibrary().Lexer)()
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

/** kubectl also takes the dash of `[cat, -]` as text, a comment right after a comma, and `\'` in double quotes. */
function asKubectlReads(lexeme: string, { brackets }: Openers): string[] {
  if (lexeme === '-' && brackets.length > 0) return [yamlLibrary().CST.SCALAR, lexeme]
  if (lexeme[0] === '#' && brackets.length > 0) return [' ', lexeme]
  return [lexeme[0] === '"' ? lexeme.replace(/\\./g, (escape) => (escape === "\\'" ? "'" : escape)) : lexeme]
}

function nodeOf(node: ParsedNode | null, outerLine: number, source: { lineAt: LineAt; openEnd: number }): Node {
  if (node === null) return emptyNode(outerLine)
  const { isAlias, isMap, isScalar } = yamlLibrary()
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
  const pairs = node.items.map(({ key, value }) => ({ key: inner(key), value: inner(value) }))
  return { kind: 'map', line, anchor, pairs }
}

const require = createRequire(import.meta.url)
let library: typeof Yaml | undefined

/**
 * The library is loaded on first use, since plain YAML never needs it. Parsing is synchronous, so `import()` will not
 * do. The nearest package.json says what `#yaml` is: the package here, and a bundle of its own in dist/.
 */
function yamlLibrary(): typeof Yaml {
  return (library ??= require('#yaml') as typeof Yaml)
}

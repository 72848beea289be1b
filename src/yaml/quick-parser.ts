import { exceedsHeap, HEAP_BYTES } from '../core/heap.js'
import { LIMITS } from '../core/limits.js'
import type { FullParser } from './full-parser.js'
import { emptyNode, YamlLimitError, type Node, type Pair, type ScalarNode, type Tree } from './tree.js'

/** Each value costs a few hundred bytes, so more would exhaust a small runner's memory. */
const MAX_VALUES = 2_000_000
/** A value in a cluster file is held as a node, as data and in each copy of the values. */
const MAX_VALUES_IN_HEAP = HEAP_BYTES / 800
/** `  # a comment`, or only spaces, up to the line break */
const LINE_END = /(?: +#[^\n]*| *)(?=\n|$)/y
const DASH = /-(?=[ \n]|$)/y
const COLON = /:(?=[ \n]|$)/y
const MARKER = /---|\.\.\./y
/** `app.kubernetes.io/name`, `two words`, `<<` */
const KEY = /[\w./$\u00c0-\u1fff][\w./$\u00c0-\u1fff -]*(?<! )|<</y
/** ` &defaults` */
const ANCHOR = / +&[\w-]+(?=[ \n]|$)/y
/** `*defaults` */
const ALIAS = /\*[\w-]+/y
/** The rest of a line that starts as a plain scalar may: `text`, `-v`, but not `- a` or `[a]`. */
const PLAIN = /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S)[^\n]*/y
/** `-1.5`, `apps/v1`, `a=b` */
const PLAIN_IN_BRACKETS = /-?[\w./+][\w./+=-]*/y
/** `|`, `>-` */
const BLOCK_HEADER = /[|>]-? *(?=\n)/y
const SPACE = 32

/** Thrown for syntax that this parser does not know. The library then parses that one entry of a map or list. */
const UNSUPPORTED = Symbol('unusual')
/** Thrown when the library cannot parse an entry alone either. It then parses the whole text. */
const BROKEN = Symbol('broken')

/**
 * Parses the plain YAML and JSON that nearly all files are, many times faster than the library and in a fraction of its
 * memory. It hands an entry with rarer syntax to the library, and gives up where that is not enough, as for broken text.
 * A property test holds it to the library's results.
 */
export function parseQuickly(text: string, file: string, library: Pick<FullParser, 'part'>): Tree | undefined {
  try {
    return { root: new QuickParser(text, file, library).document() }
  } catch (error: unknown) {
    if (error === UNSUPPORTED || error === BROKEN) return undefined
    throw error
  }
}

type Parent = 'map' | 'list'

class QuickParser {
  private offset = 0
  private line = 1
  /** The column of the next key or dash, and -1 at the end of the text. */
  private indent = 0
  private values = 0

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly library: Pick<FullParser, 'part'>,
  ) {}

  document(): Node {
    this.skipBlankLines()
    if (this.indent === 0 && this.text.startsWith('---', this.offset)) {
      this.offset += 3
      this.endLine()
    }
    if (this.indent < 0) return emptyNode(1)
    const root = '[{'.includes(this.text.charAt(this.offset)) ? this.inline(0) : this.block(0)
    if (this.indent >= 0) throw UNSUPPORTED
    return root
  }

  private block(depth: number): Node {
    if (depth >= LIMITS.depth) throw UNSUPPORTED
    const { indent, line } = this
    const items: Node[] = []
    const pairs: Pair[] = []
    if (this.sees(DASH)) {
      while (this.indent === indent && this.take(DASH) !== undefined) items.push(this.value(indent, depth + 1, 'list'))
    } else {
      while (this.indent === indent) {
        const key = this.key()
        if (key === undefined) throw UNSUPPORTED
        pairs.push({ key, value: this.value(indent, depth + 1, 'map') })
      }
    }
    return items.length > 0 ? { kind: 'list', line, items } : { kind: 'map', line, pairs }
  }

  private key(): ScalarNode | undefined {
    const key = this.sees(MARKER) ? undefined : this.scalar(KEY)
    return key && this.take(COLON) !== undefined ? key : undefined
  }

  /** What follows the colon or dash that stands at column `outer`. */
  private value(outer: number, depth: number, parent: Parent): Node {
    const { offset, line } = this
    this.count()
    try {
      const anchor = this.take(ANCHOR)?.trim().slice(1)
      const node = this.content(outer, depth, parent, anchor !== undefined)
      // Anything further right is, for instance, text that goes on in the next line.
      if (this.indent <= outer) return anchor === undefined ? node : { ...node, anchor }
    } catch (error: unknown) {
      if (error !== UNSUPPORTED) throw error
    }
    this.offset = offset
    this.line = line
    return this.valueFromLibrary(outer, parent)
  }

  private content(outer: number, depth: number, parent: Parent, hasAnchor: boolean): Node {
    const { line } = this
    if (this.sees(LINE_END)) {
      this.endLine()
      return this.isInEntry(outer, parent) ? this.block(depth) : emptyNode(line)
    }
    const spaces = this.spacesAt(this.offset)
    const start = (this.offset += spaces)
    if (parent === 'list' && !hasAnchor) {
      const opensBlock = this.sees(DASH) || this.key() !== undefined
      this.offset = start
      this.indent = outer + 1 + spaces
      if (opensBlock) return this.block(depth)
    }
    const first = this.text[start]
    if (first === '*' && !hasAnchor) return this.alias()
    return first === '|' || first === '>' ? this.blockScalar(outer) : this.inline(depth)
  }

  /** Whether the present line belongs to the key or dash at column `outer`. A list may stand right below its key. */
  private isInEntry(outer: number, parent: Parent): boolean {
    return this.indent > outer || (parent === 'map' && this.indent === outer && this.sees(DASH))
  }

  private valueFromLibrary(outer: number, parent: Parent): Node {
    const { text, offset: start, line } = this
    do {
      this.offset = text.indexOf('\n', this.offset) + 1 || text.length
      this.line++
      this.skipBlankLines()
    } while (this.isInEntry(outer, parent))
    const rest = text.slice(start, this.indent < 0 ? text.length : this.offset - this.indent)
    const root = this.library.part(' '.repeat(outer) + (parent === 'list' ? '-' : 'key:') + rest, line)
    const values = root?.kind === 'map' ? root.pairs.map(({ value }) => value) : root?.kind === 'list' ? root.items : []
    if (values[0] === undefined || values.length > 1) throw BROKEN
    return values[0]
  }

  private alias(): Node {
    const { line } = this
    const name = this.take(ALIAS)?.slice(1)
    if (name === undefined) throw UNSUPPORTED
    this.endLine()
    return { kind: 'alias', line, name }
  }

  private inline(depth: number): Node {
    const node = this.plain() ?? this.flow(depth)
    this.endLine()
    return node
  }

  private plain(): ScalarNode | undefined {
    const start = this.offset
    const rest = this.take(PLAIN)
    if (rest === undefined) return undefined
    const comment = rest.indexOf(' #')
    let length = comment < 0 ? rest.length : comment
    while (rest.charCodeAt(length - 1) === SPACE) length--
    const text = rest.slice(0, length)
    if (/:(?: |$)|\t/.test(text)) throw UNSUPPORTED
    this.offset = start + length
    return { kind: 'scalar', line: this.line, text, plain: true }
  }

  /** A scalar within one line: in quotes, or what `plain` matches. */
  private scalar(plain: RegExp): ScalarNode | undefined {
    const { text, offset: start, line } = this
    const quote = text[start]
    if (quote !== '"' && quote !== "'") {
      const word = this.take(plain)
      return word === undefined ? undefined : { kind: 'scalar', line, text: word, plain: true }
    }
    let end = start + 1
    let hasEscapes = false
    const escape = quote === '"' ? '\\' : "''"
    for (; ; end++) {
      if (end >= text.length || text[end] === '\n') throw UNSUPPORTED
      if (text[end] === escape[0] && text.startsWith(escape, end)) [hasEscapes, end] = [true, end + 1]
      else if (text[end] === quote) break
    }
    this.offset = end + 1
    const inner = hasEscapes ? unescape(text.slice(start, end + 1)) : text.slice(start + 1, end)
    return { kind: 'scalar', line, text: inner, plain: false }
  }

  private flow(depth: number): Node {
    const { line } = this
    const opener = this.text[this.offset]
    if (opener !== '[' && opener !== '{') return this.scalarInBrackets()
    if (depth >= LIMITS.depth) throw UNSUPPORTED
    const items: Node[] = []
    const pairs: Pair[] = []
    const closer = opener === '[' ? ']' : '}'
    this.offset++
    while (this.nextInBrackets() !== closer) {
      this.count()
      if (opener === '[') items.push(this.flow(depth + 1))
      else {
        const key = this.scalarInBrackets()
        if (key.plain ? !this.sees(COLON) : this.text[this.offset] !== ':') throw UNSUPPORTED
        this.offset++
        this.nextInBrackets()
        pairs.push({ key, value: this.flow(depth + 1) })
      }
      const next = this.nextInBrackets()
      if (next === ',') this.offset++
      else if (next !== closer) throw UNSUPPORTED
    }
    this.offset++
    return opener === '[' ? { kind: 'list', line, items } : { kind: 'map', line, pairs }
  }

  private scalarInBrackets(): ScalarNode {
    const node = this.sees(MARKER) ? undefined : this.scalar(PLAIN_IN_BRACKETS)
    if (node === undefined) throw UNSUPPORTED
    return node
  }

  private nextInBrackets(): string | undefined {
    for (; ; this.offset++) {
      const character = this.text[this.offset]
      if (character === '\n') this.line++
      else if (character !== ' ' && character !== '\t') return character
    }
  }

  private blockScalar(outer: number): ScalarNode {
    const { text, line } = this
    const header = this.take(BLOCK_HEADER)
    const indent = this.spacesAt(this.offset + 1)
    if (header === undefined || indent <= outer || /\s/.test(text[this.offset + 1 + indent] ?? ' ')) throw UNSUPPORTED
    const lines: string[] = []
    for (let start = this.offset + 1; start < text.length; start = this.offset + 1) {
      const spaces = this.spacesAt(start)
      const end = text.indexOf('\n', start)
      if (spaces < indent && start + spaces !== end) break
      const content = text.slice(start + indent, end)
      if (end < 0 || (content !== '' && content.trim() === '')) throw UNSUPPORTED
      lines.push(content)
      this.offset = end
      this.line++
    }
    while (lines.at(-1) === '') lines.pop()
    this.endLine()
    const body = header.startsWith('>') ? fold(lines) : lines.join('\n')
    return { kind: 'scalar', line, text: body + (header.includes('-') ? '' : '\n'), plain: false }
  }

  private endLine(): void {
    if (this.take(LINE_END) === undefined) throw UNSUPPORTED
    this.offset++
    this.line++
    this.skipBlankLines()
  }

  private skipBlankLines(): void {
    for (; this.offset < this.text.length; this.line++) {
      this.indent = this.spacesAt(this.offset)
      this.offset += this.indent
      const first = this.text[this.offset]
      if (first !== '\n' && first !== '#' && first !== undefined) return
      this.offset = this.text.indexOf('\n', this.offset) + 1 || this.text.length
    }
    this.indent = -1
  }

  private spacesAt(start: number): number {
    let end = start
    while (this.text.charCodeAt(end) === SPACE) end++
    return end - start
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    return pattern.test(this.text)
  }

  private take(pattern: RegExp): string | undefined {
    return this.sees(pattern) ? this.text.slice(this.offset, (this.offset = pattern.lastIndex)) : undefined
  }

  private count(): void {
    if (++this.values <= Math.min(MAX_VALUES, MAX_VALUES_IN_HEAP)) return
    const at = { file: this.file, line: this.line }
    if (this.values <= MAX_VALUES) throw new YamlLimitError([{ ...exceedsHeap('The YAML document', 'Split it'), at }])
    throw new YamlLimitError(`The YAML document exceeds the limit of ${MAX_VALUES} values`, { at })
  }
}

/** A line break becomes a space, and an empty line a line break. Lines that stand further right have other rules. */
function fold(lines: readonly string[]): string {
  if (lines.some((line) => /^\s/.test(line))) throw UNSUPPORTED
  return lines.map((line, index) => (line === '' ? '\n' : lines[index - 1] ? ` ${line}` : line)).join('')
}

function unescape(quoted: string): string {
  if (quoted.startsWith("'")) return quoted.slice(1, -1).replaceAll("''", "'")
  try {
    return JSON.parse(quoted) as string
  } catch {
    // YAML has more escapes than JSON.
    throw UNSUPPORTED
  }
}

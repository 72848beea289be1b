import { problemsOf } from '../../../core/problems.js'
import { readYaml } from '../../../yaml/read.js'
import { type Budget, checkDepth, replaceMatches, TextBuilder } from '../../values/budget.js'
import { CallError } from '../../values/calls.js'
import { codeOf, hexDigits, withoutStrayBytes } from '../../values/characters.js'
import { formatExponent, formatNumber, type Value, type ValueMap } from '../../values/value.js'
import { deriving, type Family } from '../define.js'
import { asData } from '../json.js'
import { compareKeys, styleOf, UNPRINTABLE } from './style.js'

const STEPS_PER_DOCUMENT = 100
const STEPS_PER_NODE_READ = 25

export const functions: Family = {
  toYaml: deriving(['any'], (value, { budget }) => writeYaml(value, budget).replace(/\n$/, '')),
  fromYaml: deriving(['string'], (text, { budget }) => {
    budget.step(STEPS_PER_DOCUMENT + text.length / 2)
    for (const node = /[\n,:[{]|- /g; node.test(text);) budget.step(STEPS_PER_NODE_READ)
    try {
      return readYaml(text, { file: 'fromYaml' }).value ?? new Map()
    } catch (error: unknown) {
      const [problem] = problemsOf(error)
      throw new CallError(`line ${problem?.at?.line ?? 1} of the text: ${problem?.message}`, { hint: problem?.hint })
    }
  }),
}

const INDENT = 2
/** A long string is folded at the first space beyond this column. */
const WIDTH = 80
const MAX_SIMPLE_KEY_LENGTH = 128
const STEPS_PER_NODE_WRITTEN = 3

const ESCAPED = new RegExp(`${UNPRINTABLE}|["\\\\\\n\\u2028\\u2029]`, 'gu')
const SHORT_ESCAPES = new Map(
  [...'\0\x07\b\t\n\v\f\r\x1b"\\\x85\u2028\u2029'].map((mark, index) => [mark, '0abtnvfre"\\NLP'[index]]),
)

/** The value as Helm's `toYaml` and kubectl print it: sorted keys, and lists that are not indented under their key. */
function writeYaml(value: Value, budget: Budget): string {
  const writer = new YamlWriter(budget)
  writer.node(value, { indent: 0, depth: 0 })
  return writer.text.toString()
}

interface Place {
  /** The indentation of the node's items, or of a string's continuation lines. */
  readonly indent: number
  readonly depth: number
  /** Whether the node follows `key:` on the same line. */
  readonly afterKey?: boolean
}

class YamlWriter {
  readonly text: TextBuilder
  private column = 0

  constructor(private readonly budget: Budget) {
    this.text = new TextBuilder(budget)
  }

  /** Writes a value, and ends its last line. */
  node(original: Value, place: Place): void {
    this.budget.step(STEPS_PER_NODE_WRITTEN)
    const value = asData(original)
    if (Array.isArray(value) && value.length > 0) return this.list(value, place)
    if (value instanceof Map && value.size > 0) return this.map(value, place)
    if (place.afterKey) this.write(' ')
    if (typeof value === 'string') this.string(value, place.indent || INDENT, WIDTH)
    else if (typeof value === 'number') this.write(yamlNumber(value))
    else this.write(Array.isArray(value) ? '[]' : value instanceof Map ? '{}' : String(value))
    if (this.column > 0) this.endLine()
  }

  private list(items: Value[], { indent, depth, afterKey }: Place): void {
    checkDepth(depth)
    if (afterKey) this.endLine()
    const margin = afterKey ? indent - INDENT : indent
    for (const item of items) this.marked('- ', item, margin, depth)
  }

  private map(map: ValueMap, { indent, depth, afterKey }: Place): void {
    checkDepth(depth)
    if (afterKey) this.endLine()
    const keys = [...map.keys()].sort((a, b) => {
      this.budget.scanText(1 + Math.min(a.length, b.length) / 16)
      return compareKeys(a, b)
    })
    for (const key of keys) {
      const value = map.get(key) ?? null
      if (Buffer.byteLength(key) > MAX_SIMPLE_KEY_LENGTH || /[\n\r\x85\u2028\u2029]/.test(key)) {
        this.marked('? ', key, indent, depth)
        this.marked(': ', value, indent, depth)
        continue
      }
      this.moveTo(indent)
      this.string(key, indent, Infinity)
      this.write(':')
      this.node(value, { indent: indent + INDENT, depth: depth + 1, afterKey: true })
    }
  }

  private marked(mark: string, value: Value, margin: number, depth: number): void {
    this.moveTo(margin)
    this.write(mark)
    this.node(value, { indent: margin + INDENT, depth: depth + 1 })
  }

  private string(original: string, indent: number, width: number): void {
    this.budget.scanText(original.length)
    const text = withoutStrayBytes(original, this.budget)
    const style = styleOf(text)
    if (style === 'literal') return this.literal(text, indent)
    const mark = { plain: '', single: "'", double: '"' }[style]
    let body = style === 'single' ? replaceMatches(text, /'/g, this.budget, () => "''") : text
    if (style === 'double') body = replaceMatches(text, ESCAPED, this.budget, ([character]) => escape(character))
    this.write(mark)
    this.folded(body, { indent, width, escapes: style === 'double' })
    this.write(mark)
  }

  /** Folds a long string at spaces. A line break stands for one space, so a second one after it needs an escape. */
  private folded(body: string, { indent, width, escapes }: { indent: number; width: number; escapes: boolean }): void {
    let written = 0
    for (const { index } of body.matchAll(escapes ? /(?<=[^ ]) (?=[^])/g : /(?<=[^ ]) (?=[^ ])/g)) {
      this.write(body.slice(written, index))
      written = index
      if (this.column <= width) continue
      this.endLine()
      this.moveTo(indent)
      if (body[++written] === ' ') this.write('\\')
    }
    this.write(body.slice(written))
  }

  private literal(text: string, indent: number): void {
    const chomping = !text.endsWith('\n') ? '-' : text === '\n' || text.endsWith('\n\n') ? '+' : ''
    this.write(`|${/^[ \n]/.test(text) ? INDENT : ''}${chomping}`)
    this.endLine()
    for (const [, line = ''] of text.matchAll(/(?!$)([^\n]*)\n?/g)) {
      if (line !== '') this.moveTo(indent)
      this.write(line)
      this.endLine()
    }
  }

  private moveTo(column: number): void {
    this.write(' '.repeat(column - this.column))
  }

  private write(piece: string): void {
    this.text.add(piece)
    this.column += piece.length
  }

  private endLine(): void {
    this.text.add('\n')
    this.column = 0
  }
}

/** Writes a whole number in digits if it fits 64 bits, and with an exponent beyond that. */
function yamlNumber(number: number): string {
  if (number === 0) return '0'
  return number >= 2 ** 64 || number < -(2 ** 63) ? formatExponent(number) : formatNumber(number)
}

function escape(character: string): string {
  const code = codeOf(character)
  const [letter, width] = code <= 0xff ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8]
  return `\\${SHORT_ESCAPES.get(character) ?? letter + hexDigits(code, width).toUpperCase()}`
}

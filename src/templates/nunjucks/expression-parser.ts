import type { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { functionNames, hasFunction } from '../functions/index.js'
import { HELM_FUNCTIONS, otherToolHint } from '../hints.js'
import { quoted, type Source } from '../source.js'
import { noNeeds, STEPS_PER_TOKEN } from '../template.js'
import type { Budget } from '../values/budget.js'
import type { Value } from '../values/value.js'
import type { Arguments, Expression, Link, Operations, Pair } from './ast.js'
import { FILTERS } from './filters.js'
import { Lexer } from './lexer.js'
import { Pattern } from './patterns.js'
import { TESTS } from './tests.js'

/** The operators, loosest first. `not` is a prefix and `is` takes a test's name, but each has its place too. */
const PRECEDENCE = ['or', 'and', 'not', 'in', 'is', '== != === !== < > <= >=', '+ - ~', '* / // %', '**']
const LEVELS = new Map(PRECEDENCE.flatMap((operators, level) => operators.split(' ').map((text) => [text, level])))
const NOT_LEVEL = PRECEDENCE.indexOf('not')
const CONSTANTS = new Map<string, Value>(Object.entries({ true: true, false: false, none: null, null: null }))
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' }
const NO_ARGUMENTS: Arguments = { positional: [], keywords: [] }

/** Parses what stands inside a tag. */
export class ExpressionParser {
  readonly needs = noNeeds()
  protected readonly lexer: Lexer
  private nesting = 0

  constructor(
    protected readonly source: Source,
    private readonly budget: Budget,
  ) {
    this.lexer = new Lexer(source)
  }

  protected parseExpression(): Expression {
    const value = this.parseOperations(0)
    const { offset } = this.lexer
    if (!this.skip('if')) return value
    const condition = this.parseOperations(0)
    const otherwise = this.skip('else') ? this.parseInner() : literal(offset, '')
    return { kind: 'conditional', offset, condition, value, otherwise }
  }

  /** Gives the current token's text, and moves on. */
  protected take(): string {
    const { text } = this.lexer
    this.budget.step(STEPS_PER_TOKEN)
    this.lexer.advance()
    return text
  }

  protected skip(text: string): boolean {
    if (this.lexer.text !== text) return false
    this.take()
    return true
  }

  protected expect(text: string): void {
    if (!this.skip(text)) throw this.expected(`"${text}"`)
  }

  protected takeName(): string {
    if (this.lexer.kind !== 'name') throw this.expected('a name')
    return this.take()
  }

  protected expected(what: string): UserError {
    const { text, offset } = this.lexer
    const hint = text === '.' ? 'This file is read as Nunjucks, where a value has no dot before it.' : undefined
    const otherTool = otherToolHint(this.source, offset, 'nunjucks')
    return this.source.error(offset, `Expected ${what}, but found ${quoted(text)}`, otherTool ?? hint)
  }

  /** Items with commas between them, up to and past `closer`. */
  protected parseItems(closer: string, parseItem: () => void): void {
    while (this.lexer.text !== closer) {
      parseItem()
      if (!this.skip(',')) break
    }
    this.expect(closer)
  }

  /** Parses a filter's name and arguments. `subject` is the filtered expression, given for a chain's first filter. */
  protected parseFilter(subject?: Expression): Link {
    const { offset } = this.lexer
    const name = this.takeName()
    if (!FILTERS.has(name)) {
      if (!hasFunction(name)) {
        const hint = HELM_FUNCTIONS.get(name) ?? didYouMean(name, [...FILTERS.keys(), ...functionNames()])
        throw this.source.error(offset, `No filter named ${quoted(name)}`, hint)
      }
      this.need(name, subject)
    }
    return { kind: 'filter', offset, name, args: this.parseArguments() }
  }

  protected parseArguments(): Arguments {
    if (!this.skip('(')) return NO_ARGUMENTS
    const positional: Expression[] = []
    const keywords: Pair[] = []
    this.parseItems(')', () => {
      if (!this.lexer.precedesAssignment()) return void positional.push(this.parseInner())
      const name = this.takeName()
      this.take()
      keywords.push([name, this.parseInner()])
    })
    return { positional, keywords }
  }

  private need(name: string, argument: Expression | undefined): void {
    this.needs.functions.add(name)
    if (name === 'insertTemplate') this.needs.inserted.add(stringLiteral(argument))
  }

  private nested(parse: () => Expression): Expression {
    this.source.checkNesting(++this.nesting, this.lexer.offset)
    const expression = parse()
    this.nesting--
    return expression
  }

  private parseInner(): Expression {
    return this.nested(() => this.parseExpression())
  }

  /** After an operand, `not` can only begin `not in`. */
  private currentLevel(): number {
    return LEVELS.get(this.lexer.text === 'not' ? 'in' : this.lexer.text) ?? -1
  }

  private parseOperations(weakest: number): Expression {
    const { offset } = this.lexer
    let first: Expression =
      weakest <= NOT_LEVEL && this.skip('not')
        ? { kind: 'not', offset, operand: this.nested(() => this.parseOperations(NOT_LEVEL)) }
        : this.parseFiltered()
    for (let above = Infinity, level = this.currentLevel(); level >= weakest; level = this.currentLevel()) {
      if (level >= above) throw this.expected('parentheses around the test')
      above = level
      first = this.lexer.text === 'is' ? this.parseTest(first) : this.parseLevel(first, level)
    }
    return first
  }

  private parseLevel(first: Expression, level: number): Expression {
    const rest: Operations['rest'][number][] = []
    while (this.currentLevel() === level) {
      const { offset } = this.lexer
      const operator = this.take()
      if (operator === 'not') this.expect('in')
      const operand = this.parseOperations(level + 1)
      rest.push({ offset, operator: operator === 'not' ? 'not in' : operator, operand })
    }
    return { kind: 'operations', offset: first.offset, first, rest }
  }

  private parseTest(head: Expression): Expression {
    this.take()
    const negated = this.skip('not')
    const { offset } = this.lexer
    const name = this.takeName()
    if (!TESTS.has(name))
      throw this.source.error(offset, `No test named ${quoted(name)}`, didYouMean(name, TESTS.keys()))
    const test = chain(head, [{ kind: 'test', offset, name, args: this.parseArguments() }])
    return negated ? { kind: 'not', offset, operand: test } : test
  }

  private parseFiltered(): Expression {
    const head = this.parseSigned()
    const links: Link[] = []
    while (this.skip('|')) links.push(this.parseFilter(links.length === 0 ? head : undefined))
    return chain(head, links)
  }

  private parseSigned(): Expression {
    const { text, offset } = this.lexer
    if (text !== '-' && text !== '+') return this.parsePostfixed()
    this.take()
    return { kind: text, offset, operand: this.nested(() => this.parseSigned()) }
  }

  private parsePostfixed(): Expression {
    const head = this.parsePrimary()
    const links: Link[] = []
    for (;;) {
      const { text, offset } = this.lexer
      if (text === '(') {
        const args = this.parseArguments()
        if (head.kind === 'name' && links.length === 0) this.need(head.name, args.positional[0])
        links.push({ kind: 'call', offset: links.at(-1)?.offset ?? head.offset, args })
      } else if (this.skip('.')) {
        links.push({ kind: 'member', offset: this.lexer.offset, key: literal(offset, this.takeName()) })
      } else if (this.skip('[')) {
        links.push({ kind: 'member', offset, key: this.parseInner() })
        this.expect(']')
      } else return chain(head, links)
    }
  }

  private parsePrimary(): Expression {
    const { kind, text, offset } = this.lexer
    if (kind === 'string') return literal(offset, readString(this.take()))
    if (kind === 'number') return literal(offset, readNumber(this.take()))
    if (kind === 'pattern') return literal(offset, this.takePattern())
    if (kind === 'name') {
      const constant = CONSTANTS.get(this.take())
      return constant === undefined ? { kind: 'name', offset, name: text } : literal(offset, constant)
    }
    if (this.skip('(')) {
      const inner = this.parseInner()
      this.expect(')')
      return inner
    }
    if (this.skip('[')) {
      const items: Expression[] = []
      this.parseItems(']', () => items.push(this.parseInner()))
      return { kind: 'list', offset, items }
    }
    if (!this.skip('{')) throw this.expected('a value')
    const entries: Pair[] = []
    this.parseItems('}', () => {
      const key = this.lexer.kind === 'string' ? readString(this.take()) : this.takeName()
      this.expect(':')
      entries.push([key, this.parseInner()])
    })
    return { kind: 'map', offset, entries }
  }

  private takePattern(): Pattern {
    const { offset } = this.lexer
    const written = this.take()
    const end = written.lastIndexOf('/')
    try {
      return new Pattern(new RegExp(written.slice('r/'.length, end), written.slice(end + 1)))
    } catch {
      throw this.source.error(offset, 'This is not a valid regular expression')
    }
  }
}

export function chain(head: Expression, links: readonly Link[]): Expression {
  return links.length === 0 ? head : { kind: 'chain', offset: head.offset, head, links }
}

export function stringLiteral(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined
}

function literal(offset: number, value: Value): Expression {
  return { kind: 'literal', offset, value }
}

function readString(written: string): string {
  return written.slice(1, -1).replace(/\\([^])/g, (_, character: string) => ESCAPES[character] ?? character)
}

/** An integer beyond 2^53, such as an account id, keeps its digits, as it does in YAML. */
function readNumber(written: string): number | bigint {
  const number = Number(written)
  return number > Number.MAX_SAFE_INTEGER && /^\d{1,100}$/.test(written) ? BigInt(written) : number
}

import type { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { functionNames, hasFunction } from '../functions/index.js'
import { HELM_FUNCTIONS, joinHints, otherToolHint } from '../hints.js'
import { quoted, type Source } from '../source.js'
import { noNeeds, STEPS_PER_TOKEN } from '../template.js'
import type { Budget } from '../values/budget.js'
import { INT64_MAX, type Value } from '../values/value.js'
import type { Expression } from './ast.js'
import { Lexer, type TokenKind } from './lexer.js'
import { readCharacter, readNumber, readString } from './literals.js'
import { Variables } from './variables.js'

const KEYWORDS = ['block', 'break', 'continue', 'define', 'else', 'end', 'if', 'range', 'template', 'with']
const CONSTANTS = new Map<string, Value>(Object.entries({ true: true, false: false, nil: null }))
const NO_ARGUMENTS: readonly Expression[] = []

/** Parses what stands inside an action. */
export class ExpressionParser {
  readonly needs = noNeeds()
  protected readonly lexer: Lexer
  protected variables = new Variables(true)
  private parentheses = 0

  constructor(
    protected readonly source: Source,
    private readonly budget: Budget,
  ) {
    this.lexer = new Lexer(source)
  }

  /** Parses a pipeline, perhaps after `$x :=`. Stops at `closer`, without consuming it. */
  protected parsePipeline(closer: '}}' | ')', maxNames = 1): Expression {
    const { lexer } = this
    if (!this.is('variable') || !/[:=,]/.test(lexer.peek())) return this.parseStages(closer)
    const { offset } = lexer
    const names = [this.take()]
    if (this.is(',') && maxNames > 1) {
      this.take()
      if (!this.is('variable')) throw this.unexpected('A second variable belongs here: range $key, $value := .map')
      names.push(this.take())
    }
    if (!this.is(':=') && !this.is('='))
      throw this.unexpected('Only "range" takes two variables, and none takes three.')
    const declares = this.take() === ':='
    // Assigning to a variable that does not exist fails only when it runs.
    for (const name of names) this.variables.declare(name, true)
    return { kind: 'binding', offset, names, declares, value: this.parseStages(closer) }
  }

  protected is(kind: TokenKind): boolean {
    return this.lexer.kind === kind
  }

  /** Gives the current token's text, and moves on. */
  protected take(): string {
    const { text } = this.lexer
    this.budget.step(STEPS_PER_TOKEN)
    this.lexer.advance()
    return text
  }

  protected unexpected(hint?: string): UserError {
    return this.source.error(this.lexer.offset, `Unexpected ${quoted(this.lexer.text)} in an action`, hint)
  }

  protected takeString(): string {
    if (this.lexer.text.startsWith('"') && this.lexer.text.includes('\\')) this.budget.step(this.lexer.text.length)
    const text = readString(this.lexer.text)
    if (text === undefined) {
      const hint = 'Double each backslash, or put the text in `backticks`.'
      throw this.source.error(this.lexer.offset, 'This string has an invalid escape', hint)
    }
    this.take()
    return text
  }

  private parseStages(closer: '}}' | ')'): Expression {
    const { offset } = this.lexer
    if (this.is(closer)) throw this.source.error(offset, 'A value is missing here')
    const first = this.parseCommand(undefined)
    if (this.is(closer)) return first
    const stages = [first]
    while (this.is('|')) {
      this.take()
      // Go allows a pipe at the very end.
      if (!this.is(closer)) stages.push(this.parseCommand(stages.at(-1)))
    }
    if (!this.is(closer)) throw this.unexpected(closer === ')' ? 'A "(" is still open.' : undefined)
    return { kind: 'pipeline', offset, stages }
  }

  private parseCommand(piped: Expression | undefined): Expression {
    const { kind, text, offset } = this.lexer
    const constant = kind === 'string' || kind === 'number' || kind === 'character' || CONSTANTS.has(text)
    if (piped !== undefined && (constant || kind === 'dot')) throw this.unexpected('A function belongs after "|".')
    const head = this.parseOperand()
    const args: Expression[] = []
    while (!this.is('}}') && !this.is('|') && !this.is(')')) {
      if (!this.lexer.spaced) throw this.unexpected('Go separates arguments with spaces: {{ indent 2 .text }}.')
      args.push(this.parseOperand())
    }
    if (text === 'nil') return { kind: 'fault', offset, message: '"nil" can only be an argument' }
    if (args.length === 0 && piped === undefined) return head
    if (head.kind === 'field') return { ...head, args }
    if (head.kind !== 'call') return { kind: 'fault', offset, message: 'Only a function can take arguments' }
    const last = stringLiteral(piped ?? args.at(-1))
    if (head.name === 'insertTemplate') this.needs.inserted.add(last)
    return { kind: 'call', offset, name: head.name, args, endsInString: last !== undefined }
  }

  private parseOperand(): Expression {
    const { lexer } = this
    const target = this.is('field') ? undefined : this.parseTerm()
    if (target !== undefined && (!this.is('field') || lexer.spaced)) return target
    if (target?.kind === 'literal' || target?.kind === 'dot') throw this.unexpected()
    const { offset } = lexer
    const names = [this.take().slice(1)]
    while (this.is('field') && !lexer.spaced) names.push(this.take().slice(1))
    return { kind: 'field', offset, target, names, args: NO_ARGUMENTS }
  }

  private parseTerm(): Expression {
    const { kind, text, offset } = this.lexer
    switch (kind) {
      case 'name':
        return this.parseName()
      case 'string':
        return { kind: 'literal', offset, value: this.takeString() }
      case 'number':
      case 'character':
        return this.parseNumber()
      case 'dot':
        this.take()
        return { kind: 'dot', offset }
      case 'variable':
        if (this.variables.get(text) === undefined) {
          const hint = variableHint(text, this.variables.names(), otherToolHint(this.source, offset, 'go'))
          throw this.source.error(offset, `No variable named ${quoted(text)}`, hint)
        }
        return { kind: 'variable', offset, name: this.take() }
      case '(': {
        this.source.checkNesting(++this.parentheses, offset)
        this.take()
        const inner = this.parsePipeline(')')
        this.parentheses--
        this.take()
        return { kind: 'pipeline', offset, stages: [inner] }
      }
      default:
        throw this.unexpected()
    }
  }

  private parseName(): Expression {
    const { text: name, offset } = this.lexer
    const value = CONSTANTS.get(name)
    if (value === undefined && name !== 'and' && name !== 'or' && !hasFunction(name)) throw this.unknownFunction()
    this.take()
    if (value !== undefined) return { kind: 'literal', offset, value }
    this.needs.functions.add(name)
    return { kind: 'call', offset, name, args: NO_ARGUMENTS, endsInString: false }
  }

  private unknownFunction(): UserError {
    const { text: name, offset } = this.lexer
    if (KEYWORDS.includes(name)) return this.unexpected(`"${name}" can only begin an action.`)
    const near = didYouMean(name, [...functionNames(), ...KEYWORDS])
    const asValue = `This file is read as a Go template, where a value has a dot: ${quoted(`.${name}`)}.`
    const isPiped = /\|\s*$/.test(this.source.text.slice(Math.max(0, offset - 80), offset))
    const hint =
      HELM_FUNCTIONS.get(name) ??
      joinHints(near, isPiped ? undefined : asValue, otherToolHint(this.source, offset, 'go'))
    return this.source.error(offset, `No function named ${quoted(name)}`, hint)
  }

  private parseNumber(): Expression {
    const { text, offset } = this.lexer
    const isNumber = this.is('number')
    const value = isNumber ? readNumber(text) : readCharacter(text)
    if (value === undefined) {
      const hint = isNumber ? undefined : 'Go puts a string in double quotes.'
      throw this.source.error(offset, `${quoted(text)} is not a valid ${this.lexer.kind}`, hint)
    }
    this.take()
    const overflows = typeof value === 'bigint' && value > INT64_MAX
    return overflows
      ? { kind: 'fault', offset, message: 'This integer is too large' }
      : { kind: 'literal', offset, value }
  }
}

export function variableHint(name: string, known: Iterable<string>, otherTool?: string): string {
  return otherTool ?? didYouMean(name, known) ?? 'Declare it with ":=". It lasts until the {{ end }} of its block.'
}

function stringLiteral(expression: Expression | undefined): string | undefined {
  if (expression?.kind === 'pipeline' && expression.stages.length === 1) return stringLiteral(expression.stages[0])
  return expression?.kind === 'literal' && typeof expression.value === 'string' ? expression.value : undefined
}

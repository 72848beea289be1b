import { quoted } from '../source.js'
import type { Block, Branch, Choice, Range, Statement } from './ast.js'
import { ExpressionParser } from './expression-parser.js'
import { Variables } from './variables.js'

/** Parses a file into its named templates. */
export class Parser extends ExpressionParser {
  private readonly templates = new Map<string, Block>()
  private depth = 0
  private loops = 0

  /** The file's own text is the template named `fileName`, as in Kontemplate. */
  parseFile(fileName: string): ReadonlyMap<string, Block> {
    const [body, closer] = this.parseBlock()
    if (closer !== undefined) {
      throw this.source.error(this.lexer.actionStart, `This {{ ${closer} }} has no "if", "range" or "with" before it`)
    }
    this.define(fileName, body, 0)
    return this.templates
  }

  /** Parses statements up to the end of the file, or up to an `end` or `else`, whose keyword it consumes. */
  private parseBlock(): [Block, closer: 'end' | 'else' | undefined] {
    const block: Statement[] = []
    const onText = (text: string, offset: number): void => void block.push({ kind: 'text', offset, text })
    while (this.lexer.nextAction(onText)) {
      const { text } = this.lexer
      if (text === 'end' || text === 'else') {
        this.take()
        return [block, text]
      }
      if (text === 'define' && this.depth === 0) this.parseDefinition()
      else block.push(this.parseStatement())
    }
    return [block, undefined]
  }

  /** The body of the `keyword` that stands at `offset`, up to its `end` or, where one may come, its `else`. */
  private parseBody(keyword: string, offset: number, allowsElse: boolean): [Block, hasElse: boolean] {
    this.source.checkNesting(++this.depth, offset)
    const [body, closer] = this.parseBlock()
    this.depth--
    if (closer === undefined) throw this.source.error(offset, `This "${keyword}" is never closed`, 'Add {{ end }}.')
    if (closer === 'end') this.expectClose()
    else if (!allowsElse) throw this.source.error(this.lexer.actionStart, 'Expected {{ end }}, but found {{ else }}')
    return [body, closer === 'else']
  }

  private expectClose(hint?: string): void {
    if (!this.is('}}')) throw this.unexpected(hint)
  }

  private parseStatement(): Statement {
    const { text: keyword, actionStart: offset } = this.lexer
    switch (keyword) {
      case 'if':
      case 'with':
        return this.parseChoice(keyword, offset)
      case 'range':
        return this.parseRange(offset)
      case 'template':
      case 'block':
        return this.parseTemplateCall(offset)
      case 'break':
      case 'continue':
        if (this.loops === 0) throw this.source.error(offset, `This {{ ${keyword} }} is not inside a "range"`)
        this.take()
        this.expectClose()
        return { kind: keyword, offset }
      case 'define':
        throw this.source.error(offset, 'A "define" cannot stand inside another block')
      default: {
        const value = this.parsePipeline('}}')
        return { kind: 'print', offset, end: this.lexer.position, value }
      }
    }
  }

  private parseChoice(kind: 'if' | 'with', offset: number): Choice {
    const scope = this.variables.enter()
    const branches: Branch[] = []
    let otherwise: Block | undefined
    while (otherwise === undefined) {
      this.take()
      const condition = this.parsePipeline('}}')
      const [body, hasElse] = this.parseBody(kind, offset, true)
      branches.push({ condition, body })
      if (!hasElse) otherwise = []
      else if (this.lexer.text !== kind) otherwise = this.parseElse(kind, offset)
    }
    this.variables.leave(scope)
    return { kind, offset, branches, otherwise }
  }

  private parseElse(keyword: string, offset: number): Block {
    this.expectClose('Only "if" can go on with "else if", and only "with" with "else with".')
    return this.parseBody(keyword, offset, false)[0]
  }

  private parseRange(offset: number): Range {
    const scope = this.variables.enter()
    this.take()
    const over = this.parsePipeline('}}', 2)
    this.loops++
    const [body, hasElse] = this.parseBody('range', offset, true)
    this.loops--
    const otherwise = hasElse ? this.parseElse('range', offset) : []
    this.variables.leave(scope)
    return { kind: 'range', offset, over, body, otherwise }
  }

  private parseTemplateCall(offset: number): Statement {
    const isBlock = this.take() === 'block'
    const name = this.takeTemplateName()
    const data = this.is('}}') && !isBlock ? undefined : this.parsePipeline('}}')
    if (isBlock) this.parseNamedBody('block', name, offset)
    return { kind: 'template', offset, name, data }
  }

  private parseDefinition(): void {
    const offset = this.lexer.actionStart
    this.take()
    const name = this.takeTemplateName()
    this.expectClose()
    this.parseNamedBody('define', name, offset)
  }

  private takeTemplateName(): string {
    if (!this.is('string')) throw this.unexpected("A template's name, in double quotes, belongs here.")
    return this.takeString()
  }

  /** A named template sees neither the variables nor the loops around it. */
  private parseNamedBody(keyword: string, name: string, offset: number): void {
    const { variables, loops } = this
    this.variables = new Variables(true)
    this.loops = 0
    this.define(name, this.parseBody(keyword, offset, false)[0], offset)
    this.variables = variables
    this.loops = loops
  }

  /** A definition that holds only white space gives way to another. */
  private define(name: string, body: Block, offset: number): void {
    const earlier = this.templates.get(name)
    if (earlier === undefined || isBlank(earlier)) this.templates.set(name, body)
    else if (!isBlank(body)) throw this.source.error(offset, `The template ${quoted(name)} is defined twice`)
  }
}

function isBlank(block: Block): boolean {
  return block.every((statement) => statement.kind === 'text' && !/\P{White_Space}/u.test(statement.text))
}

import { posix } from 'node:path'
import { didYouMean } from '../../core/suggest.js'
import { quoted, type Source } from '../source.js'
import type { Block, Branch, Expression, File, Link, Macro, Statement } from './ast.js'
import { chain, ExpressionParser, stringLiteral } from './expression-parser.js'

const TAGS = 'if for set macro call filter switch block extends include import from raw'.split(' ')
const INNER_TAGS = /^(end\w+|else|elif|elseif|case|default)$/

/** A path that begins with a dot is relative to the template that names it, and any other to the set's folder. */
export function resolvePath(path: string, from: Source): string {
  return /^\.\.?\//.test(path) ? posix.join(posix.dirname(from.path), path) : path
}

/**
 * Parses Nunjucks' language. The library's own parser takes quadratic time on white space, overflows the stack on
 * long chains, and leaves the precedence of operators to the JavaScript that it generates.
 */
export class Parser extends ExpressionParser {
  private readonly blocks = new Map<string, Block>()
  private hasExtends = false
  private depth = 0

  parseFile(): File {
    const [body] = this.parseBlock([])
    return { body, blocks: this.blocks, hasExtends: this.hasExtends }
  }

  /** Parses statements up to the end of the file, or up to one of `closers`, whose name it consumes. */
  private parseBlock(closers: readonly string[]): [Block, closer: string | undefined] {
    const { lexer } = this
    const block: Statement[] = []
    const onText = (text: string, offset: number): void => void block.push({ kind: 'text', offset, text })
    for (let tag = lexer.nextTag(onText); tag !== undefined; tag = lexer.nextTag(onText)) {
      const offset = lexer.tagStart
      if (tag === '{%' && closers.includes(lexer.text)) return [block, this.take()]
      block.push(tag === '{{' ? { kind: 'print', offset, value: this.parseExpression() } : this.parseStatement(closers))
      this.expectClose()
    }
    return [block, undefined]
  }

  /** Ends the current tag, and parses up to `end<keyword>` or one of the `others`. */
  private parseBody(keyword: string, offset: number, ...others: string[]): [Block, closer: string] {
    this.expectClose()
    this.source.checkNesting(++this.depth, offset)
    const [body, closer] = this.parseBlock([`end${keyword}`, ...others])
    this.depth--
    if (closer !== undefined) return [body, closer]
    throw this.source.error(offset, `This "${keyword}" is never closed`, `Add {% end${keyword} %}.`)
  }

  private expectClose(): void {
    if (this.lexer.kind !== 'close') throw this.expected('the end of the tag')
  }

  private parseStatement(closers: readonly string[]): Statement {
    const offset = this.lexer.tagStart
    const keyword = this.takeName()
    switch (keyword) {
      case 'if':
        return this.parseIf(offset)
      case 'switch':
        return this.parseSwitch(offset)
      case 'for':
        return this.parseFor(offset)
      case 'set': {
        const names = this.parseNames()
        const value = this.skip('=') ? this.parseExpression() : this.parseCapture(keyword, offset)
        return { kind: 'set', offset, names, value }
      }
      case 'macro': {
        const name = this.takeName()
        const parameters = this.parseParameters()
        const [body] = this.parseBody(keyword, offset)
        return { kind: 'set', offset, names: [name], value: { kind: 'macro', offset, name, parameters, body } }
      }
      case 'call':
        return { kind: 'print', offset, value: this.parseCall(offset) }
      case 'filter': {
        const filters = [this.parseFilter()]
        while (this.skip('|')) filters.push(this.parseFilter())
        return { kind: 'print', offset, value: chain(this.parseCapture(keyword, offset), filters) }
      }
      case 'block':
        return this.parseNamedBlock(offset)
      case 'extends':
        this.hasExtends = true
        return { kind: 'extends', offset, path: this.parsePath() }
      case 'include': {
        const path = this.parsePath()
        const optional = this.skip('ignore')
        if (optional) this.expect('missing')
        return { kind: 'include', offset, path, optional }
      }
      case 'import':
      case 'from':
        return this.parseImport(keyword, offset)
    }
    const open = closers[0] === undefined ? 'No block is open here.' : `The open block ends with {% ${closers[0]} %}.`
    const misplaced = INNER_TAGS.test(keyword)
    const message = misplaced ? `Unexpected {% ${keyword} %}` : `No tag named ${quoted(keyword)}`
    throw this.source.error(offset, message, misplaced ? open : didYouMean(keyword, [...TAGS, ...closers]))
  }

  private parseIf(offset: number): Statement {
    const branches: Branch[] = []
    for (;;) {
      const condition = this.parseExpression()
      const [body, closer] = this.parseBody('if', offset, 'elif', 'elseif', 'else')
      branches.push({ condition, body })
      if (closer === 'elif' || closer === 'elseif') continue
      return { kind: 'choice', offset, branches, otherwise: closer === 'else' ? this.parseBody('if', offset)[0] : [] }
    }
  }

  private parseSwitch(offset: number): Statement {
    const subject = this.parseExpression()
    const branches: Branch[] = []
    let [, closer] = this.parseBody('switch', offset, 'case', 'default')
    while (closer === 'case') {
      const condition = this.parseExpression()
      const [body, next] = this.parseBody('switch', offset, 'case', 'default')
      branches.push({ condition, body })
      closer = next
    }
    const otherwise = closer === 'default' ? this.parseBody('switch', offset)[0] : []
    return { kind: 'choice', offset, subject, branches, otherwise }
  }

  private parseFor(offset: number): Statement {
    const names = this.parseNames()
    this.expect('in')
    const over = this.parseExpression()
    const [body, closer] = this.parseBody('for', offset, 'else')
    const otherwise = closer === 'else' ? this.parseBody('for', offset)[0] : []
    return { kind: 'for', offset, names, over, body, otherwise }
  }

  private parseNames(): string[] {
    const names = [this.takeName()]
    while (this.skip(',')) names.push(this.takeName())
    return names
  }

  private parseCapture(keyword: string, offset: number): Expression {
    return { kind: 'capture', offset, body: this.parseBody(keyword, offset)[0] }
  }

  private parseParameters(): Macro['parameters'] {
    const parameters = new Map<string, Expression | undefined>()
    this.expect('(')
    this.parseItems(')', () => parameters.set(this.takeName(), this.skip('=') ? this.parseExpression() : undefined))
    return parameters
  }

  /** A call whose body becomes the keyword argument `caller`. */
  private parseCall(offset: number): Expression {
    const parameters = this.lexer.text === '(' ? this.parseParameters() : new Map<string, undefined>()
    const callee = this.parseExpression()
    const last = callee.kind === 'chain' ? callee.links.at(-1) : undefined
    if (callee.kind !== 'chain' || last?.kind !== 'call') {
      throw this.source.error(callee.offset, 'A "call" needs a macro with its arguments', 'Write {% call name() %}.')
    }
    const caller: Macro = { kind: 'macro', offset, name: 'caller', parameters, body: this.parseBody('call', offset)[0] }
    const call: Link = { ...last, args: { ...last.args, keywords: [...last.args.keywords, ['caller', caller]] } }
    return chain(callee.head, callee.links.with(-1, call))
  }

  private parseNamedBlock(offset: number): Statement {
    const name = this.takeName()
    const [body] = this.parseBody('block', offset)
    this.skip(name)
    if (this.blocks.has(name)) throw this.source.error(offset, `The block ${quoted(name)} is defined twice`)
    this.blocks.set(name, body)
    return { kind: 'block', offset, name }
  }

  private parsePath(): Expression {
    const path = this.parseExpression()
    const written = stringLiteral(path)
    this.needs.included.add(written === undefined ? undefined : resolvePath(written, this.source))
    return path
  }

  private parseImport(keyword: 'import' | 'from', offset: number): Statement {
    const path = this.parsePath()
    this.expect(keyword === 'import' ? 'as' : 'import')
    const names = keyword === 'import' ? this.takeName() : this.parseAliases()
    const withContext = this.skip('with')
    if (withContext || this.skip('without')) this.expect('context')
    return { kind: 'import', offset, path, names, withContext }
  }

  private parseAliases(): [name: string, alias: string][] {
    const aliases: [string, string][] = []
    do {
      const name = this.takeName()
      aliases.push([name, this.skip('as') ? this.takeName() : name])
    } while (this.skip(','))
    return aliases
  }
}

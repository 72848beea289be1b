import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { quoted, type Source } from '../source.js'
import type { Template } from '../template.js'
import { type Budget, STEPS_PER_COLLECTION } from '../values/budget.js'
import { describeType, type Value, type ValueMap } from '../values/value.js'
import type { Block, Choice, Expression, File, Import, Loop, Statement } from './ast.js'
import { Callable, isTruthy, strictlyEqual, toText } from './coercion.js'
import { Evaluator } from './evaluator.js'
import { Parser, resolvePath } from './parser.js'
import { Scope } from './scope.js'

interface NunjucksTemplate extends Template {
  readonly file: File
}

interface Definition {
  readonly source: Source
  readonly body: Block
}

/** Runs the statements of one template and of those that it extends. */
class Executor extends Evaluator {
  /** Each block's definitions, from the template itself up to its furthest parent. */
  private readonly blocks = new Map<string, Definition[]>()
  private parent: { template: NunjucksTemplate; offset: number } | undefined

  runFile({ source, file }: NunjucksTemplate, scope: Scope): void {
    const { rendering } = this
    rendering.budget.step(STEPS_PER_COLLECTION * (1 + file.blocks.size))
    for (const [name, body] of file.blocks) this.blocks.set(name, [...(this.blocks.get(name) ?? []), { source, body }])
    if (!file.hasExtends) return this.run(file.body, scope)
    // A child's own text is dropped, unless its `extends` stands in a branch that is not taken.
    const text = rendering.capture(() => this.run(file.body, scope))
    const { parent } = this
    if (parent === undefined) return rendering.write(text)
    this.parent = undefined
    rendering.offset = parent.offset
    rendering.call(parent.template.source, () => this.runFile(parent.template, scope))
  }

  protected run(block: Block, scope: Scope): void {
    for (const statement of block) {
      this.rendering.offset = statement.offset
      this.execute(statement, scope)
    }
  }

  private execute(statement: Statement, scope: Scope): void {
    const { rendering } = this
    switch (statement.kind) {
      case 'text':
        rendering.budget.step()
        return rendering.write(statement.text, true)
      case 'print': {
        const value = this.evaluate(statement.value, scope)
        rendering.offset = statement.offset
        const text = toText(value, rendering.budget)
        return rendering.write(Array.isArray(value) ? rendering.join(value, text) : text)
      }
      case 'set': {
        const value = this.evaluate(statement.value, scope)
        rendering.budget.copyItems(statement.names.length)
        const isMacro = statement.value.kind === 'macro'
        return statement.names.forEach((name) => (isMacro ? scope.defineMacro(name, value) : scope.set(name, value)))
      }
      case 'choice':
        return this.run(this.choose(statement, scope), scope)
      case 'for':
        return this.loop(statement, scope)
      case 'include': {
        const path = this.pathOf(statement.path, scope)
        if (statement.optional && rendering.templates.isMissing(path)) return undefined
        return this.runOther(this.open(path), new Scope(scope))
      }
      case 'import':
        return this.import(statement, scope)
      case 'extends':
        this.parent = { template: this.open(this.pathOf(statement.path, scope)), offset: statement.offset }
        return undefined
      case 'block':
        if (this.parent === undefined) this.runBlock(statement.name, 0, scope)
    }
  }

  private choose({ subject, branches, otherwise }: Choice, scope: Scope): Block {
    const compared = subject && this.evaluate(subject, scope)
    let matched = false
    for (const { condition, body } of branches) {
      this.rendering.budget.copyItems(1)
      if (!matched) {
        const value = this.evaluate(condition, scope)
        matched = compared === undefined ? isTruthy(value) : strictlyEqual(compared, value, this.rendering.budget)
      }
      // An empty `case` falls through to the next.
      if (matched && (subject === undefined || body.length > 0)) return body
    }
    return otherwise
  }

  private loop({ offset, names, over, body, otherwise }: Loop, outer: Scope): void {
    const { rendering } = this
    const collection = this.evaluate(over, outer)
    rendering.offset = over.offset
    const items = this.itemsOf(collection, names.length)
    const { length } = items
    const scope = new Scope(outer, 'loop')
    const loop: ValueMap = new Map().set('length', length)
    if (length === 0) return this.run(otherwise, scope)
    scope.variables.set('loop', loop)
    items.forEach((item, index) => {
      rendering.offset = offset
      rendering.budget.step(names.length)
      const parts = names.length === 1 ? [item] : item
      if (!Array.isArray(parts)) throw new UserError(`Cannot take ${names.length} variables from ${describeType(item)}`)
      names.forEach((name, position) => scope.variables.set(name, parts[position]))
      loop.set('index', index + 1).set('index0', index)
      loop.set('revindex', length - index).set('revindex0', length - index - 1)
      loop.set('first', index === 0).set('last', index === length - 1)
      this.run(body, scope)
    })
  }

  private itemsOf(collection: Value, variableCount: number): readonly Value[] {
    const { rendering } = this
    rendering.budget.step(STEPS_PER_COLLECTION)
    if (collection === null) return []
    if (Array.isArray(collection)) return collection
    if (typeof collection === 'string') {
      rendering.budget.step(collection.length)
      return rendering.derive([collection], collection.split(''))
    }
    if (collection instanceof Map && variableCount > 1) {
      rendering.budget.step(collection.size)
      return [...collection]
    }
    const hint = collection instanceof Map ? 'Write {% for key, value in map %}.' : 'To count, use range(3).'
    const what = collection instanceof Map ? 'a map with one variable' : describeType(collection)
    throw new UserError(`Cannot loop over ${what}`, { hint })
  }

  private pathOf(expression: Expression, scope: Scope): string {
    const path = this.evaluate(expression, scope)
    this.rendering.offset = expression.offset
    if (typeof path !== 'string')
      throw new UserError(`A template's path must be a string, but is ${describeType(path)}`)
    this.rendering.budget.scanText(path.length)
    return resolvePath(path, this.rendering.source)
  }

  private open(path: string): NunjucksTemplate {
    return this.rendering.templates.included(path) as NunjucksTemplate
  }

  private runOther(template: NunjucksTemplate, scope: Scope): void {
    this.rendering.call(template.source, () => new Executor(this.rendering).runFile(template, scope))
  }

  private import({ path, names, withContext }: Import, scope: Scope): void {
    const template = this.open(this.pathOf(path, scope))
    const own = new Scope(withContext ? scope : undefined)
    this.rendering.capture(() => this.runOther(template, own))
    const exported: ValueMap = new Map()
    for (const [name, value] of own.variables)
      if (value !== undefined && !name.startsWith('_')) exported.set(name, value)
    if (typeof names === 'string') return scope.set(names, exported)
    this.rendering.budget.step(names.length)
    for (const [name, alias] of names) {
      const value = exported.get(name)
      if (value === undefined) {
        const hint = name.startsWith('_') ? 'A name with "_" in front is private.' : didYouMean(name, exported.keys())
        throw new UserError(`${template.source.at.file} exports nothing named ${quoted(name)}`, { hint })
      }
      scope.set(alias, value)
    }
  }

  private runBlock(name: string, level: number, outer: Scope): void {
    const { rendering } = this
    const definition = this.blocks.get(name)?.[level]
    if (definition === undefined) throw new UserError(`No parent template has a block named ${quoted(name)}`)
    rendering.budget.step(STEPS_PER_COLLECTION)
    const scope = new Scope(outer, 'block')
    scope.variables.set('super', new Callable(() => rendering.capture(() => this.runBlock(name, level + 1, outer))))
    rendering.call(definition.source, () => this.run(definition.body, scope))
  }
}

export function parseNunjucksTemplate(source: Source, budget: Budget): NunjucksTemplate {
  const parser = new Parser(source, budget)
  const template: NunjucksTemplate = {
    source,
    file: parser.parseFile(),
    needs: parser.needs,
    render: (rendering) => new Executor(rendering).runFile(template, new Scope()),
  }
  return template
}

import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { joinHints, otherToolHint } from '../hints.js'
import { quoted, type Source } from '../source.js'
import type { Rendering, Template } from '../template.js'
import type { Budget } from '../values/budget.js'
import { formatValue } from '../values/format.js'
import { describeType, integerOf, isTrue, SizedInteger, sortedKeys, type Value } from '../values/value.js'
import type { Block, Choice, Range, Statement } from './ast.js'
import { Evaluator } from './evaluator.js'
import { Parser } from './parser.js'
import { Variables } from './variables.js'

/** A `break` or `continue` on its way out to its loop. */
type Jump = 'break' | 'continue' | undefined

/** Runs the statements of one call of a template. */
class Executor extends Evaluator {
  run(block: Block, dot: Value): Jump {
    for (const statement of block) {
      this.rendering.offset = statement.offset
      const jump = this.execute(statement, dot)
      if (jump !== undefined) return jump
    }
    return undefined
  }

  private execute(statement: Statement, dot: Value): Jump {
    const { rendering } = this
    switch (statement.kind) {
      case 'text':
        rendering.budget.step()
        rendering.write(statement.text, true)
        return undefined
      case 'print': {
        const value = this.evaluate(statement.value, dot)
        if (statement.value.kind !== 'binding') this.print(value, statement)
        return undefined
      }
      case 'if':
      case 'with':
      case 'range': {
        const scope = this.variables.enter()
        const jump = statement.kind === 'range' ? this.loop(statement, dot) : this.choose(statement, dot)
        this.variables.leave(scope)
        return jump
      }
      case 'template': {
        const data = statement.data === undefined ? null : this.evaluate(statement.data, dot)
        rendering.offset = statement.offset
        rendering.named?.(statement.name, data)
        return undefined
      }
      default:
        return statement.kind
    }
  }

  private print(value: Value, { offset, end }: { offset: number; end: number }): void {
    const { rendering } = this
    rendering.offset = offset
    if (value !== null) return rendering.write(formatValue(value, rendering.budget))
    rendering.warn(
      `${quoted(rendering.source.text.slice(offset, Math.min(end, offset + 100)))} is null, and prints as "<no value>"`,
      'Give it a value, or add | default "" to print nothing.',
    )
    rendering.write('<no value>')
  }

  private choose({ kind, branches, otherwise }: Choice, dot: Value): Jump {
    for (const { condition, body } of branches) {
      const value = this.evaluate(condition, dot)
      if (isTrue(value)) return this.run(body, kind === 'with' ? value : dot)
    }
    return this.run(otherwise, dot)
  }

  private loop({ over, body, otherwise }: Range, dot: Value): Jump {
    const { rendering, variables } = this
    const collection = this.evaluate(over, dot)
    const names = over.kind === 'binding' ? over.names : []
    const [itemName, keyName] = names.toReversed()
    rendering.offset = over.offset
    let isEmpty = true
    for (const [key, item] of this.iterate(collection, names.length)) {
      isEmpty = false
      rendering.offset = over.offset
      rendering.budget.step()
      if (keyName !== undefined) variables.assign(keyName, key)
      if (itemName !== undefined) variables.assign(itemName, item)
      const scope = variables.enter()
      const jump = this.run(body, item)
      variables.leave(scope)
      if (jump === 'break') break
    }
    // In Go a `break` in the `else` ends only that `else`, while a `continue` goes on with the loop around it.
    return isEmpty && this.run(otherwise, dot) === 'continue' ? 'continue' : undefined
  }

  private *iterate(collection: Value, variableCount: number): Generator<[key: Value, item: Value]> {
    const count = integerOf(collection)
    if (Array.isArray(collection)) {
      for (const [index, item] of collection.entries()) yield [BigInt(index), item]
    } else if (collection instanceof Map) {
      this.rendering.budget.step(collection.size)
      // The entries are copied first, since the loop's body may change the map.
      yield* sortedKeys(collection).map((key): [Value, Value] => [key, collection.get(key) ?? null])
    } else if (count !== undefined) {
      if (variableCount > 1) throw new UserError('A "range" over an integer takes one variable, not two')
      const sized = collection instanceof SizedInteger ? collection : undefined
      for (let index = 0n; index < count; index++) {
        yield [index, sized === undefined ? index : new SizedInteger(index, sized.kind, sized.type)]
      }
    } else if (collection !== null) {
      const hint = typeof collection === 'string' ? 'Make a list of it with "splitList".' : undefined
      throw new UserError(`Cannot range over ${describeType(collection)}`, { hint })
    }
  }
}

const STEPS_PER_CALL = 2

export function parseGoTemplate(source: Source, budget: Budget): Template {
  const fileName = source.path.slice(source.path.lastIndexOf('/') + 1)
  const parser = new Parser(source, budget)
  const templates = parser.parseFile(fileName)

  const run = (rendering: Rendering, name: string, data: Value): void => {
    const body = templates.get(name)
    if (body === undefined) {
      const near = didYouMean(name, templates.keys()) ?? 'A "define" counts only in its own file.'
      const hint = joinHints(near, otherToolHint(source, rendering.offset, 'go'))
      throw new UserError(`No template named ${quoted(name)}`, { hint })
    }
    rendering.budget.step(STEPS_PER_CALL)
    rendering.budget.readText(name.length)
    new Executor(rendering, new Variables(data)).run(body, data)
  }

  const render = (rendering: Rendering): void => {
    rendering.named = (name, data) => rendering.call(source, () => run(rendering, name, data))
    run(rendering, fileName, rendering.context.values)
  }
  return { source, needs: parser.needs, render }
}

import { UserError } from '../../core/problems.js'
import { callFunction } from '../functions/index.js'
import { joinHints, otherToolHint } from '../hints.js'
import { quoted } from '../source.js'
import type { Rendering } from '../template.js'
import { callMethod } from '../values/calls.js'
import { describeType, GoValue, isTrue, type Value, type ValueMap } from '../values/value.js'
import type { Binding, Call, Expression, Field } from './ast.js'
import { variableHint } from './expression-parser.js'
import type { Variables } from './variables.js'

/** Computes the expressions of one call of a template. */
export class Evaluator {
  constructor(
    protected readonly rendering: Rendering,
    protected readonly variables: Variables<Value>,
  ) {}

  /** `piped` is what the stage before gave, which becomes the last argument. */
  protected evaluate(node: Expression, dot: Value, piped?: Value): Value {
    this.rendering.offset = node.offset
    this.rendering.budget.step()
    switch (node.kind) {
      case 'field':
        return this.follow(node, dot, piped)
      case 'literal':
        return node.value
      case 'dot':
        return dot
      case 'variable':
        return this.variable(node.name)
      case 'call':
        if (node.name === 'and' || node.name === 'or') return this.shortCircuit(node, dot, piped)
        return this.call(node, dot, piped)
      case 'pipeline': {
        let value: Value | undefined
        for (const stage of node.stages) value = this.evaluate(stage, dot, value)
        return value ?? null
      }
      case 'binding':
        return this.bind(node, dot)
      case 'fault':
        throw new UserError(node.message)
    }
  }

  private variable(name: string): Value {
    const value = this.variables.get(name)
    if (value !== undefined) return value
    throw new UserError(`No variable named ${quoted(name)}`, { hint: variableHint(name, this.variables.names()) })
  }

  private bind({ names, declares, value: expression, offset }: Binding, dot: Value): Value {
    const value = this.evaluate(expression, dot)
    this.rendering.offset = offset
    for (const name of names) {
      if (declares) this.variables.declare(name, value)
      else {
        this.variable(name)
        this.variables.assign(name, value)
      }
    }
    return value
  }

  private evaluateArguments({ args }: Call | Field, dot: Value, piped: Value | undefined): Value[] {
    const values = args.map((argument) => this.evaluate(argument, dot))
    if (piped !== undefined) values.push(piped)
    return values
  }

  /** `and` and `or` give the first argument that settles the answer, and do not compute the rest. */
  private shortCircuit({ name, args }: Call, dot: Value, piped: Value | undefined): Value {
    let value: Value | undefined
    for (const argument of args) {
      value = this.evaluate(argument, dot)
      if (isTrue(value) === (name === 'or')) return value
    }
    if (piped !== undefined) return piped
    if (value === undefined) throw new UserError(`${name}: takes at least 1 argument, but got 0`)
    return value
  }

  private call(node: Call, dot: Value, piped: Value | undefined): Value {
    const args = this.evaluateArguments(node, dot, piped)
    const { rendering } = this
    rendering.offset = node.offset
    rendering.budget.step()
    const [fallback = null, name] = args
    if (node.name === 'default' && args.length === 2 && typeof name === 'string') {
      rendering.budget.readText(name.length)
      const named = rendering.context.values.get(name)
      if (node.endsInString) return named === undefined ? fallback : named
      if (named !== undefined) {
        rendering.warn(
          `"default" keeps the text ${quoted(name)}, where Kontemplate gives the value of that name`,
          'To look a value up by a computed name, write (index $ $name); to choose between two values, use "or".',
        )
      }
    }
    return callFunction(node.name, args, rendering.context)
  }

  private follow(node: Field, dot: Value, piped: Value | undefined): Value {
    const { rendering } = this
    let value = node.target === undefined ? dot : this.evaluate(node.target, dot)
    let { offset } = node
    let remaining = node.names.length
    rendering.budget.copyItems(remaining - 1)
    for (const name of node.names) {
      const isCalled = --remaining === 0 && (piped !== undefined || node.args.length > 0)
      if (value instanceof GoValue) {
        const args = isCalled ? this.evaluateArguments(node, dot, piped) : []
        rendering.offset = offset
        value = rendering.derive([value, ...args], callMethod(value, name, args, rendering.budget))
      } else {
        rendering.offset = offset
        value = this.lookUp(value, name)
        if (isCalled) throw new UserError(`${quoted(`.${name}`)} is a value, and only a function can take arguments`)
      }
      offset += name.length + 1
    }
    return value
  }

  private lookUp(holder: Value, name: string): Value {
    const value = holder instanceof Map ? holder.get(name) : undefined
    if (value !== undefined) return value
    const { source, offset, context } = this.rendering
    const otherTool = otherToolHint(source, offset, 'go')
    const fromTop =
      holder !== context.values && context.values.has(name) && !/[\w)]/.test(source.text.charAt(offset - 1))
        ? `Inside "range", "with" and "define" the dot is something else. The set's value is "$.${name}".`
        : undefined
    if (!(holder instanceof Map)) {
      throw new UserError(`Cannot look up ${quoted(name)} in ${describeType(holder)}`, { hint: otherTool ?? fromTop })
    }
    const hint = joinHints(
      otherTool ?? fromTop ?? this.rendering.hintForMissing(holder, name),
      this.defaultHint(holder, name),
    )
    throw new UserError(`No value named ${quoted(name)}`, { hint })
  }

  /** Helm's habits, `.missing | default "x"` and `if .missing`, fail here as they do in Kontemplate. */
  private defaultHint(holder: ValueMap, name: string): string | undefined {
    const { source, offset, context } = this.rendering
    const preceding = source.text.slice(Math.max(0, offset - 200), offset)
    const before = preceding.split('{{').at(-1) ?? ''
    const after = source.text.slice(offset, offset + 200).split('}}')[0] ?? ''
    const atTop = holder === context.values
    const path = /[\w$.]*$/.exec(before)?.[0] || '.'
    if (/\bdefault\b/.test(before + after)) {
      const fallback = /\bdefault\s+("[^"]*"|[\w.$]+)/.exec(before + after)?.[1] ?? '"fallback"'
      const form = atTop ? `default ${fallback} "${name}"` : `index ${path} "${name}" | default ${fallback}`
      return `For a value that may be missing, write {{ ${form} }}.`
    }
    const tested = /^-?\s*(else\s+)?(if|with)\s/.test(before)
    return tested ? `To test a value that may be missing, write (index ${path} "${name}").` : undefined
  }
}

import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import { callFunction, functionNames, hasFunction } from '../functions/index.js'
import { HELM_FUNCTIONS, joinHints, otherToolHint } from '../hints.js'
import { quoted } from '../source.js'
import type { Rendering } from '../template.js'
import { STEPS_PER_COLLECTION } from '../values/budget.js'
import { withCallName } from '../values/calls.js'
import { describeType, type Value } from '../values/value.js'
import type { Arguments, Block, Chain, Expression, Link, Macro, Operations, Pair } from './ast.js'
import { nameArguments } from './call.js'
import { Callable, isTruthy, type Keywords, Missing, OPERATORS, toNumber } from './coercion.js'
import { DEFAULT_FILTER, DEFAULT_FOR_MISSING, FILTERS } from './filters.js'
import { GLOBALS } from './globals.js'
import { callBuiltin, lookUp, requireValue } from './members.js'
import { Scope } from './scope.js'
import { TESTS } from './tests.js'

type CallArguments = [args: Value[], keywords: Keywords]

const NO_KEYWORDS: Keywords = new Map()
const SCOPES_PER_STEP = 16

/** Computes expressions. The body of a macro holds statements, so a subclass supplies `run`. */
export abstract class Evaluator {
  constructor(protected readonly rendering: Rendering) {}

  protected abstract run(block: Block, scope: Scope): void

  protected evaluate(node: Expression, scope: Scope): Value {
    return requireValue(this.rendering, this.tryEvaluate(node, scope))
  }

  private tryEvaluate(node: Expression, scope: Scope): Value | Missing {
    const { rendering } = this
    rendering.offset = node.offset
    rendering.budget.step()
    switch (node.kind) {
      case 'literal':
        return node.value
      case 'name':
        return this.variable(node.name, scope)
      case 'chain':
        return this.follow(node, scope)
      case 'operations':
        return this.operate(node, scope)
      case 'conditional':
        return this.tryEvaluate(isTruthy(this.evaluate(node.condition, scope)) ? node.value : node.otherwise, scope)
      case 'not':
        return !isTruthy(this.evaluate(node.operand, scope))
      case '-':
      case '+': {
        const operand = this.evaluate(node.operand, scope)
        const number = toNumber(operand, rendering.budget) * (node.kind === '-' ? -1 : 1)
        return typeof operand === 'string' ? rendering.derive([operand], number) : number
      }
      case 'list':
        return node.items.map((item) => this.evaluate(item, scope))
      case 'map':
        return this.evaluatePairs(node.entries, scope)
      case 'capture':
        return rendering.capture(() => this.run(node.body, scope))
      case 'macro':
        return this.define(node, scope)
    }
  }

  private evaluatePairs(pairs: readonly Pair[], scope: Scope): Map<string, Value> {
    this.rendering.budget.step(STEPS_PER_COLLECTION)
    for (const [name] of pairs) this.rendering.budget.readText(name.length)
    return new Map(pairs.map(([name, value]) => [name, this.evaluate(value, scope)]))
  }

  private variable(name: string, scope: Scope): Value | Missing {
    const { source, offset, context } = this.rendering
    context.budget.step(scope.depth / SCOPES_PER_STEP)
    const value = (scope.holderOf(name)?.variables ?? context.values).get(name)
    if (value !== undefined) return value
    return new Missing(offset, () => {
      const dashed = /^[\w$]+(-[a-zA-Z]\w*)+/.exec(source.text.slice(offset, offset + 200))?.[0]
      const hint =
        (dashed !== undefined && context.values.has(dashed)
          ? `Nunjucks reads the dash in "${dashed}" as a minus. Rename the value, or put it in a map: map["${dashed}"].`
          : undefined) ??
        didYouMean(name, [...scope.names(), ...context.values.keys(), 'true', 'false', 'none']) ??
        joinHints(
          this.rendering.hintForMissing(context.values, name),
          hasFunction(name) ? `For the function, write ${name}().` : undefined,
        )
      const otherTool = otherToolHint(source, offset, 'nunjucks')
      return new UserError(`No value named ${quoted(name)}`, { hint: joinHints(hint, otherTool) })
    })
  }

  private operate({ first, rest }: Operations, scope: Scope): Value {
    const { rendering } = this
    let left = this.evaluate(first, scope)
    for (const { offset, operator, operand } of rest) {
      const apply = OPERATORS[operator]
      if (apply === undefined && isTruthy(left) === (operator === 'or')) return left
      const right = this.evaluate(operand, scope)
      rendering.offset = offset
      const result = apply === undefined ? right : apply(left, right, rendering.budget)
      const readsText = apply !== undefined && (typeof left === 'string' || typeof right === 'string')
      if (readsText && typeof result === 'string') rendering.join([left, right], result)
      left = readsText && typeof result === 'number' ? rendering.derive([left, right], result) : result
    }
    return left
  }

  private follow({ head, links }: Chain, scope: Scope): Value | Missing {
    const isCall = head.kind === 'name' && links[0]?.kind === 'call'
    let value = isCall ? this.callable(head.name, scope) : this.tryEvaluate(head, scope)
    links.forEach((link, index) => {
      this.rendering.budget.step()
      value = this.apply(link, value, scope, links[index + 1]?.kind === 'call')
    })
    return value
  }

  private apply(link: Link, subject: Value | Missing, scope: Scope, isCalled: boolean): Value | Missing {
    const { rendering } = this
    if (link.kind === 'filter' && FILTERS.get(link.name) === DEFAULT_FILTER) {
      const filter = subject instanceof Missing ? DEFAULT_FOR_MISSING : DEFAULT_FILTER
      const given = this.evaluateArguments(link, scope)
      return callBuiltin(rendering, [link.name, filter], subject instanceof Missing ? null : subject, given)
    }
    if (subject instanceof Missing) {
      if (link.kind === 'member') return subject
      if (link.kind === 'test' && link.name.endsWith('defined')) return link.name === 'undefined'
    }
    const value = requireValue(rendering, subject)
    if (link.kind === 'member') {
      const key = this.evaluate(link.key, scope)
      rendering.offset = link.offset
      return lookUp(rendering, value, key, isCalled)
    }
    const given = this.evaluateArguments(link, scope)
    if (link.kind === 'call') {
      if (value instanceof Callable) return value.call(...given)
      throw new UserError(`Cannot call ${describeType(value)}`)
    }
    const builtin = (link.kind === 'test' ? TESTS : FILTERS).get(link.name)
    if (builtin !== undefined) return callBuiltin(rendering, [link.name, builtin], value, given)
    return callFunction(link.name, [...positional(link.name, given), value], rendering.context)
  }

  private evaluateArguments({ offset, args }: { offset: number; args: Arguments }, scope: Scope): CallArguments {
    const values = args.positional.map((argument) => this.evaluate(argument, scope))
    const keywords = args.keywords.length === 0 ? NO_KEYWORDS : this.evaluatePairs(args.keywords, scope)
    this.rendering.offset = offset
    return [values, keywords]
  }

  /** What `name(…)` calls: a macro, else a global or a function. A plain value of that name does not hide them. */
  private callable(name: string, scope: Scope): Callable {
    const macro = this.variable(name, scope)
    if (macro instanceof Callable) return macro
    const { context, source, offset } = this.rendering
    const own = GLOBALS.get(name)
    if (own === undefined && !hasFunction(name)) {
      const near = didYouMean(name, [...scope.names(), ...GLOBALS.keys(), ...functionNames()])
      const asFilter = FILTERS.has(name) ? `It is a filter: write value | ${name}.` : undefined
      const hint = otherToolHint(source, offset, 'nunjucks') ?? HELM_FUNCTIONS.get(name) ?? asFilter ?? near
      throw new UserError(`No macro or function named ${quoted(name)}`, { hint })
    }
    return new Callable((...given) => {
      const args = positional(name, given)
      return own === undefined ? callFunction(name, args, context) : withCallName(name, () => own(args, context.budget))
    })
  }

  private define({ name, parameters, body }: Macro, outer: Scope): Callable {
    const { rendering } = this
    const { source } = rendering
    rendering.budget.step(STEPS_PER_COLLECTION + parameters.size)
    const names = [...parameters.keys()]
    return new Callable((args, keywords) => {
      rendering.budget.step(STEPS_PER_COLLECTION + names.length)
      const scope = new Scope(outer)
      const accepted = keywords.has('caller') ? [...names, 'caller'] : names
      const named = withCallName(name, () => nameArguments(accepted, args, keywords))
      for (const [parameter, value] of named) scope.variables.set(parameter, value)
      return rendering.capture(() =>
        rendering.call(source, () => {
          for (const [parameter, fallback] of parameters) {
            if (!scope.variables.has(parameter))
              scope.variables.set(parameter, fallback && this.evaluate(fallback, scope))
          }
          this.run(body, scope)
        }),
      )
    })
  }
}

function positional(name: string, [args, keywords]: readonly [readonly Value[], Keywords]): readonly Value[] {
  if (keywords.size > 0) throw new UserError(`${name}: takes its arguments in order, without names`)
  return args
}

import { createContext, Script, type Context } from 'node:vm'
import { UserError } from '../../core/problems.js'
import { LimitError, type Budget } from '../values/budget.js'
import { Opaque } from './coercion.js'

const MAX_SEARCH_MS = 2000
const STEPS_PER_SEARCH = 400
/** Time beyond this costs steps too, so that many slow searches end a run within seconds. */
const FREE_MS = 0.2
const STEPS_PER_MS = 3000

let vm: { script: Script; context: Context } | undefined

/** Runs `search`, and stops it if it backtracks without end. Only node:vm can interrupt a regular expression. */
export function withTimeLimit<T>(budget: Budget, search: () => T): T {
  vm ??= { script: new Script('search()'), context: createContext() }
  budget.step(STEPS_PER_SEARCH)
  const start = process.cpuUsage()
  try {
    vm.context.search = search
    return vm.script.runInContext(vm.context, { timeout: MAX_SEARCH_MS }) as T
  } catch (error: unknown) {
    const { code, name } = error as NodeJS.ErrnoException
    // An expression that is too large shows only when it first runs.
    if (name === 'SyntaxError') throw new UserError('This regular expression is too large')
    if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new LimitError(`A regular expression passes the time limit of ${MAX_SEARCH_MS / 1000} seconds`, {
      hint: 'The functions regexMatch and regexReplaceAll always take linear time.',
    })
  } finally {
    // Processor time is charged, not wall time, so that a busy machine does not fail a run.
    budget.step(Math.max(0, process.cpuUsage(start).user / 1000 - FREE_MS) * STEPS_PER_MS)
  }
}

/** What `r/…/` gives: a regular expression of JavaScript. */
export class Pattern extends Opaque {
  readonly type = 'regular expression'

  constructor(private readonly expression: RegExp) {
    super()
  }

  test(text: string, budget: Budget): boolean {
    return withTimeLimit(budget, () => text.search(this.expression) !== -1)
  }

  split(text: string, budget: Budget): string[] {
    return withTimeLimit(budget, () => {
      this.measure(text, '', new RegExp(this.expression, 'g'), budget)
      return text.split(this.expression).map((part: string | undefined) => part ?? '')
    })
  }

  replace(text: string, replacement: string, budget: Budget): string {
    const expression = new RegExp(this.expression)
    return withTimeLimit(budget, () => {
      this.measure(text, replacement, expression, budget)
      return text.replace(expression, replacement)
    })
  }

  /** Charges for the matches and for the longest text that replacing them can give. */
  private measure(text: string, replacement: string, expression: RegExp, budget: Budget): void {
    const references = replacement.split('$').length - 1
    // These reach beyond the match: the text before or after it, and groups in a look-ahead or look-behind.
    const reachesOut = /\$[`']/.test(replacement) || /\(\?<?=/.test(expression.source)
    budget.makeText(text.length)
    for (const match of expression.global ? text.matchAll(expression) : [text.match(new RegExp(expression)) ?? ['']]) {
      budget.step(match.length)
      budget.makeText(replacement.length + references * (reachesOut ? text.length : match[0].length))
    }
  }
}

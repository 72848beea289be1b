// Runs CEL expressions on objects, within a time limit. Only a cluster file with a `ready` rule loads this module.
import { createContext, Script } from 'node:vm'
import { Environment, EvaluationError, type ParseResult } from '@marcbachmann/cel-js'
import { isObject, type Json, type JsonObject } from '../../core/json.js'
import { UserError } from '../../core/problems.js'
import { hasStatus } from './status.js'

export type Result =
  /** `missing` names the absent field that made the expression false. */
  | { readonly value: boolean; readonly missing?: string }
  /** `fault` completes a sentence about the expression. */
  | { readonly fault: string; readonly isFinal?: boolean }

export type Evaluate = (object: JsonObject) => Result

/** The limits of one evaluation, and of all slow ones together. Without the second, each object could use the first. */
const LIMITS = { onceMs: 2000, totalMs: 20_000 }
const RESTRICTED_LIMITS = { onceMs: 250, totalMs: 2000 }
/** An ordinary evaluation takes far less, so that a long wait for many objects never adds up to the limit. */
const FREE_MS = 20
/** A timer costs a thread for each evaluation. Outside restricted mode, only loops and patterns are worth that. */
const MAY_RUN_LONG = /\b(all|exists|exists_one|map|filter|bind|matches)\s*\(/
const MISSING_FIELD_CODES = ['no_such_key', 'unknown_variable', 'index_out_of_bounds']
const HAS_HINT = 'has() takes a path of fields only. After an index or a call, write list[0].?field.hasValue().'

export class Cel {
  private readonly environment = new Environment({
    unlistedVariablesAreDyn: true,
    enableOptionalTypes: true,
    homogeneousAggregateLiterals: false,
  })
  // The library does not bound its cost, and only node:vm can interrupt a loop or a regular expression.
  private readonly script = new Script('work()')
  private readonly context = createContext()
  private readonly limits: typeof LIMITS
  private spentMs = 0

  constructor({ restricted }: { readonly restricted: boolean }) {
    this.limits = restricted ? RESTRICTED_LIMITS : LIMITS
  }

  /** `label` names the expression in the error for one that does not parse, or that calls an unknown function. */
  compile(text: string, label: string): Evaluate {
    const { error } = this.environment.check(text)
    if (error !== undefined) {
      const hint = error.summary?.startsWith('has()') ? HAS_HINT : undefined
      throw new UserError(`${label} is not valid CEL: ${summaryOf(error)}`, { hint })
    }
    const expression = this.environment.parse(text)
    const isTimed = this.limits === RESTRICTED_LIMITS || MAY_RUN_LONG.test(text)
    // A wait asks about the same state of an object many times.
    const results = new WeakMap<JsonObject, Result>()
    return (object) => {
      const result = results.get(object) ?? this.bounded(() => evaluate(expression, variablesOf(object, text)), isTimed)
      if ('value' in result) results.set(object, result)
      return result
    }
  }

  private bounded(work: () => Result, isTimed: boolean): Result {
    const { onceMs, totalMs } = this.limits
    if (this.spentMs > totalMs) {
      return { fault: `is not run: the rules have passed their time limit of ${totalMs / 1000} s`, isFinal: true }
    }
    const start = process.cpuUsage()
    try {
      if (!isTimed) return work()
      this.context.work = work
      return this.script.runInContext(this.context, { timeout: onceMs }) as Result
    } catch (error: unknown) {
      const isTimeout = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      return { fault: isTimeout ? `passes the time limit of ${onceMs} ms` : `cannot be evaluated: ${summaryOf(error)}` }
    } finally {
      // Processor time, so that a busy machine does not fail a deploy.
      const { user, system } = process.cpuUsage(start)
      this.spentMs += Math.max(0, (user + system) / 1000 - FREE_MS)
    }
  }
}

function evaluate(expression: ParseResult, variables: Map<string, unknown>): Result {
  try {
    const value: unknown = expression(variables)
    // The value is not quoted, since it may come from a Secret.
    return typeof value === 'boolean' ? { value } : { fault: `gives ${typeNameOf(value)}, not a boolean` }
  } catch (error: unknown) {
    if (!(error instanceof EvaluationError) || !MISSING_FIELD_CODES.includes(error.code)) throw error
    return { value: false, missing: error.summary }
  }
}

/** The variables are the object's top-level keys. A large `spec` is converted only if the expression names it. */
function variablesOf(object: JsonObject, text: string): Map<string, unknown> {
  // An empty status counts as missing, or `status.?conditions.orValue([]).all(…)` would call a new object ready.
  const named = Object.entries(object).filter(([key]) => text.includes(key) && (key !== 'status' || hasStatus(object)))
  return new Map(named.map(([key, value]) => [key, toCel(value)]))
}

/** The library takes a `bigint` for an int. Maps keep a key such as `constructor` from meaning anything else. */
function toCel(value: Json): unknown {
  if (Array.isArray(value)) return value.map(toCel)
  if (isObject(value)) return new Map(Object.entries(value).map(([key, field]) => [key, toCel(field)]))
  return typeof value === 'number' && Number.isSafeInteger(value) ? BigInt(value) : value
}

function typeNameOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Map) return 'a map'
  if (typeof value === 'string') return 'text'
  return typeof value === 'number' || typeof value === 'bigint' ? 'a number' : 'another type'
}

/** The library's `message` goes on with a drawing of the place, over several lines. */
function summaryOf(error: unknown): string {
  const { summary, message } = error as { summary?: string; message: string }
  return summary ?? message
}

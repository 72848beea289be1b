import { type Data, type Path, valueAt } from '../core/data.js'
import { parseValuePath } from '../core/field-paths.js'
import type { Options } from '../core/options.js'
import type { Problem } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { plainScalar } from '../yaml/scalars.js'
import { kindOf } from './fields.js'
import type { Values, ValueSource } from './model.js'

interface Override {
  /** The path as it is written. */
  readonly name: string
  /** Empty if `name` is no path. */
  readonly steps: readonly string[]
  readonly text: string
}

/** The `set` input: single nested values that replace those of every other source. */
export class Overrides {
  private readonly overrides: readonly Override[]

  constructor(assignments: Options['set']) {
    this.overrides = assignments.map(([name, text]) => ({ name, steps: parseValuePath(name), text }))
  }

  /** Gives a copy with the overrides in it. One whose parent does not exist in `values` is skipped. */
  applyTo(values: Values): Values {
    return this.overrides.reduce((result, { steps, text }) => {
      const path = resolve(steps, result)
      return path === undefined ? result : (replaced(result, path, typed(text, valueAt(result, path))) as Values)
    }, values)
  }

  /** The values that the overrides gave, in their places among `values`, and nothing else. */
  sourceIn(values: Values): ValueSource {
    const paths = this.overrides.map(({ steps }) => resolve(steps, values)).filter((path) => path !== undefined)
    const given = paths.reduce<Data>((result, path) => replaced(result, path, valueAt(values, path) ?? null), new Map())
    return { values: given as Values, originOf: () => 'set', isInput: true }
  }

  /** Errors and notices for the overrides that do not fit these sets, whose first source is `set` itself. */
  check(sets: readonly { values: Values; sources: readonly ValueSource[] }[]): Problem[] {
    return this.overrides.flatMap((override): Problem[] => {
      const { name, steps } = override
      if (steps.length === 0) {
        const hint = 'Write it as image.tag, hosts[0] or labels["example.com/tier"].'
        return [{ message: `${JSON.stringify(name)} in "set" is not the path of a value`, hint }]
      }
      const targets = sets.flatMap(({ values, sources }) => {
        const path = resolve(steps, values)
        return path === undefined
          ? []
          : [{ path, values, old: sources.slice(1).map((each) => valueAt(each.values, path)) }]
      })
      const [first] = targets
      if (first === undefined) return [missingParent(override, sets)]
      const replacedValues = targets.map(({ old }) => old.find((value) => value !== undefined))
      if (replacedValues.some((old) => old !== undefined))
        return replacedValues.flatMap((old) => mismatch(override, old))
      const siblings = valueAt(first.values, first.path.slice(0, -1))
      const hint = siblings instanceof Map ? didYouMean(String(first.path.at(-1)), siblings.keys()) : undefined
      return hint ? [{ message: `"set" adds "${name}", which replaces no value`, hint, severity: 'notice' }] : []
    })
  }
}

/** The path that `steps` name in `data`, if its parent exists. A key that exists may have dots in it unescaped. */
function resolve(steps: readonly string[], data: Data | undefined): Path | undefined {
  const [step, ...rest] = steps
  if (step === undefined) return undefined
  if (Array.isArray(data)) {
    if (!/^\d+$/.test(step) || Number(step) >= data.length) return undefined
    const below = rest.length === 0 ? [] : resolve(rest, data[Number(step)])
    return below && [Number(step), ...below]
  }
  if (!(data instanceof Map)) return undefined
  for (let count = 1; count <= steps.length; count++) {
    const key = steps.slice(0, count).join('.')
    const below = count === steps.length ? [] : resolve(steps.slice(count), data.get(key))
    if (below !== undefined && (data.has(key) || steps.length === 1)) return [key, ...below]
  }
  return undefined
}

function replaced(data: Data | undefined, [step, ...rest]: Path, value: Data): Data {
  if (step === undefined) return value
  const inner = replaced(valueAt(data, [step]), rest, value)
  if (typeof step === 'string') return new Map(data instanceof Map ? data : []).set(step, inner)
  return Object.assign(Array.isArray(data) ? [...data] : [], { [step]: inner })
}

/** Gives `text` the type of the value that it replaces. A number that would print otherwise, like 1.10, stays text. */
function typed(text: string, old: Data | undefined): Data {
  const value = plainScalar(text)
  if (typeof old === 'boolean' && typeof value === 'boolean') return value
  return isNumber(old) && isNumber(value) && String(value) === text && text !== 'NaN' ? value : text
}

function isNumber(value: Data | undefined): boolean {
  return typeof value === 'number' || typeof value === 'bigint'
}

function mismatch({ name, text }: Override, old: Data | undefined): Problem[] {
  const value = plainScalar(text)
  if (typeof old === 'boolean' && typeof value !== 'boolean') {
    // To a template, any text but the empty one is true.
    return [{ message: `"${name}" is a boolean, so "set" must give it true or false` }]
  }
  const isOtherKind = isNumber(old) ? !isNumber(value) : typeof old === 'object' && old !== null
  if (old === undefined || !isOtherKind) return []
  return [{ message: `"${name}" is ${kindOf(old)}, and "set" replaces it with text`, severity: 'notice' }]
}

function missingParent({ name, steps }: Override, sets: readonly { values: Values }[]): Problem {
  const existsIn = (values: Values, count: number): boolean => {
    const path = resolve(steps.slice(0, count), values)
    return path !== undefined && valueAt(values, path) !== undefined
  }
  const known = steps.findIndex((_, index) => !sets.some(({ values }) => existsIn(values, index + 1)))
  const holders = sets.map(({ values }) =>
    valueAt(values, known === 0 ? [] : (resolve(steps.slice(0, known), values) ?? [''])),
  )
  const holder = holders.find((each) => each !== undefined) ?? null
  const above = steps.slice(0, known).join('.')
  const keys = new Set(holders.flatMap((each) => (each instanceof Map ? [...each.keys()] : [])))
  const cause =
    holder instanceof Map || Array.isArray(holder)
      ? `no selected resource set has the value "${steps.slice(0, known + 1).join('.')}"`
      : `"${above}" is ${kindOf(holder)}, not a map`
  return { message: `"set" cannot replace "${name}": ${cause}`, hint: didYouMean(steps[known] ?? '', keys) }
}

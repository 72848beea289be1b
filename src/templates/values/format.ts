import { Budget, checkDepth } from './budget.js'
import { TextBuilder } from './text-builder.js'
import { formatNumber, GoValue, sortedKeys, type Value, type ValueMap } from './value.js'

export type Scalar = Exclude<Value, Value[] | ValueMap>

export function isScalar(value: Value): value is Scalar {
  return typeof value !== 'object' || value === null || value instanceof GoValue
}

/** Go's `%v`; nil is `<nil>`. Pass the run's budget: a small value can share its parts so that it prints without end. */
export function formatValue(value: Value, budget: Budget = new Budget()): string {
  return isScalar(value) ? formatScalar(value) : formatNested(value, budget, formatScalar)
}

export function formatScalar(value: Scalar): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return formatNumber(value)
  return value === null ? '<nil>' : value.toString()
}

/** Go's brackets for lists and maps, around keys and items as `format` writes them. */
export function formatNested(root: Value, budget: Budget, format: (value: Scalar) => string): string {
  const text = new TextBuilder(budget)
  const write = (value: Value, depth: number): void => {
    budget.step()
    if (isScalar(value)) return text.add(format(value))
    checkDepth(depth)
    if (Array.isArray(value)) {
      text.add('[')
      value.forEach((item, index) => {
        if (index > 0) text.add(' ')
        write(item, depth + 1)
      })
    } else {
      text.add('map[')
      budget.step(value.size)
      sortedKeys(value).forEach((key, index) => {
        text.add(`${index > 0 ? ' ' : ''}${format(key)}:`)
        write(value.get(key) ?? null, depth + 1)
      })
    }
    text.add(']')
  }
  write(root, 0)
  return text.toString()
}

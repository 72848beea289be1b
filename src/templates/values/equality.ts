import { checkDepth, type Budget } from './budget.js'
import { GoValue, isNilList, numberOf, typeName, type Value } from './value.js'

/** Go's deep equality, except that numbers of different types are equal when their values are. */
export function deepEqual(a: Value, b: Value, budget: Budget, depth = 0): boolean {
  budget.step()
  if (typeof a === 'string' && typeof b === 'string' && a.length === b.length) budget.readText(a.length)
  if (a === b) return true
  const [x, y] = [numberOf(a), numberOf(b)]
  if (x !== undefined && y !== undefined) return x <= y && x >= y
  if (typeName(a) !== typeName(b)) return false
  checkDepth(depth)
  const equals = (item: Value, other: Value | undefined): boolean =>
    other !== undefined && deepEqual(item, other, budget, depth + 1)
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && isNilList(a) === isNilList(b) && a.every((item, index) => equals(item, b[index]))
  }
  if (a instanceof Map && b instanceof Map) {
    if (a.size !== b.size) return false
    for (const [key, item] of a) if (!equals(item, b.get(key))) return false
    return true
  }
  return a instanceof GoValue && b instanceof GoValue && equals(a.toString(), b.toString())
}

import { checkDepth, type Budget } from '../values/budget.js'
import { formatScalar } from '../values/format.js'
import { GoValue, type Value } from '../values/value.js'
import type { CallContext } from './context.js'

/** A number with fewer digits reveals nothing and occurs everywhere: masking it would blot out the report. */
const MIN_SECRET_DIGITS = 4
/** Every derivation is kept until the run ends, so the limit on steps has to bound their memory. */
const STEPS_PER_DERIVATION = 3

/** Records which texts a function made from which, so that the result of a secret is masked too. */
export function recordDerivation(args: Value[], result: Value, { secrets, budget }: CallContext): void {
  const inputs = textsIn(args, budget, { withKeys: true })
  if (inputs.size === 0) return
  // The keys of a parsed secret are words such as "name", which are no secret.
  const outputs = textsIn([result], budget, { withKeys: false })
  for (const output of outputs) if (inputs.has(output)) outputs.delete(output)
  if (outputs.size === 0) return
  budget.step(STEPS_PER_DERIVATION)
  secrets.derive([...inputs], [...outputs])
}

function textsIn(values: Value[], budget: Budget, { withKeys }: { withKeys: boolean }): Set<string> {
  const texts = new Set<string>()
  const visit = (value: Value, depth: number): void => {
    if (typeof value === 'string') {
      if (value !== '') texts.add(value)
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      const digits = formatScalar(value)
      if (digits.length >= MIN_SECRET_DIGITS) texts.add(digits)
    } else if (value instanceof GoValue) {
      visit(value.toData() ?? null, depth)
    } else if (typeof value === 'object' && value !== null) {
      checkDepth(depth)
      budget.step(Array.isArray(value) ? value.length / 2 : value.size)
      value.forEach((item: Value, key: string | number) => {
        if (withKeys && typeof key === 'string') visit(key, depth)
        visit(item, depth + 1)
      })
    }
  }
  // Depth starts at -1, since the list that holds variadic arguments must not count towards the nesting limit.
  for (const value of values) visit(value, -1)
  return texts
}

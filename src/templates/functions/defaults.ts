import { UserError } from '../../core/problems.js'
import { isTrue } from '../values/value.js'
import { plain, type Family } from './define.js'

export const functions: Family = {
  default: plain(['any', '...any'], (fallback, [given = null]) => (isTrue(given) ? given : fallback)),
  empty: plain(['any'], (value) => !isTrue(value)),
  coalesce: plain(['...any'], (values) => values.find(isTrue) ?? null),
  all: plain(['...any'], (values) => values.every(isTrue)),
  any: plain(['...any'], (values) => values.some(isTrue)),
  ternary: plain(['any', 'any', 'bool'], (yes, no, condition) => (condition ? yes : no)),
  fail: plain(['string'], (message) => {
    throw new UserError(message || 'The template called "fail"')
  }),
  required: plain(['string', 'any'], (message, value) => {
    if (value === null || value === '') throw new UserError(message || 'A required value is empty')
    return value
  }),
}

import { deepEqual } from '../values/equality.js'
import { kindName, typeName } from '../values/value.js'
import { plain, type Family } from './define.js'

export const functions: Family = {
  typeOf: plain(['any'], typeName),
  typeIs: plain(['string', 'any'], (type, value) => typeName(value) === type),
  typeIsLike: plain(['string', 'any'], (type, value) => [type, `*${type}`].includes(typeName(value))),
  kindOf: plain(['any'], kindName),
  kindIs: plain(['string', 'any'], (kind, value) => kindName(value) === kind),
  deepEqual: plain(['any', 'any'], (a, b, { budget }) => deepEqual(a, b, budget)),
}

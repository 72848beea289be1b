import type { Plaintext } from '../../secrets/stand-ins.js'
import { plainScalar, taggedScalar } from '../../yaml/scalars.js'
import type { ScalarNode } from '../../yaml/tree.js'

/** To SOPS, unlike kubectl, `yes` and `on` are text. */
const BOOLEAN = /^(?:true|false)$/i

/** The type and text that SOPS gives to a scalar that is not encrypted. */
export function plaintextOf({ text, plain, tag }: ScalarNode): Plaintext {
  const value = tag ? taggedScalar(text, tag) : plain ? plainScalar(text) : text
  if (value === null) return { type: 'null', text: '' }
  if (typeof value === 'boolean' && BOOLEAN.test(text)) return { type: 'boolean', text: String(value) }
  if (typeof value === 'number' || typeof value === 'bigint') return { type: 'number', text: digitsOf(value) }
  return { type: 'text', text: typeof value === 'string' ? value : text }
}

/** A number without an exponent: 1e-7 is 0.0000001. */
function digitsOf(value: number | bigint): string {
  if (Object.is(value, -0)) return '-0'
  // -1.25e-7
  const [, sign = '', first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([-+]\d+)$/.exec(String(value)) ?? []
  if (first === undefined) return String(value)
  const shift = Number(exponent)
  return sign + (shift < 0 ? `0.${'0'.repeat(-shift - 1)}${first}${rest}` : (first + rest).padEnd(shift + 1, '0'))
}

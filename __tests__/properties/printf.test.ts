import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { UserError } from '../../src/core/problems.js'
import { printf } from '../../src/templates/functions/printf/index.js'
import { Budget } from '../../src/templates/values/budget.js'
import { Complex, SizedInteger } from '../../src/templates/values/value.js'
import { fuzzSettings } from '../support/fuzz.js'

const format = (text, ...values) => printf(text, values, new Budget())
const check = (...args) => fc.assert(fc.property(...args), fuzzSettings())

const int = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })
const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
const text = fc.string({ unit: 'binary' })
const scalar = fc.oneof(
  int,
  fc.bigInt({ min: -9n, max: 300n }),
  fc.double(),
  text,
  fc.constantFrom(null, true, '\udcff', new SizedInteger(7n, 'uint8'), new Complex(1, -2)),
)
const value = fc.oneof(
  scalar,
  scalar,
  fc.array(scalar),
  fc.array(fc.tuple(text, scalar)).map((pairs) => new Map(pairs)),
)
const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(''))
const flags = fc.string({ unit: fc.constantFrom(...'+-# 0'), maxLength: 3 })
const size = fc.constantFrom('', '', '', '0', '3', '40', '*', '[2]*', '99999999999')
const verb = fc.constantFrom(...'vTtbcdoOqxXUeEfFgGs')
const directive = joined(
  fc.constant('%'),
  flags,
  size,
  fc.constantFrom('', '.'),
  size,
  fc.constantFrom('', '', '[1]'),
  verb,
)
const noise = fc.string({ unit: fc.constantFrom(...'%%[].*-+# 019vdsé😀\n') })

test('any format gives text or a user error', () => {
  const calls = fc.array(fc.tuple(fc.oneof(directive, directive, noise), value), { maxLength: 3 })
  check(calls, (pairs) => {
    try {
      expect(format(pairs.map(([piece]) => piece).join(''), ...pairs.map(([, item]) => item))).toEqual(
        expect.any(String),
      )
    } catch (error) {
      if (!(error instanceof UserError)) throw error
    }
  })
})

test('doubled percent signs give the text back', () => {
  check(fc.oneof(text, noise), (plain) => format(plain.replaceAll('%', '%%')) === plain)
})

test('a width pads to that many characters, and changes nothing else', () => {
  check(fc.oneof(int, fc.double(), text), fc.integer({ min: 1, max: 40 }), (item, width) => {
    const bare = format('%v', item)
    const padding = ' '.repeat(Math.max(0, width - [...bare].length))
    expect([format(`%${width}v`, item), format('%-*v', BigInt(width), item)]).toEqual([padding + bare, bare + padding])
  })
})

test('an integer reads back in every base', () => {
  check(int, fc.constantFrom('%d', '%#b', '%O', '%#x', '%#030X'), (number, layout) => {
    const printed = format(layout, number)
    expect(printed.startsWith('-') ? -BigInt(printed.slice(1)) : BigInt(printed)).toBe(number)
  })
})

test('a float reads back when its digits suffice', () => {
  check(finite, fc.constantFrom('%v', '%g', '%.16e', '%.17G', '%+.1074f'), (number, layout) => {
    expect(Number(format(layout, number))).toBe(number)
  })
})

test('%x of a string is its bytes', () => {
  check(text, (plain) => format('%x', plain) === Buffer.from(plain).toString('hex'))
})

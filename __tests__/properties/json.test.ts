import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { canonical, isEqual } from '../../src/core/json.js'

// So few keys and scalars that many pairs are equal, or nearly so.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, undefined, 0, 1, 1n, '1', '', false),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('0', 'a', 'constructor'), tie('value'), { maxKeys: 2 }),
  ),
}))

test('two values are equal exactly when their canonical texts are', () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect([isEqual(a, b), isEqual(a, structuredClone(a))]).toEqual([canonical(a) === canonical(b), true])
    }),
    {
      seed: 1,
      numRuns: 20_000,
      examples: [
        [
          { a: 1, b: [2] },
          { b: [2], a: 1 },
        ],
      ],
    },
  )
})

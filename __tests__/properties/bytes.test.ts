import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compareBytes, fromBytes, toBytes } from '../../src/core/bytes.js'
import { fuzzSettings } from '../support/fuzz.js'

const bytes = fc
  .array(fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.string({ unit: 'binary', maxLength: 2 })))
  .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))))

test('any bytes survive as a string, and strings sort as their bytes do', () => {
  const property = fc.property(bytes, bytes, (a, b) => {
    expect(toBytes(fromBytes(a)).equals(a)).toBe(true)
    expect(compareBytes(fromBytes(a), fromBytes(b))).toBe(Buffer.compare(a, b))
  })
  fc.assert(property, fuzzSettings())
})

import { expect, test } from '@jest/globals'
import { holdsAll } from '../../src/kubernetes/compare.js'

test.each([
  { name: 'extra fields', live: { a: 1, b: 2 }, wanted: { a: 1 }, holds: true },
  { name: 'extra items', live: { a: [1, 2] }, wanted: { a: [1] }, holds: false },
  { name: 'another type', live: { a: '1' }, wanted: { a: 1 }, holds: false },
  { name: 'a null for an absent field', live: {}, wanted: { a: null }, holds: true },
  { name: 'a null for a present field', live: { a: 1 }, wanted: { a: null }, holds: false },
  { name: "a prototype's name", live: {}, wanted: { constructor: {} }, holds: false },
])('holdsAll with $name', ({ live, wanted, holds }) => {
  expect(holdsAll(live, wanted)).toBe(holds)
})

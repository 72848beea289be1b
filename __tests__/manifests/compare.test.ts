import { expect, test } from '@jest/globals'
import { holdsAll, predictApply } from '../../src/manifests/compare.js'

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

test.each([
  {
    name: 'defaults stay and dropped fields go',
    live: { a: 1, b: 2, c: 3 },
    previous: { a: 1, b: 2 },
    wanted: { a: 5 },
    after: { a: 5, c: 3 },
  },
  {
    name: 'quantities',
    live: { limits: { cpu: '500m', memory: '1Gi' } },
    wanted: { limits: { cpu: 0.5, memory: '1024Mi' } },
    after: { limits: { cpu: '500m', memory: '1Gi' } },
  },
  {
    name: 'text that only looks like a quantity',
    live: { data: { a: '500m' } },
    wanted: { data: { a: '0.5' } },
    after: { data: { a: '0.5' } },
  },
  {
    name: "others' annotations",
    live: { annotations: { a: '1', b: '2' } },
    previous: { annotations: { a: '1' } },
    wanted: {},
    after: { annotations: { b: '2' } },
  },
  {
    name: 'items by name',
    live: { list: [{ name: 'old' }, { name: 'app', policy: 'default' }, { name: 'sidecar' }] },
    previous: { list: [{ name: 'old' }, { name: 'app' }] },
    wanted: { list: [{ name: 'app', image: '2' }] },
    after: { list: [{ name: 'app', policy: 'default', image: '2' }, { name: 'sidecar' }] },
  },
])('predictApply: $name', ({ live, wanted, previous, after }) => {
  expect(predictApply(live, wanted, previous)).toEqual(after)
})

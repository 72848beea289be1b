import { expect, test } from '@jest/globals'
import { counterpartsOf, labelsOf } from '../../src/kubernetes/lists.js'

test.each([
  { list: [{ name: 'a' }, { name: 'b' }], labels: ['a', 'b'] },
  {
    list: [
      { name: 'a', mountPath: '/x' },
      { name: 'a', mountPath: '/y' },
    ],
    labels: ['/x', '/y'],
  },
  { list: [{ port: 53 }, { port: 53, protocol: 'UDP' }], labels: ['53/TCP', '53/UDP'] },
  { list: [{ metadata: { name: 'data' } }], labels: ['data'] },
  { list: [{ name: 'a' }, { name: 'a' }], labels: ['0', '1'] },
])('items are labelled $labels', ({ list, labels }) => expect(labelsOf(list)).toEqual(labels))

test('an item finds its counterpart by name, or else by what stands around it', () => {
  expect(counterpartsOf([{ name: 'new' }, { name: 'a' }], [{ name: 'a', n: 1 }])).toEqual([
    undefined,
    { name: 'a', n: 1 },
  ])
  expect(counterpartsOf(['new', '-v', '--size=2'], ['-v', '--size=1'])).toEqual([undefined, '-v', '--size=1'])
})

test("under a schema's naming, the second item of a name matches the second", () => {
  const [first, second] = [
    { id: 'a', n: 1 },
    { id: 'a', n: 2 },
  ]
  expect(counterpartsOf([{ id: 'a' }, { id: 'a' }], [first, second], ({ id }) => id)).toEqual([first, second])
})

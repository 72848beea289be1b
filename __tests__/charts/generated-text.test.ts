import { expect, test } from '@jest/globals'
import { carryOver, fixedPartOf } from '../../src/charts/render/generated-text.js'

const pem = (...lines) => ['-----BEGIN PRIVATE KEY-----', ...lines, '-----END PRIVATE KEY-----'].join('\n')
const field = (render, words = ['FirstRender1', 'OtherRender2']) => ({
  path: [],
  renders: words.map(render),
  isBase64: false,
})

test.each([
  { name: 'nothing changes', render: (word) => `level: info\nkey: ${word}\n` },
  {
    name: 'another line changes',
    render: (word) => `level: debug\nkey: ${word}\nnew: 1\n`,
    before: (word) => `level: info\nkey: ${word}\n`,
  },
  {
    name: 'the host of a URL changes',
    render: (word) => `db://app:${word}@new/shop`,
    before: (word) => `db://app:${word}@old/shop`,
  },
  {
    name: 'a URL gains a port',
    render: (word) => `db://app:${word}@host:5432/shop`,
    before: (word) => `db://app:${word}@host/shop`,
  },
  {
    name: 'its key is renamed',
    render: (word) => `a: 1\npassword = "${word}"`,
    before: (word) => `a: 1\npass: ${word}`,
  },
  {
    name: 'a line with the same first word changes',
    render: (word) => `user default off\nuser app on >${word}`,
    before: (word) => `user default on\nuser app on >${word}`,
  },
  {
    name: 'a key stands beside a setting',
    render: (word) => `mode: new\n${pem(word, word)}\n`,
    before: (word) => `mode: old\n${pem(word, word)}\n`,
  },
  {
    name: 'the password has punctuation',
    render: (word) => `level: debug\nkey: ${word}`,
    before: (word) => `level: info\nkey: ${word}`,
    words: ['a!bc#defg', 'ab=cd e,f'],
    live: 'x:y"z$&12',
  },
])(
  'the live password stays, and the rest is rendered, when $name',
  ({ render, before = render, words, live = 'LiveSecret99' }) => {
    const { value, carried } = carryOver(field(render, words), before(live))
    expect(value).toBe(render(live))
    expect(carried).toEqual([expect.stringContaining(live)])
  },
)

test('a line that is new gets its own password, and two lines keep theirs', () => {
  const render = (word) => `b: ${word}B\na: ${word}A\nc: ${word}`
  expect(carryOver(field(render), 'a: LivePasswordA\nb: LivePasswordB').value).toBe(
    'b: LivePasswordB\na: LivePasswordA\nc: FirstRender1',
  )
})

test('the fixed part is the same for every render, and shows a change to the other lines', () => {
  const render = (level) => (word) => `level: ${level}\nkey: ${word}\n${pem(...word)}`
  expect(fixedPartOf(field(render('info'), ['abc', 'defg']))).toBe(fixedPartOf(field(render('info'))))
  expect(fixedPartOf(field(render('debug')))).toBe('level: debug\n***\n***')
})

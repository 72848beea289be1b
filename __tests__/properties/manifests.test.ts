import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { UserError } from '../../src/core/problems.js'
import { parseSelector } from '../../src/kubernetes/selector.js'
import { parseFile } from '../../src/manifests/parse.js'
import { splitDocuments } from '../../src/yaml/documents.js'
import { fuzzSettings } from '../support/fuzz.js'

const soup = (...words) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...words) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
      ),
      { maxLength: 30 },
    )
    .map((parts) => parts.join(''))

test('any selector is a test of labels or a user error', () => {
  const property = fc.property(
    soup('a', 'b/', ' in ', 'notin', '(', ')', ',', '=', '!', '>', '1', ' ', '__proto__'),
    (text) => {
      let matches
      try {
        matches = parseSelector(text)
      } catch (error) {
        return expect(error).toBeInstanceOf(UserError)
      }
      expect(typeof matches({ metadata: { labels: { a: '1' } } })).toBe('boolean')
    },
  )
  fc.assert(property, fuzzSettings())
})

test('a negated term matches exactly what the plain one does not', () => {
  const word = fc.constantFrom('a', 'b', 'in')
  const property = fc.property(fc.dictionary(word, word), word, word, (labels, key, value) => {
    const matches = (text) => parseSelector(text)({ metadata: { labels } })
    expect(matches(`${key}=${value}`)).toBe(labels[key] === value)
    expect([matches(`!${key}`), matches(`${key}!=${value}`), matches(`${key} notin (${value})`)]).toEqual(
      [matches(key), matches(`${key}==${value}`), matches(`${key} in (${value})`)].map((plain) => !plain),
    )
  })
  fc.assert(property, fuzzSettings())
})

test('any rendered text gives objects or errors, each at one of its lines', () => {
  const head = 'apiVersion: v1\nkind: Secret\nmetadata:\n  name: a\n'
  const words = [
    head,
    '---',
    '...',
    '\n',
    '\r\n',
    '  ',
    '- ',
    'items:',
    'stringData: ',
    'a: ',
    '{"a":',
    '}',
    '"',
    '\\',
    '[',
    '&x ',
    '*x',
    '<<: ',
    '#',
    '|',
    '\t',
    '__proto__: ',
  ]
  const property = fc.property(soup(...words), (text) => {
    const { manifests, problems } = parseFile(
      { set: { name: 'app' }, at: { file: 'a' }, text, templateLine: (line) => line },
      {},
    )
    for (const { at } of [...manifests, ...problems]) {
      expect(at.line).toBeGreaterThanOrEqual(1)
      expect(at.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length + 1)
    }
  })
  fc.assert(property, fuzzSettings())
})

test('documents come out of a stream as they went in', () => {
  const property = fc.property(
    fc.array(fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 })),
    fc.constantFrom('', '\n', '\n---\n'),
    (objects, separator) => {
      const texts = objects.map((object) => JSON.stringify(object, null, 1))
      expect(Array.from(splitDocuments(texts.join(separator), 'a'), ({ text }) => text.trim())).toEqual(texts)
    },
  )
  fc.assert(property, fuzzSettings())
})

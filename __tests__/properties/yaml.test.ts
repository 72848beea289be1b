import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { stringify } from 'yaml'
import { UserError } from '../../src/core/problems.js'
import { FullParser } from '../../src/yaml/full-parser.js'
import { parseQuickly } from '../../src/yaml/quick-parser.js'
import { readYaml } from '../../src/yaml/read.js'
import { fuzzSettings } from '../support/fuzz.js'

const PIECES = [
  ...[
    'a',
    'b c',
    '1',
    '-1',
    'é',
    '.',
    'x:y',
    ': ',
    ':',
    '- ',
    '-',
    ' ',
    '  ',
    '\t',
    '\n',
    '\n\n',
    '\n  ',
    '\n ',
    '#',
    ' #',
  ],
  ...[
    '"',
    "'",
    '\\',
    '\\n',
    '[',
    ']',
    '{',
    '}',
    ',',
    '|',
    '|-',
    '>',
    '---',
    '...',
    '?',
    '&x ',
    '*x',
    '<<: ',
    "''",
    '? ',
    '|+',
    '|2',
    '!t ',
    '!',
    '%',
    '\u00a0',
  ],
]
const piece = fc.constantFrom(...PIECES)
const word = fc.oneof(
  fc.constantFrom('a', 'name', 'v1.2', 'two\nlines\n', 'x\n\n  y'),
  fc.string({ unit: piece, maxLength: 3 }),
)
const { data } = fc.letrec((tie) => ({
  data: fc.oneof({ maxDepth: 4 }, word, fc.integer(), fc.constant(null), tie('collection')),
  collection: fc.oneof(
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b.c/d', 'é', 'two words', '1'), tie('data'), { maxKeys: 3 }),
  ),
}))
const written = fc.tuple(fc.record({ top: data, next: data }), fc.nat(7)).map(([{ top, next }, style]) => {
  // A value that stands twice gets an anchor, and short lines make folded text.
  const value = style === 6 ? { top, next: [next, top, next] } : { top, next }
  if (style === 7) return stringify(value, { blockQuote: 'folded', lineWidth: 4, minContentWidth: 0 })

  if (style === 0) return JSON.stringify(value, null, '\t')
  const collectionStyle = style === 1 ? 'flow' : 'any'
  return stringify(value, { indentSeq: style % 2 === 0, directives: style === 3, collectionStyle })
})
/** Good YAML with a few slips, which is where two parsers would part. */
const edited = fc
  .tuple(written, fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.oneof(piece, fc.constant(''))), { maxLength: 3 }))
  .map(([start, edits]) =>
    edits.reduce((text, [place, cut, added]) => {
      const offset = place % (text.length + 1)
      return text.slice(0, offset) + added + text.slice(offset + cut)
    }, start),
  )
const texts = fc.oneof({ arbitrary: edited, weight: 4 }, { arbitrary: fc.string({ unit: piece }), weight: 1 })

/** An empty value stands on no line of its own. */
const outline = (tree) => JSON.stringify(tree, (_, node) => (node?.text === '' && node.plain ? null : node))

test('the quick parser gives the tree that the library gives, or none', () => {
  let compared = 0
  const agree = (text) => {
    const quick = parseQuickly(text, 'f', new FullParser('f', true))
    if (quick === undefined) return
    compared++
    expect(JSON.parse(outline(quick))).toEqual(JSON.parse(outline(new FullParser('f', true).document(text))))
  }
  fc.assert(fc.property(texts, agree), fuzzSettings())
  expect(compared).toBeGreaterThan(fuzzSettings().numRuns / 5)
})

test('any text gives a value, or an error at one of its lines', () => {
  const answers = (text) => {
    try {
      readYaml(text, { file: 'f' })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      expect(error.problems[0].at.line).toBeGreaterThan(0)
      expect(error.problems[0].at.line).toBeLessThanOrEqual(text.split('\n').length)
    }
  }
  fc.assert(fc.property(texts, answers), fuzzSettings())
})

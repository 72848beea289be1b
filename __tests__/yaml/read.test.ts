import { describe, expect, test } from '@jest/globals'
import { toJson } from '../../src/core/json.js'
import { readYaml } from '../../src/yaml/read.js'

function read(text, settings = {}) {
  const warnings = []
  const document = readYaml(text, { file: 'f', warn: (warning) => warnings.push(warning), ...settings })
  return { ...document, warnings: warnings.map(({ at, message }) => `${at.line}: ${message}`) }
}

function faultOf(text) {
  try {
    read(text)
  } catch (error) {
    return error.problems[0]
  }
}

describe('scalars, as kubectl reads them', () => {
  test.each([
    ...['y', 'Yes', 'ON', 'true', '!!bool yes'].map((text) => [text, true]),
    ...['n', 'NO', 'Off', 'False'].map((text) => [text, false]),
    ...['', '~', 'null', 'NULL'].map((text) => [text, null]),
    ...['0644', '0o644', '0x1A4', '4_20', '4.2e2', '+420', '!!int "420"'].map((text) => [text, 420]),
    ...['yEs', '12:30', '2024-01-02', '1.2.3', '12e4567', '0x', '_1', '=', '.nAn'].map((text) => [text, text]),
    ['089', 89],
    ['-0', 0],
    ['-0b11', -3],
    ['.5', 0.5],
    ['1234e56', 1234e56],
    ['9007199254740993', 9007199254740993n],
    ['0xFFFFFFFFFFFFFFFF', 2n ** 64n - 1n],
    ['"yes"', 'yes'],
    ['!!str 1.10', '1.10'],
    ['!custom 1', '1'],
    ['!!binary aGn/', 'hi\udcff'],
    ['"it\\\'s"', "it's"],
  ])('%s', (text, value) => expect(read(`v: ${text}`).value.get('v')).toBe(value))
})

test.each([
  ['keys are read like values', 'on: 1\n0644: 2\n"off": 3', { true: 1, 420: 2, off: 3 }],
  ['a merge overrides the keys above it', 'v: {a: 1, <<: {a: 2, b: 2}, b: 3}', { v: { a: 2, b: 3 } }],
  ['the first merged map wins', '<<: [{a: 1}, {a: 2, b: 2}]', { a: 1, b: 2 }],
  ['a quoted merge key is a key', '"<<": {a: 1}', { '<<': { a: 1 } }],
  ['an anchor may be set again', 'a: &x 1\nb: &x 2\nc: *x', { a: 1, b: 2, c: 2 }],
  ['JSON with tabs', '{\n\t"a":\t[1,\n\t\t"\\u00e9\\/"]\n}', { a: [1, 'é/'] }],
  ['brackets need no indentation', 'a:\n  b: &x {\n"c": [\n1\n]\n}\n  d: 2', { a: { b: { c: [1] }, d: 2 } }],
  ['quotes need no indentation', 'a:\n  b: "x\nz"\n  c: 2', { a: { b: 'x z', c: 2 } }],
  ['a lone dash in brackets', 'v: [cat, -]', { v: ['cat', '-'] }],
  ['a comment right after a comma', 'v: [a,#note\n# more\n b]', { v: ['a', 'b'] }],
  ['CRLF and CR', 'a: |\r\n  x\r\n  z\r\nb: 1\rc: 2', { a: 'x\nz\n', b: 1, c: 2 }],
  ['only comments', '---\n# nothing\n', null],
])('%s', (_, text, expected) => expect(toJson(read(text).value)).toEqual(expected))

test('__proto__ is an ordinary key', () => {
  expect(read('__proto__: {a: 1}').value).toEqual(new Map([['__proto__', new Map([['a', 1]])]]))
})

test('a block that ends a file of values has a line break only if the file has one', () => {
  expect(read('a: |\n  x', { holdsValues: true }).value.get('a')).toBe('x')
  expect(read('a: |+\n  x\n', { holdsValues: true }).value.get('a')).toBe('x\n')
  expect(read('a: |\n  x').value.get('a')).toBe('x\n')
})

test.each([
  ['plain YAML', '# top\na:\n  b:\n    - 1\n\n    - c: 2\n'],
  ['YAML with an anchor', '# top\na: &x\n  b:\n    - 1\n\n    - c: 2\n'],
])('finds lines in %s', (_, text) => {
  const paths = [[], ['a', 'b'], ['a', 'b', 1, 'c'], ['a', 'b', 'gone'], ['a', 'b', 0, 'deeper']]
  expect(paths.map(read(text).lineOf)).toEqual([2, 3, 6, 3, 4])
})

test.each([
  ['a repeated key', 'a: 1\nb: 1\na: 2', ['3: The last value wins, as the key "a" is repeated']],
  ['a key that overrides a merge', '<<: {a: 1}\na: 2', []],
  ['a merge that overrides a key', 'a: 2\n<<: {a: 1}', ['2: "<<" overrides the key "a" above it']],
  ['a key that is a boolean', 'on: 1', ['1: This key is read as "true"']],
  ['a key indented with no-break spaces', 'a:\n\u00a0\u00a0b: 1', [expect.stringMatching(/^2: .* no-break space/)]],
  ['a version', 'v: 1.10', ['1: 1.10 is read as the number 1.1']],
  ['a PIN, without showing it', 'pin: 012345', [expect.stringMatching(/^1: The value of the key "pin" \D+$/)]],
  ['a file mode', 'defaultMode: 0644\nv: 1.5', []],
  ['a second document', 'a: 1\n---\nb: 2', [expect.stringMatching(/^3: Only the first/)]],
  ['an empty second document', 'a: 1\n---\n', []],
])('warnings for %s', (_, text, warnings) => expect(read(text, { holdsValues: true }).warnings).toEqual(warnings))

test('a second document is an error on request', () => {
  expect(() => read('a: 1\n...\nb: 2', { onlyDocument: true })).toThrow('A second YAML document')
  expect(read('a: 1\n...\n# end\n', { onlyDocument: true }).warnings).toEqual([])
})

test('stops warning after a hundred', () => {
  expect(read('a: 1\n'.repeat(500)).warnings.slice(100)).toEqual([expect.stringMatching(/^102: Warnings beyond/)])
})

const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join('')
const tower = Array.from({ length: 101 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]\n`).join('')

test.each([
  ['a second colon', 'a: 1\nb: hunter2: x', 2, 'a second ": "'],
  ['a tab', 'a:\n\thunter2: 1', 2, 'a tab'],
  ['wrong indentation', 'a:\n    b: 1\n  hunter2: 1', 3, 'wrong indentation'],
  ['an open quote', 'a: "hunter2\nb: 1\nc: "x"\n', 1, 'quote that opens'],
  ['an open bracket', 'a: 1\nb: [hunter2,\nc: 1\n', 2, 'bracket that opens'],
  ['an unknown escape', 'a: "\\hunter2"', 1, 'unknown escape'],
  ['an unknown alias', 'a: *hunter2', 1, 'no anchor'],
  ['an alias in its own anchor', 'a: &hunter2 [*hunter2]', 1, 'its own anchor'],
  ['a Markdown fence', '```yaml\na: hunter2\n```\n', 1, 'Markdown fence'],
  ['a comment in JSON', '// hunter2\n{\n  "a": 1\n}', 1, 'style of JavaScript'],
  ['a no-break space', 'a: 1\nb:\u00a0hunter2\nc: 1', 2, 'no-break space'],
  ['a merge conflict', 'a: 1\n<<<<<<< HEAD\nb: hunter2\n=======\n', 2, 'merge conflict'],
  ['a wrong tag', 'a: !!int hunter2', 1, 'does not fit its tag'],
  ['infinity', 'a: -.inf', 1, 'infinite'],
  ['a template tag', 'a: {{ hunter2 }}', 1, 'a key is a map'],
  ['a merge of text', '<<: hunter2', 1, 'takes a map'],
  ['a control character', 'a: 1\nb: \x1b', 2, 'control character'],
  ['a stray byte', 'a: 1\nb: \udcff', 2, 'not UTF-8'],
  ['101 levels', `a: ${'['.repeat(100)}${']'.repeat(100)}`, 1, 'limit of 100 levels'],
  ['a million levels', '- '.repeat(1e6), 1, 'limit of 100 levels'],
  ['levels made of aliases', `a0: &a0 1\n${tower}`, 101, 'limit of 100 levels'],
  ['many stray brackets', `a: 1\n${']\n'.repeat(1e6)}`, 2, 'Invalid YAML'],
  ['many faults', `a: 1\nb: "${'\\q'.repeat(1e6)}"`, 2, 'unknown escape'],
  ['much rare syntax', `a: !t [${'1,'.repeat(4e5)}]`, 1, 'limit of 1000000 tokens'],
  ['a billion laughs', `a0: &a0 lol\n${laughs}`, 16, 'aliases expand beyond the limit'],
])('refuses %s, and does not quote it', (_, text, line, cause) => {
  const fault = faultOf(text)
  expect(fault).toMatchObject({ message: expect.stringContaining(cause), at: { file: 'f', line } })
  expect(JSON.stringify(fault)).not.toContain('hunter2')
})

test('takes 100 levels, and thousands of honest aliases', () => {
  expect(faultOf(`&a ${'['.repeat(100)}${']'.repeat(100)}`)).toBeUndefined()
  const common = Array.from({ length: 200 }, (_, n) => `k${n}: v`).join(', ')
  expect(read(`- &common {${common}}\n${'- <<: *common\n'.repeat(2000)}`).value[2000].size).toBe(200)
})

test('rare syntax in a large file counts only where it stands', () => {
  const { value } = read(`first: &a !!str 1\nlist:\n${'- item\n'.repeat(300_000)}- runs\n  on\nlast: *a`)
  expect([value.get('last'), value.get('list').length, value.get('list').at(-1)]).toEqual(['1', 300_001, 'runs on'])
})

test('takes more entries with rare syntax than can be parsed one by one', () => {
  expect(read('- !t a\n'.repeat(40_000)).value).toHaveLength(40_000)
})

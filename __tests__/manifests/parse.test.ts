import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { parseFile } from '../../src/manifests/parse.js'

const read = (text) =>
  parseFile({ set: { name: 'app' }, at: { file: 'a.yaml' }, text, templateLine: (line) => line }, {})
const yaml = (name, rest = '') => `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n${rest}`
const json = (name) =>
  JSON.stringify({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name }, data: { a: '}"{' } }, null, '\t')

test.each([
  { name: 'empty documents are skipped', text: `---\n# none\n---\nnull\n--- # one\n${yaml('a')}---\n`, found: ['a:6'] },
  { name: 'CRLF', text: `${yaml('a')}---\n${yaml('b')}`.replaceAll('\n', '\r\n'), found: ['a:1', 'b:6'] },
  { name: 'a closing marker', text: `${yaml('a')}...\n---\n${yaml('b')}`, found: ['a:1', 'b:7'] },
  { name: 'a stream of JSON objects', text: `${json('a')}\n${json('b')}`, found: ['a:1', 'b:11'] },
  { name: 'flow style', text: '{apiVersion: v1, kind: ConfigMap, metadata: {name: a}}', found: ['a:1'] },
  {
    name: 'nested lists',
    text: `kind: List\nitems:\n- kind: Other\n  items:\n  - ${JSON.stringify(parse(yaml('a')))}\n`,
    found: ['a:5'],
  },
  {
    name: 'a list of one kind',
    text: 'apiVersion: v1\nkind: SecretList\nitems:\n- metadata: {name: a}\n',
    found: ['a:4'],
  },
  { name: 'an empty list', text: 'apiVersion: v1\nkind: List\nitems:\n', found: [] },
])('$name', ({ text, found }) => {
  const { manifests, problems } = read(text)
  expect([problems, manifests.map(({ id, at }) => `${id.name}:${at.line}`)]).toEqual([[], found])
})

test.each([
  { name: 'plain text', text: '---\nhello\n', line: 2, says: 'plain text, not a Kubernetes object' },
  { name: 'a misspelt field', text: 'apiversion: v1\nkind: Pod\n', line: 1, says: 'no "apiVersion"' },
  { name: 'no name', text: 'apiVersion: v1\nkind: Pod\nmetadata: {}\n', line: 3, says: 'no "metadata.name"' },
  { name: 'a number for a name', text: yaml('123'), line: 4, says: 'reads it as a number' },
  { name: 'a slash in a name', text: yaml('a/b'), line: 4, says: 'may not be' },
  { name: 'a boolean label', text: yaml('a', '  labels:\n    enabled: yes\n'), line: 6, says: 'reads it as a boolean' },
  {
    name: 'text after the separator',
    text: `${yaml('a')}---kind: Pod\n`,
    line: 5,
    says: 'follows the document separator',
  },
  {
    name: 'an object that kubectl would drop',
    text: `${yaml('a')}...\n${yaml('b')}`,
    line: 6,
    says: 'After rendering',
  },
  {
    name: 'broken YAML in a later document',
    text: `${yaml('a')}---\na: 1\nb: c: d\n`,
    line: 7,
    says: 'After rendering',
  },
  { name: 'bytes that are not text', text: yaml('a', 'data:\n  a: \udcff\n'), line: 6, says: 'not UTF-8' },
])('$name is an error at its line', ({ text, line, says }) => {
  expect(read(text).problems).toMatchObject([
    { set: 'app', at: { file: 'a.yaml', line }, message: expect.stringContaining(says) },
  ])
})

test('kubectl gets the text as written, ended as kubectl ends it', () => {
  const [{ text, object }] = read(yaml('a', 'data: # note\n  a: |\n    last')).manifests
  expect([text, object.data]).toEqual([yaml('a', 'data: # note\n  a: |\n    last\n'), { a: 'last\n' }])
})

test("a Secret's stringData is sent as data, and wins over it", () => {
  const [{ text }] = read(
    'apiVersion: v1\nkind: Secret\nmetadata: {name: a}\ndata: {a: eA==, b: eA==}\nstringData: {b: å, __proto__: p}\n',
  ).manifests
  expect(text).toContain('"data": {"a": "eA==", "b": "w6U=", "__proto__": "cA=="}')
  expect(text).not.toContain('stringData')
})

test('an item of a list keeps large integers and characters that YAML would fold', () => {
  const [{ text }] = read(
    'items:\n- {apiVersion: v1, kind: X, metadata: {name: a}, n1: 9007199254740993, s: "\\N"}\n',
  ).manifests
  expect(text).toContain('"n1": 9007199254740993, "s": "\\u0085"')
})

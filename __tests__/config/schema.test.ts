import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { Ajv } from 'ajv'
import { MERGES, SET_FIELDS, TOP_FIELDS } from '../../src/config/field-names.js'
import { HELM_FIELDS } from '../../src/config/helm.js'
import { READY_FIELDS } from '../../src/config/ready.js'
import { toJson } from '../../src/core/json.js'
import { SET_ENGINES } from '../../src/core/options.js'
import { readYaml } from '../../src/yaml/read.js'
import { ROOT } from '../support/project.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const schema = JSON.parse(read('schema/cluster.schema.json'))
const validate = new Ajv({ allowUnionTypes: true }).compile(schema)
const accepts = (text) => validate(toJson(readYaml(text, { file: 'cluster.yaml' }).value))

test('has the fields and choices that the code knows', () => {
  expect(Object.keys(schema.properties)).toEqual(TOP_FIELDS)
  expect(Object.keys(schema.definitions.set.properties)).toEqual(SET_FIELDS)
  expect(schema.definitions.engine.enum).toEqual(SET_ENGINES)
  expect(Object.keys(schema.definitions.helm.properties)).toEqual(HELM_FIELDS)
  expect(Object.keys(schema.definitions.readyRule.properties)).toEqual(READY_FIELDS)
  expect(schema.properties.merge.enum).toEqual(MERGES)
})

test('the manual has a row for every field', () => {
  const manual = read('docs/cluster-files.md') + read('docs/remote-sets.md') + read('docs/charts.md')
  expect(
    [...TOP_FIELDS, ...SET_FIELDS, ...HELM_FIELDS].filter((field) => !manual.includes(`\n| \`${field}\``)),
  ).toEqual([])
})

test('accepts the cluster files of the examples and the manual', () => {
  const files = readdirSync(join(ROOT, 'examples'), { recursive: true }).filter((path) => path.endsWith('.yaml'))
  const blocks = ['cluster-files', 'remote-sets', 'charts', 'readiness'].flatMap((page) =>
    read(`docs/${page}.md`).match(/(?<=```yaml\n)[^`]+/g),
  )
  const texts = [...files.map((path) => read(`examples/${path}`)), ...blocks].filter((text) => /^include:/m.test(text))
  expect(texts.length).toBeGreaterThan(3)
  expect(texts.filter((text) => !accepts(text))).toEqual([])
})

test('accepts the conformance cases, but for those that bend the names of fields', () => {
  const { cases } = JSON.parse(read('__tests__/conformance/repositories.json'))
  const refused = cases.filter(({ fails, files, cluster = 'cluster.yaml' }) => {
    return !fails && typeof files[cluster] === 'string' && !accepts(files[cluster])
  })
  expect(refused.map(({ name }) => name)).toEqual([
    'anchors, merge keys and a key that only holds an anchor',
    'field names in another case',
    'a mistyped field is named',
  ])
})

test.each([
  'context: x',
  'include: [app]',
  'include: [{values: {}}]',
  'include: [{name: a, include: [{name: b, args: -n}]}]',
  'include: [{name: a, hash: abc}]',
  'include: [{name: a, helm: {version: 1.0.0}}]',
  'include: [{name: a, helm: {chart: a, repo: b}}]',
  'include: [{name: a, maxAge: soon}]',
  'include: [{name: a, timeout: 300}]',
  'include: [{name: a}]\nready: [{apiVersion: a.io/v1}]',
  'include: [{name: a}]\ninventory: prod',
])('refuses %j', (text) => expect(accepts(text)).toBe(false))

import { describe, expect, test } from '@jest/globals'
import { load } from '../sources/support/load.js'

const FOLDERS = ['app', 'db', '123', 'back/api', 'back/db', 'back/jobs/mail', 'back-tools', 'front/page', 'café bar']
const SETS = Object.fromEntries(FOLDERS.map((folder) => [`${folder}/a.yaml`, '']))
const loadText = (text, options, files) => load({ 'cluster.yaml': text, ...SETS, ...files }, options)
const like = (...parts) => parts.map((part) => expect.stringContaining(part))

describe('values', () => {
  const files = { 'app/default.yaml': 'db: {host: h, pool: {min: 1}}', 'one.yaml': 'db: {pool: {max: 2}}' }
  const rest = 'import: [one.yaml]\ninclude: [{name: app, values: {db: {port: 3}}}, {name: again, path: app}]'

  test('a map replaces a map', async () => {
    expect((await loadText(rest, {}, files)).values).toEqual([{ db: { port: 3 } }, { db: { pool: { max: 2 } } }])
  })

  test("a deep merge does not leak one set's values into the next", async () => {
    const db = { host: 'h', pool: { min: 1, max: 2 } }
    expect((await loadText(`merge: deep\n${rest}`, {}, files)).values).toEqual([{ db: { ...db, port: 3 } }, { db }])
  })

  test('vars win, and secret ones become secrets', async () => {
    const options = { vars: new Map([['a', '1']]), secretVars: new Map([['b', 'hunter2']]) }
    const { values, secrets } = await loadText('include: [{name: app, values: {a: x, b: x}}]', options)
    expect(values).toEqual([{ a: '1', b: 'hunter2' }])
    expect(secrets.mask('a hunter2')).toBe('a ***')
  })

  test('__proto__ and constructor are ordinary names', async () => {
    const text =
      'merge: deep\nglobal: {__proto__: {a: 1}}\ninclude: [{name: app, values: {__proto__: {constructor: 2}}}]'
    expect(JSON.stringify((await loadText(text)).values)).toBe('[{"__proto__":{"a":1,"constructor":2}}]')
  })
})

test('numbers and booleans count as text in fields', async () => {
  const { cluster, errors } = await loadText('context: 7\ninclude: [{name: 123, args: [--x, 1, true]}]')
  expect(errors).toEqual([])
  expect(cluster).toMatchObject({ context: '7', sets: [{ name: '123', args: ['--x', '1', 'true'] }] })
})

test('the nearest engine wins, and the option wins over all', async () => {
  const text =
    'engine: go\ninclude: [{name: app}, {name: back, engine: nunjucks, include: [{name: api}, {name: db, engine: auto}]}]'
  const engines = async (engine) => (await loadText(text, { engine })).cluster.sets.map((set) => set.engine)
  expect(await engines('auto')).toEqual(['go', 'nunjucks', 'auto'])
  expect(await engines('go')).toEqual(['go', 'go', 'go'])
})

test('the inventory takes values', async () => {
  const text = 'inventory: ${team.space}/web-${pr}\nglobal: {team: {space: shop}}\ninclude: [{name: app}]'
  const { cluster } = await loadText(text, { vars: new Map([['pr', '42']]) })
  expect(cluster.inventory).toEqual({ namespace: 'shop', name: 'web-42', at: { file: 'cluster.yaml', line: 1 } })
})

describe('filters', () => {
  const text = `include:
  - {name: back, include: [{name: api}, {name: jobs, include: [{name: mail}]}]}
  - name: ./back-tools/
  - name: front\\page
  - name: café bar`

  test.each([
    ['a group', ['back'], [], ['back/api', 'back/jobs/mail']],
    ['an inner group, typed on Windows', ['.\\back\\jobs\\'], [], ['back/jobs/mail']],
    ['names as a shell completes them', ['./front/page/', 'back-tools'], [], ['back-tools', 'front/page']],
    ['a glob of a group, less a glob', ['b*'], ['**/mail'], ['back/api', 'back-tools']],
    ['single characters', ['bac?/[!j]*', '[a-c]af? bar'], [], ['back/api', 'café bar']],
    ['everything below a group', ['back/**'], [], ['back/api', 'back/jobs/mail']],
    ['braces', ['{front,back}/{page,api}'], [], ['back/api', 'front/page']],
    ['an accent as macOS writes it', ['cafe\u0301 bar'], [], ['café bar']],
  ])('%s', async (_, include, exclude, names) => {
    expect(await loadText(text, { include, exclude })).toMatchObject({ names, warnings: [], errors: [] })
  })

  test.each([
    ['a typo', ['bakc'], [], '"bakc" matches no resource set Did you mean "back"?'],
    ['a name without its group', ['mail'], [], 'Did you mean "back/jobs/mail"?'],
    ['a folder that is no group', ['front'], [], 'Did you mean "front/page"?'],
    ['everything excluded', [], ['**'], 'No resource set is selected'],
    ['an open brace', ['{back,front'], [], 'not a valid glob'],
  ])('refuses %s', async (_, include, exclude, error) => {
    expect((await loadText(text, { include, exclude })).errors).toEqual(like(error))
  })
})

describe('needs', () => {
  const needsOf = async (text, options) => {
    const { cluster, errors } = await loadText(`include:\n${text}`, options)
    expect(errors).toEqual([])
    return Object.fromEntries(cluster.sets.filter(({ needs }) => needs.length).map(({ name, needs }) => [name, needs]))
  }
  const back = (group, api) => `- {name: back, ${group} include: [{name: api, ${api}}, {name: db}]}\n`

  test.each([
    ['a group', `${back('', '')}- {name: app, needs: [back]}`, { app: ['back/api', 'back/db'] }],
    ['a glob, which leaves out the set itself', '- {name: db}\n- {name: app, needs: ["*"]}', { app: ['db'] }],
    ['a sibling', back('', 'needs: db'), { 'back/api': ['back/db'] }],
    ['a full name before a sibling', `${back('', 'needs: [db]')}- name: db`, { 'back/api': ['db'] }],
    ["its group's", `${back('needs: [app],', '')}- name: app`, { 'back/api': ['app'], 'back/db': ['app'] }],
    ["a group's own set", back('needs: [db],', ''), { 'back/api': ['back/db'] }],
  ])('%s', async (_, text, expected) => expect(await needsOf(text)).toEqual(expected))

  test('a set that is not selected is not waited for', async () => {
    const text = `${back('', '')}- {name: app, needs: [back]}`
    expect(await needsOf(text, { exclude: ['back/db'] })).toEqual({ app: ['back/api'] })
  })

  test.each([
    [
      'an unknown set',
      '- {name: db, needs: [ap]}',
      'cluster.yaml:3: "needs" names "ap", which is no resource set Did you mean "app"?',
    ],
    ['itself', '- {name: db, needs: [db]}', 'cluster.yaml:3: "needs" forms a cycle: db → db'],
    ['a cycle', '- {name: a, needs: [b]}\n- {name: b, needs: [a]}', 'cluster.yaml:4: "needs" forms a cycle: a → b → a'],
  ])('refuses %s behind a filter', async (_, text, error) => {
    expect((await loadText(`include:\n- name: app\n${text}`, { include: ['app'] })).errors).toEqual(like(error))
  })
})

test.each([
  [
    'a mistyped field',
    'include:\n- name: app\n  value: &v {}',
    ['cluster.yaml:3: Unknown field "value" is ignored Did you mean "values"?'],
  ],
  ['a field in two cases', 'include:\n- name: app\n  Name: db', ['cluster.yaml:3: "Name" is ignored']],
  ['fields that hold anchors or notes', 'shared: [&a 1]\nx-owner: me\ninclude: [{name: app}]', []],
  [
    "a group's args",
    'include:\n- name: back\n  args: [-n, x]\n  include: [{name: api}]',
    ['cluster.yaml:3: "args" of a group'],
  ],
  [
    "a group's templates",
    'include:\n- name: app\n  include: [{name: ../db}]',
    ["cluster.yaml:2: The group's own files are not used: a.yaml"],
  ],
  ['a group of one-file sets', 'include:\n- name: app\n  include: [{name: a.yaml}]', []],
  ['a name that is a boolean', 'include:\n- {name: no, path: app}', ['cluster.yaml:2: no is read as "false"']],
])('warnings for %s', async (_, text, warnings) => {
  expect(await loadText(text)).toMatchObject({ warnings: like(...warnings), errors: [] })
})

const APP = 'include: [{name: app}]\n'
const nested = (depth) => `include: [${'{name: a, include: ['.repeat(depth)}${']}'.repeat(depth)}]`

test.each([
  ['an empty file', '', ['cluster.yaml:1: A cluster file must be a map']],
  ['no sets', 'context: x', ['cluster.yaml:1: The cluster file includes no resource sets']],
  ['a bare name', 'include:\n- app', ['cluster.yaml:2: Each item of "include" must be a map']],
  ['no name', 'include:\n- values: {}', ['cluster.yaml:2: This resource set has no "name"']],
  [
    'several faults',
    'global: [a]\ninclude:\n- {name: app, args: -n x}',
    ['cluster.yaml:3: "args" must be a list', 'cluster.yaml:1: "global" must be a map'],
  ],
  ['an unknown engine', `${APP}engine: nunjuks`, ['cluster.yaml:2: "engine" must be one of auto, go, nunjucks']],
  ['a bad maxAge', 'include:\n- {name: app, maxAge: soon}', ['cluster.yaml:2: "maxAge" must be seconds']],
  [
    'an inventory with no namespace',
    `${APP}inventory: prod`,
    ['cluster.yaml:2: "inventory" must be the NAMESPACE/NAME'],
  ],
  ['an inventory with an unknown value', `${APP}inventory: a/\${pr}`, ['cluster.yaml:2: No value named "pr"']],
  [
    'missing imports',
    `${APP}import:\n- a.yaml\n- b.yaml`,
    ['cluster.yaml:3: No such file: a.yaml', 'cluster.yaml:4: No such file: b.yaml'],
  ],
  [
    'a glob that would take others ages',
    `include: [{name: ${'a'.repeat(200)}, needs: "${'*a'.repeat(30)}b"}]`,
    ['is no resource set'],
  ],
  ['a long name', `include: [{name: ${'a'.repeat(4097)}, path: app}]`, ['limit of 4096 characters']],
  ['long names in groups', nested(3).replaceAll('name: a', `name: ${'a'.repeat(2000)}`), ['limit of 4096 characters']],
  ['endless groups', nested(200), ['limit of 100 levels']],
  [
    'too many sets',
    `a: &a {include: [${'{name: app},'.repeat(150)}]}\ninclude: [${'*a,'.repeat(150)}]`,
    ['limit of 20000 resource sets'],
  ],
])('refuses %s', async (_, text, errors) => expect((await loadText(text)).errors).toEqual(like(...errors)))

import { expect, test } from '@jest/globals'
import { idOf } from '../../src/kubernetes/identity.js'
import { Base } from '../../src/review/base.js'
import { changesAgainst } from '../../src/review/diff-base.js'
import { git } from '../sources/support/git.js'
import { makeFolder, runCli, writeFiles } from '../support/project.js'
import { configMap } from '../support/reports.js'

const object = (kind, name, rest = '') => `---\napiVersion: v1\nkind: ${kind}\nmetadata: {name: ${name}}\n${rest}`
const BASE = { 'cluster.yaml': 'context: staging\ninclude: [{name: app}]', 'app/a.yaml': object('ConfigMap', 'a') }

function diff(base, head) {
  const cwd = makeFolder({ ...BASE, ...base })
  git(cwd, 'init', '--quiet')
  git(cwd, 'add', '.')
  git(cwd, 'commit', '--quiet', '--message=base')
  writeFiles(cwd, head)
  return runCli(['diff', 'cluster.yaml', '--base=HEAD'], { cwd })
}

test('shows what is new, changed and no longer rendered, and no Secret data of either commit', async () => {
  const both = (value) =>
    object('Secret', 's', `stringData: {key: ${value}}\n`) + object('ConfigMap', 'a', `data: {copy: ${value}}\n`)
  const base = {
    'cluster.yaml': 'include: [{name: app}, {name: old}]',
    'app/a.yaml': both('Before-1234'),
    'old/a.yaml': object('Service', 'old'),
  }
  const { status, stdout, stderr } = await diff(base, {
    'cluster.yaml': 'include: [{name: app}]',
    'app/a.yaml': both('After-5678') + object('Service', 'new'),
  })
  expect([status, stderr]).toEqual([1, ''])
  expect(stdout).toContain('1 to create, 2 to update, 1 to delete')
  expect(stdout).not.toMatch(new RegExp(`Before-|After-|${btoa('Before')}|${btoa('After-')}`))
})

test.each([
  {
    name: 'a new context',
    head: 'context: prod\ninclude: [{name: app}]',
    says: 'cluster.yaml:1: The context changes from "staging" to "prod"',
  },
  {
    name: 'new args',
    head: 'context: staging\ninclude: [{name: app, args: [--as=admin]}]',
    says: 'cluster.yaml:2: The "args"',
  },
])('$name is a warning', async ({ head, says }) => {
  expect(await diff({}, { 'cluster.yaml': head })).toMatchObject({ status: 0, stderr: expect.stringContaining(says) })
})

test('a base that does not render is said, and all is shown as new', async () => {
  const result = await diff({ 'app/a.yaml': '{{ .missing }}' }, BASE)
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 to create'),
    stderr: expect.stringMatching(/base commit does not render.*app\/a.yaml:1/),
  })
})

test("a chart's generated fields are no change, and its hooks are listed only when their set changes", () => {
  const manifest = (name, data, traits) => {
    const object = configMap(name, data)
    return { id: idOf(object), object, set: 'chart', args: {}, ...traits }
  }
  const hook = (name) => manifest(name, {}, { hook: { events: ['pre-upgrade'] } })
  const settings = (key, size) => manifest('settings', { key, size }, { generated: [['data', 'key']] })
  const base = new Base('abc', [settings('x', '1'), hook('migrate'), hook('retired')])
  const against = (head) => changesAgainst(base, [head, hook('migrate')], () => true)
  expect(against(settings('y', '1'))).toMatchObject([{ action: 'unchanged' }, { action: 'unchanged' }])
  expect(against(settings('y', '2'))).toMatchObject([
    { action: 'update', before: { data: { key: 'y', size: '1' } } },
    { action: 'create', hook: 'before' },
  ])
})

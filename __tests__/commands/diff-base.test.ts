import { expect, test } from '@jest/globals'
import { git } from '../sources/support/git.js'
import { makeFolder, runCli, writeFiles } from '../support/project.js'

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

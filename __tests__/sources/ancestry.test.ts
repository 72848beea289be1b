import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from '@jest/globals'
import { headCommit, isAncestor } from '../../src/sources/ancestry.js'
import { makeFolder } from '../support/project.js'
import { commit, git } from './support/git.js'

// a - b - c - d
//      \
//       side
const origin = makeFolder()
const commits = { unknown: '1'.repeat(40), flag: '--all' }
beforeAll(() => {
  for (const name of ['a', 'b', 'c', 'd']) commits[name] = commit(origin, { name })
  git(origin, 'switch', '--create', 'side', commits.b)
  commits.side = commit(origin, { name: 'side' })
})

const optionsIn = (workspace, env = { PATH: process.env.PATH }) => ({ workspace, clusterFile: 'prod.yaml', env })

/** Holds the named commits and none of their history. */
function shallow(names) {
  const folder = makeFolder()
  git(folder, 'init')
  git(folder, 'fetch', '--depth=1', pathToFileURL(origin).href, ...names.map((name) => commits[name]))
  return folder
}

test.each([
  ['a', 'd', 'all', true],
  ['d', 'd', 'all', true],
  ['d', 'a', 'all', false],
  ['side', 'd', 'all', false],
  ['unknown', 'd', 'all', false],
  ['d', 'unknown', 'all', undefined],
  ['d', 'flag', 'all', undefined],
  ['c', 'd', 'd', true],
  ['d', 'c', 'd', false],
  ['d', 'a', 'd', undefined],
  ['b', 'd', 'b d', undefined],
  ['d', 'b', 'b d', undefined],
  ['b', 'd', 'c d', true],
  ['d', 'a', 'a d', false],
  ['side', 'c', 'side c', false],
  ['side', 'd', 'side d', undefined],
])('is %s an ancestor of %s, in a clone of %s? %s', async (first, second, held, answer) => {
  const workspace = held === 'all' ? origin : shallow(held.split(' '))
  expect(await isAncestor(commits[first], commits[second], optionsIn(workspace))).toBe(answer)
})

test('the head is that of the checkout', async () => {
  expect(await headCommit(optionsIn(origin))).toBe(commits.side)
})

test.each([
  ['a repository', () => optionsIn(makeFolder())],
  ['a commit', () => optionsIn(shallow(['a']))],
  ['git', () => optionsIn(origin, { PATH: makeFolder() })],
])('without %s nothing is known', async (_, options) => {
  expect([await headCommit(options()), await isAncestor(commits.b, commits.d, options())]).toEqual([
    undefined,
    undefined,
  ])
})

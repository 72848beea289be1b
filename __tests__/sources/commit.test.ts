import { readdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { withCommitCopy } from '../../src/sources/commit.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { commit, git } from './support/git.js'
import { loadWith, optionsFor } from './support/load.js'

const FILES = {
  'envs/cluster.yaml': 'include: [{name: app, path: ../app}]',
  'app/a.yaml': 'a',
  'app/default.yaml': 'version: old',
}
const loadBase = (options, revision = 'HEAD~1') =>
  withCommitCopy(
    options,
    revision,
    async (copy) => ({ ...copy, ...(await loadWith(copy.options)) }),
    () => {},
  )
const snapshot = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => [path, statSync(join(folder, path)).mtimeMs])

function history(files = {}) {
  const root = makeFolder()
  const repository = join(root, 'repo')
  const base = commit(repository, { ...FILES, ...files })
  commit(repository, { 'app/default.yaml': 'version: new' })
  return { root, repository, base }
}

test.each([
  ['the repository', 'repo', 'envs/cluster.yaml', 'app/a.yaml'],
  ['a folder above it', '.', 'repo/envs/cluster.yaml', 'repo/app/a.yaml'],
  ['a folder in it', 'repo/envs', 'cluster.yaml', 'ROOT/repo/app/a.yaml'],
])('copies a commit when the workspace is %s', async (_, workspace, clusterFile, shown) => {
  const { root, base } = history({ '.gitattributes': 'app export-ignore' })
  const before = snapshot(root)
  const options = optionsFor(join(root, workspace), { clusterFile })
  const result = await loadBase(options)
  expect(result).toMatchObject({ commit: base, values: [{ version: 'old' }], errors: [] })
  expect(result.sets[0].templates[0].at.file).toBe(shown.replace('ROOT', root))
  expect(snapshot(root)).toEqual(before)
  expect(readdirSync(options.tempDir)).toEqual([])
})

test('an untracked import comes from the work tree, and an untracked template does not', async () => {
  const { repository } = history({ 'envs/cluster.yaml': `import: [made.yaml]\n${FILES['envs/cluster.yaml']}` })
  writeFiles(repository, { 'envs/made.yaml': 'made: here', 'app/new.yaml': '' })
  const { values, sets } = await loadBase(
    optionsFor(repository, { clusterFile: 'envs/cluster.yaml', restricted: true }),
  )
  expect(values).toEqual([{ version: 'old', made: 'here' }])
  expect(sets[0].templates.map(({ name }) => name)).toEqual(['a.yaml'])
})

test('a file that a later commit added is missing', async () => {
  const { repository } = history({ 'envs/cluster.yaml': `import: [late.yaml]\n${FILES['envs/cluster.yaml']}` })
  commit(repository, { 'envs/late.yaml': '' })
  const { errors } = await loadBase(optionsFor(repository, { clusterFile: 'envs/cluster.yaml' }), 'HEAD~2')
  expect(errors).toEqual(['envs/cluster.yaml:1: No such file: envs/late.yaml'])
})

test('a submodule is read at the commit that the base has it at', async () => {
  const repository = makeFolder()
  commit(join(repository, 'lib'), { 'a.yaml': 'one' })
  const base = commit(repository, { 'cluster.yaml': 'include: [{name: lib}]' })
  expect((await loadBase(optionsFor(repository), base)).names).toEqual(['lib'])
  commit(join(repository, 'lib'), { 'a.yaml': 'two' })
  commit(repository)
  expect(String((await loadBase(optionsFor(repository), base)).sets[0].templates[0].bytes)).toBe('one')
})

test('restricted mode binds the links of the commit too', async () => {
  const repository = makeFolder({ 'cluster.yaml': 'include: [{name: a.yaml}]' })
  symlinkSync(join(makeFolder({ secret: '' }), 'secret'), join(repository, 'a.yaml'))
  commit(repository)
  rmSync(join(repository, 'a.yaml'))
  const { errors } = await loadBase(optionsFor(repository, { restricted: true }), 'HEAD')
  expect(errors).toEqual([expect.stringContaining('outside the workspace')])
})

test.each(['nope', '--all', '^HEAD', 'HEAD~1..HEAD', 'HEAD:app'])('refuses the revision %s', async (revision) => {
  await expect(loadBase(optionsFor(history().repository), revision)).rejects.toThrow(`has no commit "${revision}"`)
})

test('works in a linked, sparse work tree', async () => {
  const { root, repository } = history()
  git(repository, 'worktree', 'add', '../linked')
  git(join(root, 'linked'), 'sparse-checkout', 'set', 'envs')
  const { values } = await loadBase(optionsFor(join(root, 'linked'), { clusterFile: 'envs/cluster.yaml' }))
  expect(values).toEqual([{ version: 'old' }])
})

test('says so when there is no repository', async () => {
  await expect(loadBase(optionsFor(makeFolder()))).rejects.toThrow('must be in a git repository')
})

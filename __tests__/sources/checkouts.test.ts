import { createHash } from 'node:crypto'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { withCommitCopy } from '../../src/sources/commit.js'
import { Disk } from '../../src/sources/disk.js'
import { checkoutAround } from '../../src/sources/git/checkout.js'
import { noticeConvertedLineEnds } from '../../src/sources/line-ends.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { commit, git } from './support/git.js'
import { optionsFor } from './support/load.js'

/** Reads `paths` in a copy of the revision. A folder gives the names in it. */
async function readBase(workspace, revision, paths, env = {}) {
  const notices = []
  const options = optionsFor(workspace, { env: { PATH: process.env.PATH, ...env } })
  const use = async ({ options: inCopy, commit }) => {
    const disk = new Disk(inCopy)
    const read = (path) =>
      disk.entryType(path) === 'folder' ? disk.list(path).map(({ name }) => name) : disk.read(path).bytes.toString()
    return { commit, texts: paths.map((path) => read(join(inCopy.workspace, path))) }
  }
  return { ...(await withCommitCopy(options, revision, use, (notice) => notices.push(notice))), notices }
}

describe('a partial clone', () => {
  const origin = makeFolder()
  const files = (version) =>
    Object.fromEntries(['app/a', 'app/b', 'old/a', 'old/b', 'other/a'].map((path) => [path, `${path} ${version}`]))
  const base = commit(origin, files(1))
  writeFiles(origin, files(2))
  rmSync(join(origin, 'old/a'))
  commit(origin)
  git(origin, 'config', 'uploadpack.allowFilter', 'true')

  function clone(filter, sparse) {
    const folder = makeFolder()
    git(folder, 'clone', `--filter=${filter}`, ...(sparse ? ['--sparse'] : []), `file://${origin}`, '.')
    if (sparse) git(folder, 'sparse-checkout', 'set', ...sparse)
    return folder
  }

  test.each([
    { name: 'blobless', filter: 'blob:none', fetches: 1 },
    { name: 'sparse', filter: 'blob:none', sparse: ['app'], fetches: 1 },
    { name: 'sparse by patterns', filter: 'blob:none', sparse: ['--no-cone', '/app/'], fetches: 1 },
    { name: 'treeless', filter: 'tree:0', fetches: 2 },
  ])('$name: the files come in one fetch', async ({ filter, sparse, fetches }) => {
    const [folder, trace] = [clone(filter, sparse), join(makeFolder(), 'trace')]
    expect((await readBase(folder, base, ['app/a', 'app/b'], { GIT_TRACE: trace })).texts).toEqual([
      'app/a 1',
      'app/b 1',
    ])
    expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(fetches)
    const missing = git(folder, 'rev-list', '--objects', '--missing=print', '--no-walk', base)
    expect(missing.includes(`?${git(origin, 'rev-parse', `${base}:other/a`)}`)).toBe(sparse !== undefined)
  })

  test('a folder that only the base uses is fetched when it is read, and whole', async () => {
    expect((await readBase(clone('blob:none', ['app']), base, ['old', 'old/b'])).texts).toEqual([['a', 'b'], 'old/b 1'])
  })

  test('a server that does not answer is an error', async () => {
    const folder = clone('blob:none')
    git(folder, 'remote', 'set-url', 'origin', makeFolder())
    await expect(readBase(folder, base, [])).rejects.toThrow(`Cannot fetch the files of ${base.slice(0, 7)}`)
  })
})

describe('a file in Git LFS', () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex')
  const pointer = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${hash(text)}\nsize ${text.length}\n`
  const stored = { [`.git/lfs/objects/${hash('one').replace(/^(..)(..)/, '$1/$2/$&')}`]: 'one' }

  test.each([
    { name: 'that has not changed', workTree: { logo: 'one' }, text: 'one', notices: 0 },
    { name: 'whose old content was fetched', workTree: { logo: 'two', ...stored }, text: 'one', notices: 0 },
    { name: 'whose old content was not', workTree: { logo: 'two' }, text: pointer('one'), notices: 1 },
    { name: 'in a checkout without LFS', workTree: stored, text: pointer('one'), notices: 0 },
  ])('$name', async ({ workTree, text, notices }) => {
    const folder = makeFolder()
    commit(folder, { logo: pointer('one') })
    writeFiles(folder, workTree)
    const result = await readBase(folder, 'HEAD', ['logo'])
    expect([result.texts, new Set(result.notices.map(({ message }) => message)).size]).toEqual([[text], notices])
  })
})

describe('a submodule', () => {
  const library = makeFolder()
  const old = commit(library, { 'app/a': 'one', 'app/gone': '' })
  rmSync(join(library, 'app/gone'))
  commit(library, { 'app/a': 'two' })

  function superproject() {
    const folder = makeFolder()
    git(folder, 'init')
    git(folder, 'update-index', '--add', '--cacheinfo', `160000,${old},lib`)
    git(folder, 'commit', '--message=base')
    git(folder, 'clone', '--depth=1', `file://${library}`, 'lib')
    commit(folder)
    return folder
  }

  test('that has moved is read at its old commit, which is fetched', async () => {
    expect((await readBase(superproject(), 'HEAD~1', ['lib/app', 'lib/app/a'])).texts).toEqual([['a', 'gone'], 'one'])
  })

  test('that is edited in place is not read from the work tree', async () => {
    const folder = superproject()
    writeFiles(folder, { 'lib/app/a': 'edited' })
    expect((await readBase(folder, 'HEAD', ['lib/app/a'])).texts).toEqual(['two'])
  })

  test('is named when its old commit cannot be had', async () => {
    const folder = superproject()
    git(join(folder, 'lib'), 'remote', 'remove', 'origin')
    await expect(readBase(folder, 'HEAD~1', ['lib/app'])).rejects.toThrow(`the submodule lib at ${old.slice(0, 7)}`)
  })
})

describe('a branch that lags', () => {
  const folder = makeFolder()
  const [left, tip] = [commit(folder, { a: 'left' }), commit(folder, { a: 'tip' })]
  git(folder, 'switch', '--create', 'topic', left)
  commit(folder, { b: '' })

  test.each([
    { revision: 'main', base: tip, hints: ['Write "main..." to compare with the commit where this branch left it.'] },
    { revision: 'main...', base: left, hints: [] },
    { revision: 'main...HEAD', base: left, hints: [] },
    { revision: 'HEAD~1', base: left, hints: [] },
  ])('$revision', async ({ revision, base, hints }) => {
    const result = await readBase(folder, revision, [])
    expect(result).toMatchObject({ commit: base, notices: hints.map((hint) => ({ hint, severity: 'notice' })) })
  })

  test('a shallow clone that hides the merge base is an error', async () => {
    const shallow = makeFolder()
    git(shallow, 'clone', '--depth=1', '--no-single-branch', `file://${folder}`, '.')
    await expect(readBase(shallow, 'origin/main...', [])).rejects.toThrow('no commit in common')
  })
})

test.each([
  { name: 'git converted it', files: { 'run.sh': 'a\n' }, notices: 1 },
  { name: 'it was committed so', files: { 'run.sh': 'a\r\n' }, notices: 0 },
  { name: 'every checkout has it so', files: { 'run.sh': 'a\n', '.gitattributes': '*.sh eol=crlf' }, notices: 0 },
])('CRLF gives $notices notices when $name', async ({ files, notices }) => {
  const [origin, folder] = [makeFolder(), makeFolder()]
  commit(origin, files)
  git(folder, 'clone', '--config=core.autocrlf=true', origin, '.')
  const [options, said] = [optionsFor(folder), []]
  const disk = new Disk(options)
  expect(disk.read(join(folder, 'run.sh')).bytes.toString()).toBe('a\r\n')
  await noticeConvertedLineEnds(disk, options, (notice) => said.push(notice))
  expect(said).toMatchObject(Array(notices).fill({ severity: 'notice', at: { file: 'run.sh' } }))
})

test('a folder that looks like a bare repository is not taken for the checkout', async () => {
  const folder = makeFolder()
  git(folder, 'init', '--bare', 'envs')
  const head = commit(folder)
  expect(existsSync(join(folder, 'envs/HEAD'))).toBe(true)
  expect(await checkoutAround(join(folder, 'envs'), { PATH: process.env.PATH }).findCommit('HEAD')).toBe(head)
})

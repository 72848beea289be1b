import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { makeFolder } from '../support/project.js'
import { commit, git, gitBackend } from './support/git.js'
import { expectRefusal, redirectTo, render, serve, sha256 } from './support/remote.js'

const root = makeFolder()
const repository = join(root, 'sets')
const WEB = { 'a.yaml': '{{ .v }} {{ insertFile "conf/é b.txt" }}\n', 'conf/é b.txt': 'one', 'default.yaml': 'v: 1' }
const HASH = sha256(
  Object.entries(WEB)
    .map(([path, text]) => `${path}\0${Buffer.byteLength(text)}\0${text}`)
    .join(''),
)
const commits = {}

beforeAll(() => {
  const files = Object.fromEntries(Object.entries(WEB).map(([path, text]) => [`web/${path}`, text]))
  commits.first = commit(repository, { ...files, '.gitattributes': '* text eol=crlf export-ignore', 'top.yaml': 'top' })
  git(repository, 'tag', '--annotate', '--message=test', 'v1')
  git(repository, 'branch', 'release/1')
  commit(repository, {
    'web/default.yaml': 'v: 2',
    'in/real.txt': 'linked',
    'out/x': '',
    'up/a.yaml': '{{ insertFile "../top.yaml" }}',
  })
  symlinkSync('real.txt', join(repository, 'in/a.yaml'))
  symlinkSync(join(makeFolder({ secret: 'hunter2' }), 'secret'), join(repository, 'out/a.yaml'))
  commit(repository)
  git(repository, 'update-server-info')
})

test.each([
  ['the default branch', () => '//web', '2 one\n\n'],
  ['a branch', () => '//web/?ref=release/1', '1 one\n\n'],
  ['a tag', () => '//web?ref=v1', '1 one\n\n'],
  ['a commit', () => `//web?ref=${commits.first}`, '1 one\n\n'],
  ['a short commit', () => `//web?ref=${commits.first.slice(0, 8)}`, '1 one\n\n'],
  ['the root', () => '?ref=v1', 'top\n'],
  ['one file', () => '//top.yaml', 'top\n'],
  ['a link inside the set', () => '//in', 'linked\n'],
])('reads %s, and leaves nothing behind', async (_, rest, stdout) => {
  const { url } = await serve(gitBackend(root), { tls: true })
  const env = { TMPDIR: makeFolder() }
  expect(await render({ location: `git::${url}/sets${rest()}`, hash: 'ignore' }, { env })).toMatchObject({
    stderr: '',
    stdout,
  })
  expect(readdirSync(env.TMPDIR)).toEqual([])
})

test('reads a local repository, and one on a plain file server', async () => {
  const { url } = await serve((request, response) => {
    const path = join(repository, '.git', request.url.split('?')[0])
    return existsSync(path) ? response.end(readFileSync(path)) : response.writeHead(404).end()
  })
  for (const source of [repository, `file://${repository}`, url]) {
    expect(await render({ location: `git::${source}//web?ref=v1`, hash: HASH })).toMatchObject({
      stderr: '',
      status: 0,
    })
  }
})

test('the folders of a group share one fetch', async () => {
  const { url, requests } = await serve(gitBackend(root))
  const group = { location: `git::${url}/sets?ref=main`, include: [{ name: 'web' }, { name: 'in' }, { name: 'web' }] }
  expect(await render(group)).toMatchObject({ status: 0, stdout: expect.stringContaining('linked') })
  expect(requests.filter((request) => request.url.includes('info/refs'))).toHaveLength(1)
})

test('a pinned set in the cache needs no server', async () => {
  const { url, close } = await serve(gitBackend(root))
  const [cache, location] = [makeFolder(), `git::${url}/sets//web?ref=v1`]
  expect((await render({ location }, { cache })).stderr).toContain(`hash: ${HASH}`)
  expectRefusal(await render({ location: location.replace('v1', 'main'), hash: HASH }, { cache }), 'does not match')
  close()
  expect(await render({ location, hash: HASH }, { cache })).toMatchObject({ stderr: '', stdout: '1 one\n\n' })
})

test('credentials reach their server, no other, and no message', async () => {
  const other = await serve(gitBackend(root))
  const own = await serve((request, response) => {
    if (request.url.startsWith('/moved'))
      return redirectTo(other.url + request.url.replace('moved', 'sets'))(request, response)
    const isKnown = request.headers.authorization === `Basic ${btoa('me:hunter2')}`
    return isKnown ? gitBackend(root)(request, response) : response.writeHead(401).end(request.headers.authorization)
  })
  const set = (login, name = 'sets') => ({ location: `git::http://${login}${own.host}/${name}//web`, hash: 'ignore' })
  const auth = `${own.host}=basic me:hunter2`
  expect(await render(set(''), { auth })).toMatchObject({ status: 0 })
  expect(await render(set('me:hunter2@'))).toMatchObject({ status: 0 })
  expectRefusal(await render(set('')), 'addon', own.url, '401', 'remote-auth')
  const wrong = await render(set('me:hunter3@'))
  expectRefusal(wrong, 'were refused')
  expect(wrong.stderr).not.toContain('hunter3')
  expectRefusal(await render(set('', 'moved'), { auth }), 'follows no redirect')
  expectRefusal(await render(set('', 'moved'), { args: ['--allowed-hosts', own.host] }), 'follows no redirect')
  expect(other.requests).toEqual([])
})

test('follows no redirect from HTTPS to HTTP, and trusts no unknown certificate', async () => {
  const plain = await serve(gitBackend(root))
  const { url } = await serve((request, response) => redirectTo(plain.url + request.url)(request, response), {
    tls: true,
  })
  const set = { location: `git::${url}/sets//web` }
  expectRefusal(await render(set), 'addon', url, '"http"')
  expect(plain.requests).toEqual([])
  expectRefusal(await render(set, { env: { GIT_SSL_CAINFO: undefined } }), 'certificate', 'GIT_SSL_CAINFO')
})

test.each([
  ['an unknown ref', 'URL/sets//web?ref=v9', 'no branch, tag or commit "v9"'],
  ['an unknown commit', `URL/sets//web?ref=${'a'.repeat(40)}`, 'no branch, tag or commit'],
  ['an unknown folder', 'URL/sets//gone', 'no folder or file "gone"'],
  ['an unknown repository', 'URL/gone//web', 'not found'],
  ['a link out of the set', 'URL/sets//out', 'symbolic link'],
  ['a folder above the repository', 'URL/sets//../x', 'outside the repository'],
  ['a ref that is a flag', 'URL/sets//web?ref=--upload-pack=x', 'looks like a flag'],
  ['a ref that is a refspec', 'URL/sets//web?ref=main:x', 'not the name of a branch'],
  ['another parameter', 'URL/sets//web?branch=main', 'only "?ref="'],
  ['a URL that is a flag', '--upload-pack=x//web', 'looks like a flag'],
  ['a host that is a flag', 'ssh://-V/sets//web', 'looks like a flag'],
  ['a helper transport', 'ext::true//web', 'helper transport'],
  ['a helper as a scheme', 'helper://127.0.0.1/sets//web', 'helper transport'],
])('refuses %s', async (_, source, cause) => {
  const location = `git::${source.replace('URL', (await serve(gitBackend(root))).url)}`
  expectRefusal(await render({ location }), 'cluster.yaml:2', 'addon', location, cause)
})

test('a template reaches nothing else in its repository', async () => {
  const location = `git::${repository}//up`
  expectRefusal(await render({ location }), `${location}/a.yaml:1`, 'only its own files')
})

test('says so when git is missing', async () => {
  expectRefusal(await render({ location: `git::${repository}` }, { env: { PATH: makeFolder() } }), 'Install git')
})

test('reads a SHA-256 repository', async () => {
  const folder = makeFolder()
  git(folder, 'init', '--object-format=sha256')
  const id = commit(folder, { 'a.yaml': 'text' })
  expect(await render({ location: `git::file://${folder}?ref=${id}`, hash: 'ignore' })).toMatchObject({
    stderr: '',
    stdout: 'text\n',
  })
})

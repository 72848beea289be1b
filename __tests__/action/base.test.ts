import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { JOB_TOKEN, runAction } from '../support/action.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { configMap, smallRepository } from '../support/samples.js'

const GIT_ENV = { PATH: process.env.PATH, HOME: makeFolder({ '.gitconfig': '[user]\nname=t\nemail=t@example.com' }) }
const git = (cwd, ...args) => execFileSync('git', args, { cwd, env: GIT_ENV, encoding: 'utf8', stdio: 'pipe' }).trim()

// root - old - tip ---- merge     Each commit adds a ConfigMap of its name,
//          \           /          so a diff's counts tell which commit was its base.
//           first - second
const origin = makeFolder()
const commits = {}

function commit(name, files = { [`app/${name}.yaml`]: configMap(name) }) {
  writeFiles(origin, files)
  git(origin, 'add', '.')
  git(origin, 'commit', '-m', name)
  commits[name] = git(origin, 'rev-parse', 'HEAD')
}

beforeAll(() => {
  git(origin, 'init', '-b', 'main')
  commit('root', smallRepository())
  commit('old')
  commit('tip')
  git(origin, 'switch', '-c', 'branch', commits.old)
  commit('first')
  commit('second')
  git(origin, 'switch', '-c', 'merged', 'main')
  git(origin, 'merge', '--no-edit', 'branch')
  commits.merge = git(origin, 'rev-parse', 'HEAD')
})

/** As actions/checkout makes it. */
function checkout(name, { path = '.', depth = ['--depth=1'], url = pathToFileURL(origin).href } = {}) {
  const workspace = makeFolder()
  git(workspace, 'init', path)
  const folder = join(workspace, path)
  git(folder, 'fetch', ...depth, pathToFileURL(origin).href, commits[name])
  git(folder, 'checkout', '--detach', commits[name])
  git(folder, 'remote', 'add', 'origin', url)
  return workspace
}

function pullRequest(name, { sha = 'merge', base = 'old' } = {}) {
  const pull = { number: 7, head: { sha: commits.second }, base: { sha: commits[base] } }
  return { name, sha: commits[sha], payload: { pull_request: pull } }
}
const push = (before) => ({ name: 'push', sha: commits.second, payload: { before } })
const mergeGroup = () => ({ name: 'merge_group', payload: { merge_group: { base_sha: commits.root } } })

function diff(cwd, event, inputs, env) {
  return runAction({ 'cluster-file': 'prod.yaml', command: 'diff', comment: false, ...inputs }, { cwd, event, env })
}

function expectBase({ status, outputs, annotations }, base, created) {
  expect([status, annotations]).toEqual([0, []])
  expect(outputs).toMatchObject({ changed: 'true', created: String(created), updated: '0', deleted: '0' })
  expect(readFileSync(outputs.plan, 'utf8')).toContain(commits[base])
}

test.each([
  {
    name: 'a merge commit, with a stale base in the event',
    head: 'merge',
    event: () => pullRequest('pull_request'),
    base: 'tip',
    created: 2,
  },
  {
    name: 'the branch itself',
    head: 'second',
    event: () => pullRequest('pull_request', { base: 'tip' }),
    base: 'old',
    created: 2,
  },
  {
    name: 'pull_request_target and the merge commit',
    head: 'merge',
    event: () => pullRequest('pull_request_target', { sha: 'tip' }),
    base: 'tip',
    created: 2,
  },
  {
    name: 'pull_request_target and the branch',
    head: 'second',
    event: () => pullRequest('pull_request_target', { sha: 'tip', base: 'tip' }),
    base: 'old',
    created: 2,
  },
  { name: 'a push of two commits', head: 'second', event: () => push(commits.old), base: 'old', created: 2 },
  { name: 'the push of a new branch', head: 'second', event: () => push('0'.repeat(40)), base: 'first', created: 1 },
  { name: 'a forced push', head: 'second', event: () => push('1'.repeat(40)), base: 'first', created: 1 },
  { name: 'an id that is none', head: 'second', event: () => push('--all'), base: 'first', created: 1 },
  { name: 'a merge queue', head: 'tip', event: mergeGroup, base: 'root', created: 2 },
  { name: 'any other event', head: 'tip', event: () => ({}), base: 'old', created: 1 },
])('$name', async ({ head, event, base, created }) => {
  const cwd = checkout(head)
  expectBase(await diff(cwd, event()), base, created)
  expect([git(cwd, 'status', '--porcelain'), git(cwd, 'rev-parse', 'HEAD')]).toEqual(['', commits[head]])
})

test('a checkout in a subfolder', async () => {
  const cwd = checkout('merge', { path: 'my shop' })
  expectBase(await diff(cwd, pullRequest('pull_request'), { 'cluster-file': 'my shop/prod.yaml' }), 'tip', 2)
})

test('a full clone does not become shallow', async () => {
  const cwd = checkout('second', { depth: [] })
  expectBase(await diff(cwd, pullRequest('pull_request', { base: 'tip' })), 'old', 2)
  expect(git(cwd, 'rev-parse', '--is-shallow-repository')).toBe('false')
})

test.each([
  { head: 'tip', event: () => pullRequest('pull_request_target', { sha: 'tip' }), says: 'not checked out' },
  { head: 'root', event: () => ({}), says: 'first commit' },
])('with nothing to compare, it warns: $says', async ({ head, event, says }) => {
  expect(await diff(checkout(head), event())).toMatchObject({
    status: 0,
    annotations: [{ level: 'warning', message: expect.stringContaining(says) }],
  })
})

test.each([
  { name: 'no checkout', cwd: () => makeFolder(smallRepository()), says: 'Run actions/checkout first' },
  { name: 'no git', cwd: () => checkout('tip'), env: { PATH: makeFolder() }, says: 'Install git' },
  {
    name: 'no such cluster file',
    cwd: () => checkout('tip'),
    inputs: { 'cluster-file': 'gone/a.yaml' },
    says: 'gone/a.yaml',
  },
])('$name is an error', async ({ cwd, inputs, env, says }) => {
  const { status, annotations, outputs } = await diff(cwd(), {}, inputs, env)
  expect([status, outputs.changed]).toEqual([1, undefined])
  expect(annotations).toMatchObject([{ level: 'error', message: expect.stringContaining(says) }])
})

test('a diff cannot start a workflow command', async () => {
  const cwd = checkout('tip')
  writeFiles(cwd, { 'app/config.yaml': configMap('app', '|\n    ::error::one\n    x ##[set-output name=a]two') })
  const { commands, log } = await diff(cwd, {}, { 'github-token': '' })
  expect(commands.map(({ name }) => name)).toEqual(['stop-commands'])
  expect(log).toContain('##[set-output name=a]two')
})

describe('without persisted credentials', () => {
  const credential = Buffer.from(`x-access-token:${JOB_TOKEN}`).toString('base64')
  const authorizations = []
  const server = createServer(async (request, response) => {
    const input = await buffer(request)
    authorizations.push(request.headers.authorization)
    if (request.headers.authorization !== `basic ${credential}`) return response.writeHead(401).end()
    const advertises = request.method === 'GET'
    const args = ['upload-pack', '--stateless-rpc', ...(advertises ? ['--advertise-refs'] : []), origin]
    const { stdout } = spawnSync('git', args, { input, env: { ...GIT_ENV, GIT_PROTOCOL: 'version=2' } })
    const type = `application/x-git-upload-pack-${advertises ? 'advertisement' : 'result'}`
    response.writeHead(200, { 'content-type': type }).end(stdout)
  })
  let url
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    url = `http://127.0.0.1:${server.address().port}`
  })
  afterAll(() => void server.close())

  test('github-token fetches the base, and is not kept', async () => {
    const cwd = checkout('merge', { url: `${url}/example/shop` })
    const result = await diff(cwd, pullRequest('pull_request'), {}, { GITHUB_SERVER_URL: url })
    expectBase(result, 'tip', 2)
    expect(result.masks).toContain(credential)
    expect(result.log + readFileSync(join(cwd, '.git/config'), 'utf8')).not.toContain(credential)
  })

  test('another server does not get it', async () => {
    authorizations.length = 0
    const { status, annotations } = await diff(checkout('merge', { url }), pullRequest('pull_request'))
    expect([status, [...new Set(authorizations)]]).toEqual([1, [undefined]])
    expect(annotations[0].message).toContain(`Cannot fetch the base commit ${commits.tip.slice(0, 7)}`)
  })
})

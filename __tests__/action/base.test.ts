import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals'
import { git, gitBackend } from '../sources/support/git.js'
import { JOB_TOKEN, runAction } from '../support/action.js'
import { makeFolder, writeFiles } from '../support/project.js'
import { configMap, smallRepository } from '../support/samples.js'
import { checkout, commits, origin, pullRequest } from './support/history.js'

function diff(cwd, event, inputs, env) {
  return runAction({ 'cluster-file': 'prod.yaml', command: 'diff', comment: false, ...inputs }, { cwd, event, env })
}

function expectBase({ status, outputs, annotations }, base, created) {
  expect([status, annotations]).toEqual([0, []])
  expect(outputs).toMatchObject({ changed: 'true', created: String(created), updated: '0', deleted: '0' })
  expect(readFileSync(outputs.plan, 'utf8')).toContain(commits[base])
}

test.each([
  { name: 'the merge commit', head: 'merge', base: 'tip' },
  { name: 'the branch itself', head: 'second', base: 'old' },
])('$name is compared with its base, and the checkout stays as it is', async ({ head, base }) => {
  const cwd = checkout(head)
  expectBase(await diff(cwd, pullRequest('pull_request', { base: 'tip' })), base, 2)
  expect([git(cwd, 'status', '--porcelain'), git(cwd, 'rev-parse', 'HEAD')]).toEqual(['', commits[head]])
})

test('a checkout in a subfolder', async () => {
  const cwd = checkout('merge', { path: 'my shop' })
  expectBase(await diff(cwd, pullRequest('pull_request'), { 'cluster-file': 'my shop/prod.yaml' }), 'tip', 2)
})

test('in a first commit everything is new', async () => {
  expect(await diff(checkout('root'), {})).toMatchObject({
    status: 0,
    outputs: { changed: 'true', created: '1' },
    annotations: [{ level: 'warning', message: expect.stringContaining('first commit') }],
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
  {
    name: 'a checkout that is not the pull request',
    cwd: () => checkout('tip'),
    event: pullRequest('pull_request_target', { sha: 'tip' }),
    says: 'ref: refs/pull/7/merge',
  },
])('$name is an error', async ({ cwd, event, inputs, env, says }) => {
  const { status, annotations, outputs } = await diff(cwd(), event, inputs, env)
  expect([status, outputs.changed]).toEqual([1, undefined])
  expect(annotations).toMatchObject([{ level: 'error', message: expect.stringContaining(says) }])
})

test('a diff cannot start a workflow command', async () => {
  const cwd = checkout('tip')
  writeFiles(cwd, { 'app/config.yaml': configMap('app', '|\n    ::error::one\n    x ##[set-output name=a]two') })
  const { commands, log } = await diff(cwd, {}, { 'github-token': '' })
  expect(commands.filter(({ name }) => !/^(stop-commands|group|endgroup)$/.test(name))).toEqual([])
  expect(log).toContain('##[set-output name=a]two')
})

describe('without persisted credentials', () => {
  const credential = Buffer.from(`x-access-token:${JOB_TOKEN}`).toString('base64')
  const authorizations = []
  const server = createServer((request, response) => {
    authorizations.push(request.headers.authorization)
    if (request.headers.authorization !== `basic ${credential}`) return void response.writeHead(401).end()
    gitBackend(dirname(origin))(request, response)
  })
  let url
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    url = `http://127.0.0.1:${server.address().port}`
    git(origin, 'config', 'uploadpack.allowFilter', 'true')
  })
  beforeEach(() => void (authorizations.length = 0))
  afterAll(() => void server.close())

  test('github-token fetches the base, and is not kept', async () => {
    const cwd = checkout('merge', { url: `${url}/shop` })
    const result = await diff(cwd, pullRequest('pull_request'), {}, { GITHUB_SERVER_URL: url })
    expectBase(result, 'tip', 2)
    expect(result.masks).toContain(credential)
    expect(result.log + readFileSync(join(cwd, '.git/config'), 'utf8')).not.toContain(credential)
  })

  test("it works in a container job, whose checkout git takes for another user's", async () => {
    const env = { GITHUB_SERVER_URL: url, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
    expectBase(await diff(checkout('merge', { url: `${url}/shop` }), pullRequest('pull_request'), {}, env), 'tip', 2)
  })

  test('it also fetches the files that a blobless clone lacks', async () => {
    const cwd = makeFolder()
    git(cwd, 'clone', '--filter=blob:none', '--depth=1', '--branch=branch', `file://${origin}`, '.')
    git(cwd, 'remote', 'set-url', 'origin', `${url}/shop`)
    const event = { name: 'push', sha: commits.second, payload: { before: commits.tip } }
    const { outputs, annotations } = await diff(cwd, event, {}, { GITHUB_SERVER_URL: url })
    expect([annotations, outputs.created, outputs.deleted]).toEqual([[], '2', '1'])
  })

  test('another server does not get it', async () => {
    const { status, annotations } = await diff(checkout('merge', { url }), pullRequest('pull_request'))
    expect([status, [...new Set(authorizations)]]).toEqual([1, [undefined]])
    expect(annotations[0].message).toContain(`Cannot fetch the base commit ${commits.tip.slice(0, 7)}`)
  })
})

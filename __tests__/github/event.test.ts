import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { readEvent } from '../../src/github/event.js'
import { reportKey } from '../../src/github/key.js'
import { eventEnv, pullRequestEvent, pushEvent } from '../support/github.js'
import { makeFolder } from '../support/project.js'
import { makeReport } from '../support/reports.js'

const read = (event, env = {}) => readEvent({ ...eventEnv(event), ...env })

describe('the event', () => {
  const run = (fields) => ({
    name: 'workflow_run',
    payload: { workflow_run: { head_sha: 'f1', head_branch: 'main', ...fields } },
  })
  const pullInto = (number, repository) => ({
    number,
    base: { repo: { url: `https://api.github.com/repos/${repository}` } },
  })
  test.each([
    {
      name: 'a pull request',
      event: pullRequestEvent(7, { head: 'f1' }),
      gives: { pullRequest: 7, head: 'f1', fromFork: false },
    },
    {
      name: 'a fork',
      event: pullRequestEvent(7, { name: 'pull_request_target', fork: true }),
      gives: { pullRequest: 7, fromFork: true },
    },
    {
      name: 'a comment on a pull request',
      event: { name: 'issue_comment', payload: { issue: { number: 7, pull_request: {} } } },
      gives: { pullRequest: 7 },
    },
    { name: 'a comment on an issue', event: { name: 'issue_comment', payload: { issue: { number: 7 } } }, gives: {} },
    {
      name: 'a merge queue',
      event: {
        name: 'merge_group',
        payload: { merge_group: { head_ref: 'refs/heads/gh-readonly-queue/pr-1-a/pr-7-f1' } },
      },
      gives: { pullRequest: 7 },
    },
    {
      name: 'a push',
      event: pushEvent({ sha: 'f1', branch: 'a/b' }),
      gives: { pushed: { commit: 'f1', branch: 'a/b' } },
    },
    { name: 'a tag', event: { name: 'push', payload: { ref: 'refs/tags/v1' }, sha: 'f1' }, gives: {} },
    {
      name: "a run after a pull request's",
      event: run({ event: 'pull_request', pull_requests: [pullInto(1, 'other/shop'), pullInto(7, 'acme/shop')] }),
      gives: { pullRequest: 7, head: 'f1' },
    },
    {
      name: "a run after a fork's",
      event: run({ event: 'pull_request', pull_requests: [], head_repository: { full_name: 'outsider/shop' } }),
      gives: { headLabel: 'outsider:main', head: 'f1' },
    },
    {
      name: "a run after a push's",
      event: run({ event: 'push', pull_requests: [{ number: 1 }] }),
      gives: { pushed: { commit: 'f1', branch: 'main' } },
    },
    { name: 'a schedule', event: { name: 'schedule', payload: {} }, gives: {} },
  ])('of $name', ({ event, gives }) => {
    const none = { pullRequest: undefined, pushed: undefined, headLabel: undefined }
    expect({ ...none, ...read(event) }).toMatchObject({ ...none, ...gives })
  })

  test('is empty outside a runner', () => {
    const event = readEvent({})
    expect([event.pullRequest, event.runUrl, event.fileUrl({ file: 'a.yaml' })]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })
})

describe('a link', () => {
  const SERVER = 'https://git.example.com'
  const linker = (workspace) =>
    read(pushEvent({ sha: 'f1' }), { GITHUB_SERVER_URL: SERVER, GITHUB_WORKSPACE: workspace }).fileUrl

  test.each([
    { at: { file: 'a b/größe#1.yaml', line: 3 }, path: 'a%20b/gr%C3%B6%C3%9Fe%231.yaml#L3' },
    { at: { file: './a.yaml' }, path: 'a.yaml' },
    {
      at: { file: 'https://example.com/main.yaml', line: 9, via: { file: 'prod.yaml', line: 2 } },
      path: 'prod.yaml#L2',
    },
    { at: { file: 'https://example.com/main.yaml' } },
    { at: { file: '/srv/a.yaml' } },
    { at: { file: 'a/../../a.yaml' } },
  ])('to $at.file', ({ at, path }) => {
    expect(linker(makeFolder())(at)).toBe(path && `${SERVER}/acme/shop/blob/f1/${path}`)
  })

  test.each([
    { name: 'a branch', folder: '', steps: [] },
    { name: 'a packed branch', folder: '', steps: [['pack-refs', '--all']] },
    { name: 'a detached commit', folder: '', steps: [['checkout', '-q', '--detach']] },
    {
      name: 'another repository in a subfolder',
      folder: 'sets/',
      steps: [['remote', 'add', 'origin', `${SERVER}/acme/sets.git`]],
      repository: 'acme/sets',
    },
  ])("names the commit that is checked out, not the event's: $name", ({ folder, steps, repository = 'acme/shop' }) => {
    const workspace = makeFolder({ [`${folder}api/a.yaml`]: '' })
    const git = (args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: join(workspace, folder),
        encoding: 'utf8',
      })
    for (const args of [['init', '-q'], ['commit', '-q', '--allow-empty', '-m', 'First'], ...steps]) git(args)
    const commit = git(['rev-parse', 'HEAD']).trim()
    expect(linker(workspace)({ file: `${folder}api/a.yaml` })).toBe(`${SERVER}/${repository}/blob/${commit}/api/a.yaml`)
  })
})

describe('the key', () => {
  const filter = (fields) => ({ filter: { include: [], exclude: [], ...fields } })
  const key = ({ commentKey, ...fields }) => reportKey(makeReport(fields), commentKey)

  test.each([
    { name: 'no matrix', a: { commentKey: 'null' }, b: { commentKey: '' } },
    { name: "a matrix's layout", a: { commentKey: '{\n  "a": 1,\n  "b": 2\n}' }, b: { commentKey: '{"b":2,"a":1}' } },
    { name: "the path's spelling", a: { clusterFile: './k8s//prod.yaml' }, b: { clusterFile: 'k8s\\prod.yaml' } },
    { name: "a filter's order", a: filter({ include: ['./b/', 'a'] }), b: filter({ include: ['a', 'b'] }) },
    { name: 'the command', a: { command: 'apply' }, b: {} },
  ])('ignores $name', ({ a, b }) => expect(key(a)).toBe(key(b)))

  test('tells apart cluster files, contexts, filters and comment keys', () => {
    const keys = [
      {},
      { clusterFile: 'a' },
      { context: 'a' },
      { commentKey: 'a' },
      { commentKey: '{a' },
      filter({ include: ['a'] }),
      filter({ exclude: ['a'] }),
      filter({ selector: 'a' }),
    ].map(key)
    expect(new Set(keys).size).toBe(keys.length)
  })
})

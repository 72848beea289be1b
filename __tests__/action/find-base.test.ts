import { pathToFileURL } from 'node:url'
import { afterAll, beforeEach, describe, expect, jest, test } from '@jest/globals'
import { findBase } from '../../src/action/base.js'
import { commit, git } from '../sources/support/git.js'
import { eventEnv, startGithub } from '../support/github.js'
import { makeFolder } from '../support/project.js'
import { checkout, commits, pullRequest } from './support/history.js'

const github = await startGithub()
afterAll(() => github.close())
beforeEach(
  () => void (github.pulls = [{ number: 7, head: commits.second, base: commits.tip, label: 'outsider:topic' }]),
)
// The toolkit prints a command that masks the token.
jest.spyOn(process.stdout, 'write').mockReturnValue(true)

/** Gives the base's name, then the severity and message of each warning. */
async function baseOf(workspace, event) {
  const env = { PATH: process.env.PATH, ...github.env, ...eventEnv({ sha: commits.tip, payload: {}, ...event }) }
  const said = []
  const warn = ({ severity = 'warning', message }) => said.push(`${severity}: ${message}`)
  const base = await findBase({ workspace, clusterFile: 'prod.yaml', env }, { token: github.token, warn })
  return [Object.keys(commits).find((name) => commits[name] === base) ?? base, ...said]
}

const push = (before) => ({ name: 'push', sha: commits.second, payload: { before } })
const comment = { name: 'issue_comment', payload: { issue: { number: 7, pull_request: {} } } }
function workflowRun(pull_requests) {
  const head = { head_sha: commits.second, head_branch: 'topic', head_repository: { full_name: 'outsider/shop' } }
  return { name: 'workflow_run', payload: { workflow_run: { event: 'pull_request', ...head, pull_requests } } }
}
const PULL_REQUEST_EVENTS = [
  ['pull_request, with a stale base', pullRequest('pull_request')],
  ['pull_request, after a later push', pullRequest('pull_request', { sha: 'root', head: 'first', base: 'tip' })],
  ['pull_request_target', pullRequest('pull_request_target', { sha: 'tip', base: 'tip' })],
  ['workflow_run', workflowRun([{ number: 7, base: { sha: commits.tip } }])],
  ['workflow_run for a fork', workflowRun([])],
  ['issue_comment', comment],
]

describe.each(PULL_REQUEST_EVENTS)('%s', (_, event) => {
  test('the merge commit is compared with the base that was merged', async () => {
    expect(await baseOf(checkout('merge'), event)).toEqual(['tip'])
  })

  test('the branch is compared with where it left its base', async () => {
    expect(await baseOf(checkout('second'), event)).toEqual(['old'])
  })

  test('the default branch is an error', async () => {
    await expect(baseOf(checkout('tip'), event)).rejects.toThrow('pull request #7 is not checked out')
  })
})

test('a part of the branch is an error', async () => {
  await expect(baseOf(checkout('first'), comment)).rejects.toThrow('not checked out')
})

test('an earlier step may commit on top of the pull request', async () => {
  const workspace = checkout('second')
  commit(workspace, { 'formatted.txt': '' })
  expect(await baseOf(workspace, pullRequest('pull_request'))).toEqual(['old'])
})

test.each([
  ['issue_comment', comment],
  ['workflow_run', workflowRun([])],
])('when GitHub does not tell, %s takes the default branch and says so', async (_, event) => {
  github.pulls = []
  expect(await baseOf(checkout('merge'), event)).toEqual(['tip'])
  expect(await baseOf(checkout('second'), event)).toEqual(['old', expect.stringMatching(/^notice: .*default branch/)])
  await expect(baseOf(checkout('tip'), event)).rejects.toThrow('not checked out')
})

test.each([
  { name: 'a push of two commits', head: 'second', event: push(commits.old), base: 'old' },
  { name: 'the push of a new branch', head: 'second', event: push('0'.repeat(40)), base: 'first' },
  { name: 'an id that is none', head: 'second', event: push('--all'), base: 'first' },
  {
    name: 'a merge queue',
    head: 'tip',
    event: {
      name: 'merge_group',
      payload: { merge_group: { base_sha: commits.root, head_ref: 'queue/main/pr-7-abc' } },
    },
    base: 'root',
  },
  {
    name: 'a pull request that was squashed and merged',
    head: 'tip',
    event: pullRequest('pull_request_target', { sha: 'tip', merged: true }),
    base: 'old',
  },
  {
    name: 'a comment on an issue',
    head: 'tip',
    event: { name: 'issue_comment', payload: { issue: { number: 8 } } },
    base: 'old',
  },
  { name: 'any other event', head: 'tip', event: { name: 'schedule' }, base: 'old' },
])('$name', async ({ head, event, base }) => {
  expect(await baseOf(checkout(head), event)).toEqual([base])
})

test('a forced push whose old tip is gone says what is compared', async () => {
  const says = expect.stringMatching(/^notice: .*only what the last commit changed/)
  expect(await baseOf(checkout('second'), push('1'.repeat(40)))).toEqual(['first', says])
})

test('a full clone does not become shallow', async () => {
  const workspace = checkout('second', { depth: [] })
  expect(await baseOf(workspace, pullRequest('pull_request', { base: 'tip' }))).toEqual(['old'])
  expect(git(workspace, 'rev-parse', '--is-shallow-repository')).toBe('false')
})

test('a cluster file in a second repository is named as such', async () => {
  const workspace = makeFolder()
  const first = commit(workspace, { 'prod.yaml': '' })
  commit(workspace)
  git(workspace, 'remote', 'add', 'origin', 'https://github.localhost/acme/deploy')
  git(workspace, 'config', `url.${pathToFileURL(workspace).href}.insteadOf`, 'https://github.localhost/acme/deploy')
  await expect(baseOf(workspace, pullRequest('pull_request'))).rejects.toThrow('in another repository, acme/deploy')
  expect(await baseOf(workspace, push(commits.old))).toEqual([first, expect.stringContaining('is in acme/deploy')])
})

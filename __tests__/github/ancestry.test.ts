import { afterAll, expect, test } from '@jest/globals'
import { commitComparer } from '../../src/github/ask.js'
import { readEvent } from '../../src/github/event.js'
import { startGithub } from '../support/github.js'

const github = await startGithub({ enterprise: true })
afterAll(() => github.close())
github.histories.push(['a', 'b', 'c'], ['a', 'side'])
const compare = commitComparer(readEvent(github.env), github.token)

test.each([
  ['a', 'c', true],
  ['c', 'c', true],
  ['c', 'a', false],
  ['side', 'c', false],
  ['a', 'gone', undefined],
])('is %s an ancestor of %s? %s', async (commit, other, answer) => {
  expect(await compare(commit, other)).toBe(answer)
})

test('a server error is retried, and a long rate limit is not waited for', async () => {
  github.faults.push({ status: 502 })
  expect(await compare('a', 'b')).toBe(true)
  github.faults.push({ status: 429 })
  expect(await compare('a', 'b')).toBeUndefined()
})

test('without a token there is nobody to ask', () => {
  expect(commitComparer(readEvent(github.env), '')).toBeUndefined()
})

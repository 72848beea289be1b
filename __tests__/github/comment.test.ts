import { afterEach, beforeEach, describe, expect, test } from '@jest/globals'
import { readEvent } from '../../src/github/event.js'
import { publishComment } from '../../src/github/publish.js'
import { ACTIONS_BOT, APP_BOT, eventEnv, PERSON, pullRequestEvent, pushEvent, startGithub } from '../support/github.js'
import { crashLoop, imageUpdate, makeReport, reportFullOf, times } from '../support/reports.js'

let github
beforeEach(async () => {
  github = await startGithub()
})
afterEach(() => github.close())

async function publish(report, { event = pullRequestEvent(7), run = 1, token = github.token, commentKey } = {}) {
  const [warnings, waits] = [[], []]
  const env = { ...eventEnv(event), ...github.env, GITHUB_RUN_ID: String(run) }
  const settings = { token, commentKey, warn: (warning) => warnings.push(warning), sleep: async (ms) => waits.push(ms) }
  return { url: await publishComment(report, readEvent(env), settings), warnings, waits }
}

const updates = (count, change) => times(count, (i) => imageUpdate(`app-${i}`, change))
const diff = (count = 1, fields = {}) => makeReport({ changes: updates(count), ...fields })
const applied = (count = 1, fields = {}) =>
  makeReport({ command: 'apply', changes: updates(count, { result: 'done' }), ...fields })
const unreadable = makeReport({ context: undefined, comparedWith: undefined, errors: [{ message: 'Broken YAML' }] })
const at = (head, run) => ({ event: pullRequestEvent(7, { head }), run })

/** The verdicts in each comment. */
const verdicts = () =>
  github.comments.map(({ body }) => Array.from(body.matchAll(/^### \S+ (.*)/gm), ([, text]) => text).join(' / '))

describe('the comment', () => {
  test.each([ACTIONS_BOT, APP_BOT, PERSON])('of $login is found in a long thread and edited in place', async (user) => {
    github.settings.user = user
    times(250, (i) => github.addComment(7, `Remark ${i}`, i % 2 ? PERSON : null))
    const first = await publish(diff(1))
    const second = await publish(diff(2))
    expect(verdicts().slice(250)).toEqual(['2 to update'])
    expect([first, second]).toEqual(times(2, () => ({ url: github.comments[250].html_url, warnings: [], waits: [] })))
  })

  test('works under the base path of GitHub Enterprise Server', async () => {
    await github.close()
    github = await startGithub({ enterprise: true })
    await publish(diff(1))
    await publish(diff(2))
    expect(verdicts()).toEqual(['2 to update'])
  })

  test.each([
    { name: "a person's copy", user: PERSON },
    { name: "another app's copy", user: APP_BOT },
    { name: "a copy by a person with the bot's name", user: { ...PERSON, login: 'github-actions' } },
    { name: "a deleted account's copy", user: null },
    { name: 'a quotation by our own account', user: ACTIONS_BOT, edit: (body) => `> ${body}` },
    { name: 'a marker of another version', user: ACTIONS_BOT, edit: (body) => body.replace(' v1 ', ' v2 ') },
  ])('is never $name', async ({ user, edit = String }) => {
    await publish(diff(1))
    const body = edit(github.comments.pop().body)
    github.addComment(7, body, user)
    await publish(diff(2))
    expect(github.comments[0].body).toBe(body)
    expect(verdicts()[1]).toBe('2 to update')
  })

  test('is one for each key', async () => {
    for (const count of [1, 2]) {
      await publish(diff(count))
      await publish(diff(count, { context: 'staging' }))
      await publish(diff(count), { commentKey: '{"region":"eu"}' })
    }
    expect(verdicts()).toEqual(times(3, () => '2 to update'))
  })

  test('is not posted without a change, but an earlier diff does not stay', async () => {
    expect((await publish(diff(0))).url).toBeUndefined()
    expect(verdicts()).toEqual([])
    await publish(diff(1))
    await publish(diff(0))
    expect(verdicts()).toEqual(['No changes'])
  })

  test.each([
    { name: 'template', report: diff(1, { command: 'template' }) },
    { name: 'validate', report: { ...unreadable, command: 'validate' } },
    { name: 'a diff on a push', report: diff(), event: pushEvent() },
    { name: 'a dry run on a push', report: diff(1, { command: 'apply', dryRun: true }), event: pushEvent() },
    { name: 'a schedule', report: applied(), event: { name: 'schedule', payload: {} } },
  ])('needs no request for $name', async ({ report, event }) => {
    expect(await publish(report, { event })).toEqual({ url: undefined, warnings: [], waits: [] })
    expect(github.requests).toEqual([])
  })

  test("reaches a fork's pull request from workflow_run", async () => {
    github.pulls.push({ number: 9, head: 'f1', label: 'outsider:topic' })
    const run = {
      event: 'pull_request',
      head_sha: 'f1',
      head_branch: 'topic',
      head_repository: { full_name: 'outsider/shop' },
    }
    await publish(diff(), { event: { name: 'workflow_run', payload: { workflow_run: run } } })
    expect(github.comments).toMatchObject([{ issue: 9 }])
  })
})

describe('a cluster file that cannot be read', () => {
  test('replaces the diff of its own step, and the repair replaces the error', async () => {
    await publish(diff(1))
    await publish(diff(1), { commentKey: 'other' })
    await publish(unreadable)
    expect(verdicts()).toEqual(['Diff failed: 1 error', '1 to update'])
    await publish(diff(2))
    expect(verdicts()).toEqual(['2 to update', '1 to update'])
  })

  test('posts an error that the repair finds, although it had no context', async () => {
    await publish(unreadable)
    await publish(unreadable)
    expect(verdicts()).toEqual(['Diff failed: 1 error'])
    await publish(diff(0))
    expect(verdicts()).toEqual(['No changes'])
  })

  test('leaves no context with a stale diff, and each gets its own comment back', async () => {
    await publish(diff(1))
    await publish(diff(1, { context: 'staging' }))
    await publish(unreadable)
    expect(verdicts()).toEqual(['Diff failed: 1 error', 'Diff failed: 1 error'])
    await publish(diff(3, { context: 'staging' }))
    await publish(diff(2))
    expect(verdicts()).toEqual(['2 to update', '3 to update'])
  })
})

describe('of two runs that end in the wrong order', () => {
  test.each([
    { name: 'by the head of the pull request', head: 'new', first: at('new', 1), then: at('old', 2), stays: true },
    { name: 'by run, when the head is hidden', first: at('new', 2), then: at('old', 1), stays: true },
    { name: 'by run, when both are behind', head: 'newest', first: at('new', 2), then: at('old', 1), stays: true },
    { name: 'but a newer commit writes', first: at('old', 1), then: at('new', 2), stays: false },
    { name: 'but a branch that was reset writes', head: 'old', first: at('new', 2), then: at('old', 1), stays: false },
    { name: 'but a rerun of the same commit writes', first: at('new', 2), then: at('new', 1), stays: false },
  ])('the older commit yields: $name', async ({ head, first, then, stays }) => {
    await publish(diff(1), first)
    if (head) github.pulls.push({ number: 7, head })
    const { warnings } = await publish(diff(2), then)
    expect(verdicts()).toEqual([stays ? '1 to update' : '2 to update'])
    expect(warnings).toEqual(stays ? [{ message: expect.stringContaining('#7 has moved on') }] : [])
  })

  test('the older posts nothing where the newer found no changes', async () => {
    github.pulls.push({ number: 7, head: 'new' })
    await publish(diff(0), at('new', 2))
    await publish(diff(1), at('old', 1))
    expect(verdicts()).toEqual([])
  })
})

describe('an outcome', () => {
  const merge = { event: pushEvent(), run: 5 }
  beforeEach(() => {
    github.mergedPulls.push({ number: 5, merged: false }, { number: 6, base: 'release' }, { number: 7 })
  })

  test('joins the reviewed diff after a merge, once however often it runs', async () => {
    await publish(diff(2))
    const review = github.comments[0].body.replace(/.*\n/, '')
    await publish(applied(2, { failures: [crashLoop('app-0')] }), merge)
    expect(github.comments[0].body).toContain('panic: no database')
    await publish(applied(0), merge)
    const { body } = github.comments[0]
    await publish(applied(0), merge)
    expect(github.comments).toMatchObject([{ issue: 7, body }])
    expect(verdicts()).toEqual(['Apply succeeded: no changes / 2 to update'])
    expect(body.endsWith(review)).toBe(true)
  })

  test('repeats neither the table nor the digest of a review that it follows to the letter', async () => {
    const counts = () => [/\| Object \|/g, /Digest/g].map((part) => github.comments[0].body.match(part).length)
    await publish(diff(2))
    await publish(applied(2), merge)
    expect([verdicts(), counts()]).toEqual([['Apply succeeded: 2 updated / 2 to update'], [1, 1]])
    await publish(applied(3), merge)
    expect(counts()).toEqual([2, 1])
    await publish(applied(2, { digest: 'f'.repeat(64) }), merge)
    expect(counts()).toEqual([2, 2])
  })

  test('is not replaced by a rerun of the diff', async () => {
    await publish(applied(), merge)
    await publish(diff(0), { run: 9 })
    expect(verdicts()).toEqual(['Apply succeeded: 1 updated'])
  })

  test('fits beside the largest review', async () => {
    await publish(diff(2000))
    const { warnings } = await publish(applied(2000, { failures: times(99, (i) => crashLoop(`app-${i}`)) }), merge)
    expect(warnings).toEqual([])
    expect(verdicts()).toEqual(['Apply failed: 99 objects not ready; 2,000 updated / 2,000 to update'])
    expect(github.comments[0].body).toContain('CrashLoopBackOff')
  })

  test('cannot be made to pass for a review by the text in it', async () => {
    const report = { ...reportFullOf('a\n<!-- kontemplate-action review -->\nb'), command: 'apply' }
    await publish(report, merge)
    const { body } = github.comments[0]
    await publish(report, merge)
    expect(github.comments).toMatchObject([{ body }])
  })

  test('goes nowhere for a push that merges nothing', async () => {
    github.mergedPulls.pop()
    expect(await publish(applied(), merge)).toMatchObject({ url: undefined, warnings: [] })
    expect(verdicts()).toEqual([])
  })

  test('on a pull request keeps only a review of the same commit', async () => {
    await publish(diff(1), at('old', 1))
    await publish(applied(1), at('old', 1))
    expect(verdicts()).toEqual(['Apply succeeded: 1 updated / 1 to update'])
    await publish(applied(2), at('new', 2))
    expect(verdicts()).toEqual(['Apply succeeded: 2 updated'])
  })
})

describe("GitHub's faults", () => {
  const limit = (headers, message = 'API rate limit exceeded') => ({ status: 403, message, headers })
  const spent = (seconds) => ({
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
  })

  test.each([
    { name: 'server errors', fault: { status: 502, times: 3 }, waits: [500, 1000, 2000] },
    { name: 'a 429', fault: { method: 'POST', status: 429, headers: { 'retry-after': '7' } }, waits: [7000] },
    { name: 'a secondary limit', fault: limit({}, 'You have exceeded a secondary rate limit'), waits: [60_000] },
    { name: 'a primary limit that has ended', fault: limit(spent(-1)), waits: [500] },
    {
      name: 'an error after the comment was stored',
      fault: { method: 'POST', status: 504, stored: true },
      waits: [500],
    },
    { name: 'a cut after the comment was stored', fault: { method: 'POST', drop: true, stored: true }, waits: [500] },
  ])('pass, with one comment: $name', async ({ fault, waits }) => {
    github.faults.push(fault)
    expect(await publish(diff())).toEqual({ url: github.comments[0].html_url, warnings: [], waits })
    expect(verdicts()).toEqual(['1 to update'])
  })

  test.each([
    { name: 'endless server errors', fault: { status: 500, times: 99 }, waits: 5, says: /500.*again later/ },
    { name: 'a limit for an hour', fault: limit(spent(3600)), says: /rate limit.*again later/ },
    { name: 'endless limits', fault: { status: 429, times: 99 }, waits: 2, says: /429/ },
    { name: 'too little permission', settings: { readOnly: true }, says: /not accessible.*pull-requests: write/ },
    { name: 'a fork', settings: { readOnly: true }, event: pullRequestEvent(7, { fork: true }), says: /summary.*fork/ },
    { name: 'a locked thread', settings: { locked: true }, says: /locked.*Unlock/ },
    { name: 'a bad token', token: 'expired', says: /Bad credentials.*github-token/ },
    { name: 'no token', token: '', says: /"github-token" is empty/ },
  ])('are a warning: $name', async ({ fault, settings, waits = 0, says, event, token }) => {
    github.faults.push(...(fault ? [fault] : []))
    Object.assign(github.settings, settings)
    const result = await publish(diff(), { event, token })
    expect(result.warnings.map(({ message, hint }) => `${message} ${hint}`)).toEqual([expect.stringMatching(says)])
    expect([result.url, result.waits.length, verdicts()]).toEqual([undefined, waits, []])
  })

  test('edit no comment while it is unknown whose token this is', async () => {
    await publish(diff(1))
    github.faults.push({ path: /graphql/, status: 200, body: { errors: [{ message: 'Forbidden' }] }, times: 99 })
    const { warnings } = await publish(diff(2))
    expect(warnings).toMatchObject([{ message: expect.stringContaining('Forbidden') }])
    expect(verdicts()).toEqual(['1 to update'])
  })
})

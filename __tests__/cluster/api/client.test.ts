import { describe, expect, test } from '@jest/globals'
import { Client } from '../../../src/cluster/api/client.js'
import { discover } from '../../../src/cluster/api/discovery.js'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { planningDeadline } from '../../../src/cluster/plan/entry.js'
import { Deadline } from '../../../src/core/time.js'
import { makeClock } from '../../support/clock.js'

const reply = (status, body, fields) => ({ status, body: Buffer.from(JSON.stringify(body)), warnings: [], ...fields })
const failure = (code, reason, fields) => reply(code, { kind: 'Status', code, reason, message: 'no' }, fields)
const OK = reply(200, {})
const DROPPED = new ApiError('no-answer', 'dropped')
const HANGS = 'hangs'
const throttled = (retryAfterMs) => failure(429, 'TooManyRequests', { retryAfterMs })
const outcomeOf = (result) => (result instanceof ApiError ? result.reason : 'ok')
/** A server that gives these answers in turn, and the last one from then on. */
const inTurn = (answers) => (_, count) => answers[Math.min(count, answers.length - 1)]

/** A client whose server answers with `answer(request, earlierRequests, now)`. `times` has when each was sent. */
function setUp(answer) {
  const [clock, times] = [makeClock(), []]
  const send = async (request, { timeoutMs }) => {
    const response = answer(request, times.push(clock.elapsedMs()) - 1, clock.elapsedMs())
    return response === HANGS ? clock.sleep(timeoutMs).then(() => DROPPED) : response
  }
  const client = new Client({ concurrency: 32, send }, () => {}, clock)
  return { clock, times, client, ask: (method, call, path = '/a') => client.json({ method, path }, call) }
}

test.each([
  { name: 'a 500 without a reason', answers: [failure(500), OK], times: [0, 250], outcome: 'ok' },
  { name: 'Retry-After', answers: [failure(503, '', { retryAfterMs: 3000 }), OK], times: [0, 3000], outcome: 'ok' },
  {
    name: 'a pause that only the Status names',
    answers: [reply(429, { kind: 'Status', details: { retryAfterSeconds: 2 } }), OK],
    times: [0, 2000],
    outcome: 'ok',
  },
  { name: 'half an object', answers: [{ ...OK, body: '{"a' }, OK], times: [0, 250], outcome: 'ok' },
  { name: 'an expired token', answers: [failure(401), OK], times: [0, 0], outcome: 'ok' },
  { name: 'a refusal', answers: [failure(413)], times: [0], outcome: 'refused' },
  { name: 'a lasting 500', spanMs: 2000, answers: [failure(500)], times: [0, 250, 750, 1750], outcome: 'unavailable' },
  { name: 'a late request', spanMs: 0, answers: [DROPPED], times: [0, 250], outcome: 'no-answer' },
  {
    name: 'a late request that must wait',
    spanMs: 0,
    answers: [throttled(3_600_000)],
    times: [0],
    outcome: 'throttled',
  },
  { name: 'a read that hangs', answers: [HANGS, OK], times: [0, 20_250], outcome: 'ok' },
])('the attempts after $name', async ({ answers, spanMs = 60_000, ...expected }) => {
  const { clock, times, ask } = setUp(inTurn(answers))
  const result = await clock.run(ask('GET', { deadline: new Deadline(spanMs, { clock }) }))
  expect([times, outcomeOf(result)]).toEqual([expected.times, expected.outcome])
})

test.each([
  {
    name: 'a conflict after a lost answer',
    answers: [DROPPED, failure(409, 'Conflict')],
    reason: 'conflict',
    landed: true,
  },
  { name: 'a 403 after a 504', answers: [failure(504), failure(403)], reason: 'refused', landed: true },
  { name: 'a stop after a lost answer', answers: [DROPPED], stopsAt: 1, reason: 'no-answer', landed: true },
  { name: 'a stop after a new login', answers: [DROPPED, failure(401)], stopsAt: 2, reason: 'not-sent', landed: true },
  { name: 'an answer that is no object', answers: [{ ...OK, body: '<p>' }], reason: 'unavailable', landed: true },
  {
    name: 'a write that is not repeated',
    answers: [DROPPED, OK],
    isUnrepeatable: true,
    reason: 'no-answer',
    landed: true,
  },
  { name: 'a refusal after throttling', answers: [throttled(), failure(403)], reason: 'refused', landed: false },
  { name: 'a stop after a 401', answers: [failure(401)], stopsAt: 1, reason: 'not-sent', landed: false },
  { name: 'a read', method: 'GET', answers: [DROPPED], reason: 'no-answer', landed: false },
])('whether $name may have landed', async ({ method = 'PUT', answers, stopsAt, isUnrepeatable, reason, landed }) => {
  const controller = new AbortController()
  const { clock, ask } = setUp((request, count) => {
    if (count + 1 === stopsAt) controller.abort()
    return inTurn(answers)(request, count)
  })
  const deadline = new Deadline(5000, { clock, signal: controller.signal })
  expect(await clock.run(ask(method, { deadline, isUnrepeatable }))).toMatchObject({ reason, mayHaveLanded: landed })
})

describe('an urgent request', () => {
  test.each([
    { spanMs: 5000, endMs: 5000 },
    { spanMs: 0, endMs: 2000 },
  ])('that hangs with $spanMs ms left ends after $endMs', async ({ spanMs, endMs }) => {
    const { clock, ask } = setUp(() => HANGS)
    await clock.run(ask('PUT', { deadline: new Deadline(spanMs, { clock }), isUrgent: true }))
    expect(clock.elapsedMs()).toBe(endMs)
  })

  test('gets through a quota that the others would use up', async () => {
    const { clock, ask } = setUp(perSecond(8))
    const deadline = new Deadline(300_000, { clock })
    const others = Array.from({ length: 320 }, () => ask('PUT', { deadline }))
    const urgent = clock.sleep(1500).then(() => ask('PUT', { deadline: deadline.within(5000), isUrgent: true }))
    expect(new Set((await clock.run(Promise.all([urgent, ...others]))).map(outcomeOf))).toEqual(new Set(['ok']))
  })
})

function perSecond(limit, refusal = throttled(1000)) {
  const passed = []
  return (_request, _count, now) => {
    const second = Math.floor(now / 1000)
    return (passed[second] = (passed[second] ?? 0) + 1) <= limit ? OK : refusal
  }
}

test.each([
  { name: 'eight requests a second', answer: perSecond(8), outcome: 'ok', seconds: [39, 41] },
  { name: 'the same without Retry-After', answer: perSecond(8, throttled()), outcome: 'ok', seconds: [39, 80] },
  { name: 'a pause of 32 s', answer: inTurn([throttled(32_000), OK]), outcome: 'ok', seconds: [32, 32] },
  { name: 'one dry run that hangs', answer: inTurn([HANGS, OK]), outcome: 'ok', seconds: [30, 31] },
  { name: 'a server that always fails', answer: () => failure(500), outcome: 'unavailable', seconds: [28, 45] },
  { name: 'a server that always hangs', answer: () => HANGS, outcome: 'no-answer', seconds: [60, 61] },
  { name: 'throttling without end', answer: () => throttled(1000), outcome: 'throttled', seconds: [298, 312] },
])('a plan of 320 objects, given $name', async ({ answer, outcome, seconds: [earliest, latest] }) => {
  const { clock, ask } = setUp(answer)
  const deadline = planningDeadline({ clock, timeoutMs: 300_000 })
  const results = await clock.run(Promise.all(Array.from({ length: 320 }, () => ask('POST', { deadline }))))
  expect(new Set(results.map(outcomeOf))).toEqual(new Set([outcome]))
  expect(clock.elapsedMs() / 1000).toBeGreaterThanOrEqual(earliest)
  expect(clock.elapsedMs() / 1000).toBeLessThanOrEqual(latest)
})

describe('discovery', () => {
  const TEMPLATE = { apiVersion: 'template.openshift.io/v1', kind: 'Template' }
  const VERBS = Object.entries({ processedtemplates: ['create'], templates: ['create', 'get'] })
  const aggregated = (freshness) => {
    const resources = VERBS.map(([resource, verbs]) => ({ resource, verbs, responseKind: { kind: 'Template' } }))
    const items = [{ metadata: { name: 'template.openshift.io' }, versions: [{ version: 'v1', freshness, resources }] }]
    return [OK, reply(200, { kind: 'APIGroupDiscoveryList', items })]
  }
  const groups = [OK, reply(200, { groups: [{ versions: [{ groupVersion: TEMPLATE.apiVersion }] }] })]
  const resources = reply(200, { resources: VERBS.map(([name, verbs]) => ({ name, verbs, kind: 'Template' })) })

  test.each([
    { name: 'all groups at once', answers: aggregated('Current'), isDown: false },
    { name: 'a group whose server has gone down', answers: aggregated('Stale'), isDown: true },
    { name: 'each group by itself', answers: [...groups, resources], isDown: false },
    {
      name: 'a group that is throttled',
      answers: [...groups, ...Array(4).fill(throttled()), resources],
      isDown: false,
    },
  ])('of $name picks the resource that stores its kind', async ({ answers, isDown }) => {
    const { clock, client } = setUp(inTurn(answers))
    const discovery = await clock.run(discover(client, { deadline: new Deadline(5000, { clock }) }))
    expect([discovery.exact(TEMPLATE).plural, discovery.isDown(TEMPLATE)]).toEqual(['templates', isDown])
  })
})

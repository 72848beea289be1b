import { expect, test } from '@jest/globals'
import { TransientError, withRetries } from '../../src/core/retry.js'
import { Deadline, SYSTEM_CLOCK } from '../../src/core/time.js'

const busy = (retryAfterMs) => new TransientError('busy', retryAfterMs)

test.each([
  { name: 'success needs no pause', errors: [], pauses: [], result: 'done' },
  {
    name: 'pauses double up to the longest',
    errors: Array(5).fill(busy()),
    pauses: [250, 500, 1000, 2000, 2000],
    result: 'done',
  },
  { name: "the server's pause wins", errors: [busy(7000)], pauses: [7000], result: 'done' },
  { name: 'another error ends it', errors: [busy(), new Error('denied')], pauses: [250], result: 'denied' },
  { name: 'attempts run out', errors: [busy(), busy()], policy: { maxAttempts: 2 }, pauses: [250], result: 'busy' },
  { name: 'pauses add up', errors: [busy(600), busy(600)], policy: { maxWaitMs: 1000 }, pauses: [600], result: 'busy' },
  {
    name: 'no pause crosses the deadline',
    errors: [busy(7_200_000)],
    policy: { deadline: new Deadline(3_600_000, { clock: SYSTEM_CLOCK }) },
    pauses: [],
    result: 'busy',
  },
])('$name', async ({ errors, policy, pauses, result }) => {
  const slept = []
  const work = async (attempt) => (attempt > errors.length ? 'done' : Promise.reject(errors[attempt - 1]))
  const outcome = withRetries(work, { maxAttempts: 10, sleep: async (ms) => slept.push(ms), ...policy })
  expect([await outcome.catch(({ message }) => message), slept]).toEqual([result, pauses])
})

test('cancelling ends a pause, and nothing is tried after it', async () => {
  const control = new AbortController()
  const attempts = []
  const work = (attempt) => (attempts.push(attempt), Promise.reject(busy(600_000)))
  const policy = {
    deadline: new Deadline(3_600_000, { clock: SYSTEM_CLOCK, signal: control.signal }),
    onRetry: () => setImmediate(() => control.abort()),
  }
  await expect(withRetries(work, policy)).rejects.toThrow('busy')
  expect(attempts).toEqual([1])
})

import { describe, expect, test } from '@jest/globals'
import { Discovery } from '../../src/cluster/api/discovery.js'
import { answerTooLarge, ApiError } from '../../src/cluster/api/errors.js'
import { Lookups } from '../../src/cluster/lookups.js'
import { checkReadable } from '../../src/cluster/read.js'

const WIDGET = { apiVersion: 'example.com/v1', kind: 'Widget', name: 'one' }
const SECRET = { apiVersion: 'v1', kind: 'Secret', name: 'one' }
const apiService = (group) => ({
  id: { apiVersion: 'apiregistration.k8s.io/v1', kind: 'APIService', name: `v1.${group}` },
  manifest: { object: { spec: { group } } },
})

test.each([
  { name: 'a built-in kind that is unavailable', id: SECRET, reason: 'unavailable', fails: true },
  { name: 'a built-in group that discovery missed', id: SECRET, reason: 'unavailable', down: [''], fails: true },
  { name: 'a custom kind that is unavailable', reason: 'unavailable', fails: true },
  { name: 'a custom kind that is throttled', reason: 'throttled', down: ['example.com'], fails: true },
  { name: 'a wrapper whose ssh has broken', reason: 'kubectl', fails: true },
  { name: 'a login that has ended', reason: 'unauthorized', fails: true },
  { name: "another group's APIService", reason: 'unavailable', beside: [apiService('other.com')], fails: true },
  { name: 'an API that discovery calls down', reason: 'unavailable', down: ['example.com'], fails: false },
  { name: 'an API that the run registers', reason: 'unavailable', beside: [apiService('example.com')], fails: false },
  { name: 'a conversion webhook that is down', reason: 'webhook-down', fails: false },
  { name: 'a read that is forbidden', id: SECRET, reason: 'forbidden', fails: false },
])('whether $name fails the run', ({ id = WIDGET, reason, down = [], beside = [], fails }) => {
  const cluster = { api: { discovery: new Discovery([], down) } }
  const states = new Map([
    [{ id, cluster }, { unreadable: new ApiError(reason, 'no') }],
    ...beside.map((target) => [{ ...target, cluster }, {}]),
  ])
  const check = expect(() => checkReadable(states))
  if (fails) check.toThrow('Cannot read from the cluster: no')
  else check.not.toThrow()
})

describe('lookups', () => {
  const job = { metadata: { uid: 'a' }, spec: { selector: { matchLabels: { app: 'web', tier: 'x' } } } }
  const found = { metadata: { ownerReferences: [{ uid: 'a' }] }, involvedObject: { uid: 'a' } }
  const podsOf = (owner) => (lookups, target) => lookups.podsOf(target, [owner])

  test.each([
    { name: 'pods', look: podsOf(job), selector: 'app=web,tier=x', result: [found] },
    {
      name: 'events',
      look: (lookups, target) => lookups.eventsOf(target, ['a']),
      selector: 'involvedObject.uid=a',
      result: [found],
    },
    { name: 'pods that are too many even so', look: podsOf(job), selector: 'another', result: undefined },
    { name: 'pods without a selector', look: podsOf({ metadata: { uid: 'a' } }), selector: '', result: undefined },
  ])('of $name in a namespace whose list is too large', async ({ look, selector, result }) => {
    const list = async (_collection, _call, { labelSelector, fieldSelector, maxBytes }) =>
      maxBytes === undefined || (labelSelector ?? fieldSelector) === selector
        ? { items: [found] }
        : answerTooLarge(maxBytes)
    expect(await look(new Lookups(), { id: WIDGET, cluster: { api: { list } } })).toEqual(result)
  })

  test.each([
    ['forbidden', undefined],
    ['not-served', undefined],
    ['unavailable', 'Cannot read from the cluster: no'],
  ])('that decide a write, when the list is %s', async (reason, outcome) => {
    const cluster = { api: { list: async () => new ApiError(reason, 'no') } }
    expect(await new Lookups().listOrThrow(cluster, WIDGET).catch(({ message }) => message)).toBe(outcome)
  })
})

import { describe, expect, test } from '@jest/globals'
import { amendBody, liveForKubectl, patchFailureIn } from '../../../src/cluster/api/amend.js'
import { parseJson, stringifyJson } from '../../../src/core/json.js'
import { LAST_APPLIED } from '../../../src/kubernetes/live.js'

const STRATEGIC = 'application/strategic-merge-patch+json'
const MERGE = 'application/merge-patch+json'
const REPLACE = { $patch: 'replace' }
const LARGE = 1234567890123456789n
const DNS_PORTS = ['TCP', 'UDP'].map((protocol) => ({ port: 53, protocol }))
const live = { metadata: { resourceVersion: '7' } }

test.each([
  {
    name: 'the record gets a space, so that the patch is never empty',
    metadata: { annotations: { [LAST_APPLIED]: '{}', team: 'a' } },
    shown: { annotations: { [LAST_APPLIED]: '{} ', team: 'a' } },
  },
  { name: 'an object without a record gets none', metadata: { name: 'a' }, shown: { name: 'a' } },
  { name: 'field managers are left out', metadata: { name: 'a', managedFields: [{}] }, shown: { name: 'a' } },
])('in the live object that kubectl sees, $name', ({ metadata, shown }) => {
  const object = { metadata, data: { key: 'value' } }
  const before = stringifyJson(object)
  expect([liveForKubectl(object), stringifyJson(object)]).toEqual([{ ...object, metadata: shown }, before])
})

describe('the body for the server', () => {
  test.each([
    { name: 'a creation', method: 'POST', serverSide: false },
    { name: 'a replacement', method: 'PUT', serverSide: false },
    { name: 'a server-side apply', method: 'PATCH', serverSide: true },
  ])('of $name is untouched', ({ method, serverSide }) => {
    const write = { object: { id: LARGE }, serverSide, isPinned: true, live }
    expect(amendBody({ method, body: '{ "a": 1 }' }, { a: 1 }, write)).toBe('{ "a": 1 }')
  })

  test.each([
    {
      name: 'a pinned patch names the version that was read',
      write: { isPinned: true, live },
      patch: { metadata: { labels: { a: null } } },
      sent: { metadata: { resourceVersion: '7', labels: { a: null } } },
    },
    { name: 'a patch that is not pinned names none', write: { live }, patch: { a: 1 }, sent: { a: 1 } },
    { name: 'an object that was not read has no version to pin', write: { isPinned: true }, patch: {}, sent: {} },
    {
      name: "the manifest's own version wins",
      write: { isPinned: true, live },
      patch: { metadata: { resourceVersion: '3' } },
      sent: { metadata: { resourceVersion: '3' } },
    },
    {
      name: 'an ambiguous list is replaced whole, and loses its order',
      write: { object: { spec: { ports: DNS_PORTS } }, replacedLists: [['spec', 'ports']] },
      patch: { spec: { type: 'NodePort', ports: [{ port: 53 }], '$setElementOrder/ports': [{ port: 53 }] } },
      sent: { spec: { type: 'NodePort', ports: [...DNS_PORTS, REPLACE] } },
    },
    {
      name: 'an ambiguous list that is no longer rendered is removed',
      write: { object: { spec: {} }, replacedLists: [['spec', 'ports']] },
      patch: {},
      sent: { spec: { ports: null } },
    },
    {
      name: "a container's list is replaced, and the containers keep the manifest's order",
      write: {
        object: { containers: [{ name: 'dns', ports: DNS_PORTS }, { name: 'idle' }, { name: 'log' }] },
        replacedLists: [['containers', { name: 'dns' }, 'ports']],
      },
      patch: { containers: [{ name: 'log', image: 'log:2' }] },
      sent: {
        containers: [
          { name: 'dns', ports: [...DNS_PORTS, REPLACE] },
          { name: 'log', image: 'log:2' },
        ],
        '$setElementOrder/containers': [{ name: 'dns' }, { name: 'idle' }, { name: 'log' }],
      },
    },
    {
      name: 'a merge patch gets the large integers, and no other field',
      contentType: MERGE,
      write: { object: { spec: { id: LARGE, count: 1 } } },
      patch: { spec: { colour: null } },
      sent: { spec: { colour: null, id: LARGE } },
    },
    {
      name: 'a merge patch gets the whole list around a large integer',
      contentType: MERGE,
      write: { object: { ids: [1, { id: LARGE }], names: ['a'] } },
      patch: {},
      sent: { ids: [1, { id: LARGE }] },
    },
    {
      name: 'a merge patch gets no directive, which the server would store',
      contentType: MERGE,
      write: { object: { ports: DNS_PORTS }, replacedLists: [['ports']] },
      patch: { ports: DNS_PORTS },
      sent: { ports: DNS_PORTS },
    },
  ])('$name', ({ contentType = STRATEGIC, write, patch, sent }) => {
    const body = amendBody({ method: 'PATCH', contentType }, patch, { object: {}, ...write })
    expect(parseJson(body)).toEqual({ metadata: {}, ...sent })
  })
})

test.each([
  { name: 'a list that lost an item', result: { ports: [DNS_PORTS[0]], id: LARGE }, says: /merge ports wrongly/ },
  { name: 'an integer that was rounded', result: { ports: DNS_PORTS, id: LARGE + 1n }, says: /round a large integer/ },
  { name: 'a result that is right', result: { ports: DNS_PORTS, id: LARGE }, says: /^none$/ },
  { name: "a server-side apply's integer", serverSide: true, result: { ports: DNS_PORTS }, says: /^none$/ },
])('the mistake of an unamended patch, given $name', ({ result, serverSide, says }) => {
  const write = { object: { ports: DNS_PORTS, id: LARGE }, replacedLists: [['ports']], serverSide }
  expect(patchFailureIn(result, write) ?? 'none').toMatch(says)
})

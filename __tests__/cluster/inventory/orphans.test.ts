import { describe, expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { decodeInventory, encodeInventory, idOfItem, keyOfItem } from '../../../src/cluster/inventory/format.js'
import { namespaceRecord } from '../../../src/cluster/inventory/held.js'
import { recordCommit, successionOf } from '../../../src/cluster/inventory/older-commits.js'
import { pruneDecisionFor, findOrphans } from '../../../src/cluster/inventory/orphans.js'

/** `shop/settings`, or `role` for a cluster-wide object. */
function item(text, fields = {}) {
  const [name, namespace] = text.split('/').reverse()
  return { group: '', kind: 'ConfigMap', namespace, name, uid: 'ours', ...fields }
}
const variant = ({ commit, ...vars } = {}) => ({ commit, vars: new Map(Object.entries(vars)) })

test.each([
  { name: 'what is no longer rendered', listed: 'x/a x/b', rendered: 'x/a', pruned: ['b'] },
  { name: 'an object whose kind proved to be cluster-wide', listed: 'x/a x/b x/c', rendered: 'x/a b', pruned: ['c'] },
  {
    name: 'a whole namespace that left the repository',
    listed: 'x/a tools/b',
    rendered: 'x/a',
    before: { commit: '1', env: 'x', version: 'v1' },
    now: { commit: '2', env: 'x', version: 'v2' },
    pruned: ['b'],
  },
  {
    name: 'a namespace that was edited out at the same commit',
    listed: 'x/a tools/b',
    rendered: 'x/a',
    before: { commit: '1' },
    now: { commit: '1' },
    pruned: ['b'],
  },
  { name: 'everything at once', listed: 'x/a x/b', rendered: 'y/c', held: ['a', 'b'] },
  {
    name: 'the namespace that another var named',
    listed: 'role shop-z/a binding-z',
    rendered: 'role shop-x/a',
    before: { commit: '1', env: 'z' },
    now: { commit: '2', env: 'x' },
    held: ['a', 'binding-z'],
  },
  {
    name: 'a namespace that other vars chose at this commit',
    listed: 'role blue/a',
    rendered: 'role green/a',
    before: { commit: '1', flip: 'yes' },
    now: { commit: '1', flip: 'no' },
    held: ['a'],
  },
  {
    name: 'the namespace of a default that a var now overrides',
    listed: 'role staging/a',
    rendered: 'role x/a',
    before: {},
    now: { env: 'x' },
    held: ['a'],
  },
  {
    name: 'a namespace without a record, where a var names one',
    listed: 'role z/a',
    rendered: 'role x/a',
    now: { env: 'x' },
    held: ['a'],
  },
  {
    name: 'a namespace without a record, and a version',
    listed: 'team1/a z/b',
    rendered: 'team1/a',
    now: { version: '1' },
    pruned: ['b'],
  },
])('$name', ({ listed, rendered, before, now, pruned = [], held }) => {
  const items = listed.split(' ').map((text) => item(text))
  const recorded = before ? items.flatMap(({ namespace }) => namespace ?? []) : []
  const contents = {
    items: new Map(items.map((each) => [keyOfItem(each), each])),
    namespaces: new Map(recorded.map((namespace) => [namespace, namespaceRecord(namespace, variant(before))])),
  }
  const orphans = findOrphans(
    contents,
    rendered.split(' ').map((text) => idOfItem(item(text))),
    variant(now),
  )
  expect([orphans.candidates.map(({ name }) => name), orphans.held?.items.map(({ name }) => name)]).toEqual([
    pruned,
    held,
  ])
})

const live = (metadata = {}) => ({
  live: { metadata: { uid: 'ours', creationTimestamp: '2020-01-01T00:00:00Z', ...metadata } },
})
const APPLIED = { uid: 'new', annotations: { 'kubectl.kubernetes.io/last-applied-configuration': '{}' } }
const FUTURE = '2999-01-01T00:00:00Z'

test.each([
  { name: 'ours', state: live(), action: 'delete' },
  { name: 'gone', state: {}, action: 'release' },
  { name: 'about to be created', fields: { pendingUntil: FUTURE }, state: {}, action: 'keep' },
  {
    name: 'created by a run that was killed',
    fields: { uid: undefined, pendingUntil: FUTURE },
    state: live(APPLIED),
    action: 'delete',
  },
  { name: 'unreadable', state: { unreadable: new ApiError('forbidden', 'no') }, action: 'keep' },
  { name: 'replaced', state: live(APPLIED), action: 'release' },
  { name: 'annotated', state: live({ annotations: { 'kontemplate.io/prune': 'false' } }), action: 'release' },
  { name: 'kept by its chart', state: live({ annotations: { 'helm.sh/resource-policy': 'keep' } }), action: 'release' },
  { name: 'taken over', state: live(), isTakenOver: true, action: 'release' },
  { name: 'held', fields: { held: true }, state: live(), action: 'keep' },
  { name: 'a claim', fields: { kind: 'PersistentVolumeClaim' }, state: live(), action: 'release' },
])('an orphan that is $name: $action', ({ fields, state, isTakenOver = false, action }) => {
  expect(pruneDecisionFor(item('x/a', fields), state, () => isTakenOver, Date.now()).action).toBe(action)
})

describe('commits', () => {
  const isAncestor = async (commit, other) => (other === '?' ? undefined : commit <= other)
  test.each([
    { name: 'a later commit of the whole file', deploys: [['3']], sets: ['api'], result: { later: '3' } },
    { name: 'a later commit of another set', deploys: [['1'], ['3', ['web']]], sets: ['api'], result: {} },
    { name: 'a later commit of one set, for the whole file', deploys: [['1'], ['3', ['web']]], result: { later: '3' } },
    { name: 'a set that went back', deploys: [['3'], ['1', ['api']]], sets: ['api'], result: {} },
    { name: 'the whole file that went back', deploys: [['3', ['api']], ['1']], sets: ['api'], result: {} },
    { name: 'the same commit', deploys: [['2']], result: {} },
    { name: 'a commit that nobody knows', deploys: [['?']], result: { unknown: '?' } },
  ])('$name', async ({ deploys, sets, result }) => {
    const contents = { commits: new Map() }
    for (const [commit, ofSets] of deploys) recordCommit(contents, commit, ofSets)
    expect(await successionOf('2', sets, contents, isAncestor)).toEqual(result)
  })
})

test("the first release's inventory opens whole, and a damaged record beside it is dropped", () => {
  const objects = `[\n${JSON.stringify(item('x/a', { held: true }))},\n${JSON.stringify(item('x/b', { pendingUntil: FUTURE }))}\n]\n`
  const data = { formatVersion: '1', repository: 'example/shop', clusterFile: 'prod.yaml', objects }
  const name = { namespace: 'x', name: 'inventory' }
  const contents = decodeInventory({ data: { ...data, locks: '[{', commits: '{"a": 1}' } }, name)
  expect(encodeInventory(contents, name).data).toEqual({ ...data, location: 'x/inventory' })
})

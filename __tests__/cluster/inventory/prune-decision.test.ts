import { expect, test } from '@jest/globals'
import { ApiError } from '../../../src/cluster/api/errors.js'
import { itemFor } from '../../../src/cluster/inventory/contents.js'
import { decidePruning } from '../../../src/cluster/inventory/prune-decision.js'
import { idOf } from '../../../src/kubernetes/identity.js'

const GROUPS = { Deployment: 'apps/', ReplicaSet: 'apps/', Job: 'batch/', CronJob: 'batch/', Widget: 'example.com/' }
const FUTURE = '2999-01-01T00:00:00Z'

/** `Kind/name`, which is its UID too. Its pods read the ConfigMap `uses`. */
function live(uid, { owner, uses, optional, metadata, replicas, status } = {}) {
  const [kind, name] = uid.split('/')
  const pod = { containers: [{ envFrom: uses ? [{ configMapRef: { name: uses, optional } }] : [] }] }
  const workload = { replicas, template: { spec: pod } }
  const ownerReferences = owner ? [{ uid: owner }] : []
  return {
    apiVersion: `${GROUPS[kind] ?? ''}v1`,
    kind,
    metadata: { name, namespace: 'shop', uid, ownerReferences, creationTimestamp: '2020-01-01T00:00:00Z', ...metadata },
    spec: { Pod: pod, CronJob: { jobTemplate: { spec: workload } } }[kind] ?? workload,
    status,
  }
}

const orphan = (object, fields) => ({
  item: { ...itemFor(idOf(object)), uid: object.metadata.uid, ...fields },
  live: object,
})
const decide = (orphans, evidence) => [
  ...decidePruning(orphans, {
    rendered: [],
    neighbours: [],
    otherInventoryOf: () => undefined,
    now: 0,
    ...evidence,
  }).values(),
]

const OLD = live('ConfigMap/old')
const annotated = (annotations, metadata) => live('ConfigMap/old', { metadata: { annotations, ...metadata } })
const REPLACED = annotated({ 'kubectl.kubernetes.io/last-applied-configuration': '{}' }, { uid: 'new' })

test.each([
  { name: 'ours', action: 'delete' },
  { name: 'gone', state: { live: undefined }, action: 'release' },
  { name: 'about to be created', fields: { pendingUntil: FUTURE }, state: { live: undefined }, action: 'keep' },
  {
    name: 'created by a run that was killed',
    fields: { uid: undefined, pendingUntil: FUTURE },
    state: { live: REPLACED },
    action: 'delete',
  },
  { name: 'unreadable', state: { live: undefined, unreadable: new ApiError('forbidden', 'no') }, action: 'keep' },
  { name: 'replaced', state: { live: REPLACED }, action: 'release' },
  { name: 'annotated', state: { live: annotated({ 'kontemplate.io/prune': 'false' }) }, action: 'release' },
  { name: 'kept by its chart', state: { live: annotated({ 'helm.sh/resource-policy': 'keep' }) }, action: 'release' },
  { name: 'taken over', evidence: { otherInventoryOf: () => 'shop/other' }, action: 'release' },
  { name: 'held', fields: { held: true }, action: 'keep' },
  { name: 'a claim', fields: { kind: 'PersistentVolumeClaim' }, action: 'release' },
  {
    name: 'rendered under another key',
    fields: { namespace: 'guessed' },
    evidence: { rendered: [{ live: OLD }] },
    action: 'release',
  },
  { name: 'decided on after a read that failed', evidence: { failedRead: 'a list' }, action: 'keep' },
])('an orphan that is $name: $action', ({ fields, state, evidence, action }) => {
  expect(decide([{ ...orphan(OLD, fields), ...state }], evidence)[0].action).toBe(action)
})

const owned = (uid, settings) => live(uid, { owner: 'Widget/w', ...settings })

test.each([
  { name: 'a rendered object', rendered: [owned('Secret/s')], keptFor: 'Secret shop/s' },
  {
    name: 'a rendered object through another',
    neighbours: [owned('Widget/mid')],
    rendered: [live('Secret/s', { owner: 'Widget/mid' })],
    keptFor: 'Secret shop/s',
  },
  { name: 'a claim that the inventory lists', others: [owned('PersistentVolumeClaim/data')], keptFor: 'shop/data' },
  { name: "another inventory's object", neighbours: [owned('Service/theirs')], keptFor: 'Service shop/theirs' },
  { name: 'what a pod uses', neighbours: [owned('ConfigMap/c'), live('Pod/p', { uses: 'c' })], keptFor: 'Pod shop/p' },
  {
    name: 'what only its own pod uses',
    neighbours: [owned('ConfigMap/c'), owned('Pod/p', { uses: 'c' })],
    dependents: ['c', 'p'],
  },
  { name: 'another orphan', others: [owned('Secret/s')], dependents: [] },
  { name: 'its own owner', self: { owner: 'Widget/mid' }, neighbours: [owned('Widget/mid')], dependents: ['mid'] },
  {
    name: 'nothing, but has a rendered owner',
    self: { owner: 'Secret/s' },
    rendered: [live('Secret/s')],
    dependents: [],
  },
])('an orphan that owns $name', ({ self, others = [], rendered = [], neighbours = [], keptFor, dependents }) => {
  const [decision] = decide(
    [live('Widget/w', self), ...others].map((object) => orphan(object)),
    {
      rendered: rendered.map((object) => ({ live: object })),
      neighbours,
      otherInventoryOf: ({ metadata }) => (metadata.name === 'theirs' ? 'shop/other' : undefined),
    },
  )
  if (keptFor)
    expect(decision).toMatchObject({
      action: 'keep',
      reason: expect.stringContaining(keptFor),
      advice: { severity: 'notice' },
    })
  else expect([decision.action, decision.dependents.map(({ name }) => name)]).toEqual(['delete', dependents])
})

const uses = 'old'
const web = (settings) => live('Deployment/web', settings)
const podsOfWeb = (settings) => [
  live('ReplicaSet/r', { owner: 'Deployment/web', uses, ...settings }),
  live('Pod/p', { owner: 'ReplicaSet/r', uses, ...settings }),
]
const cronJob = { live: live('CronJob/c', { uses }), coming: live('CronJob/c', { uses: 'new' }) }
const COMPLETE = { conditions: [{ type: 'Complete', status: 'True' }] }

test.each([
  { name: "someone else's pod", neighbours: [live('Pod/p', { uses })], action: 'keep' },
  { name: 'a workload that is scaled to zero', neighbours: [web({ uses, replicas: 0 })], action: 'keep' },
  {
    name: 'a pod in another namespace',
    neighbours: [live('Pod/p', { uses, metadata: { namespace: 'x' } })],
    action: 'delete',
  },
  {
    name: 'a pod that has ended',
    neighbours: [live('Pod/p', { uses, status: { phase: 'Failed' } })],
    action: 'delete',
  },
  {
    name: 'a pod that is being deleted',
    neighbours: [live('Pod/p', { uses, metadata: { deletionTimestamp: FUTURE } })],
    action: 'delete',
  },
  { name: 'an earlier ReplicaSet', neighbours: [live('ReplicaSet/r', { uses, replicas: 0 })], action: 'delete' },
  { name: 'a rendered workload', rendered: [{ live: web({ uses }) }], action: 'keep' },
  { name: 'a workload that is yet to be created', rendered: [{ coming: web({ uses }) }], action: 'keep' },
  {
    name: 'a rendered workload that can do without',
    rendered: [{ live: web({ uses, optional: true }) }],
    neighbours: podsOfWeb({ optional: true }),
    action: 'delete',
  },
  {
    name: 'pods that the deploy will replace',
    rendered: [{ live: web({ uses }), coming: web() }],
    neighbours: [web({ uses }), ...podsOfWeb()],
    action: 'delete',
  },
  {
    name: 'pods that the deploy has not replaced',
    rendered: [{ live: web() }],
    neighbours: podsOfWeb(),
    action: 'keep',
  },
  {
    name: "a CronJob's Job",
    rendered: [cronJob],
    neighbours: [live('Job/j', { owner: 'CronJob/c', uses })],
    action: 'keep',
  },
  {
    name: "a CronJob's finished Job",
    rendered: [cronJob],
    neighbours: [live('Job/j', { owner: 'CronJob/c', uses, status: COMPLETE })],
    action: 'delete',
  },
  { name: 'a workload that is pruned too', others: [web({ uses })], neighbours: podsOfWeb(), action: 'delete' },
  {
    name: 'an orphan that is kept as an owner',
    others: [web({ uses })],
    rendered: [{ live: live('Secret/s', { owner: 'Deployment/web' }) }],
    action: 'keep',
  },
])('a ConfigMap that is used by $name: $action', ({ others = [], rendered = [], neighbours = [], action }) => {
  expect(
    decide(
      [OLD, ...others].map((object) => orphan(object)),
      { rendered, neighbours },
    )[0].action,
  ).toBe(action)
})

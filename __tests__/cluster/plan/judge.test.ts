import { describe, expect, test } from '@jest/globals'
import { Discovery } from '../../../src/cluster/api/discovery.js'
import { errorFromStatus } from '../../../src/cluster/api/errors.js'
import { overwriteOf } from '../../../src/cluster/deploy/overwritten.js'
import { hookEntries, hookEventsOf } from '../../../src/cluster/plan/hooks.js'
import { intentOf } from '../../../src/cluster/plan/intent.js'
import { judge, planWithoutDryRun } from '../../../src/cluster/plan/judge.js'
import { keepingLive } from '../../../src/cluster/plan/kept-fields.js'
import { obstaclesIn } from '../../../src/cluster/plan/obstacles.js'
import { parseClusterFile } from '../../../src/config/cluster-file.js'
import { parseKubectlArgs } from '../../../src/config/kubectl-args.js'
import { idOf } from '../../../src/kubernetes/identity.js'
import { LAST_APPLIED } from '../../../src/kubernetes/live.js'
import { ANSWERS } from '../api/answers.js'

const object = (apiVersion, kind, name, fields = {}) => ({
  apiVersion,
  kind,
  ...fields,
  metadata: { name, namespace: 'new', ...fields.metadata },
})
const settings = (data = { key: 'value' }) => object('v1', 'ConfigMap', 'settings', { data })
const pod = (image) => ({ metadata: { labels: { app: 'web' } }, spec: { containers: [{ name: 'app', image }] } })
const web = ({ image = 'app:1', metadata = {}, ...spec } = {}) =>
  object('apps/v1', 'Deployment', 'web', {
    metadata,
    spec: { selector: { matchLabels: { app: 'web' } }, template: pod(image), ...spec },
  })
const job = (image, condition) =>
  object('batch/v1', 'Job', 'task', {
    spec: { template: pod(image) },
    ...(condition && { status: { conditions: [{ type: condition, status: 'True' }] } }),
  })
/** As a client-side apply of `manifest` leaves it, with `edits` since. */
const applied = (manifest, edits = {}) => ({
  ...manifest,
  ...edits,
  metadata: { ...manifest.metadata, annotations: { [LAST_APPLIED]: JSON.stringify(manifest) } },
})

function examined(wanted, live, { verb = 'apply', hook = undefined, kept = [] } = {}) {
  const id = idOf(wanted)
  const at = { file: 'app.yaml', line: 1 }
  const manifest = {
    id,
    object: wanted,
    set: 'app',
    at,
    locate: () => at,
    args: parseKubectlArgs({ args: [] }, false),
    hook,
  }
  const placed = { id, manifest, cluster: { api: { isRelayed: true, discovery: new Discovery([]) } } }
  return {
    ...placed,
    live,
    intent: intentOf(placed, live, { verb, serverSide: false, forceConflicts: false, kept, isAutoscaled: false }),
  }
}

test.each([
  { name: 'an object that is as it was applied', wanted: settings(), live: applied(settings()), action: 'unchanged' },
  { name: 'one that was edited', wanted: settings(), live: applied(settings(), { data: { key: 'edited' } }) },
  { name: 'one that was made by hand', wanted: settings(), live: settings() },
  { name: 'a new one', wanted: settings() },
  { name: 'a Job that has failed', wanted: job('task'), live: job('task', 'Failed'), action: 'recreate' },
  { name: 'creating what exists', wanted: settings(), live: settings(), verb: 'create', action: 'error' },
  { name: 'replacing what does not', wanted: settings(), verb: 'replace', action: 'error' },
])('without a dry run, $name is $action', ({ wanted, live, verb, action }) => {
  expect(planWithoutDryRun(examined(wanted, live, { verb }), false)?.action).toBe(action)
})

const OTHER_SELECTOR = { selector: { matchLabels: { app: 'web', tier: 'a' } } }
const RECREATABLE = { annotations: { 'kontemplate.io/recreate': 'true' } }
const changed = { wanted: settings({ key: 'new' }), live: applied(settings()) }

test.each([
  { name: 'accepted and new', wanted: settings(), answer: settings(), entry: { action: 'create' } },
  { name: 'accepted and changed', ...changed, answer: changed.wanted, entry: { action: 'update' } },
  {
    name: 'equal, but not recorded',
    wanted: settings(),
    live: settings(),
    answer: applied(settings()),
    entry: { action: 'unchanged', write: true },
  },
  {
    name: 'forbidden in a review',
    ...changed,
    answer: 'forbidden',
    isReview: true,
    entry: { action: 'update', unchecked: 'the credentials are read-only' },
  },
  { name: 'forbidden in a deploy', ...changed, answer: 'forbidden', entry: { action: 'error' } },
  {
    name: 'forbidden in a deploy, but as rendered',
    wanted: settings(),
    live: settings(),
    answer: 'forbidden',
    entry: { action: 'unchanged', write: false },
  },
  {
    name: 'denied in words that sound like an outage',
    ...changed,
    answer: 'policyDenial',
    isReview: true,
    entry: { action: 'error' },
  },
  {
    name: 'denied by a policy that changes too',
    ...changed,
    answer: 'policyDenial',
    beside: object('admissionregistration.k8s.io/v1', 'ValidatingAdmissionPolicy', 'policy'),
    entry: { action: 'update', dependent: true },
  },
  {
    name: 'behind a webhook that is down',
    ...changed,
    answer: 'webhookDown',
    entry: { action: 'update', unchecked: 'a webhook does not answer' },
  },
  {
    name: 'in a namespace that is missing',
    wanted: settings(),
    answer: 'missingNamespace',
    entry: { action: 'error', error: { hint: expect.stringContaining('Create the namespace') } },
  },
  {
    name: 'in a namespace that is new',
    wanted: settings(),
    answer: 'missingNamespace',
    beside: object('v1', 'Namespace', 'new'),
    entry: { action: 'create', unchecked: 'its Namespace new is new' },
  },
  {
    name: 'a pod whose account is new',
    wanted: object('v1', 'Pod', 'app', pod('app')),
    answer: 'missingAccount',
    beside: object('v1', 'ServiceAccount', 'app'),
    entry: { action: 'create', dependent: true },
  },
  {
    name: 'in conflict',
    ...changed,
    answer: 'fieldConflict',
    entry: { action: 'error', error: { message: expect.stringContaining('"operator": .data.key') } },
  },
  {
    name: 'invalid',
    wanted: web({ replicas: -1, metadata: RECREATABLE }),
    live: applied(web()),
    answer: 'negativeReplicas',
    entry: { action: 'error' },
  },
  {
    name: 'immutable',
    wanted: web(OTHER_SELECTOR),
    live: applied(web()),
    answer: 'immutableSelector',
    entry: { action: 'error', after: { spec: OTHER_SELECTOR } },
  },
  {
    name: 'immutable and annotated',
    wanted: web({ ...OTHER_SELECTOR, metadata: RECREATABLE }),
    live: applied(web()),
    answer: 'immutableSelector',
    entry: { action: 'recreate' },
  },
])('an object that is $name', ({ wanted, live, answer, beside, isReview = false, entry }) => {
  const obstacleOf = obstaclesIn(() => (beside ? [examined(beside)] : []))
  const circumstances = { isReview, obstacleOf, unstartedJobs: new Set(), schemas: { byObject: new Map() } }
  const result = typeof answer === 'string' ? errorFromStatus(ANSWERS[answer]) : answer
  expect(judge(examined(wanted, live), result, circumstances)).toMatchObject(entry)
})

describe('keepLive', () => {
  const rulesOf = (path) =>
    parseClusterFile(`include: [{name: app}]\nkeepLive:\n  - path: '${path}'\n`, 'prod.yaml', () => {}).sets[0].keepLive
  const ports = (...pairs) => ({ ports: pairs.map(([port, nodePort]) => ({ port, nodePort })) })
  test.each([
    { path: 'spec.a', wanted: { a: 1, b: 1 }, live: { a: 2, b: 2 }, result: { a: 2, b: 1 } },
    { path: 'spec.a', wanted: { a: 1 }, live: {}, result: { a: 1 } },
    { path: 'spec.a.b', wanted: {}, live: { a: { b: 2, c: 2 } }, result: { a: { b: 2 } } },
    { path: 'spec.*', wanted: { a: 1, b: 1 }, live: { a: 2, c: 2 }, result: { a: 2, b: 1, c: 2 } },
    { path: 'spec["a.b"]', wanted: { 'a.b': 1 }, live: { 'a.b': 2 }, result: { 'a.b': 2 } },
    {
      path: 'spec.ports[*].nodePort',
      wanted: ports([80, 1], [81, 1]),
      live: ports([81, 3], [80, 2]),
      result: ports([80, 2], [81, 3]),
    },
    {
      path: 'spec.ports[81].nodePort',
      wanted: ports([80, 1], [81, 1]),
      live: ports([81, 3], [80, 2]),
      result: ports([80, 1], [81, 3]),
    },
    { path: 'spec.ports[82]', wanted: ports([80, 1]), live: ports([80, 2], [82, 2]), result: ports([80, 1], [82, 2]) },
  ])('$path over $live', ({ path, wanted, live, result }) => {
    expect(keepingLive({ spec: wanted }, { spec: live }, [rulesOf(path)[0].path])).toEqual({ spec: result })
  })

  test.each(['', 'spec..replicas', 'spec.ports[', 'spec.ports[]', 'data["a]', 'spec replicas', 'metadata.name'])(
    'the path %j is an error at its line',
    (path) => {
      expect(() => rulesOf(path)).toThrow(
        expect.objectContaining({ problems: [expect.objectContaining({ at: { file: 'prod.yaml', line: 3 } })] }),
      )
    },
  )
})

test.each([
  { name: 'a first deploy', actions: ['create'], occasion: 'install', runs: ['before create'] },
  {
    name: 'a change',
    actions: ['unchanged', 'create'],
    live: job('task', 'Complete'),
    occasion: 'upgrade',
    runs: ['before recreate', 'after recreate'],
  },
  { name: 'no change', actions: ['unchanged'], live: job('task', 'Complete'), runs: ['before unchanged'] },
  {
    name: 'no change after a hook has failed',
    actions: ['unchanged'],
    live: job('task', 'Failed'),
    occasion: 'upgrade',
    runs: ['before recreate', 'after recreate'],
  },
  {
    name: 'no change after a run that was killed',
    actions: ['unchanged'],
    unfinished: 'upgrade',
    occasion: 'upgrade',
    runs: ['before create', 'after recreate'],
  },
])('hooks on $name', ({ actions, live, unfinished, occasion, runs }) => {
  const hook = examined(job('task'), live, {
    hook: { events: ['pre-install', 'pre-upgrade', 'post-upgrade'], weight: 0, deletePolicies: [] },
  })
  const others = actions.map((action) => ({ ...examined(settings()), action }))
  expect(hookEventsOf([hook], others, new Map(unfinished && [['app', unfinished]])).get('app')).toBe(occasion)
  expect(hookEntries(hook, occasion).map((entry) => `${entry.hook} ${entry.action}`)).toEqual(runs)
})

const byManager = (live, manager) => ({
  ...live,
  metadata: { ...live.metadata, managedFields: [{ manager, operation: 'Update', fieldsV1: {} }] },
})

test.each([
  {
    name: 'a new image',
    wanted: web(),
    live: applied(web(), { spec: web({ image: 'app:2' }).spec }),
    says: /containers\[app\].image/,
  },
  {
    name: 'a new image by a controller',
    wanted: web(),
    live: byManager(applied(web(), { spec: web({ image: 'app:2' }).spec }), 'updater'),
    says: /image/,
  },
  {
    name: 'another apply that only adds',
    wanted: web(),
    live: applied(web({ paused: true })),
    says: /applied another version/,
  },
  { name: 'a field that it never set', wanted: web(), live: applied(web(), { spec: web({ paused: true }).spec }) },
  {
    name: "an autoscaler's replicas",
    wanted: web({ replicas: 1 }),
    live: applied(web({ replicas: 1 }), { spec: web({ replicas: 5 }).spec }),
  },
  {
    name: 'a hand edit',
    wanted: settings(),
    live: byManager(applied(settings(), { data: { key: 'x' } }), 'kubectl-edit'),
    says: /data.key/,
  },
  {
    name: 'a placeholder that a controller fills in',
    wanted: settings(),
    live: byManager(applied(settings(), { data: { key: 'x' } }), 'injector'),
  },
  {
    name: 'a kept field',
    wanted: settings(),
    live: applied(settings(), { data: { key: 'x' } }),
    kept: [['data', 'key']],
  },
])('while a run waits, $name', ({ wanted, live, kept, says }) => {
  const { id, manifest, intent } = examined(wanted, undefined, { kept })
  expect(overwriteOf({ id, manifest }, intent, applied(wanted), live)).toEqual(says && expect.stringMatching(says))
})

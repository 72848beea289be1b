import { expect, test } from '@jest/globals'
import { inHookOrder } from '../../../src/cluster/deploy/hooks.js'
import { byWave, deletionOrder, phaseOf } from '../../../src/cluster/deploy/order.js'

const at = (apiVersion, kind, { set = 'app', name = kind, object = {}, weight = 0 } = {}) => ({
  id: { apiVersion, kind, name },
  manifest: { set, object, hook: { weight } },
})
const names = (groups) => groups.map((group) => group.map(({ id }) => id.name).join(' '))

test.each(
  [
    ['v1', 'Namespace', 'definitions'],
    ['apiextensions.k8s.io/v1', 'CustomResourceDefinition', 'definitions'],
    ['v1', 'Secret', 'configuration'],
    ['rbac.authorization.k8s.io/v1', 'Role', 'configuration'],
    ['rbac.authorization.k8s.io/v1', 'RoleBinding', 'bindings'],
    ['v1', 'Secret', 'bindings', { type: 'kubernetes.io/service-account-token' }],
    ['batch/v1', 'CronJob', 'workloads'],
    ['networking.k8s.io/v1', 'Ingress', 'workloads'],
    ['admissionregistration.k8s.io/v1', 'MutatingWebhookConfiguration', 'extensions'],
    ['example.com/v1', 'Namespace', 'custom'],
    ['gateway.networking.k8s.io/v1', 'Gateway', 'custom'],
  ].map(([apiVersion, kind, phase, object]) => ({ apiVersion, kind, phase, object })),
)('$apiVersion $kind goes with the $phase', ({ apiVersion, kind, phase, object }) => {
  expect(phaseOf(at(apiVersion, kind, { object }))).toBe(phase)
})

test.each([
  { name: 'sets without needs go together', needs: { a: [], b: [] }, waves: ['a b'] },
  { name: 'a chain goes one by one', needs: { c: ['b'], b: ['a'], a: [] }, waves: ['a', 'b', 'c'] },
  { name: 'a diamond', needs: { a: [], b: ['a'], c: ['a'], d: ['b', 'c'] }, waves: ['a', 'b c', 'd'] },
  {
    name: 'a set that needs its own group does not wait for itself',
    needs: { a: ['a'], b: ['a', 'b'] },
    waves: ['a', 'b'],
  },
])('$name', ({ needs, waves }) => {
  const sets = Object.entries(needs).map(([name, ofSet]) => ({ name, needs: ofSet }))
  const objects = sets.map(({ name }) => at('v1', 'ConfigMap', { set: name, name }))
  expect(names(byWave(objects, sets).map((wave) => wave.objects))).toEqual(waves)
})

test('deleting reverses the waves and their phases, with the definitions last', () => {
  const sets = [
    { name: 'operator', needs: [] },
    { name: 'app', needs: ['operator'] },
  ]
  const objects = [
    at('v1', 'Namespace'),
    at('v1', 'ConfigMap'),
    at('example.com/v1', 'Widget'),
    at('apps/v1', 'Deployment', { set: 'operator' }),
  ]
  expect(names(deletionOrder(objects, sets))).toEqual(['Widget', 'ConfigMap', 'Deployment', 'Namespace'])
})

test('hooks go by weight, then name, and a Job after its namesakes', () => {
  const hooks = [
    at('batch/v1', 'Job', { name: 'b' }),
    at('rbac.authorization.k8s.io/v1', 'RoleBinding', { name: 'b' }),
    at('v1', 'ServiceAccount', { name: 'b' }),
    at('batch/v1', 'Job', { name: 'a', weight: 10 }),
    at('batch/v1', 'Job', { name: 'z', weight: -5 }),
    at('batch/v1', 'Job', { name: 'a' }),
  ]
  expect(inHookOrder(hooks).map(({ id }) => `${id.kind}/${id.name}`)).toEqual([
    'Job/z',
    'Job/a',
    'ServiceAccount/b',
    'RoleBinding/b',
    'Job/b',
    'Job/a',
  ])
})

// The end-to-end property test compares the common kinds with a real server. These are the cases that it does not make.
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { LAST_APPLIED } from '../../src/kubernetes/live.js'
import { immutableChanges } from '../../src/kubernetes/prediction/immutable.js'
import { predict } from '../../src/kubernetes/prediction/predict.js'
import { bundledCatalogue } from '../../src/kubernetes/schema/catalogue.js'
import { Schema } from '../../src/kubernetes/schema/schema.js'

const custom = (spec) => Schema.ofCustomResource({ type: 'object', properties: { spec: parse(spec) } })
const recorded = (previous, managedFields) => ({
  annotations: { [LAST_APPLIED]: JSON.stringify(previous) },
  managedFields,
})
const RECORD = { 'f:metadata': { 'f:annotations': { [`f:${LAST_APPLIED}`]: {} } } }
const STEPS = { 'f:spec': { 'f:steps': {} } }

test.each([
  { who: 'a webhook', managers: [{ ...RECORD, ...STEPS }], steps: [{ run: 'a', shell: 'sh' }] },
  { who: 'a person', managers: [RECORD, STEPS], steps: [{ run: 'a' }] },
])("a field that $who added to an item of a custom resource's list", ({ managers, steps }) => {
  const wanted = { spec: { steps: [{ run: 'a' }] } }
  const metadata = recorded(
    wanted,
    managers.map((fieldsV1) => ({ fieldsV1 })),
  )
  const live = { metadata, spec: { steps: [{ run: 'a', shell: 'sh' }] } }
  expect(predict({ live, wanted, schema: Schema.ofCustomResource() }).after.spec).toEqual({ steps })
})

test('a default that an older server lacks is not added, and its null stays', () => {
  const spec = (replicas) => ({
    replicas,
    template: { metadata: { creationTimestamp: null, labels: { n: `${replicas}` } } },
  })
  const live = { apiVersion: 'apps/v1', kind: 'StatefulSet', metadata: {}, spec: spec(1) }
  const wanted = { spec: { replicas: 2, template: { metadata: { labels: { n: '2' } } } } }
  expect(predict({ live, wanted, schema: bundledCatalogue(live) }).after.spec).toEqual(spec(2))
})

test('ports that share a number stay apart', () => {
  const port = (protocol) => ({ port: 53, targetPort: 53, protocol })
  const live = { apiVersion: 'v1', kind: 'Service', metadata: {}, spec: { ports: [port('TCP')] } }
  const wanted = { spec: { ports: [{ port: 53 }, { port: 53, protocol: 'UDP' }] } }
  expect(predict({ live, wanted, schema: bundledCatalogue(live) }).after.spec.ports).toEqual([port('TCP'), port('UDP')])
})

test('a server-side apply refuses a null in a custom resource, unless the field has a default or takes one', () => {
  const schema = custom('{type: object, properties: {a: {type: string}, b: {default: x}, c: {nullable: true}}}')
  const wanted = { spec: { a: null, b: null, c: null } }
  expect(predict({ live: {}, wanted, schema, manager: 'kubectl' })).toMatchObject({
    after: { spec: { b: 'x', c: null } },
    refusedNulls: [['spec', 'a']],
  })
})

const FIXED = 'x-kubernetes-validations: [{rule: oldSelf==self}]'
const LIST = `type: array, items: {properties: {size: {${FIXED}}}}`

test.each([
  [`{properties: {a: {${FIXED}}}}`, '{a: 1}', '{a: 2}', ['spec.a']],
  [`{properties: {a: {${FIXED}}}}`, '{}', '{a: 2}', []],
  ['{x-kubernetes-validations: [{rule: self.a == oldSelf.a}]}', '{a: 1, b: 1}', '{a: 2, b: 2}', ['spec.a']],
  ['{x-kubernetes-validations: [{rule: self == oldSelf || self > 0}]}', '1', '2', []],
  [`{x-kubernetes-list-type: set, ${FIXED}}`, '[a, b]', '[b, a]', []],
  [`{${LIST}}`, '[{size: 1}]', '[{size: 2}]', []],
  [
    `{${LIST}, x-kubernetes-list-type: map, x-kubernetes-list-map-keys: [id]}`,
    '[{id: a, size: 1}]',
    '[{id: b}, {id: a, size: 2}]',
    ['spec.1.size'],
  ],
])('the rules of %s, from %s to %s', (schema, before, after, fields) => {
  const changes = immutableChanges({ spec: parse(before) }, { spec: parse(after) }, custom(schema))
  expect(changes.map((path) => path.join('.'))).toEqual(fields)
})

test.each([
  [
    'v1 Pod',
    'spec: {containers: [{image: a}]}',
    'spec: {containers: [{image: b, tty: true}]}',
    ['spec.containers.0.tty'],
  ],
  ['v1 PersistentVolumeClaim', '{status: {phase: Bound}}', 'spec: {resources: {requests: {storage: 2Gi}}}', []],
  ['v1 Service', 'spec: {clusterIP: 10.0.0.1}', 'spec: {clusterIP: None}', ['spec.clusterIP']],
  ['v1 Service', 'spec: {clusterIP: 10.0.0.1}', 'spec: {type: ExternalName}', []],
  ['batch/v1 Job', 'spec: {suspend: true}', 'spec: {template: {spec: {nodeSelector: {a: b}}}}', []],
  ['storage.k8s.io/v1 StorageClass', 'parameters: {a: b}', 'allowVolumeExpansion: true', ['parameters']],
])('what is immutable in %s, from %s to %s', (type, before, after, fields) => {
  const [apiVersion, kind] = type.split(' ')
  const live = { apiVersion, kind, ...parse(before) }
  expect(immutableChanges(live, parse(after), bundledCatalogue(live)).map((path) => path.join('.'))).toEqual(fields)
})

import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { formatServerPath } from '../../src/core/field-paths.js'
import { canonicalQuantity } from '../../src/kubernetes/quantity.js'
import { bundledCatalogue, renderedCatalogue } from '../../src/kubernetes/schema/catalogue.js'
import { findFaults } from '../../src/kubernetes/schema/faults.js'
import { certainFaults } from '../../src/manifests/checks/schema-problems.js'

const describeFaults = (faults) =>
  faults.map(({ kind, path, expected }) => `${formatServerPath(path)}: ${expected ?? kind}`)

describe('a built-in kind', () => {
  const faultsOf = (object) => describeFaults(findFaults(object, bundledCatalogue(object)))
  const inContainer = (fields) =>
    faultsOf({ apiVersion: 'v1', kind: 'Pod', spec: { containers: [{ name: 'app', ...parse(fields) }] } }).map(
      (fault) => fault.replace('spec.containers[0].', ''),
    )

  test.each([
    ['resources: {limits: {cpu: 1, memory: 1.5Gi}, requests: {cpu: 0.5, memory: 1e6}}'],
    ['{args: null, env: [{name: A, value: null}], imagePullPolicy: ""}'],
    ['livenessProbe: {httpGet: {port: http, httpHeaders: [{name: Empty}]}}'],
    ['resources: {limits: {memory: 128MB}}', 'resources.limits.memory: a quantity'],
    ['resources: {limits: {example.com/gpu: ""}}', 'resources.limits[example.com/gpu]: a quantity'],
    ['resources: []', 'resources: a map'],
    ['args: [--port, 80]', 'args[1]: text'],
    ['command: run', 'command: a list'],
    ['tty: "true"', 'tty: true or false'],
    ['ports: [{containerPort: "80"}]', 'ports[0].containerPort: a whole number'],
    ['ports: [{containerPort: 4294967376}]', 'ports[0].containerPort: a whole number that fits 32 bits'],
    ['ports: [{name: http}]', 'ports[0].containerPort: missing'],
    ['livenessProbe: {tcpSocket: {port: 1.5}}', 'livenessProbe.tcpSocket.port: a whole number or text'],
    ['imagePullPolicy: always', 'imagePullPolicy: one of "Always", "IfNotPresent", "Never"'],
    ['{Image: a, constructor: b}', 'Image: unknown', 'constructor: unknown'],
  ])('%s', (...[fields, ...faults]) => expect(inContainer(fields)).toEqual(faults))

  test.each([
    ['YQ==', true],
    ['YWJj\nZGVm\r\n', true],
    ['', true],
    ['YQ', false],
    ['YQ= ', false],
    ['a-_b', false],
  ])('%j is base64: %s', (key, valid) => {
    expect(faultsOf({ apiVersion: 'v1', kind: 'Secret', data: { key } })).toEqual(valid ? [] : ['data.key: base64'])
  })

  test('a field called "description" is known, and a free-form one takes anything', () => {
    expect(faultsOf({ apiVersion: 'scheduling.k8s.io/v1', kind: 'PriorityClass', description: 'a' })).toEqual([])
    expect(faultsOf({ apiVersion: 'apps/v1', kind: 'ControllerRevision', data: { a: [1] } })).toEqual([])
  })
})

describe('a custom resource', () => {
  function faultsOf(spec, resource) {
    const version = { name: 'v1', served: true, schema: { openAPIV3Schema: { type: 'object', properties: { spec } } } }
    const crd = {
      apiVersion: 'apiextensions.k8s.io/v1',
      kind: 'CustomResourceDefinition',
      spec: { group: 'example.com', names: { kind: 'Widget' }, versions: [version] },
    }
    const object = { apiVersion: 'example.com/v1', kind: 'Widget', ...resource }
    return describeFaults(findFaults(object, renderedCatalogue([crd])(object)))
  }

  test.each([
    ['{type: object}', '{a: 1}', 'spec.a: unknown'],
    ['{type: object, x-kubernetes-preserve-unknown-fields: true}', '{a: {b: 1}}'],
    ['{type: object, additionalProperties: {type: string}}', '{a: 1}', 'spec.a: text'],
    ['{type: object, required: [a, b], properties: {a: {default: 1}, b: {}}}', '{}', 'spec.b: missing'],
    [
      '{type: object, x-kubernetes-embedded-resource: true}',
      '{kind: A, metadata: {nme: a}}',
      'spec.metadata.nme: unknown',
    ],
    ['{type: integer, minimum: 1}', '0', 'spec: at least 1'],
    ['{type: number, maximum: 1, exclusiveMaximum: true}', '1', 'spec: less than 1'],
    ['{type: string, maxLength: 2}', '😀😀'],
    ['{type: array, minItems: 1}', '[]', 'spec: at least 1 items long'],
    ['{x-kubernetes-int-or-string: true, pattern: "^\\\\d+([KMGTPE]i)?$"}', '1GB', 'spec: a quantity'],
    ['{type: [nonsense], properties: 3, items: x, enum: 1, required: a, $ref: constructor}', '{a: 1}'],
  ])('%s with %s', (...[schema, spec, ...faults]) =>
    expect(faultsOf(parse(schema), { spec: parse(spec) })).toEqual(faults),
  )

  test('has the metadata of every object', () => {
    expect(faultsOf({}, { metadata: { name: 'a', lables: {} } })).toEqual(['metadata.lables: unknown'])
  })
})

test('a placeholder for an undecrypted value is no fault', () => {
  const faults = [{ path: ['spec', 'replicas'] }, { path: ['spec', 'ports', 0, 'port'] }, { path: ['spec', 'paused'] }]
  const undecrypted = [
    ['spec', 'replicas'],
    ['spec', 'ports'],
  ]
  expect(certainFaults(faults, { undecrypted })).toEqual([faults[2]])
})

test.each([
  [0.5, '500m'],
  ['1000m', '1'],
  ['1024Mi', '1Gi'],
  ['1.5Gi', '1536Mi'],
  ['0.5Ki', '512'],
  [1000000, '1M'],
  ['1e4', '10e3'],
  ['0.0000000001', '1n'],
  ['0Gi', '0'],
  ['1K', undefined],
  ['Mi', undefined],
])('the server stores the quantity %s as %s', (given, stored) => expect(canonicalQuantity(given)).toBe(stored))

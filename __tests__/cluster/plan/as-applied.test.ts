import { expect, test } from '@jest/globals'
import { isAsApplied } from '../../../src/cluster/plan/as-applied.js'
import { intentOf } from '../../../src/cluster/plan/intent.js'
import { parseKubectlArgs } from '../../../src/config/kubectl-args.js'
import { idOf } from '../../../src/kubernetes/identity.js'
import { object } from './in-memory.js'

const data = (values) => object('v1', 'ConfigMap', 'a', { data: values })
const thing = (spec) => object('example.com/v1', 'Thing', 'a', { spec })
const policy = (port) =>
  object('networking.k8s.io/v1', 'NetworkPolicy', 'a', {
    spec: { podSelector: {}, policyTypes: ['Ingress'], ingress: [{ ports: [port] }] },
  })
const fields = (...keys) => Object.fromEntries(keys.map((key) => [`f:${key}`, {}]))
const item = (name) => ({ [`k:{"name":"${name}"}`]: { '.': {}, ...fields('name') } })
const ofPolicy = { 'f:spec': fields('podSelector', 'policyTypes', 'ingress') }

test.each([
  { name: 'exactly the wanted fields', wanted: data({ a: '1' }), owned: { 'f:data': fields('a') }, is: true },
  {
    name: "beside another's key",
    wanted: data({ a: '1' }),
    live: data({ a: '1', b: '2' }),
    owned: { 'f:data': fields('a') },
    is: true,
  },
  { name: 'no field, and none is wanted', wanted: object('v1', 'ServiceAccount', 'a'), is: true },
  { name: 'no field, though the values are right', wanted: data({ a: '1' }), is: false },
  {
    name: 'a field with another value',
    wanted: data({ a: '1' }),
    live: data({ a: '2' }),
    owned: { 'f:data': fields('a') },
    is: false,
  },
  {
    name: 'a field that has left the manifest',
    wanted: data({ a: '1' }),
    live: data({ a: '1', b: '2' }),
    owned: { 'f:data': fields('a', 'b') },
    is: false,
  },
  {
    name: 'fields of a manifest that now has none',
    wanted: object('v1', 'ConfigMap', 'a'),
    live: data({ a: '1' }),
    owned: { 'f:data': fields('a') },
    is: false,
  },
  {
    name: 'one field in place of another',
    wanted: data({ a: '1' }),
    live: data({ a: '1', b: '2' }),
    owned: { 'f:data': fields('b') },
    is: false,
  },
  {
    name: 'the fields of another version',
    wanted: thing({ a: 1 }),
    owned: { 'f:spec': fields('a') },
    apiVersion: 'example.com/v2',
    is: false,
  },
  {
    name: 'the items of a list',
    wanted: thing({ list: [{ name: 'x' }, { name: 'y' }] }),
    owned: { 'f:spec': { 'f:list': { ...item('x'), ...item('y') } } },
    is: true,
  },
  {
    name: 'only one of the items',
    wanted: thing({ list: [{ name: 'x' }, { name: 'y' }] }),
    owned: { 'f:spec': { 'f:list': item('x') } },
    is: false,
  },
  {
    name: 'the members of a set',
    wanted: thing({ set: ['x'] }),
    owned: { 'f:spec': { 'f:set': { 'v:"x"': {} } } },
    is: true,
  },
  {
    name: 'an atomic map that holds more',
    wanted: thing({ map: { a: 1 } }),
    live: thing({ map: { a: 1, b: 2 } }),
    owned: { 'f:spec': fields('map') },
    is: false,
  },
  {
    name: 'an atomic list with a default',
    wanted: policy({ port: 80 }),
    live: policy({ port: 80, protocol: 'TCP' }),
    owned: ofPolicy,
    is: true,
  },
  {
    name: 'an atomic list with a dropped field',
    wanted: policy({ port: 80 }),
    live: policy({ port: 80, protocol: 'UDP' }),
    owned: ofPolicy,
    is: false,
  },
])(
  'server-side, when we own $name, no dry run is needed: $is',
  ({ wanted, live = wanted, owned, apiVersion = wanted.apiVersion, is }) => {
    const managedFields = owned ? [{ manager: 'kubectl', operation: 'Apply', apiVersion, fieldsV1: owned }] : []
    const stored = { ...live, metadata: { ...live.metadata, managedFields } }
    const placed = { id: idOf(wanted), manifest: { object: wanted, args: parseKubectlArgs({ args: [] }, false) } }
    const intent = intentOf(placed, stored, { verb: 'apply', serverSide: true, kept: [] })
    expect(isAsApplied({ ...placed, live: stored, intent }, stored)).toBe(is)
  },
)

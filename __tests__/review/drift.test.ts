import { describe, expect, test } from '@jest/globals'
import { parseKubectlArgs } from '../../src/config/kubectl-args.js'
import { idOf } from '../../src/kubernetes/identity.js'
import { withMarks } from '../../src/kubernetes/marks.js'
import { jsonPlan } from '../../src/report/json.js'
import { markdownReport } from '../../src/report/markdown.js'
import { maskReport } from '../../src/report/mask.js'
import { terminalReport } from '../../src/report/terminal.js'
import { Base } from '../../src/review/base.js'
import { withOrigins } from '../../src/review/drift/drift.js'
import { Secrets } from '../../src/secrets/secrets.js'
import { readMarkdown } from '../support/markdown.js'
import { change, configMap, deployment, makeReport } from '../support/reports.js'

const COMMIT = '9fceb02d0ae598e95dc970b74767f19372d61af8'
const TIME = '2026-03-01T14:05:09Z'
const args = parseKubectlArgs({ args: [] }, false)
const IMAGE = 'spec.template.spec.containers[api].image'

const api = (fields) => deployment('api', fields)
const data = (values) => configMap('api', values)
const thing = (spec) => ({ apiVersion: 'v1', kind: 'Thing', metadata: { name: 'api', namespace: 'shop' }, spec })
const env = (...names) => ({ env: names.map((name) => ({ name, value: '1' })) })
const manager = (name, spec, fields) => ({
  manager: name,
  operation: 'Update',
  time: TIME,
  fieldsV1: { 'f:spec': spec },
  ...fields,
})
const ownsImage = { 'f:template': { 'f:spec': { 'f:containers': { 'k:{"name":"api"}': { 'f:image': {} } } } } }

/** The report of a diff in which `live` becomes `after`, and the two commits render `base` and `head`. */
function reportOf({ base, head, live, after = head, vars = {}, generated, secrets = new Secrets(), ...fields }) {
  const manifests = (object) => (object ? [{ id: idOf(object), object, set: 'api', args, generated }] : [])
  const options = { vars: new Map(Object.entries(vars)), set: [], env: {} }
  const changes = withOrigins(
    [change(live, after, fields)],
    manifests(head),
    new Base(COMMIT, manifests(base)),
    options,
  )
  return maskReport(makeReport({ changes, driftSince: COMMIT }), secrets)
}

const planOf = (versions) => JSON.parse(jsonPlan(reportOf(versions))).changes[0]

const marked = (mark) =>
  withMarks(api(), { at: ['spec', 'template'], annotations: { 'configmap.kontemplate.io/a': mark } })

test.each([
  { name: 'a new image', base: api(), head: api({ tag: '2' }), live: api(), origin: 'change' },
  { name: 'a restart', base: api(), head: api(), live: marked('old'), after: marked('new'), origin: 'change' },
  {
    name: 'a scaled workload',
    base: api(),
    head: api(),
    live: api({ replicas: 5 }),
    origin: 'drift',
    paths: ['spec.replicas'],
  },
  {
    name: 'a new image in a scaled workload',
    base: api(),
    head: api({ tag: '2' }),
    live: api({ replicas: 5 }),
    origin: 'both',
    paths: ['spec.replicas'],
  },
  {
    name: 'a field that both touch',
    base: api(),
    head: api({ replicas: 3 }),
    live: api({ replicas: 5 }),
    origin: 'change',
  },
  {
    name: 'a key whose removal was never deployed',
    base: data({ a: '1' }),
    head: data({ a: '2' }),
    live: data({ a: '1', old: '1' }),
    origin: 'both',
    paths: ['data.old'],
  },
  {
    name: 'a map that was removed by hand',
    base: data({ a: '1' }),
    head: data({ a: '1', b: '2' }),
    live: data({}),
    origin: 'both',
    paths: ['data.a'],
  },
  {
    name: 'named items',
    base: api(env('A', 'B')),
    head: api(env('B', 'C')),
    live: api(env('A', 'X')),
    origin: 'both',
    paths: ['X', 'B'].map((name) => `spec.template.spec.containers[api].env[${name}]`),
  },
  {
    name: 'items without names',
    base: thing({ args: ['a', 'b'] }),
    head: thing({ args: ['b'] }),
    live: thing({ args: ['a', 'b', 'x'] }),
    origin: 'both',
    paths: ['spec.args[2]'],
  },
  {
    name: 'items without names that defaults have changed',
    base: thing({ rules: [{ a: 1 }, { a: 2 }] }),
    head: thing({ rules: [{ a: 1 }] }),
    live: thing({ rules: [1, 2, 3].map((a) => ({ a, b: 0 })) }),
    after: thing({ rules: [{ a: 1, b: 0 }] }),
    origin: 'change',
  },
  {
    name: 'what the server adds for a change',
    base: thing({ a: 1 }),
    head: thing({ a: 2 }),
    live: thing({ a: 1 }),
    after: thing({ a: 2, b: 1 }),
    origin: 'change',
  },
  {
    name: 'what the server drops with a new type',
    base: thing({ type: 'NodePort', ports: [{ port: 80 }] }),
    head: thing({ ports: [{ port: 80 }] }),
    live: thing({ type: 'NodePort', ports: [{ port: 80, nodePort: 30080 }] }),
    origin: 'change',
  },
  { name: 'a new object', head: api(), origin: 'change' },
  { name: 'an object that is taken over', head: api(), live: api({ replicas: 5 }), origin: 'change' },
  { name: 'a missing object', base: api(), head: api(), origin: 'drift' },
  { name: 'a missing object that changes', base: api(), head: api({ tag: '2' }), origin: 'both' },
  { name: 'a Job that runs at every deploy', base: api(), head: api(), runsEveryDeploy: true, origin: null },
  { name: 'a hook', base: api(), head: api(), hook: 'before', origin: null },
  { name: 'a removed object', base: api(), live: api(), origin: 'change' },
  { name: 'an object whose removal was never deployed', live: api(), origin: 'drift' },
  {
    name: 'a missing object with a generated field',
    base: data({ key: 'x' }),
    head: data({ key: 'y' }),
    generated: [['data', 'key']],
    origin: 'drift',
  },
  {
    name: 'a manifest that leaves its namespace to the context',
    ...Object.fromEntries(['base', 'head'].map((side) => [side, { ...api(), metadata: { name: 'api' } }])),
    live: api({ replicas: 5 }),
    after: api(),
    origin: 'drift',
    paths: ['spec.replicas'],
  },
])('the origin of $name is $origin', ({ name, origin, paths = [], ...versions }) => {
  const planned = planOf(versions)
  expect([name, planned.origin, planned.driftedFields.map(({ path }) => path)]).toEqual([name, origin, paths])
})

test.each([
  { name: 'a var', tag: 'v2.0', vars: { version: '2.0' }, origin: 'change' },
  { name: 'the start of a commit', tag: 'sha-9fceb02', vars: { version: COMMIT }, origin: 'change' },
  { name: 'a part that only looks like a var', tag: '1.2', vars: { replicas: '2' }, origin: 'drift' },
  { name: 'a var, but was set by hand', tag: '2.0', vars: { version: '2.0' }, by: 'kubectl-set', origin: 'drift' },
])('a tag that comes from $name is $origin', ({ tag, vars, by = 'kubectl-client-side-apply', origin }) => {
  const versions = { base: api({ tag }), head: api({ tag }), live: api(), managedFields: [manager(by, ownsImage)] }
  expect(planOf({ ...versions, vars }).origin).toBe(origin)
})

test('a field has the manager that set it last', () => {
  const managedFields = [
    manager('first', ownsImage, { time: '2026-01-01T00:00:00Z' }),
    manager('kubectl-set', ownsImage),
    manager('kubectl', { 'f:replicas': {} }, { subresource: 'scale', time: undefined }),
  ]
  const base = api({ workingDir: '/srv' })
  expect(planOf({ base, head: base, live: api({ tag: 'debug', replicas: 5 }), managedFields }).driftedFields).toEqual([
    { path: IMAGE, manager: 'kubectl-set', time: TIME },
    { path: 'spec.replicas', manager: 'kubectl (scale)', time: null },
    { path: 'spec.template.spec.containers[api].workingDir', manager: null, time: null },
  ])
})

test('a manager that is left with an empty map does not own its keys, and one of a whole list owns its items', () => {
  const managedFields = [
    manager('kubectl-client-side-apply', { 'f:map': {}, 'f:list': {} }),
    manager('kubectl-patch', { 'f:map': { 'f:key': {} } }),
  ]
  const [base, live] = ['a', 'b'].map((value) => thing({ list: [value], map: { key: value } }))
  expect(planOf({ base, head: base, live, managedFields }).driftedFields).toMatchObject([
    { path: 'spec.list[0]', manager: 'kubectl-client-side-apply' },
    { path: 'spec.map.key', manager: 'kubectl-patch' },
  ])
})

describe('a report', () => {
  const managedFields = [manager('kubectl-edit', { 'f:replicas': {} })]
  const both = reportOf({ base: api(), head: api({ tag: '1.5' }), live: api({ replicas: 5 }), managedFields })
  const onlyDrift = reportOf({ base: api(), head: api(), live: api({ replicas: 5 }), managedFields })
  const DRIFT = 'drift, last set by kubectl-edit at 2026-03-01 14:05 UTC'

  test('shows the change first, then the drift, and marks each field of the diff', () => {
    const [change, drift] = markdownReport(both, { maxBytes: 65_536 })
      .split('The merge would also undo this')
      .map(readMarkdown)
    expect(change.rows[1][3]).toBe('image 1.4 → 1.5; and drift, see below')
    expect(drift.rows[1][3]).toBe('replicas 5 → 2; last set by kubectl-edit at 2026-03-01 14:05 UTC')
    expect(change.fences[0].match(/^@@.*/gm)).toEqual([
      `@@ spec @@ ${DRIFT}`,
      '@@ spec.template.spec.containers[api] @@ this change',
    ])
    expect(drift.fences).toEqual([])
  })

  test('says when all is drift, and still counts it', () => {
    expect(markdownReport(onlyDrift, { maxBytes: 65_536 })).toMatch(
      /1 to update[^]*1 drifted[^]*None of these changes[^]*replicas 5 → 2/,
    )
    expect(terminalReport(onlyDrift, { colour: false })).toMatch(
      new RegExp(`^Applying would also undo this:[^]*${DRIFT}`),
    )
  })

  test('shows no secret in a path or a manager, not even one that has been rotated', () => {
    const secrets = new Secrets()
    for (const secret of ['token-new-1234', 'manager-5678']) secrets.add(secret)
    const rendered = thing({ tokens: { 'token-new-1234': 'a' }, replicas: 1 })
    const live = thing({ tokens: { 'token-old-0000': 'a' }, replicas: 2 })
    const managedFields = [manager('manager-5678', { 'f:replicas': {}, 'f:tokens': { 'f:token-old-0000': {} } })]
    const report = reportOf({ base: rendered, head: rendered, live, managedFields, secrets })
    const shown =
      jsonPlan(report) + markdownReport(report, { maxBytes: 65_536 }) + terminalReport(report, { colour: false })
    expect(shown).toContain('spec.replicas')
    expect(shown).not.toMatch(/token-new|token-old|manager-5678/)
  })
})

import { idOf } from '../../src/kubernetes/identity.js'

/** The report of a `diff` against the cluster, with `fields` in place of the defaults. */
export function makeReport(fields = {}) {
  return {
    command: 'diff',
    dryRun: false,
    clusterFile: 'prod.yaml',
    context: 'prod',
    filter: { include: [], exclude: [] },
    comparedWith: { kind: 'cluster', context: 'prod' },
    objects: fields.changes?.length ?? 0,
    digest: '0123456789abcdef'.repeat(4),
    changes: [],
    waited: false,
    failures: [],
    errors: [],
    warnings: [],
    notices: [],
    ...fields,
  }
}

export function deployment(name, { tag = '1.4', replicas = 2, ...container } = {}) {
  const containers = [{ name, image: `registry.example.com:5000/${name}:${tag}`, ...container }]
  return {
    apiVersion: 'apps/v1',
    kind: 'Deployment',
    metadata: { name, namespace: 'shop' },
    spec: { replicas, template: { spec: { containers } } },
  }
}

export function configMap(name, data, kind = 'ConfigMap') {
  return { apiVersion: 'v1', kind, metadata: { name, namespace: 'shop' }, data }
}

/** A change from `before` to `after`, in a set that has the object's name. */
export function change(before, after, fields = {}) {
  const id = idOf(after ?? before)
  const origin = after && { set: id.name, at: { file: `${id.name}/main.yaml`, line: 2 } }
  return { action: !before ? 'create' : !after ? 'delete' : 'update', id, ...origin, before, after, ...fields }
}

export function imageUpdate(name, fields = {}) {
  return change(deployment(name), deployment(name, { tag: '1.5' }), fields)
}

export function unchanged(name) {
  return { action: 'unchanged', id: idOf(deployment(name)), set: name }
}

export function rejected(name, message = 'spec.selector: field is immutable') {
  return { ...imageUpdate(name), action: 'error', before: undefined, error: { message } }
}

export function crashLoop(name, fields = {}) {
  const { id, set, at } = imageUpdate(name)
  return {
    id,
    set,
    at,
    status: '0 of 2 replicas are ready after 5m',
    causes: ['CrashLoopBackOff: exited with code 1'],
    events: ['BackOff: Back-off restarting failed container'],
    logs: [{ pod: `${name}-7d9f-x2x`, container: name, text: 'starting\npanic: no database\n' }],
    ...fields,
  }
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index))
}

/** A report with `text` in every place that a user's text can reach. */
export function reportFullOf(text) {
  const at = { file: text, line: 1, column: 2, excerpt: text }
  const problem = { message: text, at, set: text, hint: text }
  const id = { apiVersion: text, kind: text, namespace: text, name: text }
  const object = (end) => ({ [text]: text + end, spec: { image: text + end, env: [{ name: text, value: end }] } })
  const entry = { id, set: text, at, before: object('1'), after: object('2'), unchecked: text, reason: text }
  return makeReport({
    clusterFile: text,
    context: text,
    filter: { include: [text], exclude: [text], selector: text },
    comparedWith: { kind: 'cluster', context: text },
    changes: [
      { ...entry, action: 'update' },
      { ...entry, action: 'recreate' },
      { ...entry, action: 'delete', after: undefined },
      { ...entry, action: 'error', error: problem },
    ],
    failures: [
      crashLoop('api', {
        at,
        status: text,
        causes: [text],
        events: [text],
        logs: [{ pod: text, container: text, text }],
      }),
    ],
    errors: [problem],
    warnings: [problem],
  })
}

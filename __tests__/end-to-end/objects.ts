import { unique } from './cluster.js'

export const object = (apiVersion, kind, name, fields = {}, metadata = {}) => ({
  apiVersion,
  kind,
  metadata: { name, ...metadata },
  ...fields,
})
export const namespace = (name) => object('v1', 'Namespace', name)
export const configMap = (name, data = { key: 'value' }, metadata) =>
  object('v1', 'ConfigMap', name, { data }, metadata)
export const secret = (name, stringData) => object('v1', 'Secret', name, { stringData })
export const annotated = (target, annotations) => ({ ...target, metadata: { ...target.metadata, annotations } })

export function workload(
  kind,
  name,
  { image = 'app:1', container = {}, pod = {}, labels = { app: name }, ...spec } = {},
) {
  const template = { metadata: { labels }, spec: { containers: [{ name: 'app', image, ...container }], ...pod } }
  return object('apps/v1', kind, name, { spec: { selector: { matchLabels: labels }, template, ...spec } })
}

export const deployment = (name, settings) => workload('Deployment', name, settings)

export function job(name, { image = 'task:1', ...spec } = {}) {
  const template = { spec: { restartPolicy: 'Never', containers: [{ name: 'task', image }] } }
  return object('batch/v1', 'Job', name, { spec: { backoffLimit: 0, template, ...spec } })
}

export const claim = (name, spec = {}) =>
  object('v1', 'PersistentVolumeClaim', name, {
    spec: { accessModes: ['ReadWriteOnce'], resources: { requests: { storage: '1Gi' } }, ...spec },
  })

/** A kind in a group of its own: `crd(fields, versions)` defines it, and `widget(name, spec)` is one. */
export function customKind() {
  const group = `${unique('group')}.example.com`
  const version = (fields) => (name, index) => {
    const spec = { type: 'object', properties: Object.fromEntries(fields.map((field) => [field, { type: 'string' }])) }
    const properties = { spec, status: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true } }
    return {
      name,
      served: true,
      storage: index === 0,
      subresources: { status: {} },
      schema: { openAPIV3Schema: { type: 'object', properties } },
    }
  }
  return {
    resource: `widgets.${group}`,
    crd: (fields = ['colour'], versions = ['v1']) =>
      object('apiextensions.k8s.io/v1', 'CustomResourceDefinition', `widgets.${group}`, {
        spec: {
          group,
          scope: 'Namespaced',
          names: { kind: 'Widget', plural: 'widgets' },
          versions: versions.map(version(fields)),
        },
      }),
    widget: (name, spec = { colour: 'red' }, inVersion = 'v1') =>
      object(`${group}/${inVersion}`, 'Widget', name, { spec }),
  }
}

export const rule = (apiGroups, resources, verbs) => ({ apiGroups, resources, verbs })
export const EVERYTHING = [rule(['*'], ['*'], ['get', 'list', 'create', 'update', 'patch', 'delete'])]

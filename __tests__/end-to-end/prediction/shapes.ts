// Valid manifests of the common kinds, full of defaults, empty values and other spellings.
import { firstAndSome, maybe, oneOf, rarely, some } from './choices.js'

const RBAC = 'rbac.authorization.k8s.io'
const flag = maybe(true, false)
const texts = maybe({ a: maybe('1', '2', ''), 'example.com/b': maybe('x', 'y') })
const selector = {
  matchLabels: maybe({ app: maybe('a', 'b') }),
  matchExpressions: maybe(some({ key: 'k', operator: 'Exists' })),
}
const quantities = (cpu, memory) => maybe({ cpu: maybe(...cpu), memory: maybe(...memory) })

const probe = maybe({
  '...': oneOf(
    { httpGet: { port: oneOf(80, 'http'), path: maybe('/', '/up', ''), scheme: maybe('HTTP', 'HTTPS') } },
    { grpc: { port: 90, service: maybe('', 'api') } },
    { exec: { command: ['true'] } },
  ),
  periodSeconds: maybe(0, 5, 10),
  initialDelaySeconds: maybe(0, 3),
})

const container = (name, port) => ({
  name,
  image: oneOf('app:1', 'app:2', 'app', 'registry:5000/app:latest'),
  imagePullPolicy: maybe('', 'Always', 'IfNotPresent'),
  args: maybe(some('-a', '-b', '')),
  workingDir: maybe('', '/srv'),
  stdin: flag,
  env: maybe(
    some(
      { name: 'A', value: maybe('', '1', '2') },
      { name: 'B', valueFrom: { fieldRef: { fieldPath: oneOf('metadata.name', 'spec.nodeName') } } },
      { name: 'C', valueFrom: { secretKeyRef: { name: 's', key: 'k', optional: flag } } },
      { name: 'D', valueFrom: { resourceFieldRef: { resource: 'limits.cpu', divisor: maybe('1m', 1) } } },
    ),
    null,
  ),
  envFrom: maybe(some({ configMapRef: { name: 'c' }, prefix: maybe('', 'P_') })),
  ports: maybe(
    some({ containerPort: port, name: maybe('http', '') }, { containerPort: port + 1, protocol: maybe('TCP', 'UDP') }),
  ),
  resources: maybe({
    requests: quantities([0.5, '500m', '0.25'], ['64Mi', '0.5Gi']),
    limits: quantities([1, '1000m', 2], ['1Gi', '1024Mi', 2_000_000_000]),
  }),
  volumeMounts: maybe(
    some({ name: 'data', mountPath: '/a', readOnly: flag }, { name: 'data', mountPath: '/b', subPath: maybe('', 'b') }),
  ),
  securityContext: maybe({
    privileged: maybe(false),
    runAsUser: maybe(0, 1000),
    capabilities: maybe({ drop: some('ALL') }),
  }),
  readinessProbe: probe,
})

const podTemplate = (fields = {}) => ({
  metadata: { labels: { app: 'a', other: 'b', tier: maybe('x', 'y') }, annotations: texts },
  spec: {
    containers: firstAndSome(container('app', 80), container('sidecar', 90)),
    initContainers: maybe(some({ name: 'init', image: oneOf('init:1', 'init:2') })),
    volumes: firstAndSome(
      { name: 'data', '...': oneOf({ emptyDir: { sizeLimit: maybe('1024Mi', '2Gi') } }, { hostPath: { path: '/d' } }) },
      { name: 'config', configMap: { name: 'c', defaultMode: maybe(0o644, 0o600), optional: flag } },
      {
        name: 'token',
        projected: { sources: firstAndSome({ serviceAccountToken: { path: 't' } }, { secret: { name: 's' } }) },
      },
    ),
    serviceAccountName: maybe('', 'one', 'two'),
    automountServiceAccountToken: flag,
    hostPID: flag,
    dnsPolicy: maybe('ClusterFirst', 'Default'),
    terminationGracePeriodSeconds: maybe(0, 30, 60),
    nodeSelector: texts,
    securityContext: maybe({ fsGroup: maybe(0, 5) }),
    affinity: maybe({}),
    imagePullSecrets: maybe(some({ name: 'a' }, { name: 'b' })),
    tolerations: maybe(
      some({ key: 'a', operator: 'Exists', effect: maybe('', 'NoSchedule') }, { key: 'b', value: maybe('', 'v') }),
    ),
    ...fields,
  },
})

const workload = (fields) => ({
  selector: { matchLabels: { app: 'a', other: rarely(maybe('b')) } },
  template: podTemplate(),
  minReadySeconds: maybe(0, 5),
  revisionHistoryLimit: maybe(0, 3, 10),
  ...fields,
})
const replicas = maybe(0, 1, 3)
const jobSpec = (template) => ({ template, backoffLimit: maybe(0, 6), parallelism: maybe(1, 2), suspend: maybe(false) })
const claimSpec = rarely({
  accessModes: [oneOf('ReadWriteOnce', 'ReadWriteMany')],
  resources: { requests: { storage: oneOf('1Gi', '1024Mi', '2Gi') } },
  storageClassName: maybe('', 'fast'),
  volumeMode: maybe('Filesystem', 'Block'),
})
const rules = maybe(
  some(
    {
      apiGroups: [''],
      resources: ['secrets'],
      verbs: firstAndSome('get', 'list'),
      resourceNames: maybe(some('a', 'b')),
    },
    { apiGroups: ['apps'], resources: firstAndSome('deployments', 'daemonsets'), verbs: ['get'] },
  ),
)
const servicePorts = firstAndSome(
  { name: 'http', port: oneOf(80, 81), targetPort: maybe(80, 8080, 'http'), protocol: maybe('TCP') },
  { name: 'dns', port: 53, protocol: maybe('TCP', 'UDP'), appProtocol: maybe('dns') },
)
const peers = maybe(
  some({ podSelector: selector }, { ipBlock: { cidr: '10.0.0.0/8', except: maybe(some('10.1.0.0/16')) } }),
)
const policyPorts = maybe(some({ port: 80, protocol: maybe('TCP', 'UDP') }, { port: 'dns' }))
const backend = { service: { name: oneOf('a', 'b'), port: { number: 80 } } }
const utilization = (name) => ({
  type: 'Resource',
  resource: { name, target: { type: 'Utilization', averageUtilization: oneOf(50, 80) } },
})

const text = { type: 'string' }
const struct = (properties, keywords) => ({ type: 'object', properties, ...keywords })
const part = struct({ name: text, weight: { type: 'integer', default: 1 }, note: text }, { required: ['name'] })
const widgetSpec = struct({
  colour: { ...text, default: 'red' },
  size: { 'x-kubernetes-int-or-string': true },
  enabled: { type: 'boolean' },
  zone: { ...text, 'x-kubernetes-validations': [{ rule: 'self == oldSelf', message: 'Value is immutable' }] },
  options: struct({ depth: { type: 'integer', default: 2 }, mode: text }, { default: {} }),
  whole: struct({ a: text, b: text }, { 'x-kubernetes-map-type': 'atomic' }),
  settings: { type: 'object', additionalProperties: text },
  free: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true },
  steps: { type: 'array', items: part },
  parts: { type: 'array', items: part, 'x-kubernetes-list-type': 'map', 'x-kubernetes-list-map-keys': ['name'] },
  tags: { type: 'array', items: text, 'x-kubernetes-list-type': 'set' },
})
const parts = maybe(some(...['a', 'b', 'c&d'].map((name) => ({ name, weight: maybe(0, 1, 2), note: maybe('', 'n') }))))

export const WIDGET_CRD = {
  apiVersion: 'apiextensions.k8s.io/v1',
  kind: 'CustomResourceDefinition',
  metadata: { name: 'widgets.prediction.example.com' },
  spec: {
    group: 'prediction.example.com',
    scope: 'Namespaced',
    names: { kind: 'Widget', plural: 'widgets' },
    versions: [{ name: 'v1', served: true, storage: true, schema: { openAPIV3Schema: struct({ spec: widgetSpec }) } }],
  },
}

const kind = (apiVersion, name, fields) => ({
  apiVersion,
  kind: name,
  metadata: { labels: texts, annotations: texts, finalizers: maybe(some('example.com/a', 'example.com/b')) },
  ...fields,
})

export const SHAPES = [
  kind('apps/v1', 'Deployment', {
    spec: workload({
      replicas,
      paused: flag,
      strategy: maybe(
        {},
        { type: 'Recreate' },
        { type: 'RollingUpdate', rollingUpdate: maybe({ maxSurge: maybe(1, '25%') }) },
      ),
    }),
  }),
  kind('apps/v1', 'StatefulSet', {
    spec: workload({
      replicas,
      serviceName: rarely(oneOf('a', 'b')),
      updateStrategy: maybe({ type: 'RollingUpdate', rollingUpdate: maybe({ partition: maybe(0, 1) }) }),
      volumeClaimTemplates: rarely(maybe([{ metadata: { name: 'store' }, spec: claimSpec }])),
    }),
  }),
  kind('apps/v1', 'DaemonSet', {
    spec: workload({ updateStrategy: maybe({ type: oneOf('OnDelete', 'RollingUpdate') }) }),
  }),
  kind('batch/v1', 'CronJob', {
    spec: {
      schedule: oneOf('@daily', '@hourly'),
      suspend: flag,
      concurrencyPolicy: maybe('', 'Allow', 'Forbid'),
      jobTemplate: { spec: jobSpec(podTemplate({ restartPolicy: 'Never' })) },
    },
  }),
  kind('batch/v1', 'Job', {
    spec: rarely(
      jobSpec({
        spec: { restartPolicy: 'Never', containers: [{ name: 'task', image: oneOf('a:1', 'a:2'), tty: flag }] },
      }),
    ),
  }),
  kind('v1', 'Service', {
    spec: {
      type: maybe('ClusterIP', 'NodePort', 'LoadBalancer'),
      clusterIP: rarely(maybe('')),
      ports: servicePorts,
      selector: texts,
      sessionAffinity: maybe('', 'None', 'ClientIP'),
      publishNotReadyAddresses: flag,
    },
  }),
  kind('v1', 'ConfigMap', {
    data: maybe({ a: maybe('1', '2', ''), b: maybe('x', null) }),
    binaryData: maybe({ c: oneOf('YQ==', 'Yg==') }),
    immutable: rarely(flag),
  }),
  kind('v1', 'Secret', {
    type: rarely(maybe('Opaque', 'example.com/other')),
    data: maybe({ a: maybe('YQ==', 'Yg==', '') }),
  }),
  kind('v1', 'ServiceAccount', {
    automountServiceAccountToken: flag,
    imagePullSecrets: maybe(some({ name: 'a' }, { name: 'b' })),
  }),
  kind('v1', 'PersistentVolumeClaim', { spec: claimSpec }),
  kind(`${RBAC}/v1`, 'Role', { rules }),
  kind(`${RBAC}/v1`, 'RoleBinding', {
    roleRef: { apiGroup: maybe('', RBAC), kind: 'Role', name: rarely(oneOf('a', 'b')) },
    subjects: maybe(
      some(
        { kind: 'ServiceAccount', name: 'a', apiGroup: maybe('') },
        { kind: 'User', name: 'b', apiGroup: maybe('', RBAC) },
      ),
    ),
  }),
  kind('networking.k8s.io/v1', 'Ingress', {
    spec: {
      ingressClassName: maybe('a', 'b'),
      tls: maybe(some({ hosts: some('a.example.com'), secretName: maybe('', 'tls') })),
      rules: [
        {
          host: maybe('', 'a.example.com'),
          http: { paths: firstAndSome(...['/', '/b'].map((path) => ({ path, pathType: 'Prefix', backend }))) },
        },
      ],
    },
  }),
  kind('networking.k8s.io/v1', 'NetworkPolicy', {
    spec: {
      podSelector: selector,
      policyTypes: maybe(some('Ingress', 'Egress')),
      ingress: maybe(some({ from: peers, ports: policyPorts })),
      egress: maybe(some({ to: peers, ports: policyPorts })),
    },
  }),
  kind('autoscaling/v2', 'HorizontalPodAutoscaler', {
    spec: {
      scaleTargetRef: { apiVersion: 'apps/v1', kind: 'Deployment', name: oneOf('a', 'b') },
      minReplicas: maybe(1, 2),
      maxReplicas: oneOf(3, 4),
      metrics: maybe(some(utilization('cpu'), utilization('memory'))),
      behavior: maybe({ scaleDown: maybe({ stabilizationWindowSeconds: maybe(0, 60) }) }),
    },
  }),
  kind('policy/v1', 'PodDisruptionBudget', { spec: { selector: maybe(selector), minAvailable: maybe(0, 1, '50%') } }),
  kind('prediction.example.com/v1', 'Widget', {
    spec: {
      colour: maybe('', 'red', 'blue'),
      size: maybe(0, '1024Mi', '1Gi'),
      enabled: flag,
      zone: rarely(maybe('a', 'b')),
      options: maybe({ depth: maybe(0, 2), mode: oneOf('', 'm') }),
      whole: maybe({ a: maybe('1', '2'), b: maybe('') }),
      settings: maybe({ a: oneOf('1', '2'), b: maybe('') }),
      free: maybe({ nested: { a: oneOf(1, 2), b: maybe(false) }, list: maybe(some(1, 2)) }),
      steps: parts,
      parts,
      tags: maybe(some('a', 'b', 'c')),
    },
  }),
]

const injected = {
  template: {
    spec: {
      containers: maybe([{ name: 'injected', image: 'mesh:1' }]),
      imagePullSecrets: maybe([{ name: 'injected' }]),
      tolerations: rarely(maybe(maybe([{ key: 'injected', operator: 'Exists' }]))),
    },
  },
}
const FOREIGN_SPECS = {
  Deployment: { ...injected, replicas: maybe(maybe(5)) },
  DaemonSet: injected,
  Service: { ports: maybe([{ name: 'injected', port: 9000 }]) },
  Widget: { parts: maybe([{ name: 'injected' }]), tags: maybe(['injected']), settings: maybe({ injected: 'x' }) },
}

/** What another manager, such as an operator or a person, sets in an object of this shape. */
export const foreignShape = ({ apiVersion, kind: name }) => ({
  apiVersion,
  kind: name,
  metadata: {
    labels: maybe({ injected: 'x', a: maybe(maybe('1')) }),
    annotations: maybe({ injected: 'x' }),
    finalizers: maybe(['example.com/injected']),
  },
  spec: FOREIGN_SPECS[name],
})

// The defaults of built-in kinds that OpenAPI does not publish, by the name of the definition that holds the field.
import { dig, objectAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'

/** Default values by field. `undefined` means that the field gets no default in this case. */
type Values = Readonly<Record<string, Json | undefined>>
type Rule = Values | ((given: JsonObject) => Values)

const RBAC = 'rbac.authorization.k8s.io'
const FILE_MODE = { defaultMode: 0o644 }
const MATCH_ALL = { matchPolicy: 'Equivalent', namespaceSelector: {}, objectSelector: {} }
const WEBHOOK = { ...MATCH_ALL, failurePolicy: 'Fail', timeoutSeconds: 10 }
const CPU_TARGET = {
  type: 'Resource',
  resource: { name: 'cpu', target: { type: 'Utilization', averageUtilization: 80 } },
}
const DOUBLING = { type: 'Percent', value: 100, periodSeconds: 15 }
const SCALE_DOWN = { selectPolicy: 'Max', policies: [DOUBLING] }
const SCALE_UP = {
  selectPolicy: 'Max',
  stabilizationWindowSeconds: 0,
  policies: [{ type: 'Pods', value: 4, periodSeconds: 15 }, DOUBLING],
}

const when = (condition: boolean, value: Json): Json | undefined => (condition ? value : undefined)

const rollingUpdate: Rule = ({ type = 'RollingUpdate' }) => ({
  type,
  rollingUpdate: when(type === 'RollingUpdate', {}),
})

const deviceRequest: Rule = ({ allocationMode = 'ExactCount' }) => ({
  allocationMode,
  count: when(allocationMode === 'ExactCount', 1),
})

/** Defaults that the server applies only to a field that is unset. */
const DEFAULTS: Readonly<Record<string, Rule>> = {
  // Pods
  PodSpec: {
    dnsPolicy: 'ClusterFirst',
    restartPolicy: 'Always',
    schedulerName: 'default-scheduler',
    securityContext: {},
    terminationGracePeriodSeconds: 30,
  },
  Container: ({ image }) => ({
    imagePullPolicy: pullPolicyFor(image),
    terminationMessagePath: '/dev/termination-log',
    terminationMessagePolicy: 'File',
  }),
  Probe: { timeoutSeconds: 1, periodSeconds: 10, successThreshold: 1, failureThreshold: 3 },
  HTTPGetAction: { path: '/', scheme: 'HTTP' },
  GRPCAction: { service: '' },
  ObjectFieldSelector: { apiVersion: 'v1' },
  ResourceFieldSelector: { divisor: '0' },
  Volume: (volume) => ({ emptyDir: when(Object.keys(volume).length === 1, {}) }),
  ConfigMapVolumeSource: FILE_MODE,
  SecretVolumeSource: FILE_MODE,
  DownwardAPIVolumeSource: FILE_MODE,
  ProjectedVolumeSource: FILE_MODE,
  ServiceAccountTokenProjection: { expirationSeconds: 3600 },
  HostPathVolumeSource: { type: '' },
  ImageVolumeSource: ({ reference }) => ({ pullPolicy: pullPolicyFor(reference) }),
  ExactDeviceRequest: deviceRequest,
  DeviceSubRequest: deviceRequest,

  // Workloads
  DeploymentSpec: { replicas: 1, revisionHistoryLimit: 10, progressDeadlineSeconds: 600 },
  DeploymentStrategy: rollingUpdate,
  RollingUpdateDeployment: { maxUnavailable: '25%', maxSurge: '25%' },
  DaemonSetSpec: { revisionHistoryLimit: 10 },
  DaemonSetUpdateStrategy: rollingUpdate,
  RollingUpdateDaemonSet: { maxUnavailable: 1, maxSurge: 0 },
  ReplicaSetSpec: { replicas: 1 },
  StatefulSetSpec: {
    replicas: 1,
    revisionHistoryLimit: 10,
    podManagementPolicy: 'OrderedReady',
    persistentVolumeClaimRetentionPolicy: {},
  },
  StatefulSetUpdateStrategy: ({ type }) => ({ type: 'RollingUpdate', rollingUpdate: when(type === undefined, {}) }),
  RollingUpdateStatefulSetStrategy: { partition: 0, maxUnavailable: 1 },
  StatefulSetPersistentVolumeClaimRetentionPolicy: { whenDeleted: 'Retain', whenScaled: 'Retain' },
  CronJobSpec: { concurrencyPolicy: 'Allow', suspend: false, successfulJobsHistoryLimit: 3, failedJobsHistoryLimit: 1 },
  PodFailurePolicyOnPodConditionsPattern: { status: 'True' },
  HorizontalPodAutoscalerSpec: { minReplicas: 1, metrics: [CPU_TARGET] },

  // Networking
  ServiceSpec: ({ type = 'ClusterIP', sessionAffinity, externalIPs }) => ({
    type,
    sessionAffinity: 'None',
    sessionAffinityConfig: when(sessionAffinity === 'ClientIP', {}),
    internalTrafficPolicy: when(type !== 'ExternalName', 'Cluster'),
    externalTrafficPolicy: when(type === 'ClusterIP' ? externalIPs !== undefined : type !== 'ExternalName', 'Cluster'),
    allocateLoadBalancerNodePorts: when(type === 'LoadBalancer', true),
  }),
  SessionAffinityConfig: { clientIP: {} },
  ClientIPConfig: { timeoutSeconds: 10_800 },
  ServicePort: ({ port }) => ({ targetPort: port }),
  EndpointPort: { protocol: 'TCP' },
  NetworkPolicyPort: { protocol: 'TCP' },
  NetworkPolicySpec: ({ egress }) => ({ policyTypes: egress === undefined ? ['Ingress'] : ['Ingress', 'Egress'] }),
  IngressClassParametersReference: { scope: 'Cluster' },

  // Configuration and storage
  Secret: { type: 'Opaque' },
  PersistentVolumeClaim: { apiVersion: 'v1', kind: 'PersistentVolumeClaim' },
  PersistentVolumeClaimSpec: { volumeMode: 'Filesystem' },
  PersistentVolumeClaimStatus: { phase: 'Pending' },
  PersistentVolumeSpec: { volumeMode: 'Filesystem', persistentVolumeReclaimPolicy: 'Retain' },
  StorageClass: { reclaimPolicy: 'Delete', volumeBindingMode: 'Immediate' },
  CSIDriverSpec: {
    attachRequired: true,
    podInfoOnMount: false,
    storageCapacity: false,
    requiresRepublish: false,
    seLinuxMount: false,
    preventPodSchedulingIfMissing: false,
    fsGroupPolicy: 'ReadWriteOnceWithFSType',
    volumeLifecycleModes: ['Persistent'],
  },

  // RBAC, admission and extensions
  RoleRef: { apiGroup: RBAC },
  Subject: ({ kind }) => ({ apiGroup: when(kind === 'User' || kind === 'Group', RBAC) }),
  PriorityClass: { preemptionPolicy: 'PreemptLowerPriority' },
  FlowSchemaSpec: { matchingPrecedence: 1000 },
  LimitedPriorityLevelConfiguration: { nominalConcurrencyShares: 30, lendablePercent: 0 },
  QueuingConfiguration: { handSize: 8, queues: 64, queueLengthLimit: 50 },
  ValidatingWebhook: WEBHOOK,
  MutatingWebhook: { ...WEBHOOK, reinvocationPolicy: 'Never' },
  ValidatingAdmissionPolicySpec: { failurePolicy: 'Fail' },
  MutatingAdmissionPolicySpec: { failurePolicy: 'Fail' },
  MatchResources: MATCH_ALL,
  RuleWithOperations: { scope: '*' },
  NamedRuleWithOperations: { scope: '*' },
  ServiceReference: { port: 443 },
  CustomResourceDefinitionSpec: { conversion: { strategy: 'None' } },
  CustomResourceDefinitionNames: (names) => ({
    singular: textAt(names, 'kind')?.toLowerCase(),
    listKind: `${textAt(names, 'kind')}List`,
  }),
}

/** Values that the server writes whether or not the field is set. A null removes the field. */
const OVERRIDES: Readonly<Record<string, (given: JsonObject) => Values>> = {
  PodSpec: ({ serviceAccount, serviceAccountName = serviceAccount }) => ({
    serviceAccountName,
    serviceAccount: serviceAccountName,
  }),
  // These belong to Job and not to JobSpec, since the spec in a CronJob's template gets none of them.
  Job: ({ metadata, spec }) => {
    const labels = dig(spec, 'template', 'metadata', 'labels')
    const hasLabels = Object.keys(objectAt(metadata, 'labels')).length > 0
    const defaults = {
      completions: when(!isSet(spec, 'parallelism'), 1),
      parallelism: 1,
      backoffLimit: isSet(spec, 'backoffLimitPerIndex') ? 2 ** 31 - 1 : 6,
      completionMode: 'NonIndexed',
      podReplacementPolicy: isSet(spec, 'podFailurePolicy') ? 'Failed' : 'TerminatingOrFailed',
      manualSelector: false,
      suspend: false,
    }
    return {
      metadata: hasLabels ? metadata : { ...objectAt(metadata), labels: labels ?? null },
      spec: withDefaults(defaults, spec),
    }
  },
  Namespace: ({ metadata }) => {
    const labels = { ...objectAt(metadata, 'labels'), 'kubernetes.io/metadata.name': own(metadata, 'name') ?? '' }
    return { metadata: { ...objectAt(metadata), labels } }
  },
  ServiceSpec: ({ sessionAffinity = 'None' }) => ({ sessionAffinityConfig: when(sessionAffinity === 'None', null) }),
  HorizontalPodAutoscalerBehavior: ({ scaleUp, scaleDown }) => ({
    scaleUp: withDefaults(SCALE_UP, scaleUp),
    scaleDown: withDefaults(SCALE_DOWN, scaleDown),
  }),
  LimitRangeItem: (item) => {
    if (item.type !== 'Container') return {}
    const limits = withDefaults(objectAt(item, 'max'), item.default)
    const requests = { ...objectAt(item, 'min'), ...limits }
    return { default: limits, defaultRequest: withDefaults(requests, item.defaultRequest) }
  },
}

/** The fields that the server adds to, or overwrites in, a value of the definition `name`. */
export function builtInDefaults(name: string, given: JsonObject): JsonObject {
  const rule = DEFAULTS[name] ?? {}
  const filled = Object.entries(typeof rule === 'function' ? rule(given) : rule).filter(([key]) => !isSet(given, key))
  return defined([...filled, ...Object.entries(OVERRIDES[name]?.(given) ?? {})])
}

function withDefaults(defaults: Values, given: Json | undefined): JsonObject {
  const set = Object.entries(objectAt(given)).filter(([key]) => isSet(given, key))
  return defined([...Object.entries(defaults), ...set])
}

function defined(fields: readonly [string, Json | undefined][]): JsonObject {
  return Object.fromEntries(fields.filter((field): field is [string, Json] => field[1] !== undefined))
}

function isSet(map: Json | undefined, key: string): boolean {
  const value = own(map, key) ?? ''
  return Array.isArray(value) ? value.length > 0 : value !== ''
}

/** An image is `registry:5000/app:1.2@sha256:…`. With neither tag nor digest it means `latest`. */
function pullPolicyFor(image: Json | undefined): string {
  const [name = '', digest] = (textAt(image) ?? '').split('@')
  const tag = name.slice(name.lastIndexOf('/') + 1).split(':')[1] ?? (digest === undefined ? 'latest' : undefined)
  return name !== '' && tag === 'latest' ? 'Always' : 'IfNotPresent'
}

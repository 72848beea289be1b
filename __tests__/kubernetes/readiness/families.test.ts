import { describe, expect, test } from '@jest/globals'
import { readinessOf } from '../../../src/kubernetes/readiness/readiness.js'
import { conditions as c, kind, outcomeOf } from './support.js'

function family(name, rows) {
  describe(name, () => test.each(rows)('%s', (_, object, outcome) => expect(outcomeOf(object)).toBe(outcome)))
}
const seen = (status, observedGeneration = 2) => ({ ...status, observedGeneration })

const rollout = kind('argoproj.io/v1alpha1', 'Rollout')
const paused = { phase: 'Paused', currentStepIndex: 1, pauseConditions: [{ reason: 'CanaryPauseStep' }] }
const canarySteps = (pause) => ({ strategy: { canary: { steps: [{ setWeight: 10 }, { pause }] } } })
const workloadAt = (generation) => ({ annotations: { 'rollout.argoproj.io/workload-generation': generation } })
const counts = { replicas: 1, updatedReplicas: 1, availableReplicas: 1 }
family('Argo Rollouts', [
  ['healthy', rollout(seen({ phase: 'Healthy' }, '2')), 'ready'],
  ['progressing', rollout(seen({ phase: 'Progressing' }, '2')), 'pending'],
  ['degraded', rollout(seen({ phase: 'Degraded' }, '2')), 'failed'],
  ['healthy a generation ago', rollout(seen({ phase: 'Healthy' }, '1')), 'pending'],
  ['degraded a generation ago', rollout(seen({ phase: 'Degraded' }, '1')), 'pending'],
  ['an old workload', rollout({ phase: 'Healthy', workloadObservedGeneration: '4' }, {}, workloadAt('5')), 'pending'],
  ['paused for a time', rollout(paused, canarySteps({ duration: '1m' })), 'pending'],
  ['paused without a timer', rollout(paused, canarySteps({})), 'person'],
  ['paused by hand', rollout(paused, { ...canarySteps({ duration: 5 }), paused: true }), 'person'],
  [
    'promoted by a timer',
    rollout({ phase: 'Paused' }, { strategy: { blueGreen: { autoPromotionSeconds: 9 } } }),
    'pending',
  ],
  [
    'promoted by hand',
    rollout({ phase: 'Paused' }, { strategy: { blueGreen: { autoPromotionEnabled: false } } }),
    'person',
  ],
  ['a version without phases', rollout(seen({ ...counts, ...c('Available') }, '5d8f6b7c9')), 'ready'],
  ['that version, halfway', rollout({ ...counts, replicas: 2, ...c('Available') }), 'pending'],
  ['a failed analysis', kind('argoproj.io/v1alpha1', 'AnalysisRun')({ phase: 'Failed' }), 'failed'],
  ['a running Workflow', kind('argoproj.io/v1alpha1', 'Workflow')({ phase: 'Running' }), 'pending'],
  ['no status', rollout(undefined), 'expected'],
])

const AUTOMATED = { source: { targetRevision: 'v2' }, syncPolicy: { automated: {} } }
const app = (sync, health, { spec = AUTOMATED, compared = 'v2', ...rest } = {}) =>
  kind('argoproj.io/v1alpha1', 'Application')(
    {
      sync: { status: sync, revision: 'b', comparedTo: { source: { targetRevision: compared } } },
      health: { status: health },
      ...rest,
    },
    spec,
  )
const operation = (phase, revision = 'b') => ({ operationState: { phase, syncResult: { revision } } })
const appSet = kind('argoproj.io/v1alpha1', 'ApplicationSet')
family('Argo CD', [
  ['synced and healthy', app('Synced', 'Healthy', operation('Succeeded')), 'ready'],
  ['progressing', app('Synced', 'Progressing'), 'pending'],
  ['degraded, which may pass', app('Synced', 'Degraded'), 'pending'],
  ['out of sync', app('OutOfSync', 'Healthy'), 'pending'],
  ['synced by hand', app('OutOfSync', 'Missing', { spec: {} }), 'person'],
  ['a sync that runs', app('Synced', 'Healthy', operation('Running')), 'pending'],
  ['a sync that failed', app('OutOfSync', 'Healthy', operation('Failed')), 'failed'],
  ['a sync of an earlier commit that failed', app('OutOfSync', 'Healthy', operation('Failed', 'a')), 'pending'],
  ['the status of an earlier source', app('Synced', 'Healthy', { compared: 'v1' }), 'pending'],
  ['an error in comparing', app('Synced', 'Healthy', { conditions: [{ type: 'ComparisonError' }] }), 'pending'],
  ['an ApplicationSet', appSet(c('ErrorOccurred=False', 'ResourcesUpToDate')), 'ready'],
  ['one with an error', appSet(c('ErrorOccurred', 'ResourcesUpToDate')), 'pending'],
])

const release = kind('helm.toolkit.fluxcd.io/v2', 'HelmRelease')
family('Flux', [
  ['ready', release(seen(c('Ready@2', 'Released@1'))), 'ready'],
  ['new', release({ observedGeneration: -1 }), 'pending'],
  ['reconciling', release(seen(c('Ready@2', 'Reconciling@2'))), 'pending'],
  ['retrying', release(seen(c('Ready=False/UpgradeFailed@2', 'Reconciling@2'))), 'pending'],
  ['stalled', release(seen(c('Ready=False@2', 'Stalled@2'))), 'failed'],
  ['ready a generation ago', release(seen(c('Ready@1'), 1)), 'pending'],
  ['suspended', release(seen(c('Ready@1'), 1), { suspend: true }), 'person'],
  ['an index of charts', kind('source.toolkit.fluxcd.io/v1', 'HelmRepository')({}), 'expected'],
])

const certificate = kind('cert-manager.io/v1', 'Certificate')
const afterFailure = (...texts) => ({ ...c(...texts), lastFailureTime: '2026-01-01T00:00:00Z' })
family('cert-manager', [
  ['issued', certificate(c('Ready@2')), 'ready'],
  ['issuing again', certificate(c('Ready@2', 'Issuing@2')), 'pending'],
  ['no condition', certificate({ revision: 1 }), 'pending'],
  ['a failed issuance', certificate(afterFailure('Ready=False@2', 'Issuing=False/Failed@2')), 'failed'],
  ['one of the last generation', certificate(afterFailure('Ready=False@1', 'Issuing=False/Failed@1')), 'pending'],
  ['issued a generation ago', certificate(c('Ready@1')), 'pending'],
  ['an issuer that tries again', kind('cert-manager.io/v1', 'ClusterIssuer')(c('Ready=False@2')), 'pending'],
  ['a denied request', kind('cert-manager.io/v1', 'CertificateRequest')(c('Denied')), 'failed'],
  ['an order that is not finalized', kind('acme.cert-manager.io/v1', 'Order')({ state: 'ready' }), 'pending'],
])

const external = kind('external-secrets.io/v1', 'ExternalSecret')
const synced = (generation) => ({ ...c('Ready'), syncedResourceVersion: `${generation}-9f2c` })
const everywhere = kind('external-secrets.io/v1', 'ClusterExternalSecret')
family('External Secrets', [
  ['synced', external(synced(2)), 'ready'],
  ['no condition', external({ refreshTime: null }), 'pending'],
  ['an error, which is retried', external(c('Ready=False/SecretSyncedError')), 'pending'],
  ['synced a generation ago', external(synced(1)), 'pending'],
  ['synced only once', external(synced(1), { refreshPolicy: 'CreatedOnce' }), 'ready'],
  ['never refreshed', external(synced(1), { refreshInterval: '0s' }), 'ready'],
  ['in some namespaces', everywhere(c('Ready', 'PartiallyReady')), 'pending'],
  ['in all of them at last', everywhere(c('PartiallyReady', 'Ready')), 'ready'],
])

const sealed = kind('bitnami.com/v1alpha1', 'SealedSecret')
family('Sealed Secrets', [
  ['unsealed', sealed(seen(c('Synced'))), 'ready'],
  ['no condition', sealed(seen({})), 'pending'],
  ['no key fits', sealed(seen(c('Synced=False'))), 'failed'],
  ['an old generation', sealed(seen(c('Synced=False'), 1)), 'pending'],
  ['a controller that writes no status', sealed(undefined), 'expected'],
])

const GATEWAYS = 'gateway.networking.k8s.io/v1'
const gateway = (own, ...listener) =>
  kind(GATEWAYS, 'Gateway')({ ...c(...own), listeners: [{ name: 'https', ...c(...listener) }] })
const UP = ['Accepted@2', 'Programmed@2']
const parent = (name, ...texts) => ({ parentRef: { name, namespace: 'shop', kind: 'Gateway' }, ...c(...texts) })
const route = (names, ...parents) =>
  kind(GATEWAYS, 'HTTPRoute')({ parents }, { parentRefs: names.map((name) => ({ name })) })
const ATTACHED = ['Accepted@2', 'ResolvedRefs@2']
const policy = (...ancestors) => kind(GATEWAYS, 'BackendTLSPolicy')({ ancestors })
family('Gateway API', [
  ['a Gateway', gateway(UP, ...UP), 'ready'],
  ['one without an address', gateway(['Accepted@2', 'Programmed=False/AddressNotAssigned@2'], ...UP), 'pending'],
  ['one whose certificate is to come', gateway(UP, ...UP, 'ResolvedRefs=False/InvalidCertificateRef@2'), 'pending'],
  ['one with a refused listener', gateway(UP, 'Accepted=False/UnsupportedProtocol@2'), 'failed'],
  ['one of an old generation', gateway(['Accepted@1', 'Programmed@1']), 'pending'],
  ['a route', route(['a'], parent('a', ...ATTACHED)), 'ready'],
  ['one of two parents is silent', route(['a', 'b'], parent('a', ...ATTACHED)), 'pending'],
  ['a former parent', route(['a'], parent('old', 'Accepted=False@1'), parent('a', ...ATTACHED)), 'ready'],
  ['a refused route', route(['a'], parent('a', 'Accepted=False/NotAllowedByListeners@2')), 'failed'],
  ['one refused a generation ago', route(['a'], parent('a', 'Accepted=False/NotAllowedByListeners@1')), 'pending'],
  ['a missing backend', route(['a'], parent('a', 'Accepted@2', 'ResolvedRefs=False/BackendNotFound@2')), 'pending'],
  ['a backend of a wrong kind', route(['a'], parent('a', 'Accepted@2', 'ResolvedRefs=False/InvalidKind@2')), 'failed'],
  ['a policy', policy(c('Accepted@2')), 'ready'],
  ['one without an entry', policy(), 'pending'],
  ['one in conflict', policy(c('Accepted@2'), c('Accepted=False/Conflicted@2')), 'failed'],
  ['a class that is not seen yet', kind(GATEWAYS, 'GatewayClass')(c('Accepted=Unknown/Pending')), 'pending'],
])

const service = kind('serving.knative.dev/v1', 'Service')
family('Knative', [
  ['ready', service(seen(c('Ready'))), 'ready'],
  ['unknown', service(seen(c('Ready=Unknown'))), 'pending'],
  ['a failed revision', service(seen(c('Ready=False/RevisionFailed'))), 'failed'],
  ['an old generation', service(seen(c('Ready'), 1)), 'pending'],
  ['a Trigger without its broker', kind('eventing.knative.dev/v1', 'Trigger')(seen(c('Ready=False'))), 'pending'],
])

const scaled = kind('keda.sh/v1alpha1', 'ScaledObject')
family('KEDA', [
  ['idle', scaled(c('Ready', 'Active=False', 'Fallback=False', 'Paused=Unknown')), 'ready'],
  ['unknown', scaled(c('Ready=Unknown')), 'pending'],
  ['falling back', scaled(c('Ready', 'Fallback')), 'pending'],
  ['a failed check, which is retried', scaled(c('Ready=False/ScaledObjectCheckFailed')), 'pending'],
  ['paused', scaled(c('Ready', 'Paused')), 'person'],
])

const bucket = kind('s3.aws.upbound.io/v1beta1', 'Bucket')
const provider = kind('pkg.crossplane.io/v1', 'Provider')
family('Crossplane', [
  ['ready and synced', bucket(c('Ready', 'Synced@2')), 'ready'],
  ['only synced', bucket(c('Synced@2')), 'pending'],
  ['creating', bucket(c('Ready=False/Creating', 'Synced@2')), 'pending'],
  ['a failed update, which is retried', bucket(c('Ready', 'Synced=False/ReconcileError@2')), 'pending'],
  ['a failed operation', bucket(c('Ready', 'Synced@2', 'LastAsyncOperation=False')), 'pending'],
  ['an old generation', bucket(c('Ready', 'Synced@1')), 'pending'],
  ['paused', bucket(c('Ready', 'Synced=False/ReconcilePaused')), 'person'],
  ['a package', provider(c('Installed', 'Healthy')), 'ready'],
  ['an unhealthy one', provider(c('Installed', 'Healthy=False')), 'pending'],
  ["a provider's own Function", kind('lambda.aws.upbound.io/v1beta1', 'Function')(c('Ready', 'Synced')), 'ready'],
])

const postgres = (phase, readyInstances = 3, ready = 'Ready') =>
  kind('postgresql.cnpg.io/v1', 'Cluster')({ phase, readyInstances, ...c(ready) }, { instances: 3 })
const database = kind('postgresql.cnpg.io/v1', 'Database')
family('CloudNativePG', [
  ['healthy', postgres('Cluster in healthy state'), 'ready'],
  ['healthy with the old number of instances', postgres('Cluster in healthy state', 2), 'pending'],
  ['a switchover', postgres('Switchover in progress'), 'pending'],
  ['a supervised update', postgres('Waiting for user action'), 'person'],
  ['unrecoverable', postgres('Cluster is unrecoverable and needs manual intervention', 0, 'Ready=False'), 'failed'],
  ['invalid', postgres('Invalid cluster definition'), 'failed'],
  ['a Database', database(seen({ applied: true })), 'ready'],
  ['one of an old generation', database(seen({ applied: true }, 1)), 'pending'],
])

const kafka = kind('kafka.strimzi.io/v1beta2', 'Kafka')
family('Strimzi', [
  ['ready, with a warning', kafka(seen(c('Warning', 'Ready'))), 'ready'],
  ['creating', kafka(seen(c('NotReady=True/Creating'))), 'pending'],
  ['slow', kafka(seen(c('NotReady=True/TimeoutException'))), 'pending'],
  ['invalid', kafka(seen(c('NotReady=True/InvalidResourceException'))), 'failed'],
  ['an old generation', kafka(seen(c('Ready'), 1)), 'pending'],
  ['paused', kafka(seen(c('ReconciliationPaused'))), 'person'],
])

const prometheus = kind('monitoring.coreos.com/v1', 'Prometheus')
family('the Prometheus operator', [
  ['available', prometheus(c('Available@2', 'Reconciled@2')), 'ready'],
  ['degraded', prometheus(c('Available=Degraded@2', 'Reconciled@2')), 'pending'],
  ['not reconciled', prometheus(c('Available@2', 'Reconciled=False@2')), 'failed'],
  ['an old generation', prometheus(c('Available@2', 'Reconciled@1')), 'pending'],
])

const elastic = (phase, health, count = 3, generation = 2) =>
  kind('elasticsearch.k8s.elastic.co/v1', 'Elasticsearch')(seen({ phase, health, availableNodes: count }, generation), {
    nodeSets: [{ count }],
  })
const kibana = kind('kibana.k8s.elastic.co/v1', 'Kibana')
family('Elastic', [
  ['green', elastic('Ready', 'green'), 'ready'],
  ['yellow', elastic('Ready', 'yellow'), 'pending'],
  ['a single yellow node', elastic('Ready', 'yellow', 1), 'ready'],
  ['red, which may pass', elastic('Ready', 'red', 1), 'pending'],
  ['migrating', elastic('MigratingData', 'green'), 'pending'],
  ['invalid', elastic('Invalid', 'unknown'), 'failed'],
  ['an old generation', elastic('Ready', 'green', 3, 1), 'pending'],
  ['Kibana', kibana({ health: 'green' }), 'ready'],
  ['a Kibana that starts', kibana({ health: 'red' }), 'pending'],
])

const canary = kind('flagger.app/v1beta1', 'Canary')
family('Flagger', [
  ['initialized', canary({ phase: 'Initialized' }), 'ready'],
  ['succeeded', canary({ phase: 'Succeeded' }), 'ready'],
  ['finalising', canary({ phase: 'Finalising' }), 'pending'],
  ['failed', canary({ phase: 'Failed' }), 'failed'],
])

const [oldCluster, cluster] = ['v1beta1', 'v1beta2'].map((version) => kind(`cluster.x-k8s.io/${version}`, 'Cluster'))
const severity = (word) => ({ conditions: [{ type: 'Ready', status: 'False', severity: word }] })
family('Cluster API', [
  ['ready in v1beta1', oldCluster(seen({ phase: 'Provisioned', ...c('Ready') })), 'ready'],
  ['available in v1beta2', cluster({ phase: 'Provisioned', ...c('Available@2', 'RollingOut=False@2') }), 'ready'],
  ['only provisioned', cluster({ phase: 'Provisioned' }), 'pending'],
  ['rolling out', cluster(c('Available@2', 'RollingOut@2')), 'pending'],
  ['waiting', oldCluster(severity('Info')), 'pending'],
  ['an error', oldCluster(severity('Error')), 'failed'],
  ['failed', oldCluster({ phase: 'Failed' }), 'failed'],
  ['an old generation', cluster(c('Available@1')), 'pending'],
  ['paused', cluster(c('Available@1'), { paused: true }), 'person'],
])

const pool = kind('karpenter.sh/v1', 'NodePool')
family('Karpenter', [
  ['ready', pool(c('Ready@2')), 'ready'],
  ['unknown', pool(c('Ready=Unknown@2')), 'pending'],
  ['its class is not ready', pool(c('Ready=False@2', 'NodeClassReady=False@2')), 'pending'],
  ['invalid', pool(c('Ready=False@2', 'ValidationSucceeded=False@2')), 'failed'],
  ['an old generation', pool(c('Ready@1')), 'pending'],
  ['a claim that is only registered', kind('karpenter.sh/v1', 'NodeClaim')(c('Launched', 'Registered')), 'pending'],
])

test.each([
  ['networking.istio.io/v1', 'VirtualService'],
  ['security.istio.io/v1', 'AuthorizationPolicy'],
  ['monitoring.coreos.com/v1', 'ServiceMonitor'],
  ['monitoring.coreos.com/v1', 'PrometheusRule'],
  ['apiextensions.crossplane.io/v1', 'Composition'],
  ['aws.upbound.io/v1beta1', 'ProviderConfig'],
  ['argoproj.io/v1alpha1', 'AppProject'],
  ['argoproj.io/v1alpha1', 'CronWorkflow'],
  ['keda.sh/v1alpha1', 'ClusterTriggerAuthentication'],
  ['generators.external-secrets.io/v1alpha1', 'Password'],
  ['infrastructure.cluster.x-k8s.io/v1beta2', 'AWSMachineTemplate'],
  [GATEWAYS, 'ReferenceGrant'],
  ['source.toolkit.fluxcd.io/v1', 'HelmRepository', { type: 'oci' }],
])('%s %s is ready once it exists', (...[apiVersion, name, spec]) => {
  const object = kind(apiVersion, name)(undefined, spec)
  expect(outcomeOf(object)).toEqual('ready')
})

test.each([
  ['KEDA', scaled(c('Ready')), true],
  ['Flagger', canary({ phase: 'Failed' }), true],
  ['CloudNativePG', postgres('Cluster in healthy state'), true],
  ['an Application', app('Synced', 'Healthy'), true],
  ['a generation that is a hash', rollout(seen({ phase: 'Healthy' }, '7493865')), true],
  ['a generation that is text', rollout(seen({ phase: 'Healthy' }, '2')), undefined],
  ['one in a condition', certificate(c('Ready@2')), undefined],
  ["one in a parent's condition", route(['a'], parent('a', ...ATTACHED)), undefined],
  ['one in a version', external(synced(2)), undefined],
])('whether the verdict lacks a generation: %s', (_, object, lacks) => {
  expect(readinessOf(object).lacksGeneration).toBe(lacks)
})

test.each([
  [rollout({ phase: 'Degraded', message: 'RolloutAborted:\nno luck' }), 'phase is Degraded: RolloutAborted: no luck'],
  [route(['a'], parent('a', 'Accepted=False/UnsupportedValue@2')), 'parent a: Accepted is False: UnsupportedValue'],
  [release(seen(c('Ready=False/InstallFailed@2'), -1)), 'Ready is False: InstallFailed'],
  [
    external({ ...synced(1), ...c('Ready=False/SecretSyncedError') }),
    'its controller has not seen the change yet, and last said Ready is False: SecretSyncedError',
  ],
])("the status has the object's own words (%#)", (object, status) => expect(readinessOf(object).status).toBe(status))

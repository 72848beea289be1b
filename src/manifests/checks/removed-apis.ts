import type { KubernetesVersion } from '../../config/model.js'
import type { Problem } from '../../core/problems.js'
import { describeId, type ObjectId } from '../../kubernetes/identity.js'
import type { Manifest } from '../model.js'

interface Removal {
  /** The first minor version of Kubernetes that does not serve it. */
  readonly minor: number
  /** The API version that takes its place, if one does. */
  readonly successor?: string
}

const WORKLOADS = 'Deployment DaemonSet ReplicaSet StatefulSet ControllerRevision'
const FLOW_CONTROL = 'FlowSchema PriorityLevelConfiguration'

/** The successor is `v1` of the same group, unless the row names another, or null for none. */
const REMOVALS: readonly (readonly [minor: number, apiVersion: string, kinds: string, successor?: string | null])[] = [
  [16, 'apps/v1beta1', WORKLOADS],
  [16, 'apps/v1beta2', WORKLOADS],
  [16, 'extensions/v1beta1', WORKLOADS, 'apps/v1'],
  [16, 'extensions/v1beta1', 'NetworkPolicy', 'networking.k8s.io/v1'],
  [16, 'extensions/v1beta1', 'PodSecurityPolicy', null],
  [22, 'extensions/v1beta1', 'Ingress', 'networking.k8s.io/v1'],
  [22, 'networking.k8s.io/v1beta1', 'Ingress IngressClass'],
  [22, 'apiextensions.k8s.io/v1beta1', 'CustomResourceDefinition'],
  [22, 'apiregistration.k8s.io/v1beta1', 'APIService'],
  [22, 'admissionregistration.k8s.io/v1beta1', 'MutatingWebhookConfiguration ValidatingWebhookConfiguration'],
  [22, 'rbac.authorization.k8s.io/v1beta1', 'Role RoleBinding ClusterRole ClusterRoleBinding'],
  [22, 'scheduling.k8s.io/v1beta1', 'PriorityClass'],
  [22, 'coordination.k8s.io/v1beta1', 'Lease'],
  [22, 'certificates.k8s.io/v1beta1', 'CertificateSigningRequest'],
  [22, 'storage.k8s.io/v1beta1', 'CSIDriver CSINode StorageClass VolumeAttachment'],
  [25, 'batch/v1beta1', 'CronJob'],
  [25, 'discovery.k8s.io/v1beta1', 'EndpointSlice'],
  [25, 'events.k8s.io/v1beta1', 'Event'],
  [25, 'policy/v1beta1', 'PodDisruptionBudget'],
  [25, 'policy/v1beta1', 'PodSecurityPolicy', null],
  [25, 'node.k8s.io/v1beta1', 'RuntimeClass'],
  [25, 'autoscaling/v2beta1', 'HorizontalPodAutoscaler', 'autoscaling/v2'],
  [26, 'autoscaling/v2beta2', 'HorizontalPodAutoscaler', 'autoscaling/v2'],
  [26, 'flowcontrol.apiserver.k8s.io/v1beta1', FLOW_CONTROL],
  [27, 'storage.k8s.io/v1beta1', 'CSIStorageCapacity'],
  [29, 'flowcontrol.apiserver.k8s.io/v1beta2', FLOW_CONTROL],
  [32, 'flowcontrol.apiserver.k8s.io/v1beta3', FLOW_CONTROL],
]

export function removalOf({ apiVersion, kind }: Pick<ObjectId, 'apiVersion' | 'kind'>): Removal | undefined {
  const row = REMOVALS.find(([, version, kinds]) => version === apiVersion && kinds.split(' ').includes(kind))
  if (row === undefined) return undefined
  const [minor, , , successor = apiVersion.replace(/\/.*/, '/v1')] = row
  return { minor, successor: successor ?? undefined }
}

/** An API that the cluster's `version` no longer serves is an error. One that some other version drops is a notice. */
export function checkRemovedApis(manifests: readonly Manifest[], version: KubernetesVersion | undefined): Problem[] {
  return manifests.flatMap(({ id, args, set, locate }): Problem[] => {
    const removal = removalOf(id)
    if (removal === undefined) return []
    const { minor, successor } = removal
    const hint = successor === undefined ? 'Pod Security Admission takes its place.' : `Use "${successor}".`
    const place = { at: locate('apiVersion'), set, hint }
    const message = `${describeId(id)}: Kubernetes 1.${minor} and later do not serve this kind as ${id.apiVersion}`
    // The cluster file's version says nothing about a set whose `args` send it to another cluster.
    if (version === undefined || version.minor < minor || args.elsewhere)
      return [{ ...place, message, severity: 'notice' }]
    return [{ ...place, message: `${message}, and the cluster file names ${version.text}` }]
  })
}

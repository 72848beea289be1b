import { dig, isObject, objectAt, textAt } from '../../core/json.js'
import { groupOf, idOf } from '../../kubernetes/identity.js'
import { rewritten, type ChartDocument } from './documents.js'

/** The built-in kinds that have no namespace. */
const CLUSTER_WIDE = new Set(
  `APIService CertificateSigningRequest ClusterRole ClusterRoleBinding ClusterTrustBundle CSIDriver CSINode
  CustomResourceDefinition DeviceClass DeviceTaintRule FlowSchema IngressClass IPAddress MutatingAdmissionPolicy
  MutatingAdmissionPolicyBinding MutatingWebhookConfiguration Namespace Node PersistentVolume PodSecurityPolicy
  PriorityClass PriorityLevelConfiguration ResourceSlice RuntimeClass ServiceCIDR StorageClass StorageVersionMigration
  ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration VolumeAttachment
  VolumeAttributesClass`.split(/\s+/),
)
/** The empty group, `apps`, `networking.k8s.io` */
const BUILT_IN_GROUP = /^[^.]*$|\.k8s\.io$/
/** The line `metadata:`, and the indentation of the first key below it. */
const METADATA = /^metadata: *(?:#.*)?\n(?=(?: *(?:#.*)?\n)*( +)[\w"'])/m

/**
 * Writes the release's namespace into the objects that have none, as `helm install` would send them there. A kind of
 * unknown scope gets it too: the API server drops the namespace of a cluster-wide object.
 */
export function inNamespace(documents: readonly ChartDocument[], namespace: string): ChartDocument[] {
  const definitions = documents.filter(
    ({ value }) => textAt(value, 'kind') === 'CustomResourceDefinition' && textAt(value, 'spec', 'scope') === 'Cluster',
  )
  const defined = new Set(
    definitions.map(({ value }) => `${textAt(value, 'spec', 'group')}/${textAt(value, 'spec', 'names', 'kind')}`),
  )
  return documents.map((document) => {
    const { text, value } = document
    const metadata = dig(value, 'metadata')
    if (!isObject(metadata) || (metadata.namespace ?? '') !== '') return document
    const id = idOf(objectAt(value))
    const group = groupOf(id)
    if (defined.has(`${group}/${id.kind}`) || (BUILT_IN_GROUP.test(group) && CLUSTER_WIDE.has(id.kind))) return document
    const placed = { ...objectAt(value), metadata: { ...metadata, namespace } }
    const isPlain = !('namespace' in metadata) && METADATA.test(text) && text.match(/^metadata:/gm)?.length === 1
    if (!isPlain) return rewritten(document, placed)
    // Quoted where YAML might read a number or a boolean: "2024", "no", "false".
    const spelling = /^(?:\d.*|y|n|yes|no|on|off|true|false|null)$/.test(namespace) ? `"${namespace}"` : namespace
    return { ...document, text: text.replace(METADATA, `$&$1namespace: ${spelling}\n`), value: placed }
  })
}

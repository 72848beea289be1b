import { dig, isObject, type Json, objectAt, textAt, toJson, toJsonText } from '../../core/json.js'
import { changingProblems } from '../../core/problems.js'
import { groupOf, idOf } from '../../kubernetes/identity.js'
import { openLists } from '../../kubernetes/well-formed.js'
import { splitDocuments } from '../../yaml/documents.js'
import { readYaml } from '../../yaml/read.js'

/** One object that Helm printed. */
export interface ChartDocument {
  /** The file that made it: `shop/templates/service.yaml`. */
  readonly source: string
  readonly text: string
  readonly value: Json
}

const SOURCE = /^# Source: (.+)/m

/** Cuts Helm's output into objects. A document whose text is among `known` is not parsed again. */
export function documentsIn(output: string, known: readonly ChartDocument[] = []): ChartDocument[] {
  const parsed = new Map(known.map((document) => [document.text, document]))
  const documents: ChartDocument[] = []
  // Of a file in crds/, only the first document is labelled.
  let source = 'chart'
  for (const { text } of splitDocuments(output, source)) {
    source = SOURCE.exec(text)?.[1] ?? source
    const value = parsed.get(text)?.value
    documents.push(...(value === undefined ? objectsIn(text, source) : [{ source, text, value }]))
  }
  return documents
}

/** The document with another value, on one line. */
function rewritten({ source }: ChartDocument, value: Json): ChartDocument {
  return { source, text: `# Source: ${source}\n${toJsonText(value)}\n`, value }
}

function objectsIn(text: string, source: string): ChartDocument[] {
  const read = (): ChartDocument[] => {
    const { value } = readYaml(text, { file: source, onlyDocument: true })
    return (value === null ? [] : openLists(value)).map(({ data, path }) => {
      const document = { source, text, value: toJson(data) }
      return path.length === 0 ? document : rewritten(document, document.value)
    })
  }
  return changingProblems(read, ({ message }) => ({ message: `In what Helm made of ${source}: ${message}` }))
}

/** The built-in kinds that have no namespace. */
const CLUSTER_WIDE = new Set(
  `APIService CertificateSigningRequest ClusterRole ClusterRoleBinding ClusterTrustBundle CSIDriver CSINode
  CustomResourceDefinition DeviceClass DeviceTaintRule FlowSchema IngressClass IPAddress MutatingAdmissionPolicy
  MutatingAdmissionPolicyBinding MutatingWebhookConfiguration Namespace Node PersistentVolume PodSecurityPolicy
  PriorityClass PriorityLevelConfiguration ResourceSlice RuntimeClass ServiceCIDR StorageClass StorageVersionMigration
  ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding ValidatingWebhookConfiguration VolumeAttachment
  VolumeAttributesClass`.split(/\s+/),
)
/** The empty group, `apps`, `networking.k8s.io`. It is wider than `isBuiltIn`, and rendered bytes depend on it. */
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

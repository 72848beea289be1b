import { groupBy } from '../../core/collections.js'
import { isEqual, type Json, type JsonObject, listAt, own, textAt } from '../../core/json.js'
import { groupOf, typeOf } from '../../kubernetes/identity.js'
import { CRD, definedType } from '../../kubernetes/kinds.js'
import type { ApiError } from '../api/errors.js'
import type { Placed } from '../target.js'
import type { Examined } from './entry.js'

/** Tells whether a refusal is due to something that comes in the same change, and if so, names it. */
export type ObstacleOf = (error: ApiError, placed: Placed) => string | undefined

/** A refusal that creating or altering an `other` object of one of these types may lift. */
interface Rule {
  readonly types: readonly string[]
  readonly applies: (error: ApiError, other: Examined, placed: Placed) => boolean
}

const RBAC = 'rbac.authorization.k8s.io'
const ADMISSION = 'admissionregistration.k8s.io'
const isNew = (other: Examined): boolean => other.live === undefined
const isInScope = (other: Examined, { id }: Placed): boolean =>
  other.id.namespace === undefined || other.id.namespace === id.namespace
/** The server's own admission plugins give no reason code, so their message must tell. A policy's or a webhook's is ignored. */
const pluginMessage = (error: ApiError): string => (error.is('refused') && error.code !== 400 ? error.detail : '')

const RULES: readonly Rule[] = [
  {
    types: ['Namespace'],
    applies: (error, other, { id }) =>
      other.id.name === id.namespace &&
      (isNew(other) ? error.is('namespace-missing') : pluginMessage(error).startsWith('violates PodSecurity')),
  },
  { types: [CRD], applies: awaitsDefinition },
  {
    types: ['APIService.apiregistration.k8s.io'],
    applies: (error, { intent }, { id }) =>
      textAt(intent.wanted, 'spec', 'group') === groupOf(id) && error.is('not-served', 'unavailable'),
  },
  {
    // For all but a cluster admin, a binding to a new Role fails with 'rolebindings "ROLE" not found'.
    types: [`Role.${RBAC}`, `ClusterRole.${RBAC}`],
    applies: (error, other, placed) =>
      (error.is('not-found') || pluginMessage(error).includes('is attempting to grant RBAC')) &&
      isInScope(other, placed) &&
      textAt(placed.manifest.object, 'roleRef', 'name') === other.id.name &&
      textAt(placed.manifest.object, 'roleRef', 'kind') === other.id.kind,
  },
  {
    types: ['ServiceAccount'],
    applies: (error, other, placed) =>
      isInScope(other, placed) && pluginMessage(error).endsWith(`serviceaccount "${other.id.name}" not found`),
  },
  {
    types: ['PriorityClass.scheduling.k8s.io'],
    applies: (error, { id }) => pluginMessage(error).startsWith(`no PriorityClass with name ${id.name} `),
  },
  {
    types: ['RuntimeClass.node.k8s.io'],
    applies: (error, { id }) => pluginMessage(error).endsWith(`RuntimeClass "${id.name}" not found`),
  },
  {
    // exceeded quota: room, requested: ...
    types: ['ResourceQuota'],
    applies: (error, other, placed) =>
      isInScope(other, placed) &&
      /^(?:exceeded|failed) quota: ([^\s,:]+)/.exec(pluginMessage(error))?.[1] === other.id.name,
  },
  {
    // maximum cpu usage per Container is 1, but limit is 2
    types: ['LimitRange'],
    applies: (error, other, placed) =>
      isInScope(other, placed) && /usage per|limit to request ratio|^failed quota/.test(pluginMessage(error)),
  },
  {
    // ValidatingAdmissionPolicy 'policy' with binding 'binding' denied request: ...
    types: [`ValidatingAdmissionPolicy.${ADMISSION}`, `ValidatingAdmissionPolicyBinding.${ADMISSION}`],
    applies: (error, { id }) => denierOf(error).startsWith('Validating') && denierOf(error).includes(`'${id.name}'`),
  },
  {
    types: [`ValidatingWebhookConfiguration.${ADMISSION}`, `MutatingWebhookConfiguration.${ADMISSION}`],
    applies: (error, { live }) =>
      listAt(live, 'webhooks').some((hook) => denierOf(error) === `admission webhook "${textAt(hook, 'name')}"`),
  },
]

/** A dry run does not see the rest of its input. `changing` gives those objects, and is called only after a refusal. */
export function obstaclesIn(changing: () => readonly Examined[]): ObstacleOf {
  let byType: Map<string, Examined[]> | undefined
  return (error, placed) => {
    const ofType = (type: string): Examined[] =>
      (byType ??= groupBy(changing(), ({ id }) => typeOf(id))).get(type) ?? []
    for (const { types, applies } of RULES) {
      const other = types.flatMap(ofType).find((candidate) => applies(error, candidate, placed))
      if (other === undefined) continue
      const what = other.id.kind === 'CustomResourceDefinition' ? 'CRD' : other.id.kind
      return `its ${what} ${other.id.name} ${isNew(other) ? 'is new' : 'changes too'}`
    }
    return undefined
  }
}

/** The start of a denial, up to where its author's own words begin. */
function denierOf(error: ApiError): string {
  return error.is('denied') ? (error.detail.split(' denied ', 1)[0] ?? '') : ''
}

function awaitsDefinition(error: ApiError, { intent, live }: Examined, { id }: Placed): boolean {
  if (definedType(intent.wanted) !== typeOf(id)) return false
  const versionIn = (crd: JsonObject | undefined): Json | undefined =>
    listAt(crd, 'spec', 'versions').find(
      (version) => id.apiVersion === `${groupOf(id)}/${textAt(version, 'name')}` && own(version, 'served'),
    )
  const [wanted, current] = [versionIn(intent.wanted), versionIn(live)]
  if (wanted === undefined) return false
  if (current === undefined) return true
  // A field that the schema lacks is a bad request client-side, and an internal error with no reason server-side.
  const isAboutSchema = error.is('invalid') || (error.is('refused') && error.code !== 403)
  return isAboutSchema && !isEqual(own(wanted, 'schema'), own(current, 'schema'))
}

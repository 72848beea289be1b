import { groupBy } from '../../core/group.js'
import { groupOf, typeOf } from '../../manifests/identity.js'
import { canonical, listAt, own, textAt, type Json, type JsonObject } from '../../core/json.js'
import { CRD, definedType } from '../definitions.js'
import type { Placed } from './entry.js'
import type { Examined } from './examine.js'

/** Tells whether a refusal is due to something that comes in the same change, and if so, names it. */
export type ObstacleOf = (error: string, placed: Placed) => string | undefined

/** A refusal that creating or altering an `other` object of one of these types may lift. */
interface Rule {
  readonly types: readonly string[]
  readonly applies: (error: string, other: Examined, placed: Placed) => boolean
}

const RBAC = 'rbac.authorization.k8s.io'
const ADMISSION = 'admissionregistration.k8s.io'
const isNew = (other: Examined): boolean => other.live === undefined
const isNeighbour = (other: Examined, { id }: Placed): boolean =>
  other.id.namespace === undefined || other.id.namespace === id.namespace

const RULES: readonly Rule[] = [
  {
    types: ['Namespace'],
    applies: (error, other, { id }) =>
      other.id.name === id.namespace &&
      (isNew(other)
        ? error.includes(`namespaces "${id.namespace}" not found`)
        : error.includes('violates PodSecurity')),
  },
  { types: [CRD], applies: awaitsDefinition },
  {
    types: ['APIService.apiregistration.k8s.io'],
    applies: (error, { wanted }, { id }) =>
      textAt(wanted, 'spec', 'group') === groupOf(id) && /no matches for kind|ServiceUnavailable/.test(error),
  },
  {
    // For all but a cluster admin, a binding to a new Role fails with 'rolebindings "ROLE" not found'.
    types: [`Role.${RBAC}`, `ClusterRole.${RBAC}`],
    applies: (error, other, placed) =>
      /not found|attempting to grant RBAC/.test(error) &&
      !/namespaces ".*" not found/.test(error) &&
      isNeighbour(other, placed) &&
      textAt(placed.manifest.object, 'roleRef', 'name') === other.id.name &&
      textAt(placed.manifest.object, 'roleRef', 'kind') === other.id.kind,
  },
  {
    types: ['ServiceAccount'],
    applies: (error, other, placed) =>
      isNeighbour(other, placed) && error.includes(`serviceaccount "${other.id.name}" not found`),
  },
  {
    types: ['PriorityClass.scheduling.k8s.io'],
    applies: (error, { id }) => error.includes(`no PriorityClass with name ${id.name} `),
  },
  {
    types: ['RuntimeClass.node.k8s.io'],
    applies: (error, { id }) => error.includes(`RuntimeClass "${id.name}" not found`),
  },
  {
    types: ['ResourceQuota'],
    applies: (error, other, placed) =>
      isNeighbour(other, placed) && /(?:exceeded|failed) quota: ([^\s,:]+)/.exec(error)?.[1] === other.id.name,
  },
  {
    types: ['LimitRange'],
    applies: (error, other, placed) =>
      isNeighbour(other, placed) && /usage per|limit to request ratio|failed quota/.test(error),
  },
  {
    types: [`ValidatingAdmissionPolicy.${ADMISSION}`, `ValidatingAdmissionPolicyBinding.${ADMISSION}`],
    applies: (error, { id }) => error.includes('ValidatingAdmissionPolicy') && error.includes(`'${id.name}'`),
  },
  {
    types: [`ValidatingWebhookConfiguration.${ADMISSION}`, `MutatingWebhookConfiguration.${ADMISSION}`],
    applies: (error, { live }) =>
      listAt(live, 'webhooks').some((hook) => error.includes(`webhook "${textAt(hook, 'name')}" denied`)),
  },
]

/** A dry run does not see the rest of its input. `changing` is asked only once something is refused. */
export function obstaclesIn(changing: () => readonly Examined[]): ObstacleOf {
  let byType: Map<string, Examined[]> | undefined
  return (error, placed) => {
    const ofType = (type: string): Examined[] =>
      (byType ??= groupBy(changing(), ({ id }) => typeOf(id))).get(type) ?? []
    for (const { types, applies } of RULES) {
      const other = types.flatMap(ofType).find((each) => applies(error, each, placed))
      if (other === undefined) continue
      const what = other.id.kind === 'CustomResourceDefinition' ? 'CRD' : other.id.kind
      return `its ${what} ${other.id.name} ${isNew(other) ? 'is new' : 'changes too'}`
    }
    return undefined
  }
}

function awaitsDefinition(error: string, { wanted: object, live }: Examined, { id }: Placed): boolean {
  if (definedType(object) !== typeOf(id)) return false
  const versionIn = (crd: JsonObject | undefined): Json | undefined =>
    listAt(crd, 'spec', 'versions').find(
      (version) => id.apiVersion === `${groupOf(id)}/${textAt(version, 'name')}` && own(version, 'served'),
    )
  const [wanted, current] = [versionIn(object), versionIn(live)]
  if (wanted === undefined) return false
  if (current === undefined) return true
  const aboutSchema = /invalid|unknown field|not declared in schema|failed to create typed/i.test(error)
  return aboutSchema && canonical(own(wanted, 'schema')) !== canonical(own(current, 'schema'))
}

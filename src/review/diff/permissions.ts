import { groupBy } from '../../core/collections.js'
import { listAt, textAt, type Json, type JsonObject } from '../../core/json.js'

/** One thing that a rule of a Role allows. `*` is any, as in a rule; a rule without names has the name `*`. */
type Permission = readonly [verb: string, group: string, resource: string, name: string]

/** A rule allows the product of its lists, which can be huge. A role with more than this gets no RBAC summary. */
const MAX_PERMISSIONS = 5000
/** Stands for the group of a path such as `/healthz`, which `apiGroups: ["*"]` does not cover. */
const NON_RESOURCE = '/'

export function isRole(object: JsonObject): boolean {
  const isRbac = textAt(object, 'apiVersion')?.startsWith('rbac.authorization.k8s.io/') ?? false
  return isRbac && ['Role', 'ClusterRole'].includes(textAt(object, 'kind') ?? '')
}

/** What the rules of one version of a role allow. */
export class Permissions {
  private constructor(private readonly keys: ReadonlySet<string>) {}

  static of(role: JsonObject): Permissions | undefined {
    const rules = listAt(role, 'rules')
    const count = rules
      .flatMap(factorsOf)
      .reduce((sum, lists) => sum + lists.reduce((n, { length }) => n * length, 1), 0)
    return count > MAX_PERMISSIONS ? undefined : new Permissions(new Set(rules.flatMap(permissionsOf).map(String)))
  }

  /** What `rules` allow beyond these permissions: `get, list on secrets, pods`. */
  missingFrom(rules: readonly Json[]): string[] {
    const missing = rules.flatMap(permissionsOf).filter((permission) => !this.allows(permission))
    const targets = Array.from(groupBy(missing, targetOf), ([target, permissions]) => ({
      target,
      verbs: [...new Set(permissions.map(([verb]) => verb))].join(', '),
    }))
    return Array.from(
      groupBy(targets, ({ verbs }) => verbs),
      ([verbs, same]) => `${verbs} on ${same.map(({ target }) => target).join(', ')}`,
    )
  }

  private allows(permission: Permission): boolean {
    const covering = product(permission.map((part) => (part === NON_RESOURCE ? [part] : [part, '*'])))
    return covering.some((each) => this.keys.has(String(each)))
  }
}

function factorsOf(rule: Json): string[][][] {
  const texts = (field: string): string[] => listAt(rule, field).map(String)
  const names = texts('resourceNames')
  return [
    [texts('verbs'), texts('apiGroups'), texts('resources'), names.length > 0 ? names : ['*']],
    [texts('verbs'), [NON_RESOURCE], texts('nonResourceURLs'), ['*']],
  ].filter((lists) => lists.every(({ length }) => length > 0))
}

function permissionsOf(rule: Json): Permission[] {
  return factorsOf(rule).flatMap(product) as unknown as Permission[]
}

function product(lists: readonly string[][]): string[][] {
  return lists.reduce<string[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])
}

/** `secrets`, `deployments.apps`, `secrets "tls"` */
function targetOf([, group, resource, name]: Permission): string {
  const type = group === '' || group === NON_RESOURCE ? resource : `${resource}.${group}`
  return name === '*' ? type : `${type} "${name}"`
}

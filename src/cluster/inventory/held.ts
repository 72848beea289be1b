// One inventory may serve several instances of a cluster file, told apart only by `vars` or by the default namespace of
// the context. To each instance the objects of the others look like orphans. Those are marked `held`, and never pruned.
import { createHash } from 'node:crypto'
import type { SelectionOptions } from '../../core/options.js'
import { keyOf, type ObjectId } from '../../kubernetes/identity.js'
import type { Cluster } from '../api/connect.js'
import { idOfItem, type InventoryContents, type Item, type NamespaceRecord } from './contents.js'

/** What a run has that the repository does not. */
export interface Variant {
  readonly commit?: string
  readonly vars: ReadonlyMap<string, string>
  readonly defaultNamespace?: string
}

export function namespaceRecord(
  namespace: string,
  { commit, vars, defaultNamespace }: Variant,
  previous?: NamespaceRecord,
): NamespaceRecord {
  const hash = createHash('sha256')
    .update(JSON.stringify([...vars].sort()))
    .digest('hex')
  return {
    commit,
    vars: hash.slice(0, 16),
    namedBy: Object.fromEntries([...vars].filter(([, value]) => isPartOf(value, namespace))),
    wasDefault: namespace === defaultNamespace || previous?.wasDefault === true,
  }
}

/** A namespace whose objects would all go because of other `vars`, and not because they left the repository. */
export function namespaceOfOtherVars(
  orphans: readonly Item[],
  rendered: ReadonlySet<string>,
  { namespaces }: Pick<InventoryContents, 'namespaces'>,
  variant: Variant,
): string | undefined {
  const emptied = new Set(
    orphans.flatMap(({ namespace, held }) => (namespace && !held && !rendered.has(namespace) ? [namespace] : [])),
  )
  return [...emptied].find((namespace) => {
    const before = namespaces.get(namespace)
    // An earlier release kept no record, so a var that names a namespace now may have named that one then.
    if (before === undefined)
      return [...rendered].some((used) => [...variant.vars.values()].some((value) => isPartOf(value, used)))
    const now = namespaceRecord(namespace, variant)
    if (before.vars === now.vars) return false
    const names = [
      ...Object.keys(before.namedBy),
      ...[...rendered]
        .filter((used) => !namespaces.has(used))
        .flatMap((used) => Object.keys(namespaceRecord(used, variant).namedBy)),
    ]
    const isRenamed = names.some((name) => before.namedBy[name] !== variant.vars.get(name))
    return isRenamed || (before.commit !== undefined && before.commit === variant.commit)
  })
}

/**
 * A namespace whose objects would go only because the context has another default namespace now. `defaulted` are the
 * rendered objects whose templates name no namespace.
 */
export function formerDefaultNamespace(
  orphans: readonly Item[],
  defaulted: readonly ObjectId[],
  { namespaces }: Pick<InventoryContents, 'namespaces'>,
): string | undefined {
  const anywhere = (id: ObjectId): string => keyOf({ ...id, namespace: undefined })
  const rendered = new Set(defaulted.map(anywhere))
  const mayHaveBeenDefault = ({ namespace, held }: Item): boolean =>
    namespace !== undefined && !held && namespaces.get(namespace)?.wasDefault !== false
  return orphans.find((item) => mayHaveBeenDefault(item) && rendered.has(anywhere(idOfItem(item))))?.namespace
}

/** `prod` is part of `shop-prod`, and `1` is no part of `team1`. */
function isPartOf(value: string, namespace: string): boolean {
  return `-${namespace}-`.includes(`-${value}-`)
}

export function variantOf({ vars, set }: SelectionOptions, commit: string | undefined, { context }: Cluster): Variant {
  return { commit, defaultNamespace: context.namespace, vars: new Map([...vars, ...set]) }
}

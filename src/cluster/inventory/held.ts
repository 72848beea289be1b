// One inventory may serve several instances of a cluster file, told apart only by `vars`. To each of them the objects
// of the others look like orphans. Those are marked `held`, and no run prunes them.
import { createHash } from 'node:crypto'
import type { SelectionOptions } from '../../core/options.js'
import type { InventoryContents, Item, NamespaceRecord } from './format.js'

/** What a run has that the repository does not. */
export interface Variant {
  readonly commit?: string
  readonly vars: ReadonlyMap<string, string>
}

export function namespaceRecord(namespace: string, { commit, vars }: Variant): NamespaceRecord {
  const hash = createHash('sha256')
    .update(JSON.stringify([...vars].sort()))
    .digest('hex')
  return {
    commit,
    vars: hash.slice(0, 16),
    namedBy: Object.fromEntries([...vars].filter(([, value]) => isPartOf(value, namespace))),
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
      return [...rendered].some((each) => [...variant.vars.values()].some((value) => isPartOf(value, each)))
    const now = namespaceRecord(namespace, variant)
    if (before.vars === now.vars) return false
    const names = [
      ...Object.keys(before.namedBy),
      ...[...rendered]
        .filter((each) => !namespaces.has(each))
        .flatMap((each) => Object.keys(namespaceRecord(each, variant).namedBy)),
    ]
    const isRenamed = names.some((name) => before.namedBy[name] !== variant.vars.get(name))
    return isRenamed || (before.commit !== undefined && before.commit === variant.commit)
  })
}

/** `prod` is part of `shop-prod`, and `1` is no part of `team1`. */
function isPartOf(value: string, namespace: string): boolean {
  return `-${namespace}-`.includes(`-${value}-`)
}

export function variantOf({ vars, set }: SelectionOptions, commit: string | undefined): Variant {
  return { commit, vars: new Map([...vars, ...set]) }
}

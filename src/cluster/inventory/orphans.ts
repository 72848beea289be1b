// Which objects the inventory lists and the run does not render, and whether their going looks like a mistake.

import type { Problem } from '../../core/problems.js'
import { keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { idOfItem, type InventoryContents, type Item } from './contents.js'
import { formerDefaultNamespace, namespaceOfOtherVars, type Variant } from './held.js'

export interface Orphans {
  /** Those that may be pruned, if their live objects allow it. */
  readonly candidates: readonly Item[]
  /** Those that are still rendered, in another API group or without a namespace. */
  readonly moved: readonly Item[]
  /** Those whose pruning is more likely a mistake than a wish, and why. */
  readonly held?: { readonly items: readonly Item[]; readonly reason: string } & Pick<Problem, 'hint' | 'severity'>
}

const IF_MEANT = 'If this is meant, delete the old objects yourself: later runs leave them too.'
const VARS_HINT = `Check the cluster file and its values. Deploys that differ in "vars" need an inventory each: put \${name} into "inventory", with the name of that value. ${IF_MEANT}`

/** `defaulted` are those of the `rendered` objects whose templates name no namespace. */
export function findOrphans(
  contents: Pick<InventoryContents, 'items' | 'namespaces'>,
  rendered: readonly ObjectId[],
  variant: Variant,
  defaulted: readonly ObjectId[] = [],
): Orphans {
  const keys = new Set(rendered.map(keyOf))
  const keysInAnyGroup = new Set(rendered.map(withoutGroup))
  const all = [...contents.items].filter(([key]) => !keys.has(key)).map(([, item]) => item)
  // A cluster-wide object is listed with a namespace if the plan that created it did not know its kind yet.
  const isRendered = (id: ObjectId): boolean =>
    keysInAnyGroup.has(withoutGroup(id)) || keys.has(keyOf({ ...id, namespace: undefined }))
  const hasMoved = (item: Item): boolean => isRendered(idOfItem(item))
  const [moved, candidates] = [all.filter(hasMoved), all.filter((item) => !hasMoved(item))]
  const hold = (reason: string, hint: string, severity?: 'notice'): Orphans => ({
    candidates: [],
    moved,
    held: { items: candidates, reason, hint, severity },
  })
  if (candidates.length > 0 && candidates.length === contents.items.size)
    return hold(`none of the ${all.length} objects in the inventory would stay`, VARS_HINT)
  const used = new Set(rendered.flatMap((id) => id.namespace ?? []))
  const ofOtherVars = namespaceOfOtherVars(candidates, used, contents, variant)
  if (ofOtherVars !== undefined)
    return hold(`the objects in the namespace ${ofOtherVars} were deployed with other "vars"`, VARS_HINT)
  const former = formerDefaultNamespace(candidates, defaulted, contents)
  if (former === undefined) return { candidates, moved }
  return hold(
    `objects that are in the namespace ${former} now go to ${variant.defaultNamespace}, the context's default namespace`,
    `Check the context, or name the namespace in the templates. ${IF_MEANT}`,
    'notice',
  )
}

function withoutGroup(id: ObjectId): string {
  return keyOf({ ...id, apiVersion: '' })
}

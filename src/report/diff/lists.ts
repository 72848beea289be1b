import { canonical, isObject, own, type Json } from '../../core/json.js'
import { align } from './align.js'

/** What tells the items of Kubernetes' lists apart, best first. Two mounts of one volume share their name. */
const NAMING_FIELDS = ['name', 'mountPath', 'containerPort', 'port', 'host', 'path', 'key']

/** One step on the way into an object: a key, or the label of a list's item. */
export interface Step {
  readonly label: string
  readonly isItem?: boolean
}

export interface ItemPair {
  /** The item's name, or else its index. */
  readonly label: string
  readonly before?: Json
  readonly after?: Json
  /** Positions from 1. Order matters for init containers and for `$(NAME)` in `env`. */
  readonly moved?: { readonly from: number; readonly to: number }
}

/** Says which item of the old list became which item of the new one, in the order to show them. */
export function pairItems(before: readonly Json[], after: readonly Json[]): ItemPair[] {
  for (const field of NAMING_FIELDS) {
    const oldNames = namesOf(before, field)
    const newNames = oldNames && namesOf(after, field)
    if (oldNames && newNames) return pairByName({ items: before, names: oldNames }, { items: after, names: newNames })
  }
  return pairByContent(before, after)
}

function namesOf(items: readonly Json[], field: string): string[] | undefined {
  const names = new Set<string>()
  for (const item of items) {
    const name = own(item, field)
    if (typeof name !== 'string' && typeof name !== 'number') return undefined
    names.add(String(name))
  }
  return names.size === items.length ? [...names] : undefined
}

interface NamedList {
  readonly items: readonly Json[]
  readonly names: readonly string[]
}

function pairByName(before: NamedList, after: NamedList): ItemPair[] {
  const oldIndexes = new Map(before.names.map((name, index) => [name, index]))
  const staying = new Set(after.names)
  const gone = (index: number): ItemPair[] => {
    const label = before.names[index] ?? ''
    return staying.has(label) ? [] : [{ label, before: before.items[index] }]
  }
  const present = (index: number, inOrder: boolean): ItemPair => {
    const label = after.names[index] ?? ''
    const from = oldIndexes.get(label)
    if (from === undefined) return { label, after: after.items[index] }
    const moved = inOrder ? undefined : { from: from + 1, to: index + 1 }
    return { label, before: before.items[from], after: after.items[index], moved }
  }
  return align(before.names, after.names).flatMap(({ removed, added, kept }) => [
    ...removed.flatMap(gone),
    ...added.map((index) => present(index, false)),
    ...(kept ? [present(kept[1], true)] : []),
  ])
}

function pairByContent(before: readonly Json[], after: readonly Json[]): ItemPair[] {
  const pair = (from: number | undefined, to: number | undefined): ItemPair => ({
    label: String(to ?? from),
    before: before[from ?? -1],
    after: after[to ?? -1],
  })
  return align(before.map(canonical), after.map(canonical)).flatMap(({ removed, added, kept }) => {
    // As many new items in the place of old ones are those items edited, unless their names say otherwise.
    const edited =
      removed.length === added.length && removed.every((from, i) => isEdit(before[from], after[added[i] ?? -1]))
    const changed = edited
      ? removed.map((from, i) => pair(from, added[i]))
      : [...removed.map((from) => pair(from, undefined)), ...added.map((to) => pair(undefined, to))]
    return kept ? [...changed, pair(...kept)] : changed
  })
}

function isEdit(before: Json | undefined, after: Json | undefined): boolean {
  return isObject(before) === isObject(after) && canonical(own(before, 'name')) === canonical(own(after, 'name'))
}

// The one list matcher. Prediction, the diff, redaction and `keepLive` must agree on which item became which.
import { align } from '../core/align.js'
import { canonical, dig, isEqual, isObject, own, textAt, type Json } from '../core/json.js'

/** Gives an item's name, if it has one. */
export type Naming = (item: Json) => string | undefined

interface ItemPair {
  /** The item's name, or else its index. */
  readonly label: string
  readonly before?: Json
  readonly after?: Json
  /** The indexes of `before` and `after`. */
  readonly from?: number
  readonly to?: number
  /** Set if the item moved, with positions from 1. Order matters for init containers and `$(NAME)` in `env`. */
  readonly moved?: { readonly from: number; readonly to: number }
}

function byField(...path: string[]): Naming {
  return (item) => {
    const name = dig(item, ...path)
    return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined
  }
}

function byPortAndProtocol(field: string): Naming {
  return (item) => {
    const port = byField(field)(item)
    return port && `${port}/${textAt(item, 'protocol') || 'TCP'}`
  }
}

/** The fields that usually identify a list's items, best first. `name` can repeat, as in two mounts of a volume. */
const USUAL_NAMINGS: readonly Naming[] = [
  ...['name', 'mountPath', 'containerPort', 'port'].map((field) => byField(field)),
  ...['containerPort', 'port'].map(byPortAndProtocol),
  ...['host', 'path', 'key', 'ip', 'type'].map((field) => byField(field)),
  byField('metadata', 'name'),
]

/** Says which item of the old list became which item of the new one, in the order to show them. */
export function pairItems(before: readonly Json[], after: readonly Json[], naming?: Naming): ItemPair[] {
  const names = namesIn(before, after, naming)
  const pairs = names === undefined ? pairByContent(before, after) : pairByName(...names)
  return pairs.map((pair) => ({ ...pair, before: before[pair.from ?? -1], after: after[pair.to ?? -1] }))
}

/** The label by which a diff against `others` names each item of `list`: `api`, `53/UDP`, or its index. */
export function labelsOf(list: readonly Json[], others: readonly Json[] = []): string[] {
  return namesIn(list, others)?.[0] ?? list.map((_, index) => String(index))
}

/** For each item of `list`, its counterpart in `others`. A schema's `naming` replaces the usual ones. */
export function counterpartsOf(list: readonly Json[], others: readonly Json[], naming?: Naming): (Json | undefined)[] {
  const found: (Json | undefined)[] = list.map(() => undefined)
  for (const { to, before } of pairItems(others, list, naming)) if (to !== undefined) found[to] = before
  return found
}

/** Whether the items of these lists are matched by name. Without names, a pair of unequal items is only a guess. */
export function areNamed(list: readonly Json[], others: readonly Json[]): boolean {
  return namesIn(list, others) !== undefined
}

function namesIn(one: readonly Json[], other: readonly Json[], naming?: Naming): [string[], string[]] | undefined {
  if (naming !== undefined) return [numberRepeats(one.map(naming)), numberRepeats(other.map(naming))]
  for (const usual of USUAL_NAMINGS) {
    const names = uniqueNames(one, usual)
    const otherNames = names && uniqueNames(other, usual)
    if (names && otherNames) return [names, otherNames]
  }
  return undefined
}

function uniqueNames(items: readonly Json[], naming: Naming): string[] | undefined {
  const names = new Set<string>()
  for (const item of items) {
    const name = naming(item)
    if (name === undefined || names.has(name)) return undefined
    names.add(name)
  }
  return [...names]
}

/** Kubernetes lets a merge key repeat, as in `env`. The second item of a name then matches the second. */
function numberRepeats(names: readonly (string | undefined)[]): string[] {
  const counts = new Map<string, number>()
  return names.map((name = '') => {
    const earlier = counts.get(name) ?? 0
    counts.set(name, earlier + 1)
    return earlier === 0 ? name : `${name} (${earlier + 1})`
  })
}

function pairByName(before: readonly string[], after: readonly string[]): ItemPair[] {
  const oldIndexes = new Map(before.map((name, index) => [name, index]))
  const staying = new Set(after)
  const gone = (from: number): ItemPair[] => {
    const label = before[from] ?? ''
    return staying.has(label) ? [] : [{ label, from }]
  }
  const present = (to: number, inOrder: boolean): ItemPair => {
    const label = after[to] ?? ''
    const from = oldIndexes.get(label)
    return { label, from, to, moved: inOrder || from === undefined ? undefined : { from: from + 1, to: to + 1 } }
  }
  return align(before, after).flatMap(({ removed, added, kept }) => [
    ...removed.flatMap(gone),
    ...added.map((index) => present(index, false)),
    ...(kept ? [present(kept[1], true)] : []),
  ])
}

function pairByContent(before: readonly Json[], after: readonly Json[]): ItemPair[] {
  const pair = (from: number | undefined, to: number | undefined): ItemPair => ({ label: String(to ?? from), from, to })
  return align(before.map(canonical), after.map(canonical)).flatMap(({ removed, added, kept }) => {
    // New items that replace as many old ones count as edits of those, unless their names differ.
    const edited =
      removed.length === added.length && removed.every((from, i) => isEdit(before[from], after[added[i] ?? -1]))
    const changed = edited
      ? removed.map((from, i) => pair(from, added[i]))
      : [...removed.map((from) => pair(from, undefined)), ...added.map((to) => pair(undefined, to))]
    return kept ? [...changed, pair(...kept)] : changed
  })
}

function isEdit(before: Json | undefined, after: Json | undefined): boolean {
  return isObject(before) === isObject(after) && isEqual(own(before, 'name'), own(after, 'name'))
}

import { diffArrays } from 'diff'

/** These bound the diff, whose cost grows with the square of the edits and with edits times length. */
const MAX_EDITS = 1000
const MAX_COMPARISONS = 20_000_000

/** A run of items that only the old or only the new sequence has, and the pair of equal items after it, if any. */
export interface Stretch {
  readonly removed: readonly number[]
  readonly added: readonly number[]
  readonly kept?: readonly [before: number, after: number]
}

/** Lines up two sequences by index. Where they differ too much to do so quickly, more items count as replaced. */
export function align(before: readonly string[], after: readonly string[]): Stretch[] {
  if (before.length === after.length && before.every((item, index) => item === after[index])) {
    return before.map((_, index) => ({ removed: [], added: [], kept: [index, index] }))
  }
  const range = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, i) => start + i)
  const stretches: Stretch[] = []
  let [left, right] = [0, 0]
  for (const kept of commonPairs(before, after)) {
    stretches.push({ removed: range(left, kept[0]), added: range(right, kept[1]), kept })
    ;[left, right] = [kept[0] + 1, kept[1] + 1]
  }
  stretches.push({ removed: range(left, before.length), added: range(right, after.length) })
  return stretches
}

function commonPairs(before: readonly string[], after: readonly string[]): [number, number][] {
  // What the other side lacks cannot match. Without it, wholly different texts and plain edits need no search.
  const left = sharedIndexes(before, new Set(after))
  const right = sharedIndexes(after, new Set(before))
  const same = (a = -1, b = -1): boolean => before[a] === after[b]
  const shorter = Math.min(left.length, right.length)
  let [head, tail] = [0, 0]
  while (head < shorter && same(left[head], right[head])) head++
  while (head + tail < shorter && same(left.at(-1 - tail), right.at(-1 - tail))) tail++

  const middle = (indexes: number[]): number[] => indexes.slice(head, indexes.length - tail)
  const maxEditLength = Math.min(MAX_EDITS, Math.ceil(MAX_COMPARISONS / (left.length + right.length)))
  const parts =
    head + tail === shorter ? [] : diffArrays(middle(left), middle(right), { comparator: same, maxEditLength })

  const pairs: [number, number][] = []
  const keep = (a: number, b: number, count: number): void => {
    for (let i = 0; i < count; i++) pairs.push([left[a + i] ?? 0, right[b + i] ?? 0])
  }
  keep(0, 0, head)
  let [a, b] = [head, head]
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed) keep(a, b, count)
    if (!added) a += count
    if (!removed) b += count
  }
  keep(left.length - tail, right.length - tail, tail)
  return pairs
}

function sharedIndexes(items: readonly string[], other: ReadonlySet<string>): number[] {
  return items.flatMap((item, index) => (other.has(item) ? [index] : []))
}

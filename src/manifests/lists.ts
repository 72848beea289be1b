import { own, type Json } from '../core/json.js'

/** The fields by which Kubernetes tells the items of a list apart. */
const MERGE_KEYS = ['name', 'mountPath', 'containerPort', 'port', 'ip', 'type', 'key']

/** Finds, for an item of `list`, its counterpart in `others`: by name or the like, or else by position. */
export function counterparts(
  list: readonly Json[],
  others: readonly Json[],
): (item: Json, index: number) => Json | undefined {
  const key = mergeKeyOf(list)
  if (key === undefined) return (_, index) => others[index]
  const byKey = new Map(others.map((other) => [own(other, key), other]))
  return (item) => byKey.get(own(item, key))
}

export function mergeKeyOf(list: readonly Json[]): string | undefined {
  return MERGE_KEYS.find((key) => {
    const values = list.map((item) => own(item, key))
    return (
      values.every((value) => value !== undefined && typeof value !== 'object') && new Set(values).size === list.length
    )
  })
}

import { canonical, isObject, objectAt, own, parseJson, textAt, type Json, type JsonObject } from '../../core/json.js'
import type { Edit, EditStep } from '../../report/diff/edits.js'

export interface Manager {
  readonly name: string
  /** `kubectl scale` leaves none. */
  readonly time?: string
  /** Whether it is `kubectl apply`, and so probably an earlier deploy. */
  readonly isOurs: boolean
}

/** `2026-03-01T14:05:00Z` */
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/

/** Who last set the live value that an edit replaces. Nobody is recorded for a field that was removed by hand. */
export function lastManagerOf({ path, before }: Edit, managedFields: readonly JsonObject[]): Manager | undefined {
  if (before === undefined) return undefined
  const timeOf = (entry: JsonObject): string => textAt(entry, 'time') ?? ''
  const [entry] = managedFields
    .filter((each) => owns(objectAt(each, 'fieldsV1'), path))
    .sort((a, b) => timeOf(b).localeCompare(timeOf(a)))
  const [name, subresource] = [textAt(entry, 'manager'), textAt(entry, 'subresource')]
  if (entry === undefined || !name) return undefined
  return {
    name: subresource ? `${name} (${subresource})` : name,
    time: TIMESTAMP.exec(timeOf(entry))?.[0],
    isOurs: name === 'kubectl-client-side-apply' || (name === 'kubectl' && own(entry, 'operation') === 'Apply'),
  }
}

/** `fields` has the keys `f:NAME` for a field, `k:{"name":"api"}` for a named item and `v:"text"` for a plain one. */
function owns(fields: JsonObject, [step, ...rest]: readonly EditStep[]): boolean {
  if (step === undefined) return true
  const inner = step.isItem ? itemIn(fields, step.before) : own(fields, `f:${step.label}`)
  if (!isObject(inner)) return false
  // A list or map with nothing below it is owned whole. Labels and annotations never are.
  const isWhole = Object.keys(inner).length === 0 && step.label !== 'labels' && step.label !== 'annotations'
  return isWhole || owns(inner, rest)
}

function itemIn(fields: JsonObject, item: Json | undefined): Json | undefined {
  const isItsKey = (key: string): boolean => {
    if (!key.startsWith('k:')) return key === `v:${canonical(item)}`
    return Object.entries(objectAt(parseJson(key.slice(2)))).every(([name, value]) => own(item, name) === value)
  }
  return Object.entries(fields).find(([key]) => isItsKey(key))?.[1]
}

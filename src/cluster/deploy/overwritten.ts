import {
  canonical,
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  own,
  textAt,
  without,
} from '../../core/json.js'
import { sameContent } from '../../kubernetes/compare.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import { podSpecPathOf } from '../../kubernetes/kinds.js'
import { counterpartsOf, labelsOf } from '../../kubernetes/lists.js'
import { annotationOf, LAST_APPLIED, managersOf, uidOf, withoutBookkeeping } from '../../kubernetes/live.js'
import { ownsField } from '../../kubernetes/ownership.js'
import type { Intent } from '../plan/intent.js'
import { keepingLive } from '../plan/kept-fields.js'

/** People and deploys, as against controllers. */
const DEPLOYING_MANAGER = /^(kubectl|helm$|kontemplate$)/

/**
 * How the object has ceased to be what this run wrote, if it has. `baseline` is the server's answer to the write, so
 * defaults and what admission changed do not count.
 */
export function overwriteOf(id: ObjectId, intent: Intent, baseline: JsonObject, live: JsonObject): string | undefined {
  if (uidOf(live) !== uidOf(baseline)) return 'someone else has replaced it with a new object'
  const kept = [...intent.policy.kept, ...(appliesReplicas(live) ? [] : [['spec', 'replicas']])]
  const expected = keepingLive(baseline, live, kept)
  if (sameContent(expected, live)) return undefined
  const newcomers = changedManagers(baseline, live).map((manager) => textAt(manager, 'manager') ?? '')
  // Controllers fill in placeholders, such as a webhook's caBundle. Only a workload's pods must be ours regardless.
  const isFilledIn = podSpecPathOf(id) === undefined && newcomers.some((name) => !DEPLOYING_MANAGER.test(name))
  const field = isFilledIn ? undefined : changedField(withoutBookkeeping(intent.wanted), expected, live)
  if (field !== undefined) return `someone else has changed ${field.slice(1)} since this run wrote it`
  return wasAppliedAgain(baseline, live)
    ? 'someone else has applied another version since this run wrote it'
    : undefined
}

/** Whoever scales a workload takes over that field. While an apply still owns it, nobody has. */
function appliesReplicas(live: JsonObject): boolean {
  const isApply = (manager: JsonObject): boolean =>
    own(manager, 'operation') === 'Apply' || own(manager, 'manager') === 'kubectl-client-side-apply'
  return managersOf(live).some((manager) => isApply(manager) && ownsField(manager, ['spec', 'replicas']))
}

/** The managers that have gained a field or written one. To lose a field to another is no writing. */
function changedManagers(baseline: JsonObject, live: JsonObject): JsonObject[] {
  const signatureOf = (manager: JsonObject): string => canonical(without(manager, 'fieldsV1'))
  const before = new Map(managersOf(baseline).map((manager) => [signatureOf(manager), canonical(manager).length]))
  return managersOf(live).filter((manager) => canonical(manager).length > (before.get(signatureOf(manager)) ?? 0))
}

function wasAppliedAgain(baseline: JsonObject, live: JsonObject): boolean {
  const isServerSideApply = (manager: JsonObject): boolean =>
    own(manager, 'operation') === 'Apply' && own(manager, 'manager') === 'kubectl'
  return (
    annotationOf(live, LAST_APPLIED) !== annotationOf(baseline, LAST_APPLIED) ||
    changedManagers(baseline, live).some(isServerSideApply)
  )
}

/** The first field of `wanted` in which the two differ: `.spec.template.spec.containers[api].image`. */
function changedField(wanted: Json, baseline: Json | undefined, live: Json | undefined): string | undefined {
  const first = (steps: [string, Json, Json | undefined, Json | undefined][]): string | undefined => {
    for (const [step, ...values] of steps) {
      const rest = changedField(...values)
      if (rest !== undefined) return step + rest
    }
    return undefined
  }
  if (isObject(wanted)) {
    return first(Object.entries(wanted).map(([key, value]) => [`.${key}`, value, own(baseline, key), own(live, key)]))
  }
  if (Array.isArray(wanted) && labelsOf(wanted).some((label, index) => label !== String(index))) {
    const [before, now] = [baseline, live].map((list) => counterpartsOf(wanted, listAt(list)))
    return first(
      labelsOf(wanted).map((label, index) => [`[${label}]`, wanted[index] ?? null, before?.[index], now?.[index]]),
    )
  }
  // An empty list, such as an aggregated role's rules, asks for nothing.
  const isEmpty = Array.isArray(wanted) && wanted.length === 0
  return isEmpty || isEqual(baseline, live) ? undefined : ''
}

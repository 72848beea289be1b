import { formatPath, type Step } from '../../core/field-paths.js'
import { canonical, isEqual, isObject, type Json, type JsonObject, listAt, own, without } from '../../core/json.js'
import { sameContent } from '../../kubernetes/compare.js'
import { podSpecPathOf } from '../../kubernetes/kinds.js'
import { counterpartsOf, labelsOf } from '../../kubernetes/lists.js'
import { annotationOf, LAST_APPLIED, uidOf, withoutBookkeeping } from '../../kubernetes/live.js'
import {
  isDeployer,
  isOurApply,
  isOurUpdate,
  managersOf,
  type OurManagers,
  ownsField,
} from '../../kubernetes/ownership.js'
import type { Intent } from '../plan/intent.js'
import { keepingLive } from '../plan/kept-fields.js'
import type { Placed } from '../target.js'

/**
 * How the object has ceased to be what this run wrote, if it has. `baseline` is the server's answer to the write, so
 * defaults and what admission changed do not count.
 */
export function overwriteOf(
  { id, manifest }: Pick<Placed, 'id' | 'manifest'>,
  intent: Intent,
  baseline: JsonObject,
  live: JsonObject,
): string | undefined {
  if (uidOf(live) !== uidOf(baseline)) return 'someone else has replaced it with a new object'
  const ours = manifest.args.managers
  const kept = [...intent.policy.kept, ...(appliesReplicas(live, ours) ? [] : [['spec', 'replicas']])]
  const expected = keepingLive(baseline, live, kept)
  if (sameContent(expected, live)) return undefined
  const newcomers = changedManagers(baseline, live)
  // Controllers fill in placeholders, such as a webhook's caBundle. Only a workload's pods must be ours regardless.
  const isFilledIn = podSpecPathOf(id) === undefined && newcomers.some((entry) => !isDeployer(entry, ours))
  const field = isFilledIn ? undefined : changedField(withoutBookkeeping(intent.wanted), expected, live)
  if (field !== undefined) return `someone else has changed ${formatPath(field)} since this run wrote it`
  const isAppliedAgain =
    annotationOf(live, LAST_APPLIED) !== annotationOf(baseline, LAST_APPLIED) ||
    newcomers.some((entry) => isOurApply(entry, ours))
  return isAppliedAgain ? 'someone else has applied another version since this run wrote it' : undefined
}

/** Whoever scales a workload takes over that field. While an apply still owns it, nobody has. */
function appliesReplicas(live: JsonObject, ours: OurManagers): boolean {
  const isApply = (entry: JsonObject): boolean => entry.operation === 'Apply' || isOurUpdate(entry, ours)
  return managersOf(live).some((manager) => isApply(manager) && ownsField(manager, ['spec', 'replicas']))
}

/** The managers that have gained a field or written one. To lose a field to another is no writing. */
function changedManagers(baseline: JsonObject, live: JsonObject): JsonObject[] {
  const signatureOf = (manager: JsonObject): string => canonical(without(manager, 'fieldsV1'))
  const before = new Map(managersOf(baseline).map((manager) => [signatureOf(manager), canonical(manager).length]))
  return managersOf(live).filter((manager) => canonical(manager).length > (before.get(signatureOf(manager)) ?? 0))
}

/** The first field of `wanted` in which the two differ. */
function changedField(wanted: Json, baseline: Json | undefined, live: Json | undefined): Step[] | undefined {
  const first = (steps: [Step, Json, Json | undefined, Json | undefined][]): Step[] | undefined => {
    for (const [step, ...values] of steps) {
      const rest = changedField(...values)
      if (rest !== undefined) return [step, ...rest]
    }
    return undefined
  }
  if (isObject(wanted)) {
    return first(
      Object.entries(wanted).map(([key, value]) => [{ label: key }, value, own(baseline, key), own(live, key)]),
    )
  }
  if (Array.isArray(wanted) && labelsOf(wanted).some((label, index) => label !== String(index))) {
    const [before, now] = [baseline, live].map((list) => counterpartsOf(wanted, listAt(list)))
    return first(
      labelsOf(wanted).map((label, index) => [
        { label, isItem: true },
        wanted[index] ?? null,
        before?.[index],
        now?.[index],
      ]),
    )
  }
  // An empty list, such as an aggregated role's rules, asks for nothing.
  const isEmpty = Array.isArray(wanted) && wanted.length === 0
  return isEmpty || isEqual(baseline, live) ? undefined : []
}

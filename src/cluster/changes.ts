import { idOf } from '../manifests/identity.js'
import type { JsonObject } from '../core/json.js'
import { withoutBookkeeping } from '../manifests/live.js'
import type { Change } from './model.js'
import type { Entry, Plan } from './plan/entry.js'
import type { Written } from './rollout/writer.js'

/** The plan as a report shows it. `written` is given by a run that set out to write. */
export function changesOf(plan: Plan, written?: Written): Change[] {
  return plan.map((entry) => {
    const { action, manifest, unchecked, reason } = entry
    const outcome = written?.get(entry)
    const wasDue = written !== undefined && entry.write && (action !== 'unchanged' || outcome?.result === 'failed')
    return {
      action,
      id: outcome?.object === undefined ? entry.id : idOf(outcome.object),
      set: manifest?.set,
      at: manifest?.at,
      ...versionsOf(entry),
      unchecked,
      reason,
      error: outcome?.error ?? entry.error,
      result: wasDue ? (outcome?.result ?? 'not-attempted') : undefined,
    }
  })
}

function versionsOf({ action, id, live, after }: Entry): { before?: JsonObject; after?: JsonObject } {
  if (action === 'delete') {
    // What was secret in an object that is no longer rendered cannot be known, so only its name is shown.
    const { apiVersion, kind, name, namespace } = id
    return { before: { apiVersion, kind, metadata: namespace === undefined ? { name } : { name, namespace } } }
  }
  return after === undefined ? {} : { before: live && withoutBookkeeping(live), after: withoutBookkeeping(after) }
}

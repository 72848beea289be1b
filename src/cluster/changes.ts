import type { Path } from '../core/data.js'
import { formatPath } from '../core/field-paths.js'
import { dig, isEqual, isObject, type JsonObject, listAt } from '../core/json.js'
import { hasGeneratedName, idOf } from '../kubernetes/identity.js'
import { expires, isBuiltIn, isType } from '../kubernetes/kinds.js'
import { labelsOf } from '../kubernetes/lists.js'
import { withoutBookkeeping } from '../kubernetes/live.js'
import { updatesOnDelete } from '../kubernetes/readiness/built-in.js'
import type { Journal } from './deploy/journal.js'
import type { Change } from './model.js'
import type { Entry, Plan } from './plan/entry.js'

/** The plan as a report shows it. `journal` is given by a run that set out to write. */
export function changesOf(plan: Plan, journal?: Journal): Change[] {
  return plan.map((entry) => {
    const { id, action, manifest, live, intent, unchecked, reason, hook } = entry
    const outcome = journal?.resultOf(entry)
    const wasDue = journal !== undefined && entry.write && (action !== 'unchanged' || outcome?.result === 'failed')
    const tooLarge =
      intent?.isTooLarge && entry.write ? ['applied server-side: it is too large for client-side apply'] : []
    const undecrypted = live && manifest?.undecrypted?.map((path) => describeField(manifest.object, path))
    const oldPods = wasDue && outcome?.result !== 'done' ? undefined : (entry.notRestarted ?? whyPodsStay(entry))
    return {
      action,
      id: outcome?.object === undefined ? id : idOf(outcome.object),
      set: manifest?.set,
      at: manifest?.at,
      ...versionsOf(entry),
      unchecked,
      reason,
      error: outcome?.error ?? entry.error,
      result: wasDue ? (outcome?.result ?? 'not-attempted') : undefined,
      readiness: journal?.readinessOf(entry),
      keepsOldPods: oldPods !== undefined || undefined,
      notes: [
        ...(oldPods === undefined ? [] : [`pods not restarted: ${oldPods}`]),
        ...(entry.notes ?? []),
        ...tooLarge,
        ...(journal?.notesOn(entry) ?? []),
      ],
      notCompared: undecrypted?.length ? undecrypted : undefined,
      runsEveryDeploy:
        manifest && action === 'create' && !hook && (expires(id, manifest.object) || hasGeneratedName(manifest.object)),
      runsAgain: entry.runsAgain,
      hook,
      managedFields: live && listAt(live, 'metadata', 'managedFields').filter(isObject),
    }
  })
}

/** Why a workload whose pod template changes keeps its pods, if it does. */
function whyPodsStay({ id, action, live, after = {} }: Entry): string | undefined {
  if (action !== 'update' || !isBuiltIn(id)) return undefined
  const why = updatesOnDelete(after)
    ? 'its update strategy is OnDelete'
    : dig(after, 'spec', 'paused') === true && 'it is paused'
  return why && !isEqual(dig(live, 'spec', 'template'), dig(after, 'spec', 'template')) ? why : undefined
}

function versionsOf({ action, id, live, after }: Entry): Pick<Change, 'before' | 'after' | 'live'> {
  if (action === 'delete') {
    // What was secret in an object that is no longer rendered cannot be known, so only its name is shown.
    const { apiVersion, kind, name, namespace } = id
    const before = { apiVersion, kind, metadata: namespace === undefined ? { name } : { name, namespace } }
    return {
      before: before as JsonObject,
      live: live && isType(id, 'ConfigMap', 'Secret') ? withoutBookkeeping(live) : undefined,
    }
  }
  return after === undefined ? {} : { before: live && withoutBookkeeping(live), after: withoutBookkeeping(after) }
}

/** As a diff writes it, with the names of list items. */
function describeField(object: JsonObject, path: Path): string {
  const labelAt = (index: number, depth: number): string =>
    labelsOf(listAt(object, ...path.slice(0, depth)))[index] ?? String(index)
  return formatPath(
    path.map((step, depth) => (typeof step === 'number' ? { label: labelAt(step, depth), isItem: true } : step)),
  )
}

import { type JsonObject, listAt, objectAt, own, without } from '../../core/json.js'
import { createMergePatch } from '../../core/merge-patch.js'
import type { Problem } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, LAST_APPLIED, withoutBookkeeping } from '../../kubernetes/live.js'
import { managersOf } from '../../kubernetes/ownership.js'
import { takesTime } from '../../kubernetes/readiness/readiness.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import type { Rollback } from '../model.js'
import type { Entry, Plan } from '../plan/entry.js'
import { keepingLive } from '../plan/kept-fields.js'
import { problemOf } from '../plan/refusal.js'
import { diagnose } from './diagnosis.js'
import type { Journal } from './journal.js'
import { byPhase } from './order.js'
import { overwriteOf } from './overwritten.js'
import { countKinds } from './progress.js'
import { isWritable, type Writable } from './send.js'
import type { Awaited } from './verdict.js'
import { Waiter } from './wait.js'

/** Gives the objects that the run updated their earlier state back, and waits for them. It never deletes. */
export async function rollBack(plan: Plan, journal: Journal, context: RunContext): Promise<Rollback> {
  const deadline = new Deadline(context.timeoutMs, context)
  const updated = plan.filter(isWritable).filter((entry) => entry.hook === undefined && journal.isDone(entry))
  for (const entry of updated) {
    const reason = reasonToLeave(entry)
    if (reason !== undefined) journal.note(entry, `not rolled back: ${reason}`)
  }
  const due = updated.filter((entry) => entry.action === 'update' && reasonToLeave(entry) === undefined)
  const errors: Problem[] = []
  const restored: Awaited[] = []
  for (const phase of byPhase(due)) {
    context.log.progress(`Rolling back ${countKinds(phase)}`)
    const restoreOne = async (entry: Writable): Promise<void> => {
      const { id, cluster, manifest } = entry
      const result = await restore(entry, journal, deadline)
      if (typeof result === 'string') return journal.note(entry, `not rolled back: ${result}`)
      if (result instanceof ApiError)
        return void errors.push(problemOf(entry, `it was not rolled back: ${result.message}`))
      journal.record(entry, { result: 'rolled-back', object: result })
      if (takesTime(id, result)) restored.push({ id, cluster, manifest, written: result })
    }
    await Promise.all(phase.map(restoreOne))
  }
  const waiter = new Waiter(deadline, context)
  try {
    return { errors, failures: await diagnose(await waiter.untilReady(restored), context) }
  } finally {
    waiter.stop()
  }
}

function reasonToLeave({ id, action }: Entry): string | undefined {
  if (action === 'recreate') return 'it was created anew'
  if (action === 'unknown') return 'its earlier state could not be read'
  return action === 'update' && (holdsData(id) || isType(id, JOB)) ? `a ${id.kind} never is` : undefined
}

/** Undoes our write alone, so that what others have set since stays. Gives the object, or why it is left as it is. */
async function restore(entry: Writable, journal: Journal, deadline: Deadline): Promise<JsonObject | ApiError | string> {
  const { id, cluster, intent } = entry
  const { object: written, previous } = journal.resultOf(entry) ?? {}
  if (written === undefined || previous === undefined) return 'it did not exist just before the write'
  const live = await cluster.api.get(id, { deadline })
  if (live === undefined || live instanceof ApiError) return live ?? 'it has been deleted'
  const overwrite = overwriteOf(entry, intent, written, live)
  if (overwrite !== undefined) return overwrite

  const restorable = (object: JsonObject): JsonObject =>
    contentOf(keepingLive(object, live, intent.policy.kept), object)
  const undone = await cluster.api.patch(id, createMergePatch(restorable(written), restorable(previous)), { deadline })
  if (undone instanceof ApiError || managersOf(previous).length === 0) return undone
  // The patch has made us the manager of what it changed, and the next server-side apply would conflict with that.
  const ofSubresources = listAt(undone, 'metadata', 'managedFields').filter((manager) => own(manager, 'subresource'))
  const managedFields = [...managersOf(previous), ...ofSubresources]
  const handedBack = await cluster.api.patch(id, { metadata: { managedFields } }, { deadline })
  if (!(handedBack instanceof ApiError)) return handedBack
  journal.note(entry, `its field managers were not restored: ${handedBack.message}`)
  return undone
}

/** What a rollback restores: the object without the server's bookkeeping, but with the record of `recorded`. */
function contentOf(object: JsonObject, recorded: JsonObject): JsonObject {
  const content = withoutBookkeeping(object)
  const [metadata, record] = [objectAt(content, 'metadata'), annotationOf(recorded, LAST_APPLIED)]
  // With both maps always there, the patch never removes one whole, and with it the keys that others have added.
  const annotations = { ...objectAt(metadata, 'annotations'), ...(record !== undefined && { [LAST_APPLIED]: record }) }
  return {
    ...without(content, 'apiVersion'),
    metadata: { ...metadata, annotations, labels: objectAt(metadata, 'labels') },
  }
}

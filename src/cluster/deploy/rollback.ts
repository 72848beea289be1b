import { isObject, listAt, objectAt, own, textAt, without, type JsonObject } from '../../core/json.js'
import { createMergePatch } from '../../core/merge-patch.js'
import type { Problem } from '../../core/problems.js'
import { annotationOf, LAST_APPLIED, managersOf, withoutBookkeeping } from '../../manifests/live.js'
import { ApiError } from '../api/errors.js'
import { holdsData, isType, JOB } from '../definitions.js'
import type { Rollback } from '../model.js'
import type { Entry, Plan } from '../plan/entry.js'
import { keepingLive } from '../plan/kept-fields.js'
import { problemOf } from '../plan/refusal.js'
import type { DeployContext } from './context.js'
import { diagnose } from './diagnosis.js'
import { byPhase } from './order.js'
import { overwriteOf } from './overwritten.js'
import { countKinds } from './progress.js'
import { takesTime } from './readiness.js'
import { isWritable, type Writable } from './send.js'
import type { Awaited } from './verdict.js'
import { Waiter } from './wait.js'

const MAX_ATTEMPTS = 5

/** Gives the objects that the run updated their earlier state back, and waits for them. It never deletes. */
export async function rollBack(plan: Plan, context: DeployContext): Promise<Rollback> {
  const { journal, deadline, log } = context
  const updated = plan.filter(isWritable).filter((entry) => entry.hook === undefined && journal.isDone(entry))
  for (const entry of updated) {
    const reason = reasonToLeave(entry)
    if (reason !== undefined) journal.note(entry, `not rolled back: ${reason}`)
  }
  const due = updated.filter((entry) => entry.action === 'update' && reasonToLeave(entry) === undefined)
  const errors: Problem[] = []
  const restored: Awaited[] = []
  for (const phase of byPhase(due)) {
    log.progress(`Rolling back ${countKinds(phase)}`)
    const restoreOne = async (entry: Writable): Promise<void> => {
      const { id, cluster, manifest } = entry
      const { object: previous } = journal.resultOf(entry) ?? {}
      const result = await restore(entry, context)
      if (typeof result === 'string') return journal.note(entry, `not rolled back: ${result}`)
      if (result instanceof ApiError)
        return void errors.push(problemOf(entry, `it was not rolled back: ${result.message}`))
      journal.record(entry, { result: 'rolled-back', object: result })
      if (takesTime(id, result)) restored.push({ id, cluster, manifest, written: result, previous })
    }
    await Promise.all(phase.map(restoreOne))
  }
  const waiter = new Waiter(context)
  try {
    return { errors, failures: await diagnose(await waiter.untilReady(restored), deadline.signal) }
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
async function restore(entry: Writable, { journal, deadline }: DeployContext): Promise<JsonObject | ApiError | string> {
  const {
    id,
    cluster: { api },
    intent,
  } = entry
  const { object: written, previous } = journal.resultOf(entry) ?? {}
  if (written === undefined || previous === undefined) return 'it did not exist just before the write'
  // Each step is pinned to the version that it has read, and a controller may write the status in between.
  const step = async (patchFor: (live: JsonObject) => JsonObject | string): Promise<JsonObject | ApiError | string> => {
    for (let attempt = 1; ; attempt++) {
      const live = await api.get(id, { deadline })
      if (live === undefined || live instanceof ApiError) return live ?? 'it has been deleted'
      const patch = patchFor(live)
      if (typeof patch === 'string') return patch
      const pin = attempt < MAX_ATTEMPTS && { resourceVersion: textAt(live, 'metadata', 'resourceVersion') ?? null }
      const result = await api.patch(
        id,
        { ...patch, metadata: { ...objectAt(patch, 'metadata'), ...pin } },
        { deadline },
      )
      if (!(result instanceof ApiError && result.is('conflict')) || !pin) return result
    }
  }
  const undone = await step((live) => {
    const [from, to] = [written, previous].map((each) => contentOf(keepingLive(each, live, intent.policy.kept), each))
    return overwriteOf(id, intent, written, live) ?? createMergePatch(from ?? {}, to ?? {})
  })
  if (typeof undone === 'string' || undone instanceof ApiError || managersOf(previous).length === 0) return undone
  // The patch has made us the manager of what it changed, and the next server-side apply would conflict with that.
  const ofSubresources = (live: JsonObject): JsonObject[] =>
    listAt(live, 'metadata', 'managedFields')
      .filter(isObject)
      .filter((manager) => own(manager, 'subresource'))
  const handedBack = await step((live) => ({
    metadata: { managedFields: [...managersOf(previous), ...ofSubresources(live)] },
  }))
  return typeof handedBack === 'string' ? undone : handedBack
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

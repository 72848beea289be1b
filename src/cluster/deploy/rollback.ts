import { type JsonObject, listAt, objectAt, own, without } from '../../core/json.js'
import { applyMergePatch, createMergePatch } from '../../core/merge-patch.js'
import type { Problem } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import { sameContent } from '../../kubernetes/compare.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf, LAST_APPLIED, uidOf, withoutBookkeeping } from '../../kubernetes/live.js'
import { managersOf } from '../../kubernetes/ownership.js'
import type { ReadyRules } from '../../kubernetes/readiness/model.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import type { Rollback } from '../model.js'
import { type Entry, isWaitedFor, type Plan } from '../plan/entry.js'
import { keepingLive } from '../plan/kept-fields.js'
import { problemOf } from '../plan/refusal.js'
import type { Awaited } from './awaited.js'
import { Diagnoser } from './diagnosis.js'
import type { Journal } from './journal.js'
import { byPhase } from './order.js'
import { overwriteOf } from './overwritten.js'
import { countKinds } from './progress.js'
import { isWritable, type Writable } from './send.js'
import { Waiter } from './wait.js'

const STOPPED: Problem = { message: 'The rollback was stopped before the restored objects were seen to be ready' }

/** Gives the objects that the run updated their earlier state back, and waits for them. It never deletes. */
export async function rollBack(
  plan: Plan,
  journal: Journal,
  rules: ReadyRules | undefined,
  context: RunContext,
): Promise<Rollback> {
  const deadline = new Deadline(context.timeoutMs, context)
  const mayHaveChanged = (entry: Entry): boolean =>
    journal.isDone(entry) || journal.resultOf(entry)?.isUncertain === true
  const touched = plan.filter(isWritable).filter((entry) => entry.hook === undefined && mayHaveChanged(entry))
  for (const entry of touched) {
    const reason = reasonToLeave(entry)
    if (reason !== undefined) journal.note(entry, `not rolled back: ${reason}`)
  }
  const due = touched.filter((entry) => entry.action === 'update' && reasonToLeave(entry) === undefined)
  const errors: Problem[] = []
  const restored = new Map<Awaited, Entry>()
  const waiter = new Waiter(rules, context)
  const restoreOne = async (entry: Writable): Promise<void> => {
    const { id, cluster, manifest } = entry
    const result = await restore(entry, journal, deadline)
    if (typeof result === 'string') return journal.note(entry, `not rolled back: ${result}`)
    if (result instanceof ApiError)
      return void errors.push(problemOf(entry, `it was not rolled back: ${result.message}`))
    journal.record(entry, { ...journal.resultOf(entry), result: 'rolled-back', object: result })
    const awaited: Awaited = { id, cluster, manifest, baseline: result, change: 'updated' }
    const { timeoutMs } = manifest.file.set.deploy
    waiter.add(awaited, result, timeoutMs === undefined ? deadline : new Deadline(timeoutMs, context))
    restored.set(awaited, entry)
  }
  try {
    for (const phase of byPhase(due)) {
      context.log.progress(`Rolling back ${countKinds(phase)}`)
      await Promise.all(phase.map(restoreOne))
    }
    const unready = await waiter.untilReady([...restored.keys()])
    for (const [awaited, entry] of restored)
      journal.recordReadiness(entry, waiter.verdictOn(awaited)?.state ?? 'pending')
    const diagnoser = new Diagnoser(context)
    const failures = await Promise.all((unready ?? []).map((pending) => diagnoser.diagnose(pending)))
    return { errors: unready === undefined && restored.size > 0 ? [...errors, STOPPED] : errors, failures }
  } finally {
    waiter.stop()
  }
}

function reasonToLeave(entry: Entry): string | undefined {
  const { id, action } = entry
  if (action === 'recreate') return 'it was created anew'
  if (action === 'unknown') return 'its earlier state could not be read'
  if (action !== 'update') return undefined
  if (!isWaitedFor(entry)) return 'its set has "wait: false"'
  return holdsData(id) || isType(id, JOB) ? `a ${id.kind} never is` : undefined
}

/** Undoes our write alone, so that what others have set since stays. Gives the object, or why it is left as it is. */
async function restore(entry: Writable, journal: Journal, deadline: Deadline): Promise<JsonObject | ApiError | string> {
  const { id, cluster, intent } = entry
  const { object: answer, previous } = journal.resultOf(entry) ?? {}
  if (previous === undefined) return 'it did not exist just before the write'
  const live = await cluster.api.get(id, { deadline })
  if (live === undefined || live instanceof ApiError) return live ?? 'it has been deleted'
  if (uidOf(live) !== uidOf(previous)) return 'someone else has replaced it with a new object'
  // Without an answer to our write, only the live object tells what it has done.
  const written = answer ?? live
  const overwrite = overwriteOf(entry, intent, written, live)
  if (overwrite !== undefined) return overwrite
  const restorable = (object: JsonObject): JsonObject =>
    contentOf(keepingLive(object, live, intent.policy.kept), object)
  const patch = createMergePatch(restorable(written), restorable(previous))
  if (answer === undefined && Object.keys(patch).length === 0) return 'the write did not reach it'
  const undone = await cluster.api.patch(id, patch, { deadline })
  if (undone instanceof ApiError) return undone
  if (!sameContent(objectAt(applyMergePatch(undone, patch)), undone)) {
    return new ApiError('refused', 'the server took the earlier values, but does not hold them')
  }
  if (managersOf(previous).length === 0) return undone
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

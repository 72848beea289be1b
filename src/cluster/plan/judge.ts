import { UserError } from '../../core/problems.js'
import { holdsAll, predictApply, sameContent } from '../../manifests/compare.js'
import { describeId } from '../../manifests/identity.js'
import { canonical, dig, objectAt, own, without, type JsonObject } from '../../core/json.js'
import { annotationOf, appliedFields, isTrue, lastApplied, managersOf } from '../../manifests/live.js'
import { isType, JOB } from '../definitions.js'
import type { Target } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { causeOf, isAboutTheCall, isForbidden, isWebhookDown } from '../kubectl/messages.js'
import type { Response } from '../kubectl/submit.js'
import { isServerSide, type Verb } from '../kubectl/write-flags.js'
import type { Entry } from './entry.js'
import type { Examined } from './examine.js'
import type { ObstacleOf } from './obstacles.js'
import { explainRefusal, isImmutable, RECREATE_ANNOTATION } from './refusal.js'

/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
export function settleWithoutAsking(each: Examined, verb: Verb, run: Run): Entry | undefined {
  const { id, manifest, live, wanted, unreadable } = each
  const { namespace } = manifest.args
  const warn = (what: string): void =>
    run.warn({ message: `${describeId(id)} ${what}`, at: manifest.at, set: manifest.set })
  if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
    return refused(each, `its namespace differs from --namespace=${namespace} in the set's "args"`)
  }
  if (unreadable !== undefined) {
    warn(`was not compared: ${unreadable}`)
    return run.options.command === 'diff' ? notCompared(each) : undefined
  }
  if (dig(live, 'metadata', 'deletionTimestamp')) warn('is being deleted. Run again when it is gone.')
  if (verb === 'create' && live !== undefined) return refused(each, 'it already exists; "apply" would update it')
  if (verb === 'replace' && live === undefined) return refused(each, 'it does not exist; "apply" would create it')
  if (verb !== 'apply' || live === undefined) return undefined
  if (isType(id, JOB) && isTrue(live, 'Failed')) return recreate(each, 'the Job failed, so it runs again')
  return isRecorded(live, wanted) && holdsAll(live, wanted) ? { ...each, action: 'unchanged', write: false } : undefined
}

/** Makes an entry of the server's answer to a dry run. */
export class Judge {
  constructor(
    private readonly run: Run,
    private readonly obstacleOf: ObstacleOf,
  ) {}

  entryFor(each: Examined, { error, object }: Response): Entry {
    if (error === undefined) return this.accepted(each, object ?? each.wanted)
    if (isAboutTheCall(error)) throw new UserError(`The dry run failed: ${causeOf(error)}`, { set: each.manifest.set })
    const obstacle = this.obstacleOf(error, each)
    if (obstacle !== undefined) return { ...comparedLocally(each, obstacle), dependent: true }
    const unchecked = whyUnanswered(error, this.run)
    if (unchecked !== undefined) return comparedLocally(each, unchecked)
    const why = each.live !== undefined && isImmutable(error) ? whyRecreatable(each) : undefined
    return why === undefined ? refused(each, error) : recreate(each, why)
  }

  /** Whether the answer to a dry run of creating it would also be the answer once the old object is gone. */
  barsRecreation(each: Examined, error: string): boolean {
    const dueToTheOldOne = /already exists|already allocated|exceeded quota|and path .* is already defined/.test(error)
    return !dueToTheOldOne && whyUnanswered(error, this.run) === undefined && this.obstacleOf(error, each) === undefined
  }

  private accepted(each: Examined, result: JsonObject): Entry {
    const { live, wanted, unreadable } = each
    if (unreadable !== undefined) return notCompared(each)
    // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
    if (live === undefined) return { ...each, action: 'create', after: wanted, write: true }
    const serverSide = isServerSide(each.manifest, this.run.options)
    // A real server-side apply takes over from the client-side one and removes what that set. Its dry run does not.
    const migrates =
      serverSide && managersOf(live).some((manager) => own(manager, 'manager') === 'kubectl-client-side-apply')
    const after = migrates ? predictApply(result, wanted, appliedFields(live)) : result
    if (!sameContent(live, after)) return { ...each, action: 'update', after, write: true }
    const recordOf = (object: JsonObject): string =>
      canonical(
        serverSide
          ? managersOf(object)
              .map((manager) => canonical(without(manager, 'time')))
              .sort()
          : lastApplied(object),
      )
    return { ...each, action: 'unchanged', write: recordOf(live) !== recordOf(result) }
  }
}

/** Why a refusal says nothing about the object itself, if it does not. */
export function whyUnanswered(error: string, { options }: Run): string | undefined {
  if (isWebhookDown(error)) return 'a webhook does not answer'
  if (/does not support dry run/i.test(error)) return 'a webhook takes no dry runs'
  return isForbidden(error) && options.command === 'diff' ? 'the credentials are read-only' : undefined
}

export function refused<T extends Target>(each: T, error: string): T & Entry {
  return { ...each, action: 'error', error: explainRefusal(error, each), write: false }
}

function notCompared(each: Examined): Entry {
  return { ...each, action: 'unknown', reason: each.unreadable, write: true }
}

function comparedLocally(each: Examined, unchecked: string): Entry {
  const { live, wanted, unreadable } = each
  if (unreadable !== undefined) return notCompared(each)
  if (live === undefined) return { ...each, action: 'create', after: wanted, unchecked, write: true }
  // The live object is in another version when the rendered one is not served yet.
  const after = predictApply(live, without(wanted, 'apiVersion'), without(objectAt(appliedFields(live)), 'apiVersion'))
  if (sameContent(live, after)) return { ...each, action: 'unchanged', unchecked, write: !isRecorded(live, wanted) }
  const templateOf = (job: JsonObject): string => canonical(dig(job, 'spec', 'template'))
  const why = isType(each.id, JOB) && templateOf(live) !== templateOf(after) ? whyRecreatable(each) : undefined
  return why === undefined
    ? { ...each, action: 'update', after, unchecked, write: true }
    : { ...recreate(each, why), unchecked }
}

function whyRecreatable({ id, live, wanted, manifest }: Examined): string | undefined {
  const idle = ['Complete', 'Failed', 'Suspended'].some((condition) => isTrue(live, condition))
  if (isType(id, JOB) && idle) return "a Job's template cannot change, and this one is not running"
  if (annotationOf(wanted, RECREATE_ANNOTATION) === 'true')
    return `an immutable field changes, and it is annotated ${RECREATE_ANNOTATION}`
  return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined
}

function recreate(each: Examined, reason: string): Entry {
  const { live = {}, wanted } = each
  // Laid over the live object, so that the diff shows what the template changes and not every default.
  return { ...each, action: 'recreate', after: predictApply(live, wanted, appliedFields(live)), reason, write: true }
}

/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
function isRecorded(live: JsonObject, wanted: JsonObject): boolean {
  const normal = (object: JsonObject): string =>
    canonical({
      ...object,
      metadata: { ...objectAt(object, 'metadata'), annotations: objectAt(object, 'metadata', 'annotations') },
    })
  const recorded = lastApplied(live)
  return recorded !== undefined && normal(recorded) === normal(wanted)
}

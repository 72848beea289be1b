// Turns what is known of an object into its entry in the plan. Nothing here asks the server.
import { canonical, dig, type JsonObject, without } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { sameContent } from '../../kubernetes/compare.js'
import { describeId } from '../../kubernetes/identity.js'
import { isSecret, isType, JOB } from '../../kubernetes/kinds.js'
import { hasCondition, lastApplied } from '../../kubernetes/live.js'
import { managersOf } from '../../kubernetes/ownership.js'
import { withoutMadeUpValues } from '../../kubernetes/prediction/assigned.js'
import type { Schema } from '../../kubernetes/schema/schema.js'
import { ApiError } from '../api/errors.js'
import { isAsApplied, isRecorded } from './as-applied.js'
import { type Entry, type Examined, isUnidentified, type Judged } from './entry.js'
import { afterHandover, predictLocally, predictRefusal } from './local.js'
import type { ObstacleOf } from './obstacles.js'
import { isIdle, recreationReason } from './recreation.js'
import { immutableHint, isAllocated, isImmutable, namesNoField, refused } from './refusal.js'
import { schemaError, undecodableFields } from './schema-check.js'
import type { Schemas } from './schemas.js'

/** What an entry depends on beyond its own object. */
export interface PlanFacts {
  readonly isReview: boolean
  readonly obstacleOf: ObstacleOf
  readonly unstartedJobs: ReadonlySet<Examined>
  readonly schemas: Schemas
}

const UNDECRYPTED = 'it depends on a value that could not be decrypted'

/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
export function planWithoutDryRun(subject: Examined, isReview: boolean): Entry | undefined {
  const { id, manifest, live, intent, unreadable } = subject
  const { namespace } = manifest.args
  if (isUnidentified(manifest)) return { ...subject, action: 'unknown', reason: UNDECRYPTED, write: false }
  if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
    return refused(subject, `its namespace differs from --namespace=${namespace} in the set's "args"`)
  }
  if (unreadable !== undefined) return isReview ? notCompared(subject) : undefined
  if (intent.verb === 'create' && live !== undefined)
    return refused(subject, 'it already exists; "apply" would update it')
  if (intent.verb === 'replace' && live === undefined)
    return refused(subject, 'it does not exist; "apply" would create it')
  if (intent.verb !== 'apply' || live === undefined) return undefined
  if (isType(id, JOB) && hasCondition(live, 'Failed')) return recreate(subject, 'the Job failed, so it runs again')
  return isAsApplied(subject, live) ? { ...subject, action: 'unchanged', write: false } : undefined
}

/** What a user should know of an object's live state. */
export function liveWarnings({ id, manifest, live, unreadable }: Examined): Problem[] {
  const states = [
    unreadable && `was not compared: ${unreadable.message}`,
    dig(live, 'metadata', 'deletionTimestamp') && 'is being deleted. Run again when it is gone.',
  ]
  return states.flatMap((state) =>
    state ? [{ message: `${describeId(id)} ${state}`, at: manifest.at, set: manifest.set }] : [],
  )
}

/** Makes an entry of the server's answer to a dry run. */
export function judge(subject: Examined, answer: JsonObject | ApiError, facts: PlanFacts): Entry {
  if (!(answer instanceof ApiError)) return accepted(subject, answer, facts)
  const obstacle = facts.obstacleOf(answer, subject)
  if (obstacle !== undefined) return { ...planLocally(subject, obstacle, facts), dependent: true }
  const unchecked = dryRunUnavailableReason(answer, facts.isReview) ?? standInReason(subject, answer)
  if (unchecked !== undefined) return planLocally(subject, unchecked, facts)
  if (answer.is('forbidden')) return unchangedWithoutRights(subject, facts) ?? refused(subject, answer)
  const undecodable = namesNoField(answer) ? refusedAsUndecodable(subject, facts.schemas, answer) : undefined
  return undecodable ?? refusedOrRecreated(subject, answer, facts)
}

/** An object that is as rendered needs no write, and so no right to one. An administrator's Namespace is often such. */
function unchangedWithoutRights(subject: Examined, facts: PlanFacts): Entry | undefined {
  if (subject.intent.verb !== 'apply') return undefined
  const entry = planLocally(subject, 'the credentials may not write it', facts)
  return entry.action === 'unchanged' ? { ...entry, write: false } : undefined
}

/** Revises the entries of a hook, or of an object that is deleted first, by the dry run of creating it. */
export function judgeCreation(
  subject: Examined,
  entries: readonly Judged[],
  error: ApiError,
  facts: PlanFacts,
): Judged[] {
  const { isReview, obstacleOf, schemas } = facts
  const unchecked =
    dryRunUnavailableReason(error, isReview) ?? standInReason(subject, error) ?? obstacleOf(error, subject)
  if (unchecked === undefined && isCausedByOldObject(error)) return [...entries]
  const undecodable =
    unchecked !== undefined || namesNoField(error) ? refusedAsUndecodable(subject, schemas, error) : undefined
  if (undecodable === undefined && unchecked !== undefined) return entries.map((entry) => ({ ...entry, unchecked }))
  return [undecodable ?? refused(subject, error)]
}

/** An `error` entry, if the object has a value of the wrong type or an unknown field. */
export function refusedAsUndecodable(subject: Examined, schemas: Schemas, answer?: ApiError): Judged | undefined {
  const problem = undecodableFields(subject, schemas)
  if (problem === undefined) return undefined
  // People search for the server's words, but those may quote the value.
  const mayQuoteSecret = isSecret(subject.manifest.object) || Boolean(subject.manifest.secretFields?.length)
  const quotation = answer?.code === 400 && !mayQuoteSecret ? `\nThe server says: ${answer.message}` : ''
  return { ...subject, action: 'error', error: { ...problem, message: problem.message + quotation }, write: false }
}

/** An update that is refused for what the live object holds comes with its diff, which shows a reviewer why. */
function refusedOrRecreated(subject: Examined, error: ApiError, { schemas, unstartedJobs }: PlanFacts): Entry {
  if (subject.live === undefined || !error.is('invalid', 'field-conflict') || namesNoField(error))
    return refused(subject, error)
  const schema = schemas.byObject.get(subject)
  const prediction = predictLocally(subject, schema)
  // A CRD's author chooses the words of a refusal, so only the CRD's rules tell whether the field is immutable.
  const byRule =
    schema?.isBuiltIn === false && error.is('invalid') ? predictRefusal(subject, prediction, schema) : undefined
  const isImmutableField = isImmutable(error) || (byRule !== undefined && isImmutable(byRule))
  const reason = isImmutableField ? recreationReason(subject, unstartedJobs.has(subject)) : undefined
  if (reason !== undefined)
    return { ...recreate(subject, reason, schema), ...(unstartedJobs.has(subject) && { runsAgain: true }) }
  const entry = refused(subject, error, isImmutableField ? immutableHint(subject) : undefined)
  return isImmutableField || error.is('field-conflict') ? { ...entry, after: prediction.after } : entry
}

/** Whether creating an object is refused only for as long as the one that it replaces exists. */
function isCausedByOldObject(error: ApiError): boolean {
  return (
    error.is('already-exists') ||
    isAllocated(error) ||
    (error.is('refused') && error.detail.startsWith('exceeded quota')) ||
    // ingress-nginx's webhook: host "a" and path "/" is already defined in ingress ...
    (error.is('denied') && /and path .* is already defined/.test(error.message))
  )
}

/** Why the server could not check the object. Gives undefined for a refusal that is about the object itself. */
export function dryRunUnavailableReason(error: ApiError, isReview: boolean): string | undefined {
  if (error.is('webhook-down')) return 'a webhook does not answer'
  if (error.is('dry-run-unsupported')) return 'a webhook takes no dry runs'
  return error.is('forbidden') && isReview ? 'the credentials are read-only' : undefined
}

/** Without the SOPS key, the server is shown stand-ins, which it may well refuse. */
function standInReason({ manifest }: Examined, error: ApiError): string | undefined {
  return manifest.undecrypted?.length && error.is('invalid', 'refused', 'denied') ? UNDECRYPTED : undefined
}

function accepted(subject: Examined, result: JsonObject, { schemas }: PlanFacts): Entry {
  const { live, intent, unreadable, cluster } = subject
  if (unreadable !== undefined) return notCompared(subject)
  // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
  if (live === undefined) return { ...subject, action: 'create', after: intent.wanted, write: true }
  const missedHandover = intent.handover !== undefined && (intent.serverSide || !cluster.api.isRelayed)
  const whole = missedHandover ? afterHandover(subject, result, schemas.byObject.get(subject)) : result
  const after = withoutMadeUpValues(whole, live, intent.wanted)
  if (!sameContent(live, after)) return { ...subject, action: 'update', after, write: true }
  const recordOf = (object: JsonObject): string =>
    intent.serverSide
      ? String(
          managersOf(object)
            .map((manager) => canonical(without(manager, 'time')))
            .sort(),
        )
      : canonical(lastApplied(object))
  return {
    ...subject,
    action: 'unchanged',
    write: intent.handover !== undefined || recordOf(live) !== recordOf(result),
  }
}

function planLocally(subject: Examined, unchecked: string, facts: PlanFacts): Entry {
  const { live, intent, unreadable } = subject
  if (unreadable !== undefined) return notCompared(subject)
  const schema = facts.schemas.byObject.get(subject)
  const prediction = predictLocally(subject, schema)
  const error = schemaError(subject, prediction, facts.schemas)
  if (error !== undefined) return { ...subject, action: 'error', error, unchecked, write: false }
  if (live === undefined) return { ...subject, action: 'create', after: intent.wanted, unchecked, write: true }
  const refusal = predictRefusal(subject, prediction, schema)
  if (refusal !== undefined) return { ...refusedOrRecreated(subject, refusal, facts), unchecked }
  const { after } = prediction
  if (!sameContent(live, after)) return { ...subject, action: 'update', after, unchecked, write: true }
  return { ...subject, action: 'unchanged', unchecked, write: !isRecorded(live, intent.wanted) }
}

function notCompared(subject: Examined): Entry {
  return { ...subject, action: 'unknown', reason: subject.unreadable?.message, write: true }
}

export function recreate(subject: Examined, reason?: string, schema?: Schema): Judged {
  const runsAgain = isType(subject.id, JOB) && isIdle(subject.live)
  // The manifest is laid over the live object, so that the diff shows what the template changes and not every default.
  return {
    ...subject,
    action: 'recreate',
    after: predictLocally(subject, schema).after,
    reason,
    runsAgain,
    write: true,
  }
}

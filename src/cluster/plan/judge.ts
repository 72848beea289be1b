// From what is known of an object to its entry in the plan. Nothing here asks the server.
import { canonical, dig, isEqual, type JsonObject, objectAt, without } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { holdsAll, sameContent } from '../../kubernetes/compare.js'
import { describeId } from '../../kubernetes/identity.js'
import { isSecret, isType, JOB } from '../../kubernetes/kinds.js'
import { hasCondition, lastApplied } from '../../kubernetes/live.js'
import { managersOf, wroteLastApplied } from '../../kubernetes/ownership.js'
import { withoutMadeUpValues } from '../../kubernetes/prediction/assigned.js'
import type { Schema } from '../../kubernetes/schema/schema.js'
import { ApiError } from '../api/errors.js'
import { type Entry, type Examined, isUnidentified } from './entry.js'
import { afterHandover, predictLocally, predictRefusal } from './local.js'
import type { ObstacleOf } from './obstacles.js'
import { recreationReason } from './recreation.js'
import { immutableHint, isAllocated, isImmutable, namesNoField, refused } from './refusal.js'
import { schemaError, undecodableFields } from './schema-check.js'
import type { Schemas } from './schemas.js'

/** What the judge knows beyond the object itself. */
export interface PlanFacts {
  readonly isReview: boolean
  readonly obstacleOf: ObstacleOf
  readonly unstartedJobs: ReadonlySet<Examined>
  readonly schemas: Schemas
}

const UNDECRYPTED = 'it depends on a value that could not be decrypted'

/** The entry of an object that needs no dry run. In any doubt there is none, and the server is asked. */
export function planWithoutDryRun(each: Examined, isReview: boolean): Entry | undefined {
  const { id, manifest, live, intent, unreadable } = each
  const { namespace } = manifest.args
  if (isUnidentified(manifest)) return { ...each, action: 'unknown', reason: UNDECRYPTED, write: false }
  if (namespace !== undefined && (id.namespace ?? namespace) !== namespace) {
    return refused(each, `its namespace differs from --namespace=${namespace} in the set's "args"`)
  }
  if (unreadable !== undefined) return isReview ? notCompared(each) : undefined
  if (intent.verb === 'create' && live !== undefined) return refused(each, 'it already exists; "apply" would update it')
  if (intent.verb === 'replace' && live === undefined)
    return refused(each, 'it does not exist; "apply" would create it')
  if (intent.verb !== 'apply' || live === undefined) return undefined
  if (isType(id, JOB) && hasCondition(live, 'Failed')) return recreate(each, 'the Job failed, so it runs again')
  const isAsApplied = intent.handover === undefined && isRecorded(live, intent.wanted) && holdsAll(live, intent.wanted)
  // Another manager may have added a field to a list that the apply replaces.
  return isAsApplied && managersOf(live).every(wroteLastApplied)
    ? { ...each, action: 'unchanged', write: false }
    : undefined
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
export function judge(each: Examined, answer: JsonObject | ApiError, facts: PlanFacts): Entry {
  if (!(answer instanceof ApiError)) return accepted(each, answer, facts)
  const obstacle = facts.obstacleOf(answer, each)
  if (obstacle !== undefined) return { ...planLocally(each, obstacle, facts), dependent: true }
  const unchecked = dryRunUnavailableReason(answer, facts.isReview) ?? standInReason(each, answer)
  if (unchecked !== undefined) return planLocally(each, unchecked, facts)
  const undecodable = namesNoField(answer) ? refusedAsUndecodable(each, facts.schemas, answer) : undefined
  return undecodable ?? refusedOrRecreated(each, answer, facts)
}

/** Revises the entries of a hook, or of an object that is deleted first, by the dry run of creating it. */
export function judgeCreation(each: Examined, entries: readonly Entry[], error: ApiError, facts: PlanFacts): Entry[] {
  const { isReview, obstacleOf, schemas } = facts
  const unchecked = dryRunUnavailableReason(error, isReview) ?? standInReason(each, error) ?? obstacleOf(error, each)
  if (unchecked === undefined && isDueToTheOldOne(error)) return [...entries]
  const undecodable =
    unchecked !== undefined || namesNoField(error) ? refusedAsUndecodable(each, schemas, error) : undefined
  if (undecodable === undefined && unchecked !== undefined) return entries.map((entry) => ({ ...entry, unchecked }))
  return [undecodable ?? refused(each, error)]
}

/** An error, if the object has a value of the wrong type or an unknown field. */
export function refusedAsUndecodable(each: Examined, schemas: Schemas, answer?: ApiError): Entry | undefined {
  const problem = undecodableFields(each, schemas)
  if (problem === undefined) return undefined
  // People search for the server's words, but those may quote the value.
  const mayQuoteSecret = isSecret(each.manifest.object) || Boolean(each.manifest.secretFields?.length)
  const said = answer?.code === 400 && !mayQuoteSecret ? `\nThe server says: ${answer.message}` : ''
  return { ...each, action: 'error', error: { ...problem, message: problem.message + said }, write: false }
}

/** An update that is refused for what the live object holds comes with its diff, which shows a reviewer why. */
function refusedOrRecreated(each: Examined, error: ApiError, { schemas, unstartedJobs }: PlanFacts): Entry {
  if (each.live === undefined || !error.is('invalid', 'field-conflict') || namesNoField(error))
    return refused(each, error)
  const schema = schemas.byObject.get(each)
  const prediction = predictLocally(each, schema)
  // A CRD's author chooses the words of a refusal, so there the rule itself tells.
  const byRule =
    schema?.isBuiltIn === false && error.is('invalid') ? predictRefusal(each, prediction, schema) : undefined
  const isFixed = isImmutable(error) || (byRule !== undefined && isImmutable(byRule))
  const reason = isFixed ? recreationReason(each, unstartedJobs.has(each)) : undefined
  if (reason !== undefined) return recreate(each, reason, schema)
  const entry = refused(each, error, isFixed ? immutableHint(each) : undefined)
  return isFixed || error.is('field-conflict') ? { ...entry, after: prediction.after } : entry
}

/** Whether creating an object is refused only for as long as the one that it replaces exists. */
function isDueToTheOldOne(error: ApiError): boolean {
  return (
    error.is('already-exists') ||
    isAllocated(error) ||
    (error.is('refused') && error.detail.startsWith('exceeded quota')) ||
    // ingress-nginx's webhook: host "a" and path "/" is already defined in ingress ...
    (error.is('denied') && /and path .* is already defined/.test(error.message))
  )
}

/** Why a refusal says nothing about the object itself, if it does not. */
export function dryRunUnavailableReason(error: ApiError, isReview: boolean): string | undefined {
  if (error.is('webhook-down')) return 'a webhook does not answer'
  if (error.is('dry-run-unsupported')) return 'a webhook takes no dry runs'
  return error.is('forbidden') && isReview ? 'the credentials are read-only' : undefined
}

/** Without the key, the server is shown stand-ins, which it may well refuse. */
function standInReason({ manifest }: Examined, error: ApiError): string | undefined {
  return manifest.undecrypted?.length && error.is('invalid', 'refused', 'denied') ? UNDECRYPTED : undefined
}

function accepted(each: Examined, result: JsonObject, { schemas }: PlanFacts): Entry {
  const { live, intent, unreadable, cluster } = each
  if (unreadable !== undefined) return notCompared(each)
  // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
  if (live === undefined) return { ...each, action: 'create', after: intent.wanted, write: true }
  const missedHandover = intent.handover !== undefined && (intent.serverSide || !cluster.api.isRelayed)
  const whole = missedHandover ? afterHandover(each, result, schemas.byObject.get(each)) : result
  const after = withoutMadeUpValues(whole, live, intent.wanted)
  if (!sameContent(live, after)) return { ...each, action: 'update', after, write: true }
  const recordOf = (object: JsonObject): string =>
    intent.serverSide
      ? String(
          managersOf(object)
            .map((manager) => canonical(without(manager, 'time')))
            .sort(),
        )
      : canonical(lastApplied(object))
  return { ...each, action: 'unchanged', write: intent.handover !== undefined || recordOf(live) !== recordOf(result) }
}

function planLocally(each: Examined, unchecked: string, facts: PlanFacts): Entry {
  const { live, intent, unreadable } = each
  if (unreadable !== undefined) return notCompared(each)
  const schema = facts.schemas.byObject.get(each)
  const prediction = predictLocally(each, schema)
  const error = schemaError(each, prediction, facts.schemas)
  if (error !== undefined) return { ...each, action: 'error', error, unchecked, write: false }
  if (live === undefined) return { ...each, action: 'create', after: intent.wanted, unchecked, write: true }
  const refusal = predictRefusal(each, prediction, schema)
  if (refusal !== undefined) return { ...refusedOrRecreated(each, refusal, facts), unchecked }
  const { after } = prediction
  if (!sameContent(live, after)) return { ...each, action: 'update', after, unchecked, write: true }
  return { ...each, action: 'unchanged', unchecked, write: !isRecorded(live, intent.wanted) }
}

function notCompared(each: Examined): Entry {
  return { ...each, action: 'unknown', reason: each.unreadable?.message, write: true }
}

export function recreate(each: Examined, reason?: string, schema?: Schema): Entry {
  // Laid over the live object, so that the diff shows what the template changes and not every default.
  return { ...each, action: 'recreate', after: predictLocally(each, schema).after, reason, write: true }
}

/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
function isRecorded(live: JsonObject, wanted: JsonObject): boolean {
  const normal = (object: JsonObject): JsonObject => ({
    ...object,
    metadata: { ...objectAt(object, 'metadata'), annotations: objectAt(object, 'metadata', 'annotations') },
  })
  const recorded = lastApplied(live)
  return recorded !== undefined && isEqual(normal(recorded), normal(wanted))
}

import { groupBy } from '../../core/collections.js'
import { commandNeeds } from '../../core/commands.js'
import { type JsonObject, objectAt, stringifyJson } from '../../core/json.js'
import { UserError } from '../../core/problems.js'
import { isBuiltIn, isType } from '../../kubernetes/kinds.js'
import { inNamespace, LAST_APPLIED, withoutBookkeeping } from '../../kubernetes/live.js'
import { type RunContext, withoutAdvice } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import type { Write, WriteOutcome } from '../api/write.js'
import { warnOfServer } from '../target.js'
import { type Examined, planningDeadline } from './entry.js'
import { writeOf } from './intent.js'
import { predictLocally, predictRefusal } from './local.js'
import { isAllocated, namesNoField } from './refusal.js'

/** What the server would make of an object, or why it would refuse it. */
export type Answers = Map<Examined, JsonObject | ApiError>

/** Asks the server about each object, and asks again where its first answer is not the whole truth. */
export async function dryRun(objects: readonly Examined[], context: RunContext): Promise<Answers> {
  const answers = await ask(objects, asPlanned, context)
  const refusedWith = (test: (error: ApiError, subject: Examined) => boolean): Examined[] =>
    objects.filter((subject) => {
      const answer = answers.get(subject)
      return answer instanceof ApiError && test(answer, subject)
    })
  const quiet = withoutAdvice(context)
  const [forced, created, inDefault, namespaceMissing] = await Promise.all([
    ask(refusedWith(conflictsOnlyWithAdopted), (subject) => ({ ...asPlanned(subject), forceConflicts: true }), context),
    ask(refusedWith(isUndecodablePatch), asCreation, quiet),
    ask(refusedWith(isUnvalidatedForNamespace), inDefaultNamespace, quiet),
    findNamespaceMissing(commandNeeds(context).isReview ? refusedWith(isForbiddenCreation) : [], context),
  ])
  for (const [subject, answer] of forced) answers.set(subject, answer)
  for (const [subject, answer] of created)
    if (answer instanceof ApiError && answer.code === 400) answers.set(subject, answer)
  for (const subject of namespaceMissing)
    answers.set(subject, new ApiError('namespace-missing', `namespaces "${subject.id.namespace}" not found`))
  for (const [subject, answer] of inDefault) if (isInvalidAnywhere(answer)) answers.set(subject, answer)
  const misjudged = objects.filter((subject) => dependsOnHandover(subject, answers.get(subject)))
  for (const [subject, answer] of await ask(misjudged, asPredicted, quiet)) answers.set(subject, answer)
  return answers
}

/** Tries to create objects that still exist. "Already exists" is the server's last check, so it means that all else is well. */
export function dryRunCreation(objects: readonly Examined[], context: RunContext): Promise<Answers> {
  return ask(objects, asCreation, context)
}

async function ask(
  objects: readonly Examined[],
  toWrite: (subject: Examined) => Write,
  context: RunContext,
): Promise<Answers> {
  const answers: Answers = new Map()
  for (const [{ api }, onCluster] of groupBy(objects, ({ cluster }) => cluster)) {
    const writes = new Map(onCluster.map((subject) => [subject, toWrite(subject)]))
    const outcomes = await api.apply([...writes.values()], { deadline: planningDeadline(context), dryRun: true })
    for (const [subject, write] of writes) {
      const { result, warnings } = outcomes.get(write) as WriteOutcome
      if (result instanceof ApiError && result.isAboutConnection)
        throw new UserError(`The dry run failed: ${result.message}`)
      warnings.forEach(warnOfServer(subject, context.warn))
      answers.set(subject, result)
    }
  }
  return answers
}

function asPlanned(subject: Examined): Write {
  return writeOf(subject, subject.intent, { ...subject, live: subject.intent.handover?.live ?? subject.live })
}

function asCreation(subject: Examined): Write {
  return { ...writeOf(subject, subject.intent, {}), verb: 'create', replacedLists: [] }
}

/** The handover removes such a conflict before the real write, but a dry run cannot include the handover. */
function conflictsOnlyWithAdopted(error: ApiError, { intent }: Examined): boolean {
  return (
    error.is('field-conflict') && error.causes.every(({ manager = '' }) => intent.handover?.adopted.includes(manager))
  )
}

/** When a value has the wrong type, the refusal of a patch names no field. That of a creation does. */
function isUndecodablePatch({ causes }: ApiError): boolean {
  return causes.some(({ field, detail }) => field === 'patch' && !detail.startsWith('strict decoding error'))
}

/**
 * Without the handover the old fields stay. A probe that changes from `httpGet` to `exec` then seems to have both, and
 * a Job whose template loses a field seems to keep it.
 */
function dependsOnHandover(subject: Examined, answer: JsonObject | ApiError | undefined): boolean {
  const { handover, serverSide, isTooLarge } = subject.intent
  if (handover === undefined || !serverSide || isTooLarge) return false
  if (answer instanceof ApiError) return answer.is('invalid') && !namesNoField(answer)
  return predictRefusal(subject, { ...predictLocally(subject), conflicts: [] }) !== undefined
}

/** A client-side apply that turns the live object into what the handover and the write would make of it. */
function asPredicted(subject: Examined): Write {
  const { live = {} } = subject
  const object = withoutBookkeeping(predictLocally(subject).after)
  const annotations = {
    ...objectAt(live, 'metadata', 'annotations'),
    [LAST_APPLIED]: stringifyJson(withoutBookkeeping(live)),
  }
  const recorded = { ...live, metadata: { ...objectAt(live, 'metadata'), annotations } }
  return { ...asPlanned(subject), object, serverSide: false, forceConflicts: false, live: recorded }
}

function isForbiddenCreation(error: ApiError, { id, live }: Examined): boolean {
  return error.is('forbidden') && live === undefined && id.namespace !== undefined
}

/** The server looks at an account's rights before the namespace, so it never tells a reader that one is missing. */
async function findNamespaceMissing(objects: readonly Examined[], context: RunContext): Promise<Examined[]> {
  const lookups = [...groupBy(objects, ({ cluster }) => cluster)].flatMap(([{ api }, onCluster]) =>
    Array.from(
      groupBy(onCluster, ({ id }) => id.namespace ?? ''),
      async ([name, inside]) => {
        const id = { apiVersion: 'v1', kind: 'Namespace', name }
        return (await api.get(id, { deadline: planningDeadline(context) })) === undefined ? inside : []
      },
    ),
  )
  return (await Promise.all(lookups)).flat()
}

/**
 * The server refuses an object for its missing namespace before it validates it, so a first deploy would stop halfway.
 * Admission alters Pods and custom resources by namespace, so for them another namespace would prove nothing.
 */
function isUnvalidatedForNamespace(error: ApiError, { id }: Examined): boolean {
  return error.is('namespace-missing') && isBuiltIn(id) && !isType(id, 'Pod')
}

function inDefaultNamespace(subject: Examined): Write {
  const id = { ...subject.id, namespace: 'default' }
  return { ...asCreation(subject), id, object: inNamespace(subject.intent.wanted, id) }
}

/** Only a validation error holds in every namespace. A quota or a policy may apply to "default" alone. */
function isInvalidAnywhere(answer: JsonObject | ApiError): boolean {
  return answer instanceof ApiError && answer.is('invalid') && !isAllocated(answer)
}

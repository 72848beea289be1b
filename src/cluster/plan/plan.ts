import { commandNeeds } from '../../core/commands.js'
import { sameContent } from '../../kubernetes/compare.js'
import { isBuiltIn } from '../../kubernetes/kinds.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import { Lookups } from '../lookups.js'
import { checkExtensionsAreUp } from '../read.js'
import { refusedDeletions } from './deletion.js'
import { type Answers, dryRun, dryRunCreation } from './dry-run.js'
import { type Entry, type Examined, type Plan, planningDeadline } from './entry.js'
import { hookEntries, type HookEvent, hookEventsOf } from './hooks.js'
import { judge, judgeCreation, liveWarnings, type PlanFacts, planWithoutDryRun, refusedAsUndecodable } from './judge.js'
import { takenPortHint } from './node-ports.js'
import { obstaclesIn } from './obstacles.js'
import { findUnstartedJobs } from './recreation.js'
import { isAllocated, refused } from './refusal.js'
import { unknownFieldNotices } from './schema-check.js'
import { readSchemas } from './schemas.js'

export interface Planned {
  readonly plan: Plan
  /** The event for which each set's hooks run. */
  readonly hookEvents: ReadonlyMap<string, HookEvent>
}

/** What writing the objects would do, from the live objects and the server's dry run. */
export async function makePlan(
  examined: readonly Examined[],
  unfinishedHooks: ReadonlyMap<string, HookEvent>,
  context: RunContext,
): Promise<Planned> {
  const { isReview } = commandNeeds(context)
  const lookups = new Lookups(planningDeadline(context))
  const hooks = examined.filter(({ manifest }) => manifest.hook !== undefined)
  const objects = examined.filter(({ manifest }) => manifest.hook === undefined)
  for (const warning of objects.flatMap(liveWarnings)) context.warn(warning)

  const settled = new Map(objects.map((subject) => [subject, planWithoutDryRun(subject, isReview)]))
  const open = objects.filter((subject) => settled.get(subject) === undefined)
  if (open.length > 0) context.log.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`)
  const answers = await dryRun(open, context)

  const refusedObjects = open.filter((subject) => answers.get(subject) instanceof ApiError)
  const notCompared = objects.filter(
    (subject) => subject.unreadable !== undefined && settled.get(subject)?.action === 'unknown',
  )
  const [schemas, unstartedJobs] = await Promise.all([
    readSchemas([...open.filter((subject) => needsSchema(subject, answers)), ...notCompared], examined, context),
    findUnstartedJobs(refusedObjects, lookups),
  ])
  for (const notice of refusedObjects.flatMap((subject) => unknownFieldNotices(subject, schemas))) context.warn(notice)
  const facts: PlanFacts = {
    isReview,
    obstacleOf: obstaclesIn(() => [...open.filter((subject) => isChanging(subject, answers)), ...hooks]),
    unstartedJobs,
    schemas,
  }
  const entries = new Map<Examined, Entry[]>()
  for (const [subject, entry] of settled) if (entry !== undefined) entries.set(subject, [entry])
  for (const subject of notCompared) {
    const refusal = refusedAsUndecodable(subject, schemas)
    if (refusal !== undefined) entries.set(subject, [refusal])
  }
  for (const [subject, answer] of answers) {
    const isPortTaken = answer instanceof ApiError && isAllocated(answer)
    entries.set(subject, [
      isPortTaken ? refused(subject, answer, await takenPortHint(subject, lookups)) : judge(subject, answer, facts),
    ])
  }

  const hookEvents = hookEventsOf(hooks, [...entries.values()].flat(), unfinishedHooks)
  for (const subject of hooks) entries.set(subject, hookEntries(subject, hookEvents.get(subject.manifest.set)))

  for (const [subject, revised] of await checkCreations(entries, facts, context)) entries.set(subject, revised)
  const plan = examined.flatMap((subject) => entries.get(subject) ?? [])
  if (isReview && plan.every(({ action }) => action === 'unchanged' || action === 'unknown'))
    checkExtensionsAreUp(objects)
  return { plan, hookEvents }
}

/** Schemas are large, so one is read only where the server's answer falls short. */
function needsSchema(subject: Examined, answers: Answers): boolean {
  const answer = answers.get(subject)
  // The bundled schema is enough to show the diff of a built-in object whose update the server refused by field.
  if (answer instanceof ApiError) return !isBuiltIn(subject.id) || !answer.causes.some(({ field }) => field !== 'patch')
  return !isBuiltIn(subject.id) && subject.intent.handover !== undefined
}

function isChanging(subject: Examined, answers: Answers): boolean {
  const answer = answers.get(subject)
  return (
    subject.live === undefined ||
    answer === undefined ||
    answer instanceof ApiError ||
    !sameContent(subject.live, answer)
  )
}

/** Checks hooks, and objects that are deleted first: the new one must be known to be good before the old one goes. */
async function checkCreations(
  entries: ReadonlyMap<Examined, readonly Entry[]>,
  facts: PlanFacts,
  context: RunContext,
): Promise<Map<Examined, Entry[]>> {
  const withEntry = (test: (entry: Entry) => boolean): Examined[] =>
    [...entries].filter(([, ofObject]) => ofObject.some(test)).map(([subject]) => subject)
  const created = withEntry(({ action, hook, write }) => action === 'recreate' || (hook !== undefined && write))
  const [answers, refusals] = await Promise.all([
    dryRunCreation(created, context),
    refusedDeletions(
      withEntry(({ action }) => action === 'recreate'),
      context,
    ),
  ])
  const errors = [...answers].flatMap(([subject, error]) =>
    error instanceof ApiError && !error.is('already-exists') ? [{ subject, error }] : [],
  )
  const doubtful = errors.map(({ subject }) => subject).filter((subject) => needsSchema(subject, answers))
  const schemas = await readSchemas(doubtful, [...entries.keys()], context)
  const revised = new Map<Examined, Entry[]>()
  for (const { subject, error } of errors) {
    revised.set(subject, judgeCreation(subject, entries.get(subject) ?? [], error, { ...facts, schemas }))
  }
  for (const [subject, refusal] of refusals) revised.set(subject, [refusal])
  return revised
}

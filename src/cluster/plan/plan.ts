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
  /** By set, why its hooks run. */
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

  const settled = new Map(objects.map((each) => [each, planWithoutDryRun(each, isReview)]))
  const open = objects.filter((each) => settled.get(each) === undefined)
  if (open.length > 0) context.log.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`)
  const answers = await dryRun(open, context)

  const refusedOnes = open.filter((each) => answers.get(each) instanceof ApiError)
  const notCompared = objects.filter((each) => each.unreadable !== undefined && settled.get(each)?.action === 'unknown')
  const [schemas, unstartedJobs] = await Promise.all([
    readSchemas([...open.filter((each) => needsSchema(each, answers)), ...notCompared], examined, context),
    findUnstartedJobs(refusedOnes, lookups),
  ])
  for (const notice of refusedOnes.flatMap((each) => unknownFieldNotices(each, schemas))) context.warn(notice)
  const facts: PlanFacts = {
    isReview,
    obstacleOf: obstaclesIn(() => [...open.filter((each) => isChanging(each, answers)), ...hooks]),
    unstartedJobs,
    schemas,
  }
  const entries = new Map<Examined, Entry[]>()
  for (const [each, entry] of settled) if (entry !== undefined) entries.set(each, [entry])
  for (const each of notCompared) {
    const refusal = refusedAsUndecodable(each, schemas)
    if (refusal !== undefined) entries.set(each, [refusal])
  }
  for (const [each, answer] of answers) {
    const isTaken = answer instanceof ApiError && isAllocated(answer)
    entries.set(each, [
      isTaken ? refused(each, answer, await takenPortHint(each, lookups)) : judge(each, answer, facts),
    ])
  }

  const hookEvents = hookEventsOf(hooks, [...entries.values()].flat(), unfinishedHooks)
  for (const each of hooks) entries.set(each, hookEntries(each, hookEvents.get(each.manifest.set)))

  for (const [each, revised] of await checkCreations(entries, facts, context)) entries.set(each, revised)
  const plan = examined.flatMap((each) => entries.get(each) ?? [])
  if (isReview && plan.every(({ action }) => action === 'unchanged' || action === 'unknown'))
    checkExtensionsAreUp(objects)
  return { plan, hookEvents }
}

/** Schemas are large, so one is read only where the server's answer falls short. */
function needsSchema(each: Examined, answers: Answers): boolean {
  const answer = answers.get(each)
  // The bundled schema is enough to show the diff of a built-in object whose update the server refused by field.
  if (answer instanceof ApiError) return !isBuiltIn(each.id) || !answer.causes.some(({ field }) => field !== 'patch')
  return !isBuiltIn(each.id) && each.intent.handover !== undefined
}

function isChanging(each: Examined, answers: Answers): boolean {
  const answer = answers.get(each)
  return (
    each.live === undefined || answer === undefined || answer instanceof ApiError || !sameContent(each.live, answer)
  )
}

/** Checks hooks, and objects that are deleted first: the new one must be known to be good before the old one goes. */
async function checkCreations(
  entries: ReadonlyMap<Examined, readonly Entry[]>,
  facts: PlanFacts,
  context: RunContext,
): Promise<Map<Examined, Entry[]>> {
  const whose = (test: (entry: Entry) => boolean): Examined[] =>
    [...entries].filter(([, ofObject]) => ofObject.some(test)).map(([each]) => each)
  const created = whose(({ action, hook, write }) => action === 'recreate' || (hook !== undefined && write))
  const [answers, refusals] = await Promise.all([
    dryRunCreation(created, context),
    refusedDeletions(
      whose(({ action }) => action === 'recreate'),
      context,
    ),
  ])
  const errors = [...answers].flatMap(([each, error]) =>
    error instanceof ApiError && !error.is('already-exists') ? [{ each, error }] : [],
  )
  const doubtful = errors.map(({ each }) => each).filter((each) => needsSchema(each, answers))
  const schemas = await readSchemas(doubtful, [...entries.keys()], context)
  const revised = new Map<Examined, Entry[]>()
  for (const { each, error } of errors) {
    revised.set(each, judgeCreation(each, entries.get(each) ?? [], error, { ...facts, schemas }))
  }
  for (const [each, refusal] of refusals) revised.set(each, [refusal])
  return revised
}

import { commandNeeds } from '../../core/commands.js'
import type { JsonObject } from '../../core/json.js'
import { sameContent } from '../../kubernetes/compare.js'
import { isBuiltIn } from '../../kubernetes/kinds.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import { Lookups } from '../lookups.js'
import { mayAwaitKind } from './awaited-kinds.js'
import { refusedDeletions } from './deletion.js'
import { type Answers, dryRun, dryRunCreation } from './dry-run.js'
import { type Entry, type Examined, examinedOf, type Judged, planningDeadline } from './entry.js'
import { judge, judgeCreation, type PlanFacts, planWithoutDryRun, refusedAsUndecodable } from './judge.js'
import { takenPortHint } from './node-ports.js'
import { type ObstacleOf, obstaclesIn } from './obstacles.js'
import { findUnstartedJobs } from './recreation.js'
import { isAllocated, refused } from './refusal.js'
import { unknownFieldNotices } from './schema-check.js'
import { readSchemas } from './schemas.js'

/** Finds the entries of objects. It works in rounds, because what is sent for one object may depend on another's entry. */
export class Planner {
  private readonly answers: Answers = new Map()
  private readonly lookups: Lookups
  private readonly isReview: boolean

  constructor(
    private readonly all: readonly Examined[],
    private readonly context: RunContext,
  ) {
    this.lookups = new Lookups(planningDeadline(context))
    this.isReview = commandNeeds(context).isReview
  }

  /** One entry for each object, in their order. `excuse` explains refusals beyond those that `obstaclesIn` knows. */
  async entriesOf(objects: readonly Examined[], excuse?: ObstacleOf): Promise<Judged[]> {
    const { all, context, lookups } = this
    const settled = new Map(objects.map((subject) => [subject, planWithoutDryRun(subject, this.isReview)]))
    const open = objects.filter((subject) => settled.get(subject) === undefined)
    if (!open.every(mayAwaitKind))
      context.log.progress(`Asking the server for a dry run of ${open.length} of ${all.length}`)
    const answers = await dryRun(open, context)
    for (const [subject, answer] of answers) this.answers.set(subject, answer)

    const refusedObjects = open.filter((subject) => answers.get(subject) instanceof ApiError)
    const notCompared = new Set(
      objects.filter((subject) => subject.unreadable !== undefined && settled.get(subject)?.action === 'unknown'),
    )
    const [schemas, unstartedJobs] = await Promise.all([
      readSchemas([...open.filter((subject) => needsSchema(subject, answers)), ...notCompared], all, context),
      findUnstartedJobs(refusedObjects, lookups),
    ])
    for (const notice of refusedObjects.flatMap((subject) => unknownFieldNotices(subject, schemas)))
      context.warn(notice)
    const facts = this.facts({ schemas, unstartedJobs }, excuse)
    const entryOf = async (subject: Examined): Promise<Entry> => {
      const known = settled.get(subject)
      if (known !== undefined) return (notCompared.has(subject) && refusedAsUndecodable(subject, schemas)) || known
      const answer = answers.get(subject) as JsonObject | ApiError
      const isPortTaken = answer instanceof ApiError && isAllocated(answer)
      return isPortTaken
        ? refused(subject, answer, await takenPortHint(subject, lookups))
        : judge(subject, answer, facts)
    }
    return Promise.all(objects.map(async (subject) => ({ ...subject, ...(await entryOf(subject)) })))
  }

  /**
   * Checks hooks, and objects that are deleted first: the new one must be known to be good before the old one goes.
   * `groups` has the entries of each object, as a hook may have two.
   */
  async withCreationsChecked(groups: readonly (readonly Judged[])[], excuse: ObstacleOf): Promise<Judged[]> {
    const { all, context } = this
    const subjects = groups.flatMap((entries) => (entries[0] ? [{ subject: examinedOf(entries[0]), entries }] : []))
    const withEntry = (test: (entry: Entry) => boolean): Examined[] =>
      subjects.filter(({ entries }) => entries.some(test)).map(({ subject }) => subject)
    const created = withEntry(({ action, hook, write }) => action === 'recreate' || (hook !== undefined && write))
    const [answers, refusals] = await Promise.all([
      dryRunCreation(created, context),
      refusedDeletions(
        withEntry(({ action }) => action === 'recreate'),
        context,
      ),
    ])
    const errorOf = (subject: Examined): ApiError | undefined => {
      const answer = answers.get(subject)
      return answer instanceof ApiError && !answer.is('already-exists') ? answer : undefined
    }
    const doubtful = created.filter((subject) => errorOf(subject) !== undefined && needsSchema(subject, answers))
    const facts = this.facts({ schemas: await readSchemas(doubtful, all, context), unstartedJobs: new Set() }, excuse)
    return subjects.flatMap(({ subject, entries }): Judged | readonly Judged[] => {
      const error = errorOf(subject)
      return refusals.get(subject) ?? (error === undefined ? entries : judgeCreation(subject, entries, error, facts))
    })
  }

  private facts(known: Pick<PlanFacts, 'schemas' | 'unstartedJobs'>, excuse?: ObstacleOf): PlanFacts {
    const { answers, all, isReview } = this
    const obstacleOf = obstaclesIn(() => [
      ...[...answers].filter(([subject, answer]) => isChanging(subject, answer)).map(([subject]) => subject),
      ...all.filter(({ manifest }) => manifest.hook !== undefined),
    ])
    return { ...known, isReview, obstacleOf: (error, placed) => obstacleOf(error, placed) ?? excuse?.(error, placed) }
  }
}

/** Schemas are large, so one is read only where the server's answer falls short. */
function needsSchema(subject: Examined, answers: Answers): boolean {
  const answer = answers.get(subject)
  // The bundled schema is enough to show the diff of a built-in object whose update the server refused by field.
  if (answer instanceof ApiError) return !isBuiltIn(subject.id) || !answer.causes.some(({ field }) => field !== 'patch')
  return !isBuiltIn(subject.id) && subject.intent.handover !== undefined
}

function isChanging({ live }: Examined, answer: JsonObject | ApiError): boolean {
  return live === undefined || answer instanceof ApiError || !sameContent(live, answer)
}

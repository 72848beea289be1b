import { holdsAll, predictApply, sameContent } from '../manifests/compare.js'
import { describeId, hasGeneratedName, typeOf } from '../manifests/identity.js'
import { canonical, dig, objectAt, own, textAt, without, type JsonObject } from '../manifests/json.js'
import { annotationOf, inNamespace, isTrue, lastApplied, lastAppliedOnServer, managersOf } from '../manifests/live.js'
import { learnSecretData } from '../manifests/secret-data.js'
import { Deadline } from './clock.js'
import type { Run } from './connect.js'
import { isType } from './definitions.js'
import { verbFor, type Entry, type Placed, type Plan } from './entry.js'
import { isAboutTheCall, isForbidden, isWebhookDown } from './messages.js'
import { obstaclesIn } from './obstacles.js'
import { readLive, type Reading } from './read.js'
import { explainRefusal, isImmutable, RECREATE_ANNOTATION } from './refusal.js'
import { submit, type Response } from './submit.js'
import { isServerSide, type Verb } from './write-flags.js'

type Examined = Placed & Reading & { readonly wanted: JsonObject }

/** A server that is out of order for longer than this has no passing fault, and nothing has been changed yet. */
export const PLANNING_RETRIES_MS = 30_000

/** Reads the live objects of those that can exist: with a name, and of a kind that the cluster serves. */
export async function examine(placed: readonly Placed[], run: Run): Promise<Examined[]> {
  const mayExist = placed.filter(
    ({ id, cluster, manifest }) => cluster.catalog.has(typeOf(id)) && !hasGeneratedName(manifest.object),
  )
  run.progress(`Reading ${mayExist.length} objects from the cluster`)
  const readings = await readLive(mayExist, run, planningDeadline(run))
  const live = [...readings.values()].flatMap((reading) => reading.live ?? [])
  // What a Secret holds now is as secret as what it will hold.
  learnSecretData([...live, ...live.flatMap((object) => lastApplied(object) ?? [])], run.secrets)
  return placed.map((each) => ({ ...each, ...readings.get(each), wanted: inNamespace(each.manifest.object, each.id) }))
}

export function planningDeadline({ options }: Run): Deadline {
  return new Deadline(Math.min(options.timeoutMs, PLANNING_RETRIES_MS))
}

/** What `verb` would do with each object, from the live object and the server's dry run. */
export async function makePlan(placed: readonly Placed[], verb: Exclude<Verb, 'delete'>, run: Run): Promise<Plan> {
  const examined = await examine(placed, run)
  const settled = new Map(examined.map((each) => [each, settleWithoutAsking(each, verb, run)]))
  const open = examined.filter((each) => settled.get(each) === undefined)
  if (open.length > 0) run.progress(`Checking ${open.length} objects with the server's dry run`)
  const dryRun = (targets: Examined[], as: Verb): Promise<Map<Examined, Response>> =>
    submit(targets, { verbOf: (target) => verbFor(target, as), dryRun: true, deadline: planningDeadline(run) }, run)
  const responses = await dryRun(open, verb)

  const isChanging = (each: Examined): boolean => {
    const { object } = responses.get(each) ?? {}
    return each.live === undefined || object === undefined || !sameContent(each.live, object)
  }
  const obstacleOf = obstaclesIn(open.filter(isChanging).map(({ id, wanted, live }) => ({ id, object: wanted, live })))
  const judge = new Judge(run, obstacleOf)
  const entries = new Map(
    examined.map((each) => [each, settled.get(each) ?? judge.entryFor(each, responses.get(each) ?? {})]),
  )

  // The old object is deleted first, so the new one must be known to be good. "Already exists" is the last check.
  const recreated = examined.filter((each) => entries.get(each)?.action === 'recreate')
  for (const [each, { error = '' }] of await dryRun(recreated, 'create')) {
    if (/is invalid|denied|strict decoding/.test(error) && obstacleOf(error, each) === undefined)
      entries.set(each, refused(each, error))
  }
  return [...entries.values()]
}

function settleWithoutAsking(each: Examined, verb: Verb, run: Run): Entry | undefined {
  const { id, manifest, live, wanted, unreadable } = each
  const warn = (message: string): void =>
    run.warn({ message: `${describeId(id)} ${message}`, at: manifest.at, set: manifest.set })
  if (manifest.args.namespace !== undefined && (id.namespace ?? manifest.args.namespace) !== manifest.args.namespace) {
    return refused(each, `its namespace differs from --namespace=${manifest.args.namespace} in the set's "args"`)
  }
  if (unreadable !== undefined) {
    if (run.options.command !== 'diff') return undefined
    warn(`was not compared: ${unreadable}`)
    return { ...each, action: 'unknown', reason: unreadable, write: true }
  }
  if (dig(live, 'metadata', 'deletionTimestamp')) warn('is being deleted. Run again when it is gone.')
  if (verb === 'create' && live !== undefined) return refused(each, 'it already exists; "apply" would update it')
  if (verb === 'replace' && live === undefined) return refused(each, 'it does not exist; "apply" would create it')
  if (verb !== 'apply' || live === undefined) return undefined
  if (isType(id, 'Job.batch') && isTrue(live, 'Failed')) return recreate(each, 'the Job failed, so it runs again')
  return isRecorded(live, wanted) && holdsAll(live, wanted) ? { ...each, action: 'unchanged', write: false } : undefined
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

class Judge {
  constructor(
    private readonly run: Run,
    private readonly obstacleOf: (error: string, placed: Placed) => string | undefined,
  ) {}

  entryFor(each: Examined, { error, object }: Response): Entry {
    if (error === undefined) return this.accepted(each, object ?? each.wanted)
    if (isAboutTheCall(error)) return refused(each, error)
    const obstacle = this.obstacleOf(error, each)
    if (obstacle !== undefined) return { ...this.comparedLocally(each, obstacle), dependent: true }
    if (isWebhookDown(error)) return this.comparedLocally(each, 'a webhook does not answer')
    if (/does not support dry run/i.test(error)) return this.comparedLocally(each, 'a webhook takes no dry runs')
    if (isForbidden(error) && this.run.options.command === 'diff')
      return this.comparedLocally(each, 'the credentials are read-only')
    const why = each.live !== undefined && isImmutable(error) ? whyRecreatable(each) : undefined
    return why === undefined ? refused(each, error) : recreate(each, why)
  }

  private accepted(each: Examined, result: JsonObject): Entry {
    const { live, wanted, unreadable } = each
    if (unreadable !== undefined) return { ...each, action: 'unknown', reason: unreadable, write: true }
    // The dry run's new object holds made-up values (a UID, an address), so the manifest is shown.
    if (live === undefined) return { ...each, action: 'create', after: wanted, write: true }
    const serverSide = isServerSide(each.manifest, this.run.options)
    // A real server-side apply takes over from the client-side one and removes what that set. Its dry run does not.
    const migrates =
      serverSide && managersOf(live).some((manager) => own(manager, 'manager') === 'kubectl-client-side-apply')
    const after = migrates ? predictApply(result, wanted, lastApplied(live)) : result
    if (!sameContent(live, after)) return { ...each, action: 'update', after, write: true }
    const owners = (object: JsonObject): string[] =>
      managersOf(object)
        .map((manager) => canonical(without(manager, 'time')))
        .sort()
    const outdated = serverSide
      ? String(owners(live)) !== String(owners(result))
      : canonical(lastApplied(live)) !== canonical(lastApplied(result))
    return { ...each, action: 'unchanged', write: outdated }
  }

  private comparedLocally(each: Examined, unchecked: string): Entry {
    const { live, wanted, unreadable } = each
    if (unreadable !== undefined) return { ...each, action: 'unknown', reason: unreadable, unchecked, write: true }
    if (live === undefined) return { ...each, action: 'create', after: wanted, unchecked, write: true }
    const after = predictApply(
      live,
      { ...wanted, apiVersion: live.apiVersion ?? null },
      lastApplied(live) ?? lastAppliedOnServer(live),
    )
    if (sameContent(live, after)) return { ...each, action: 'unchanged', unchecked, write: !isRecorded(live, wanted) }
    const newTemplate =
      isType(each.id, 'Job.batch') &&
      canonical(dig(live, 'spec', 'template')) !== canonical(dig(after, 'spec', 'template'))
    const why = newTemplate ? whyRecreatable(each) : undefined
    return why === undefined
      ? { ...each, action: 'update', after, unchecked, write: true }
      : { ...recreate(each, why), unchecked }
  }
}

function whyRecreatable({ id, live, wanted, manifest }: Examined): string | undefined {
  const idle = ['Complete', 'Failed', 'Suspended'].some((condition) => isTrue(live, condition))
  if (isType(id, 'Job.batch') && idle) return "a Job's template cannot change, and this one is not running"
  if (annotationOf(wanted, RECREATE_ANNOTATION) === 'true')
    return `an immutable field changes, and it is annotated ${RECREATE_ANNOTATION}`
  return manifest.args.force ? 'an immutable field changes, and its set has --force' : undefined
}

function recreate(each: Examined, reason: string): Entry {
  const { live = {}, wanted } = each
  // Laid over the live object, so that the diff shows what the template changes and not every default.
  const after = textAt(live, 'apiVersion')
    ? predictApply(live, wanted, lastApplied(live) ?? lastAppliedOnServer(live))
    : wanted
  return { ...each, action: 'recreate', after, reason, write: true }
}

export function refused(each: Placed & Reading, error: string): Entry {
  return { ...each, action: 'error', error: explainRefusal(error, each), write: false }
}

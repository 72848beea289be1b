// With `rerun`, a set's Jobs run again when a set that it needs has changed. Each Job carries the digests of the sets that
// it ran after, so a change that an earlier run wrote, and did not live to test, counts too.
import { groupBy } from '../../core/collections.js'
import { type JsonObject, textAt } from '../../core/json.js'
import { isSecret, isType, JOB } from '../../kubernetes/kinds.js'
import { annotationOf } from '../../kubernetes/live.js'
import { RAN_AFTER_MARK } from '../../kubernetes/marks.js'
import { isOurs, managersOf } from '../../kubernetes/ownership.js'
import { digestOf } from '../../manifests/digest.js'
import type { RunContext } from '../../run-context.js'
import type { Placed } from '../target.js'
import { type Examined, examinedOf, type Judged, marked } from './entry.js'
import { planWithoutDryRun, recreate } from './judge.js'
import { changingSetsOf, type NeededSets } from './needed-sets.js'
import { isIdle } from './recreation.js'

const DIGEST_LENGTH = 12
const MAX_NAMED_SETS = 3

export interface RerunSettings {
  readonly neededBy: NeededSets
  readonly isFiltered: boolean
  /** A selector leaves only part of each set, whose digest would differ from that of the whole. */
  readonly hasSelector: boolean
}

function reruns({ id, manifest }: Placed): boolean {
  return isType(id, JOB) && manifest.hook === undefined && manifest.file.set.deploy.rerun
}

/** Marks each Job with the digests of the sets that it needs. A set that a filter hides keeps its live digest. */
export function withNeededDigests(
  objects: readonly Examined[],
  all: readonly Examined[],
  { neededBy, isFiltered, hasSelector }: RerunSettings,
  { secrets }: RunContext,
): Examined[] {
  const manifestsOf = groupBy(
    all.map(({ rendered }) => rendered),
    ({ set }) => set,
  )
  const digests = new Map<string, string>()
  const digestOfSet = (set: string): string => {
    const digest = digests.get(set) ?? digestOf(manifestsOf.get(set) ?? [], secrets).slice(0, DIGEST_LENGTH)
    digests.set(set, digest)
    return digest
  }
  return objects.map((job) => {
    if (!reruns(job) || job.unreadable !== undefined) return job
    const ranAfter = new Map(isFiltered ? digestsOn(job.live) : [])
    for (const set of hasSelector ? [] : neededBy(job.manifest.set)) ranAfter.set(set, digestOfSet(set))
    const lines = Array.from(ranAfter, ([set, digest]) => `${set} ${digest}`).sort()
    return lines.length === 0 ? job : marked(job, { at: [], annotations: { [RAN_AFTER_MARK]: lines.join('\n') } })
  })
}

function digestsOn(job: JsonObject | undefined): Map<string, string> {
  const lines = annotationOf(job, RAN_AFTER_MARK)?.matchAll(/^(.+) (\w+)$/gm) ?? []
  return new Map(Array.from(lines, ([, set = '', digest = '']) => [set, digest]))
}

/** Gives the entry of a Job that must run again, and any other entry as it is. `withHooks` are the sets whose hooks run. */
export function rerunsAfter(
  plan: readonly Judged[],
  withHooks: Iterable<string>,
  neededBy: NeededSets,
): (entry: Judged) => Judged {
  const changing = new Set([...changingSetsOf(plan), ...withHooks])
  const secretsWritten = lastSecretWrites(plan)
  return (job) => {
    const { live, action, manifest, intent } = job
    if (!reruns(job) || live === undefined || action === 'unknown' || action === 'recreate') return job
    // Creating the Job anew is checked later. It mends an immutable template, but no fault that needed no dry run.
    if (planWithoutDryRun(job, false)?.action === 'error') return job
    const [ranAfter, current] = [digestsOn(live), digestsOn(intent.wanted)]
    const createdAt = textAt(live, 'metadata', 'creationTimestamp') ?? ''
    const needed = [...neededBy(manifest.set)]
    const [now, earlier] = [
      needed.filter((set) => changing.has(set)),
      needed.filter((set) => ranAfter.get(set) !== current.get(set) || (secretsWritten.get(set) ?? '') > createdAt),
    ]
    if (now.length + earlier.length === 0) return job
    const cause =
      now.length > 0
        ? `it needs ${describeSets(now)}, which this deploy changes`
        : `it has not run since the last change of ${describeSets(earlier)}`
    // A Job that is still running tests the release before this one. If that hangs, it must not hold up the mend.
    return {
      ...recreate(examinedOf(job), isIdle(live) ? cause : `${cause}; the unfinished Job is stopped`),
      runsAgain: true,
    }
  }
}

/** A digest leaves secret values out. So for each set, this is when we last wrote an object that holds one. */
function lastSecretWrites(plan: readonly Judged[]): Map<string, string> {
  const times = new Map<string, string>()
  for (const { manifest, live } of plan) {
    if (!isSecret(manifest.object) && manifest.secretFields === undefined) continue
    for (const manager of managersOf(live).filter((entry) => isOurs(entry, manifest.args.managers))) {
      const time = textAt(manager, 'time') ?? ''
      if (time > (times.get(manifest.set) ?? '')) times.set(manifest.set, time)
    }
  }
  return times
}

function describeSets(sets: readonly string[]): string {
  return sets.length > MAX_NAMED_SETS ? `${sets.length} sets` : sets.map((set) => `"${set}"`).join(', ')
}

// Pods read their ConfigMaps and Secrets when they start. With `restartOnChange`, a pod template has a mark for each of
// these sources, which changes with its data. The marks are compared with the live ones like any other field, so a run
// that ends between a source and its workload leaves the restart for the next.
import { randomBytes } from 'node:crypto'
import { groupBy } from '../../core/collections.js'
import { canonical, dig, isEqual, type JsonObject, objectAt } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId, keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import { annotationOf } from '../../kubernetes/live.js'
import { REVISION_MARK, shortHash, sourceMarkOf } from '../../kubernetes/marks.js'
import { updatesOnDelete } from '../../kubernetes/readiness/built-in.js'
import { keepsPodsRunning, referencesOf, rollsOutItsTemplate } from '../../kubernetes/references.js'
import type { RunContext } from '../../run-context.js'
import { holdsSecret } from '../../secrets/secret-data.js'
import type { Placed } from '../target.js'
import { type Entry, type Examined, examinedOf, type Judged, marked } from './entry.js'
import type { NeededSets } from './needed-sets.js'

const TEMPLATE = ['spec', 'template']

/** A ConfigMap or Secret that a workload uses. `entry` is absent if this run does not write it. */
interface Use {
  readonly kind: string
  readonly name: string
  readonly entry?: Judged
}

/** What tells which of two sets is written first. */
export interface SetOrder {
  readonly neededBy: NeededSets
  readonly withPreHooks: ReadonlySet<string>
}

/** The ConfigMaps and Secrets of a plan. */
export class ConfigSources {
  private readonly byKey: ReadonlyMap<string, readonly Judged[]>
  private readonly marks = new Map<Judged, string>()

  constructor(entries: readonly Judged[]) {
    this.byKey = groupBy(entries.filter(isSource), ({ id }) => keyOf(id))
  }

  usedBy(workload: Examined): Use[] {
    return sourceIdsOf(workload).map((id) => ({
      kind: id.kind,
      name: id.name,
      entry: this.byKey.get(keyOf(id))?.find(({ cluster }) => cluster === workload.cluster),
    }))
  }

  /** Gives nothing for a source whose data after the deploy is not known. */
  markOf(source: Judged): string | undefined {
    if (source.action === 'unknown' || source.action === 'error') return undefined
    const { wanted, policy } = source.intent
    const mark =
      policy.marks?.annotations[REVISION_MARK] ?? this.marks.get(source) ?? shortHash(canonical(dataOf(wanted)))
    this.marks.set(source, mark)
    return mark
  }
}

export function restartsOnChange({ manifest }: Placed): boolean {
  return manifest.file.set.deploy.restartOnChange && manifest.hook === undefined && rollsOutItsTemplate(manifest.id)
}

/**
 * A hash of secret data would help to guess it, so such a source gets a token. One that has a token keeps it, also when a
 * filter hides the workloads that use it, or when this run lacks the secret by which another run knew it as secret.
 */
export function withTokens(
  objects: readonly Examined[],
  { isFiltered }: { isFiltered: boolean },
  { secrets }: RunContext,
): Examined[] {
  const used = new Set(objects.filter(restartsOnChange).flatMap(sourceIdsOf).map(keyOf))
  return objects.map((subject) => {
    const { id, manifest, live, intent, unreadable } = subject
    if (!isSource(subject) || unreadable !== undefined) return subject
    const token = annotationOf(live, REVISION_MARK)
    if (!used.has(keyOf(id))) return token !== undefined && isFiltered ? withToken(subject, token) : subject
    const needsToken =
      token !== undefined ||
      manifest.undecrypted?.length ||
      holdsSecret({ ...manifest, object: intent.wanted }, secrets)
    return needsToken ? withToken(subject, token) : subject
  })
}

/** The source with a new token, if its data changes. The dry run tells that, since admission may rewrite the data. */
export function withRenewedToken(source: Judged): Examined | undefined {
  const token = source.intent.policy.marks?.annotations[REVISION_MARK]
  const isOld = token !== undefined && token === annotationOf(source.live, REVISION_MARK)
  return isOld && changesData(source) ? withToken(examinedOf(source)) : undefined
}

function withToken(source: Examined, token = randomBytes(8).toString('hex')): Examined {
  return marked(source, { at: [], annotations: { [REVISION_MARK]: token } })
}

/** The workload with a mark for each source. Where the source is not known, the live mark stays. */
export function withSourceMarks(
  workload: Examined,
  sources: ConfigSources,
  order: SetOrder,
  { warn }: RunContext,
): Examined {
  const annotations: Record<string, string> = {}
  for (const use of sources.usedBy(workload)) {
    const { entry } = use
    const isTooEarly = entry?.live !== undefined && changesData(entry) && !isWrittenBefore(entry, workload, order)
    if (isTooEarly) warn(tooEarlyNotice(workload, entry))
    const mark = (entry && !isTooEarly ? sources.markOf(entry) : undefined) ?? markOn(workload.live, use)
    if (mark !== undefined) annotations[sourceMarkOf(use)] = mark
  }
  return marked(workload, { at: TEMPLATE, annotations })
}

/**
 * Sets that start together share their phases, in which configuration comes before workloads. A set that starts earlier
 * stays ahead, unless it first has to wait for its hooks.
 */
function isWrittenBefore(source: Placed, { manifest: { set } }: Placed, { neededBy, withPreHooks }: SetOrder): boolean {
  const [earlier, ofSource] = [neededBy(set), neededBy(source.manifest.set)]
  if (earlier.has(source.manifest.set)) return true
  if (![...ofSource].every((need) => earlier.has(need))) return false
  return ofSource.size === earlier.size || !withPreHooks.has(source.manifest.set)
}

function tooEarlyNotice({ id, manifest }: Placed, source: Placed): Problem {
  return {
    message: `${describeId(id)} restarts only in the next deploy, because ${describeId(source.id)} may be written after it`,
    at: manifest.at,
    set: manifest.set,
    hint: `Add "${source.manifest.set}" to the "needs" of this set, or move the ${source.id.kind} into this set.`,
    severity: 'notice',
  }
}

/** Tells on a workload's entry why its pods restart, or that they keep an old configuration. */
export function withRestartNotes(entry: Judged, sources: ConfigSources): Judged {
  const { action, live, after = live } = entry
  if (live === undefined || after === undefined || (action !== 'unchanged' && action !== 'update')) return entry
  if (!keepsPodsRunning(live)) return entry
  const uses = sources.usedBy(entry)
  const isPod = isType(entry.id, 'Pod')
  if (isPod || isEqual(dig(live, ...TEMPLATE), dig(after, ...TEMPLATE))) {
    const causes = uses.flatMap((use) => (use.entry && changesData(use.entry) ? describeChange(use) : []))
    return causes.length === 0 ? entry : { ...entry, notRestarted: causes.join(', ') }
  }
  if (!restartsOnChange(entry) || updatesOnDelete(after) || dig(after, 'spec', 'paused') === true) return entry
  const causes = uses.flatMap((use) => {
    const [before, now] = [markOn(live, use), markOn(after, use)]
    if (now === undefined || now === before) return []
    if (use.entry && changesData(use.entry)) return describeChange(use)
    return `${use.kind} ${use.name} ${before === undefined ? 'gets its first mark' : 'has changed since they started'}`
  })
  return causes.length === 0
    ? entry
    : { ...entry, notes: [...(entry.notes ?? []), `pods restart: ${causes.join(', ')}`] }
}

/** Ties each workload of the finished plan to the sources that it restarts for. Pods that start earlier keep the old data. */
export function withRestartOrder(plan: readonly Judged[], sources: ConfigSources): Judged[] {
  const finalEntries = new Map(plan.map((entry) => [entry.manifest, entry]))
  return plan.map((workload) => {
    if (!restartsOnChange(workload)) return workload
    const restartsAfter = sources.usedBy(workload).flatMap((use) => {
      const { entry } = use
      // A pod waits by itself for a source that is new.
      if (entry?.live === undefined || !changesData(entry)) return []
      const hasNewMark = markOn(workload.intent.wanted, use) === sources.markOf(entry)
      return (hasNewMark && finalEntries.get(entry.manifest)) || []
    })
    return { ...workload, restartsAfter }
  })
}

function describeChange({ kind, name, entry }: Use): string {
  return `${kind} ${name} ${entry?.live === undefined ? 'is new' : 'changes'}`
}

function markOn(workload: JsonObject | undefined, use: Use): string | undefined {
  return annotationOf(dig(workload, ...TEMPLATE), sourceMarkOf(use))
}

/** A hook comes and goes with its chart's events, and a set with `--dry-run` in its `args` is never written. */
function isSource({ id, manifest }: Placed): boolean {
  return isType(id, 'ConfigMap', 'Secret') && manifest.hook === undefined && !manifest.args.dryRun
}

function sourceIdsOf({ id: { namespace }, intent }: Examined): ObjectId[] {
  const ids = referencesOf(intent.wanted)
    .filter(({ kind }) => kind === 'ConfigMap' || kind === 'Secret')
    .map(({ kind, name }) => ({ apiVersion: 'v1', kind, namespace, name }))
  return [...new Map(ids.map((id) => [keyOf(id), id])).values()]
}

function changesData({ action, live, after }: Entry): boolean {
  return action !== 'error' && after !== undefined && !isEqual(dataOf(live), dataOf(after))
}

function dataOf(source: JsonObject | undefined): JsonObject {
  return { data: objectAt(source, 'data'), binaryData: objectAt(source, 'binaryData') }
}

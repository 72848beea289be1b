import { groupBy } from '../../core/collections.js'
import { type JsonObject, objectAt, textAt } from '../../core/json.js'
import { createMergePatch } from '../../core/merge-patch.js'
import type { Warn } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import { losesEmptied } from '../../kubernetes/compare.js'
import { idOf } from '../../kubernetes/identity.js'
import { ApiError } from '../api/errors.js'
import type { Write, WriteOutcome } from '../api/write.js'
import type { Entry } from '../plan/entry.js'
import { type Intent, intentOf, writeOf } from '../plan/intent.js'
import { type LiveState, readLive } from '../read.js'
import { type Placed, warnOfServer } from '../target.js'

export type Writable = Entry & Placed & { readonly intent: Intent }

export interface Sent {
  readonly result: JsonObject | ApiError
  /** The object before the first write that may have reached it. */
  readonly previous?: JsonObject
  /** Whether an attempt got no answer, and so may have been carried out. */
  readonly isUncertain?: boolean
}

/** An object that changes this often between our read and our write is written as kubectl would: unpinned. */
const MAX_PINNED_ATTEMPTS = 2
const MAX_ATTEMPTS = 5

export function isWritable(entry: Entry): entry is Writable {
  return entry.manifest !== undefined && entry.intent !== undefined
}

/**
 * Writes objects side by side. The plan's read may be minutes old, so a client-side patch is pinned to it, and an
 * object that has changed meanwhile is read and written again.
 */
export async function send(entries: readonly Writable[], deadline: Deadline, warn: Warn): Promise<Map<Writable, Sent>> {
  const sent = new Map<Writable, Sent>()
  let open = entries
  for (let attempt = 1; open.length > 0 && attempt <= MAX_ATTEMPTS; attempt++) {
    const again: Writable[] = []
    for (const [{ api }, onCluster] of groupBy(open, ({ cluster }) => cluster)) {
      if (onCluster.some(({ id }) => api.discovery.exact(id) === undefined)) await api.discover({ deadline })
      const outdated = onCluster.filter((entry) => attempt > 1 || needsFreshRead(entry))
      const states = await readLive(outdated, deadline)
      const prepared = await Promise.all(onCluster.map((entry) => prepare(entry, states.get(entry), attempt, deadline)))
      const writes = prepared.flatMap(({ write }) => (write instanceof ApiError ? [] : [write]))
      const outcomes = await api.apply(writes, { deadline, dryRun: false })
      for (const { entry, write, previous } of prepared) {
        const { result, warnings } =
          write instanceof ApiError ? { result: write, warnings: [] } : (outcomes.get(write) as WriteOutcome)
        warnings.forEach(warnOfServer(entry, warn))
        // After a write whose answer was lost, the fresh read may show that very write.
        const earlier = sent.get(entry)
        const isUncertain = result instanceof ApiError && (result.isTransient || result.mayHaveLanded)
        sent.set(entry, earlier?.isUncertain ? { ...earlier, result } : { result, previous, isUncertain })
        if (isOutdated(entry, result, previous)) again.push(entry)
      }
    }
    open = again
  }
  await restoreEmptied(sent, deadline)
  return sent
}

/**
 * A server-side apply that takes the last field out of a map removes the map, although the manifest has `{}` there.
 * A second apply adds it, so that the next plan finds nothing left to do.
 */
async function restoreEmptied(sent: Map<Writable, Sent>, deadline: Deadline): Promise<void> {
  const unsettled = [...sent].flatMap(([entry, { result, previous }]) => {
    const { serverSide, verb, wanted, policy } = entry.intent
    if (result instanceof ApiError || !serverSide || verb !== 'apply' || !losesEmptied(wanted, previous, result))
      return []
    return [{ entry, previous, write: writeOf(entry, intentOf(entry, result, policy), { live: result }) }]
  })
  for (const [{ api }, onCluster] of groupBy(unsettled, ({ entry }) => entry.cluster)) {
    const outcomes = await api.apply(
      onCluster.map(({ write }) => write),
      { deadline, dryRun: false },
    )
    for (const { entry, previous, write } of onCluster) {
      const { result } = outcomes.get(write) as WriteOutcome
      if (!(result instanceof ApiError)) sent.set(entry, { result, previous })
    }
  }
}

/** A kept field may have changed since the plan, and a version that was not served then may be now. */
function needsFreshRead({ id, live, intent }: Writable): boolean {
  return live !== undefined && (intent.policy.kept.length > 0 || idOf(live).apiVersion !== id.apiVersion)
}

function isOutdated({ intent }: Writable, result: Sent['result'], previous: Sent['previous']): boolean {
  if (!(result instanceof ApiError) || intent.verb === 'create') return false
  return result.is('conflict') || (intent.verb === 'apply' && result.is(previous ? 'not-found' : 'already-exists'))
}

/** Makes the write from the latest state, and first hands the object's record over where that is due. */
async function prepare(
  entry: Writable & LiveState,
  fresh: LiveState | undefined,
  attempt: number,
  deadline: Deadline,
): Promise<{ entry: Writable; write: Write | ApiError; previous?: JsonObject }> {
  const isRecreated = entry.action === 'recreate'
  const state = fresh ?? (isRecreated ? {} : entry)
  const { live: previous } = state
  // An object that was deleted to be created anew still keeps the fields that it had.
  const intent =
    isRecreated && !previous
      ? anew(entry.intent)
      : fresh
        ? intentOf(entry, previous, entry.intent.policy)
        : entry.intent
  const live = previous && intent.handover ? await handOver(entry, previous, intent.handover.live, deadline) : previous
  if (live instanceof ApiError) return { entry, write: live, previous }
  const isPinned = !intent.serverSide && attempt <= MAX_PINNED_ATTEMPTS
  return { entry, write: { ...writeOf(entry, intent, { live, unreadable: state.unreadable }), isPinned }, previous }
}

function anew(intent: Intent): Intent {
  return { ...intent, verb: intent.verb === 'replace' ? 'create' : intent.verb, handover: undefined, replacedLists: [] }
}

function handOver(
  { id, cluster }: Writable,
  live: JsonObject,
  corrected: JsonObject,
  deadline: Deadline,
): Promise<JsonObject | ApiError> {
  const metadata = objectAt(createMergePatch(live, corrected), 'metadata')
  const resourceVersion = textAt(live, 'metadata', 'resourceVersion') ?? null
  return cluster.api.patch(id, { metadata: { ...metadata, resourceVersion } }, { deadline })
}

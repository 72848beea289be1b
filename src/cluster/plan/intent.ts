import type { Verb } from '../../core/commands.js'
import { dig, type JsonObject, objectAt, stringifyJson } from '../../core/json.js'
import { hasGeneratedName, type ObjectId } from '../../kubernetes/identity.js'
import { inNamespace, LAST_APPLIED, lastApplied } from '../../kubernetes/live.js'
import { type Marks, withMarks } from '../../kubernetes/marks.js'
import { withAggregatedRules } from '../../kubernetes/prediction/assigned.js'
import type { ListPath, Write } from '../api/write.js'
import { forcesConflicts } from '../api/write-flags.js'
import type { LiveState } from '../read.js'
import type { Placed } from '../target.js'
import { ambiguousLists } from './ambiguous-lists.js'
import { displacedPorts } from './displaced-ports.js'
import { type Handover, handoverOf } from './handover.js'
import { type FieldPattern, keepingLive } from './kept-fields.js'

/** The part of an `Intent` that comes from the options and from other objects, and not from the live object. */
export interface WritePolicy {
  readonly verb: Verb
  readonly serverSide: boolean
  readonly forceConflicts: boolean
  /** The fields whose live value wins. */
  readonly kept: readonly FieldPattern[]
  readonly isAutoscaled: boolean
  /** They are added after the kept fields, so that no `keepLive` rule freezes them. */
  readonly marks?: Marks
}

/** How one object is written, given the live one. The writer makes it anew if the live object has changed since. */
export interface Intent {
  readonly policy: WritePolicy
  readonly verb: Verb
  /** The manifest as the server gets it. */
  readonly wanted: JsonObject
  readonly serverSide: boolean
  readonly forceConflicts: boolean
  /** The object goes server-side only because its record would not fit into an annotation. */
  readonly isTooLarge: boolean
  readonly handover?: Handover
  readonly replacedLists: readonly ListPath[]
}

/** The server's limit for all annotations of an object, less some room for what it adds itself. */
const MAX_ANNOTATION_BYTES = 256 * 1024 - 512

export function intentOf({ id, manifest }: Placed, live: JsonObject | undefined, policy: WritePolicy): Intent {
  const rendered = inNamespace(manifest.object, id)
  const kept = live === undefined ? rendered : withAggregatedRules(keepingLive(rendered, live, policy.kept), live)
  const wanted = withMarks(kept, policy.marks)
  // `apply` cannot make up a name.
  const verb = hasGeneratedName(wanted) ? 'create' : policy.verb
  const isAsked = policy.serverSide || manifest.args.serverSide
  const isTooLarge = !isAsked && annotationBytes(wanted, live) > MAX_ANNOTATION_BYTES
  const serverSide = isAsked || isTooLarge
  // Client-side apply overwrites what others have set, and an object's size must not change that.
  const forceConflicts = policy.forceConflicts || forcesConflicts(manifest.args) || isTooLarge
  const intent = { policy, verb, wanted, serverSide, forceConflicts, isTooLarge, replacedLists: [] }
  if (live === undefined || verb !== 'apply') return intent

  const handover = handoverOf(live, {
    serverSide,
    managers: manifest.args.managers,
    adoptsHelm: manifest.isFromChart === true,
    leavesReplicas: policy.isAutoscaled && dig(wanted, 'spec', 'replicas') === undefined,
    displaced: displacedPorts(id, wanted, live, { serverSide }),
    forceConflicts,
  })
  const replacedLists = serverSide ? [] : ambiguousLists(id, wanted, live, handover?.record ?? lastApplied(live))
  return { ...intent, handover, replacedLists }
}

export function writeOf(placed: Placed, intent: Intent, { live, unreadable }: LiveState): Write {
  const { manifest } = placed
  const id = inServedScope(placed)
  const { verb, wanted, serverSide, forceConflicts, replacedLists } = intent
  return {
    verb,
    id,
    object: id === placed.id ? wanted : inNamespace(wanted, id),
    args: manifest.args,
    serverSide,
    forceConflicts,
    live: unreadable === undefined ? (live ?? null) : undefined,
    replacedLists,
  }
}

/** The plan has to guess the scope of a kind that is not served yet. By the time of the write, the server tells. */
function inServedScope({ id, cluster }: Placed): ObjectId {
  const namespaced = cluster.api.discovery.nearest(id)?.namespaced
  if (namespaced === undefined || namespaced === (id.namespace !== undefined)) return id
  return { ...id, namespace: namespaced ? cluster.context.namespace : undefined }
}

function annotationBytes(wanted: JsonObject, live: JsonObject | undefined): number {
  const record = stringifyJson(wanted)
  // Go's JSON writes each of these as six characters.
  const escapes = 5 * (record.match(/[<>&]/g)?.length ?? 0)
  const annotations = { ...objectAt(live, 'metadata', 'annotations'), ...objectAt(wanted, 'metadata', 'annotations') }
  const texts = Object.entries({ ...annotations, [LAST_APPLIED]: record }).flat()
  return texts.reduce<number>((total, text) => total + Buffer.byteLength(String(text)), escapes)
}

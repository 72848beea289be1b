// The changes that the relay makes to what passes between kubectl and the server.
import {
  isObject,
  type Json,
  type JsonObject,
  listAt,
  mapValues,
  objectAt,
  own,
  stringifyJson,
  textAt,
  without,
} from '../../core/json.js'
import { holdsAll } from '../../kubernetes/compare.js'
import { annotationOf, LAST_APPLIED } from '../../kubernetes/live.js'
import type { HttpRequest } from './transport.js'
import { describeListPath, listAtPath, type ListPath, type Write } from './write.js'

const STRATEGIC_PATCH = 'application/strategic-merge-patch+json'

/**
 * kubectl sends nothing when its patch is empty, and we could not tell that from a failure. With a space after the
 * last-applied record, the patch always holds at least the record.
 */
export function liveForKubectl(live: JsonObject): JsonObject {
  const metadata = without(objectAt(live, 'metadata'), 'managedFields')
  const record = annotationOf(live, LAST_APPLIED)
  if (record === undefined) return { ...live, metadata }
  const annotations = { ...objectAt(metadata, 'annotations'), [LAST_APPLIED]: `${record} ` }
  return { ...live, metadata: { ...metadata, annotations } }
}

/** The body that goes to the server. A client-side patch is corrected, and pinned to the version that was read. */
export function amendBody(
  { method, contentType, body }: HttpRequest,
  parsed: JsonObject,
  write: Write,
): string | undefined {
  if (method !== 'PATCH' || write.serverSide) return body
  const { object, replacedLists = [], isPinned, live } = write
  const patch = objectAt(
    contentType === STRATEGIC_PATCH
      ? replacedLists.reduce<Json>((amended, path) => replacingList(amended, path, object), parsed)
      : overlaid(parsed, largeIntegersOf(object)),
  )
  const resourceVersion = isPinned && textAt(live, 'metadata', 'resourceVersion')
  return stringifyJson({
    ...patch,
    metadata: { ...(resourceVersion && { resourceVersion }), ...objectAt(patch, 'metadata') },
  })
}

/** The mistake in the result of a patch that did not pass through the relay, and so could not be amended. */
export function patchFailureIn(
  result: JsonObject,
  { object, replacedLists = [], serverSide }: Write,
): string | undefined {
  const list = replacedLists.find((path) => listAtPath(result, path).length !== listAtPath(object, path).length)
  const integers = serverSide ? undefined : largeIntegersOf(object)
  const wayOut = 'Deploy once with "server-side", or with the command "replace"'
  if (list !== undefined)
    return `kubectl would merge ${describeListPath(list)} wrongly, as two of its items share a key. ${wayOut}`
  return integers === undefined || holdsAll(result, integers)
    ? undefined
    : `kubectl would round a large integer. ${wayOut}`
}

/** The fields with integers beyond 2^53. kubectl compares them as floats, and misses a change in their last digits. */
function largeIntegersOf(value: Json): Json | undefined {
  if (typeof value === 'bigint') return value
  // A merge patch replaces a list whole.
  if (Array.isArray(value)) return value.some((item) => largeIntegersOf(item) !== undefined) ? value : undefined
  const fields = Object.entries(objectAt(value)).flatMap(([key, field]): [string, Json][] => {
    const found = largeIntegersOf(field)
    return found === undefined ? [] : [[key, found]]
  })
  return fields.length === 0 ? undefined : Object.fromEntries(fields)
}

function overlaid(patch: Json | undefined, fields: Json | undefined): Json {
  if (!isObject(fields)) return fields ?? patch ?? null
  return { ...objectAt(patch), ...mapValues(fields, (field, key) => overlaid(own(patch, key), field)) }
}

/** A part of a strategic merge patch, changed so that the list at `path` becomes that of `wanted`. */
function replacingList(patch: Json | undefined, [step, ...rest]: ListPath, wanted: Json | undefined): Json {
  if (step === undefined) return Array.isArray(wanted) && wanted.length > 0 ? [...wanted, { $patch: 'replace' }] : null
  if (typeof step === 'string') {
    const fields = without(isObject(patch) ? patch : {}, ...(rest.length === 0 ? [`$setElementOrder/${step}`] : []))
    const replaced = { ...fields, [step]: replacingList(own(patch, step), rest, own(wanted, step)) }
    // Without $setElementOrder the server moves the patched items. With it, the patch's items must be in that order.
    const order = listAt(wanted, step).map((item) => ({ name: own(item, 'name') ?? null }))
    return typeof rest[0] === 'object' ? { ...replaced, [`$setElementOrder/${step}`]: order } : replaced
  }
  const names = listAt(wanted).map((item) => own(item, 'name'))
  const isOnPath = (item: Json): boolean => own(item, 'name') === step.name
  const item = replacingList(listAt(patch).find(isOnPath) ?? { ...step }, rest, listAt(wanted).find(isOnPath))
  const items = [...listAt(patch).filter((other) => !isOnPath(other)), item]
  return items.sort((a, b) => names.indexOf(own(a, 'name')) - names.indexOf(own(b, 'name')))
}

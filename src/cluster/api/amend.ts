// All that the relay changes between kubectl and the server.
import { isObject, listAt, objectAt, own, stringifyJson, textAt, without } from '../../core/json.js'
import type { Json, JsonObject } from '../../core/json.js'
import { annotationOf, LAST_APPLIED } from '../../manifests/live.js'
import type { HttpRequest } from './transport.js'
import type { ListPath, Write } from './write.js'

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

export function amendBody(request: HttpRequest, body: JsonObject, write: Write): string | undefined {
  const lists = request.contentType === STRATEGIC_PATCH ? (write.replacedLists ?? []) : []
  const resourceVersion = write.isPinned && textAt(write.live, 'metadata', 'resourceVersion')
  if (request.method !== 'PATCH' || (lists.length === 0 && !resourceVersion)) return request.body
  const patch = objectAt(lists.reduce<Json>((each, path) => replacingList(each, path, write.object), body))
  const metadata = resourceVersion ? { resourceVersion, ...objectAt(patch, 'metadata') } : objectAt(patch, 'metadata')
  return stringifyJson({ ...patch, metadata })
}

/** A part of a strategic merge patch, changed so that the list at `path` becomes that of `wanted`. */
function replacingList(patch: Json | undefined, [step, ...rest]: ListPath, wanted: Json | undefined): Json {
  if (step === undefined) return Array.isArray(wanted) && wanted.length > 0 ? [...wanted, { $patch: 'replace' }] : null
  if (typeof step === 'string') {
    const fields = without(isObject(patch) ? patch : {}, ...(rest.length === 0 ? [`$setElementOrder/${step}`] : []))
    const replaced = { ...fields, [step]: replacingList(own(patch, step), rest, own(wanted, step)) }
    // The items of a patch must come in the order that it asks for, and the server moves those without one.
    const order = listAt(wanted, step).map((item) => ({ name: own(item, 'name') ?? null }))
    return typeof rest[0] === 'object' ? { ...replaced, [`$setElementOrder/${step}`]: order } : replaced
  }
  const names = listAt(wanted).map((item) => own(item, 'name'))
  const isThatOne = (item: Json): boolean => own(item, 'name') === step.name
  const item = replacingList(listAt(patch).find(isThatOne) ?? { ...step }, rest, listAt(wanted).find(isThatOne))
  const items = [...listAt(patch).filter((each) => !isThatOne(each)), item]
  return items.sort((a, b) => names.indexOf(own(a, 'name')) - names.indexOf(own(b, 'name')))
}

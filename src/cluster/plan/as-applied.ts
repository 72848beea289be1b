// Evidence that an apply would change nothing, which spares an object its dry run. In any doubt there is none.
import { dig, isEqual, type JsonObject, objectAt, without } from '../../core/json.js'
import { holdsAll, sameContent } from '../../kubernetes/compare.js'
import { isBuiltIn } from '../../kubernetes/kinds.js'
import { lastApplied } from '../../kubernetes/live.js'
import { isOurApply, managersOf, valuesOwnedWhole, wroteLastApplied } from '../../kubernetes/ownership.js'
import type { Examined } from './entry.js'
import { predictLocally } from './local.js'

/** Whether the live object has every value of the manifest, and the last apply set the same fields. */
export function isAsApplied(subject: Examined, live: JsonObject): boolean {
  const { wanted, handover, serverSide } = subject.intent
  if (handover !== undefined || !holdsAll(live, wanted)) return false
  // Another manager may have added a field to a list that a client-side apply replaces.
  if (isRecorded(live, wanted) && managersOf(live).every(wroteLastApplied)) return true
  return serverSide && isOwnedAsWanted(subject, live)
}

/** Whether the last-applied annotation is this manifest. kubectl adds empty annotations to it. */
export function isRecorded(live: JsonObject, wanted: JsonObject): boolean {
  const normal = (object: JsonObject): JsonObject => ({
    ...object,
    metadata: { ...objectAt(object, 'metadata'), annotations: objectAt(object, 'metadata', 'annotations') },
  })
  const recorded = lastApplied(live)
  return recorded !== undefined && isEqual(normal(recorded), normal(wanted))
}

/** Whoever changes or removes a field takes it from us, so what we still own is what we last applied. */
function isOwnedAsWanted(subject: Examined, live: JsonObject): boolean {
  const { id, manifest, intent } = subject
  const ours = managersOf(live).find((manager) => isOurApply(manager, manifest.args.managers))
  // The fields of another API version may have other names.
  if (ours !== undefined && ours.apiVersion !== id.apiVersion) return false
  const paths = valuesOwnedWhole(objectAt(ours, 'fieldsV1'), ownablePartOf(intent.wanted), live)
  if (paths === undefined) return false
  if (paths.every((path) => isEqual(dig(intent.wanted, ...path), dig(live, ...path)))) return true
  // What an atomic value holds beyond the manifest is a default, or else a field that the manifest has just lost.
  return isBuiltIn(id) && sameContent(live, predictLocally(subject).after)
}

/** No manager owns an object's identity, nor the empty fields that generated manifests have. */
function ownablePartOf(wanted: JsonObject): JsonObject {
  const metadata = without(objectAt(wanted, 'metadata'), 'name', 'namespace', 'creationTimestamp')
  const content = without(wanted, 'apiVersion', 'kind', 'metadata', ...(isEqual(wanted.status, {}) ? ['status'] : []))
  return Object.keys(metadata).length === 0 ? content : { ...content, metadata }
}

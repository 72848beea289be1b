import {
  isObject,
  type Json,
  type JsonObject,
  listAt,
  objectAt,
  own,
  textAt,
  tryParseJson,
  without,
} from '../core/json.js'
import type { ObjectId } from './identity.js'

export const LAST_APPLIED = 'kubectl.kubernetes.io/last-applied-configuration'
const BOOKKEEPING_FIELDS = ['uid', 'resourceVersion', 'generation', 'creationTimestamp', 'managedFields', 'selfLink']
const BOOKKEEPING_ANNOTATIONS = ['deployment.kubernetes.io/revision', 'deprecated.daemonset.template.generation']

export function uidOf(object: Json | undefined): string | undefined {
  return textAt(object, 'metadata', 'uid')
}

export function annotationOf(object: Json | undefined, name: string): string | undefined {
  return textAt(object, 'metadata', 'annotations', name)
}

export function conditionOf(object: Json | undefined, type: string): Json | undefined {
  return listAt(object, 'status', 'conditions').find((condition) => own(condition, 'type') === type)
}

export function hasCondition(object: Json | undefined, conditionType: string): boolean {
  return own(conditionOf(object, conditionType), 'status') === 'True'
}

/** What a reviewer should see of an object: no status, no bookkeeping, and no copy of the manifest. */
export function withoutBookkeeping(object: JsonObject): JsonObject {
  const metadata = without(objectAt(object, 'metadata'), ...BOOKKEEPING_FIELDS)
  return withoutAnnotations({ ...without(object, 'status'), metadata }, LAST_APPLIED, ...BOOKKEEPING_ANNOTATIONS)
}

/** A template that was exported from a cluster has the last-applied annotation too, and in it a Secret's data. */
export function withoutLastApplied(object: JsonObject): JsonObject {
  return annotationOf(object, LAST_APPLIED) === undefined ? object : withoutAnnotations(object, LAST_APPLIED)
}

function withoutAnnotations(object: JsonObject, ...names: string[]): JsonObject {
  const annotations = without(objectAt(object, 'metadata', 'annotations'), ...names)
  const metadata = without(objectAt(object, 'metadata'), 'annotations')
  return { ...object, metadata: Object.keys(annotations).length > 0 ? { ...metadata, annotations } : metadata }
}

/** The manifest as kubectl sends it: in its namespace, or in none when its kind has none. */
export function inNamespace(object: JsonObject, { namespace }: ObjectId): JsonObject {
  const metadata = without(objectAt(object, 'metadata'), 'namespace')
  return { ...object, metadata: namespace === undefined ? metadata : { ...metadata, namespace } }
}

/** Planning asks several times for each object, and one parse is enough. */
const lastAppliedByObject = new WeakMap<JsonObject, JsonObject | undefined>()

/** The manifest of the last client-side apply. */
export function lastApplied(live: JsonObject | undefined): JsonObject | undefined {
  if (live === undefined) return undefined
  if (!lastAppliedByObject.has(live)) {
    // Anyone may edit an annotation. If it is no JSON, kubectl will say what it makes of it.
    const parsed = tryParseJson(annotationOf(live, LAST_APPLIED) ?? 'null')
    lastAppliedByObject.set(live, isObject(parsed) ? parsed : undefined)
  }
  return lastAppliedByObject.get(live)
}

import { isObject, type Json, type JsonObject, listAt, mapValues, objectAt, own, textAt } from '../core/json.js'
import { isSecret } from '../kubernetes/kinds.js'
import { counterpartsOf } from '../kubernetes/lists.js'
import { MASK, MASK_BEFORE } from './secrets.js'

// A live object may hold secrets that this run does not know. These functions find them by their place.

/** `{"apiVersion":"v1",`, or the lines of the same in YAML. */
const SERIALIZED_OBJECT = /"(?:apiVersion|spec|data|stringData)" ?:|^(?:spec|data|stringData):/m
/** Base64 of gzip or zip, in which Rancher and Banzai Cloud's operators keep their copies. */
const COMPRESSED = /^(?:H4sI|UEsD)[A-Za-z\d+/]{40}/
/** Base64 of anything long enough to be a copy, and too long for a checksum. */
const ENCODED = /^[A-Za-z\d+/]{130}/

/** Other tools keep a copy of an object in one of its annotations, such as `kapp.k14s.io/original`. */
export function hideCopies(
  shown: JsonObject,
  { object, other, mark }: { object: JsonObject; other?: JsonObject; mark: string },
): JsonObject {
  const isCopy = (text: string): boolean => {
    if (isSecret(object)) return SERIALIZED_OBJECT.test(text) || COMPRESSED.test(text) || ENCODED.test(text)
    // An annotation that this change sets is the author's, and must be seen.
    if (mark !== MASK_BEFORE && !Object.values(annotationsOf(other)).includes(text)) return false
    return COMPRESSED.test(text) || (SERIALIZED_OBJECT.test(text) && text.includes(`"${textAt(object, 'kind')}"`))
  }
  const copies = Object.entries(annotationsOf(object)).filter(
    ([key, text]) => typeof text === 'string' && Object.hasOwn(annotationsOf(shown), key) && isCopy(text),
  )
  if (copies.length === 0) return shown
  const hidden = copies.map(([key, text]) => [key, (own(annotationsOf(other), key) ?? text) === text ? MASK : mark])
  const annotations = { ...annotationsOf(shown), ...(Object.fromEntries(hidden) as JsonObject) }
  return { ...shown, metadata: { ...objectAt(shown, 'metadata'), annotations } }
}

function annotationsOf(object: JsonObject | undefined): JsonObject {
  return objectAt(object, 'metadata', 'annotations')
}

/** `before`, without the values of the environment variables that `after` may take from a Secret instead. */
export function hideMovedVariables(before: JsonObject, after: JsonObject): JsonObject {
  return mapValues(before, (value, key) =>
    key === 'env' && Array.isArray(value) ? hideInEnv(value, before, after) : hideBelow(value, own(after, key)),
  )
}

function hideBelow(before: Json, after: Json | undefined): Json {
  if (isObject(before) && isObject(after)) return hideMovedVariables(before, after)
  if (!Array.isArray(before) || !Array.isArray(after) || !before.some(isObject)) return before
  const counterparts = counterpartsOf(before, after)
  return before.map((item, index) => hideBelow(item, counterparts[index]))
}

function hideInEnv(env: readonly Json[], oldContainer: JsonObject, container: JsonObject): Json[] {
  const byName = (holder: JsonObject): Map<Json | undefined, Json> =>
    new Map(listAt(holder, 'env').map((variable) => [own(variable, 'name'), variable]))
  const [old, current] = [byName(oldContainer), byName(container)]
  const isFromSecret = (variable: Json | undefined): boolean =>
    isObject(own(own(variable, 'valueFrom'), 'secretKeyRef'))
  // A variable that is gone may have been renamed, or come with all the keys of a Secret.
  const mayHaveMoved =
    listAt(container, 'envFrom').some((source) => isObject(own(source, 'secretRef'))) ||
    [...current].some(([name, variable]) => isFromSecret(variable) && !old.has(name))
  return env.map((variable) => {
    const successor = current.get(own(variable, 'name'))
    const hasMoved = successor === undefined ? mayHaveMoved : isFromSecret(successor)
    return hasMoved && isObject(variable) && variable.value ? { ...variable, value: MASK_BEFORE } : variable
  })
}

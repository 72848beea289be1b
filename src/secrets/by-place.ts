import { isObject, type Json, type JsonObject, listAt, mapValues, objectAt, own, textAt } from '../core/json.js'
import { isSecret } from '../kubernetes/kinds.js'
import { counterpartsOf } from '../kubernetes/lists.js'
import { MASK, MASK_BEFORE } from './secrets.js'

// Hides values by their place and not by their text: a live object may hold secrets that this run does not know.

/** `{"apiVersion":"v1",`, or the lines of the same in YAML. */
const SERIALIZED_OBJECT = /"(?:apiVersion|spec|data|stringData)" ?:|^(?:spec|data|stringData):/m
/** Base64 of gzip or zip, in which Rancher and Banzai Cloud's operators keep their copies. */
const COMPRESSED = /^(?:H4sI|UEsD)[A-Za-z\d+/]{40}/
/** Base64 of anything long enough to be a copy, and too long for a checksum. */
const ENCODED = /^[A-Za-z\d+/]{130}/

/** Other tools keep a copy of an object in one of its annotations, such as `kapp.k14s.io/original`. */
export function hideCopies(shown: JsonObject, { object, other, mark }: Hiding): JsonObject {
  const isCopy = (text: string): boolean => {
    if (isSecret(object)) return SERIALIZED_OBJECT.test(text) || COMPRESSED.test(text) || ENCODED.test(text)
    // An annotation that this change sets was written by its author, and the reviewer must see it.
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

/** The fields of a Secret that are shown. Any other may be a misspelt `stringData`. */
const OPEN_FIELDS = ['apiVersion', 'kind', 'metadata', 'type', 'immutable']

interface Hiding {
  /** The object as it is, and its other version. */
  readonly object: JsonObject
  readonly other?: JsonObject
  /** What stands for a value that the other version does not share. */
  readonly mark: string
  readonly maskKey: (key: string) => string
}

/** If the object is a Secret, `shown` with only the keys of its data. */
export function hideSecretData(shown: JsonObject, { object, other, mark, maskKey }: Hiding): JsonObject {
  if (!isSecret(object)) return shown
  const hide = ([key, value]: [string, Json]): [string, Json] => {
    const counterpart = own(objectAt(other, 'data'), key)
    return [maskKey(key), counterpart === undefined || counterpart === value ? MASK : mark]
  }
  return mapValues(shown, (value, field) => {
    if (field === 'data' && isObject(object.data)) return Object.fromEntries(Object.entries(object.data).map(hide))
    return value === null || OPEN_FIELDS.includes(field) ? value : MASK
  })
}

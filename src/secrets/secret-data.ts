import { fromBytes } from '../core/bytes.js'
import { childrenOf, type Json, type JsonObject, objectAt, textsIn } from '../core/json.js'
import { idOf } from '../kubernetes/identity.js'
import { foldStringData, isSecret } from '../kubernetes/kinds.js'
import type { FieldNode, SecretField } from './fields.js'
import { isOrdinaryEntry, isPublicSetting, isTrivial } from './ordinary.js'
import type { Secrets } from './secrets.js'
import { Reach } from './spans.js'

/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const MIN_DATA_LENGTH = 6
/** `postgres`, `shop-db` */
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/
/** `  - name: ` */
const KEY = /^[ -]*[\w./-]+: /gm
/** ` # the rest of a line` */
const COMMENT = /(?:^|\s)#.*/gm

/** A rendered object, with the fields that are known to depend on a secret. */
export interface MarkedObject {
  readonly object: JsonObject
  readonly text: string
  readonly secretFields?: readonly SecretField[]
}

/** Learns what is secret about the rendered objects. After it, the texts that the digest masks are settled. */
export function learnRenderedSecrets(manifests: readonly MarkedObject[], secrets: Secrets): void {
  for (const { object, secretFields = [] } of manifests) secrets.fields.add(object, secretFields)
  const objects = manifests.map(({ object }) => object)
  addSecretData(objects, secrets)
  secrets.reindex()
}

/** Learns the secrets of live objects. The server may quote an old secret value when it refuses a change. */
export function learnSecretData(objects: readonly JsonObject[], secrets: Secrets): void {
  for (const object of objects) learnOldValues(object, secrets.fields.of(object), secrets)
  addSecretData(objects, secrets)
}

/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
function addSecretData(objects: readonly JsonObject[], secrets: Secrets): void {
  const holders = objects.filter(isSecret).map(foldStringData)
  if (holders.length === 0) return
  // A user or database called "postgres" must not hide the StatefulSet of that name.
  const ids = objects.map(idOf)
  const namespaces = new Set(ids.map(({ namespace }) => namespace))
  const names = `-${[...new Set(ids.map(({ name }) => name)), ...namespaces].join('-')}-`
  const isName = (value: string): boolean =>
    namespaces.has(value) || (value.length < 64 && PLAIN_WORD.test(value) && names.includes(`-${value}-`))
  for (const [key, encoded] of holders.flatMap((secret) => Object.entries(objectAt(secret, 'data')))) {
    if (typeof encoded !== 'string') continue
    const value = fromBytes(Buffer.from(encoded, 'base64'))
    if (value.length < MIN_DATA_LENGTH || isPublicSetting(key, value.trim()) || isName(value.trim())) continue
    const reach = isOrdinaryEntry(key, value.trim()) ? Reach.messages : Reach.everywhere
    secrets.add(value, { reach, parts: 'credentials' })
    // The entry as it is written may be wrapped, or plain text that was never encoded.
    secrets.add(encoded, { reach, parts: 'credentials' })
  }
}

function learnOldValues(value: Json, fields: FieldNode | undefined, secrets: Secrets): void {
  if (fields === undefined) return
  for (const [step, inner] of childrenOf(value)) learnOldValues(inner, fields.child(step, inner), secrets)
  if (typeof value === 'string' && fields.isSecret && fields.spansOf(value) === undefined) {
    if (!isTrivial(value.trim())) secrets.add(value, { reach: Reach.messages, parts: 'credentials' })
  }
}

export function holdsSecret({ object, text, secretFields }: MarkedObject, secrets: Secrets): boolean {
  if (isSecret(object) || secretFields !== undefined) return true
  for (const each of textsIn(object)) if (secrets.holds(each, Reach.everywhere)) return true
  return textHoldsSecret(text, secrets)
}

/** Searches the text as it was rendered, since parsing loses comments and repeated keys. */
export function textHoldsSecret(text: string, secrets: Secrets): boolean {
  // Keys are cut out first. Otherwise a line of some Secret's config file, such as "namespace: shop", would be found in
  // every object.
  if (secrets.holds(text.replace(KEY, ''), Reach.everywhere)) return true
  return (text.match(COMMENT) ?? []).some((comment) => secrets.holds(comment))
}

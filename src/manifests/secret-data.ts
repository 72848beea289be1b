import { fromBytes } from '../core/bytes.js'
import type { Secrets } from '../core/secrets.js'
import { isOrdinary } from '../core/secrets/spellings.js'
import { idOf } from './identity.js'
import { mapValues, objectAt, own, textAt, textsIn, without, type JsonObject } from '../core/json.js'
import type { Manifest } from './model.js'

/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const SHORTEST_DATA = 6
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/

/** A custom resource may be called Secret too, but its group has a dot. */
export function isSecret(object: JsonObject | undefined): boolean {
  return own(object, 'kind') === 'Secret' && !textAt(object, 'apiVersion')?.includes('.')
}

/** A key that is removed from a Secret's `stringData` would stay in the cluster; one removed from `data` goes. */
export function foldStringData(object: JsonObject): JsonObject {
  if (!isSecret(object) || !Object.hasOwn(object, 'stringData')) return object
  const encoded = mapValues(objectAt(object, 'stringData'), (text) =>
    Buffer.from(String(text ?? '')).toString('base64'),
  )
  return { ...without(object, 'stringData'), data: { ...objectAt(object, 'data'), ...encoded } }
}

/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
export function learnSecretData(objects: readonly JsonObject[], secrets: Secrets): void {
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
    if (value.length < SHORTEST_DATA || isOrdinary(key, value.trim()) || isName(value.trim())) continue
    secrets.add(value, { credentialsOnly: true })
    // As written: it may be wrapped, or plain text that was never encoded.
    secrets.add(encoded, { credentialsOnly: true })
  }
}

export function holdsSecret({ object, text }: Manifest, secrets: Secrets): boolean {
  if (isSecret(object)) return true
  for (const each of textsIn(object)) if (secrets.holds(each)) return true
  return textHoldsSecret(text, secrets)
}

/** Finds what parsing loses: comments, repeated keys, and a secret that YAML reads as something else. */
export function textHoldsSecret(text: string, secrets: Secrets): boolean {
  // Without the keys, or a line of some Secret's config file, "namespace: shop", would be found in every object.
  return secrets.holds(text.replace(/^[ -]*[\w./-]+: /gm, ''))
}

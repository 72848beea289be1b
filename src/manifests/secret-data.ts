import { fromBytes } from '../core/bytes.js'
import type { Secrets } from '../core/secrets.js'
import { isSecret } from './check.js'
import { idOf } from './identity.js'
import { objectAt, textsIn, type JsonObject } from './json.js'
import type { Manifest } from './model.js'

/** Shorter data ("true", "5432", "admin") is hidden in its Secret alone: elsewhere the same text is chance. */
const SHORTEST_DATA = 6
const PLAIN_WORD = /^[a-z]+(-[a-z]+)*$/

/** Makes the data of the Secrets among `objects` secret wherever else it stands. */
export function learnSecretData(objects: readonly JsonObject[], secrets: Secrets): void {
  const holders = objects.filter(isSecret)
  if (holders.length === 0) return
  // A user or database called "postgres" must not hide the StatefulSet of that name.
  const names = `-${objects
    .map(idOf)
    .flatMap(({ name, namespace }) => [name, namespace])
    .join('-')}-`
  for (const encoded of holders.flatMap((secret) => Object.values(objectAt(secret, 'data')))) {
    if (typeof encoded !== 'string') continue
    const value = fromBytes(Buffer.from(encoded, 'base64'))
    if (value.length < SHORTEST_DATA || (value.length < 64 && PLAIN_WORD.test(value) && names.includes(`-${value}-`)))
      continue
    secrets.add(value)
    // As written: it may be wrapped, or plain text that was never encoded.
    secrets.add(encoded)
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

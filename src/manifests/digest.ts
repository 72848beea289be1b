import { fixedPartOf } from '../charts/render/generated-text.js'
import { sha256 } from '../core/bytes.js'
import { canonical, isObject, type Json, type JsonObject, objectAt, replaceAt } from '../core/json.js'
import { UserError } from '../core/problems.js'
import { withoutLastApplied } from '../kubernetes/live.js'
import { hideSecretData } from '../secrets/by-place.js'
import { MASK, type Secrets } from '../secrets/secrets.js'
import type { Manifest } from './model.js'

/**
 * A SHA-256 of what would be applied and where, whatever its order, layout and comments. Users store it, so the same
 * files must give the same digest in every release. Secret values are left out, so that it cannot be used to guess
 * them, and an encrypted value counts by its ciphertext.
 */
export function digestOf(manifests: readonly Manifest[], runSecrets: Secrets): string {
  const lines = manifests.map(({ object, forDigest, generated = [], generatedTexts = [], file }) => {
    const secrets = forDigest?.secrets ?? runSecrets
    const args = file.set.args.map((word) => secrets.maskForDigest(word))
    const blanked = generated.reduce((rest, path) => replaceAt(rest, path, MASK), forDigest?.object ?? object)
    // The texts of a set with encrypted values may hold plaintext, which a run without the key does not have.
    const texts = forDigest?.ciphertext === undefined ? (forDigest?.generatedTexts ?? generatedTexts) : []
    const stable = texts.reduce((rest, text) => replaceAt(rest, text.path, fixedPartOf(text)), blanked)
    return `${canonical([withoutSecrets(stable, secrets), ...args])}\n`
  })
  const ciphertexts = new Set(manifests.flatMap(({ forDigest }) => forDigest?.ciphertext ?? []))
  return sha256([...lines, ...ciphertexts].sort())
}

/** This masks by a search that is frozen, unlike a report's, which may improve from release to release. */
function withoutSecrets(object: JsonObject, secrets: Secrets): JsonObject {
  const maskKey = (key: string): string => secrets.maskForDigest(key)
  const mask = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(mask)
    if (typeof value === 'number' || typeof value === 'bigint')
      return maskKey(String(value)) === String(value) ? value : MASK
    if (!isObject(value)) return typeof value === 'string' ? secrets.maskForDigest(value) : value
    const fields = new Map<string, Json>()
    Object.entries(value).forEach(([key, field], index) => {
      const name = maskKey(key)
      fields.set(fields.has(name) ? `${name} ${index}` : name, mask(field))
    })
    return Object.fromEntries(fields)
  }
  return hideSecretData(objectAt(mask(withoutLastApplied(object))), { object, mark: MASK, maskKey })
}

export function checkDigest(digest: string, expectDigest: string | undefined): void {
  if (expectDigest === undefined || expectDigest.toLowerCase().replace(/^sha256:/, '') === digest) return
  const hint =
    'Something that goes into them has changed since the diff, or a template is not repeatable (now, randAlphaNum). Review them again.'
  throw new UserError(
    `These are not the objects that were approved: their digest is ${digest}, and "expect-digest" is ${expectDigest}`,
    { hint },
  )
}

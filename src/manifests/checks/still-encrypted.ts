import { objectAt, textAt, textsIn } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import { describeId } from '../../kubernetes/identity.js'
import { isSecret } from '../../kubernetes/kinds.js'
import { CIPHER_START, isDecryptedInCluster } from '../../sources/sops/model.js'
import type { Manifest } from '../model.js'

/** A whole SOPS file, which some program in the cluster may open: it has `sops:`, `"sops":` or `sops_mac=`. */
const HAS_METADATA = /sops(?:"?:|_mac|\])/

/** A problem for each object that holds SOPS's ciphertext where the cluster expects a value. */
export function findStillEncrypted(manifests: readonly Manifest[], decrypts: boolean): Problem[] {
  return manifests.filter(isEncrypted).map(({ id, at, set }) => ({
    message: `${describeId(id)} is still encrypted with SOPS, so it cannot be applied`,
    at,
    set,
    hint: decrypts
      ? 'Only whole files are decrypted, as SOPS wrote them: imports, default files, manifests and values files.'
      : 'Add "sops: true" to the cluster file to decrypt it.',
  }))
}

function isEncrypted({ object, text }: Manifest): boolean {
  const data = isSecret(object) ? Object.values(objectAt(object, 'data')) : []
  const decoded = data.map((encoded) => Buffer.from(String(encoded), 'base64').toString())
  if (![text, ...decoded].some((each) => each.includes(CIPHER_START))) return false
  if (isDecryptedInCluster(object.apiVersion, object.kind)) return false
  if (textAt(object, 'sops', 'mac') !== undefined) return true
  return [...textsIn(object), ...decoded].some((each) => each.includes(CIPHER_START) && !HAS_METADATA.test(each))
}

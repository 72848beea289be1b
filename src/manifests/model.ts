import type { GeneratedText } from '../charts/render/generated-text.js'
import type { FileWithTraits, Traits } from '../charts/render/model.js'
import type { KubectlArgs } from '../config/kubectl-args.js'
import type { Path } from '../core/data.js'
import type { JsonObject } from '../core/json.js'
import type { Location, Problem } from '../core/problems.js'
import type { ObjectId } from '../kubernetes/identity.js'
import type { SecretField } from '../secrets/fields.js'
import type { Secrets } from '../secrets/secrets.js'
import type { RenderedFile } from '../templates/model.js'

/** One rendered Kubernetes object. */
export interface Manifest extends Traits {
  /** If the object names no namespace, this has the one from its set's `args`. */
  readonly id: ObjectId
  /** A Secret's `stringData` is already in `data`. */
  readonly object: JsonObject
  /** For output files only, as kubectl gets `object`. It is one YAML document that ends in a newline. */
  readonly text: string
  readonly file: RenderedFile
  readonly set: string
  readonly args: KubectlArgs
  /** Its first line in the template. */
  readonly at: Location
  /** The template's line for a field that the server names, such as `spec.ports[0].port`, or the nearest above it. */
  readonly locate: (field: string) => Location
  /** Fields that depend on a value which could not be decrypted. Only `diff` and `validate` have any. */
  readonly undecrypted?: readonly Path[]
  /** The fields that depend on a secret. */
  readonly secretFields?: readonly SecretField[]
  /** What the digest covers in place of `object`, where that depends on a secret in a way that no search finds. */
  readonly forDigest?: DigestInput
}

/** An object with stand-ins for secrets, so that it is the same with and without the key of a SOPS file. */
export interface DigestInput {
  readonly object: JsonObject
  /** The secrets of that rendering, which know nothing of the plaintext. */
  readonly secrets: Secrets
  /** A hash of the ciphertext of all encrypted values of the set. */
  readonly ciphertext?: string
  /** Used in place of the manifest's own `generatedTexts`. */
  readonly generatedTexts?: readonly GeneratedText[]
}

/** What one rendering of sets gives. */
export interface Files {
  readonly files: readonly FileWithTraits[]
  /** The faults of the sets and files that are not in `files`. */
  readonly problems: readonly Problem[]
}

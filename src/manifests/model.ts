import type { KubectlArgs } from '../config/kubectl-args.js'
import type { Path } from '../core/data.js'
import type { Location } from '../core/problems.js'
import type { Secrets } from '../core/secrets.js'
import type { SecretField } from '../core/secrets/fields.js'
import type { RenderedFile } from '../templates/model.js'
import type { GeneratedText } from './generated-text.js'
import type { ObjectId } from './identity.js'
import type { JsonObject } from '../core/json.js'

/** One rendered Kubernetes object. */
export interface Manifest {
  /** In the namespace of its set's `args`, if it names none. */
  readonly id: ObjectId
  /** A Secret's `stringData` is already in `data`. */
  readonly object: JsonObject
  /** What kubectl gets: one YAML document that ends in a newline. */
  readonly text: string
  readonly file: RenderedFile
  readonly set: string
  readonly args: KubectlArgs
  /** Its first line in the template. */
  readonly at: Location
  /** The template's line for a field that the server names, such as `spec.ports[0].port`, or the nearest above it. */
  readonly locate: (field: string) => Location
  /** Fields that a chart makes up anew at each render, such as a password. They keep their live value. */
  readonly generated?: readonly Path[]
  /** Those of them of which only a part is made up. */
  readonly generatedTexts?: readonly GeneratedText[]
  /** Fields that depend on a value which could not be decrypted. Only `diff` and `validate` have any. */
  readonly undecrypted?: readonly Path[]
  /** The fields that depend on a secret. */
  readonly secretFields?: readonly SecretField[]
  /** What the digest covers in place of `object`, which would differ with and without the key of a SOPS file. */
  readonly sealed?: Sealed
  readonly hook?: Hook
  /** Only such an object may take over the fields that Helm manages. */
  readonly isFromChart?: boolean
}

/** An object as it is rendered with stand-ins for the encrypted values of its set. */
export interface Sealed {
  readonly object: JsonObject
  /** The secrets of that rendering, which know nothing of the plaintext. */
  readonly secrets: Secrets
  /** A hash of the ciphertext of all encrypted values of the set. */
  readonly ciphertext?: string
}

/** What only the rendering of a chart can tell of one of its objects. */
export type Traits = Pick<Manifest, 'generated' | 'generatedTexts' | 'hook' | 'isFromChart'>

export type HookEvent = 'pre-install' | 'post-install' | 'pre-upgrade' | 'post-upgrade'

/** What a chart's annotations say of an object that runs before or after the others. */
export interface Hook {
  readonly events: readonly HookEvent[]
  readonly weight: number
  readonly deletePolicies: readonly ('before-hook-creation' | 'hook-succeeded' | 'hook-failed')[]
}

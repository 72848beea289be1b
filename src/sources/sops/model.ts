import type { EncryptedValues } from '../../config/model.js'
import type { Path } from '../../core/data.js'
import type { JsonObject } from '../../core/json.js'
import type { Location } from '../../core/problems.js'
import type { Plaintext, StandIn } from '../../secrets/stand-ins.js'
import type { MapNode, ScalarNode } from '../../yaml/tree.js'

/** A SOPS file as it stands in the repository. */
export interface EncryptedFile {
  readonly at: Location
  readonly text: string
  readonly isJson: boolean
  /** The file's documents, without their `sops` maps. */
  readonly documents: readonly MapNode[]
  /** The `sops` map. */
  readonly metadata: JsonObject
  /** The scalars of all documents, in the order in which they are written. */
  readonly leaves: readonly Leaf[]
}

/** A scalar of a SOPS file, encrypted or not. */
export interface Leaf {
  readonly node: ScalarNode
  /** The index of the leaf's document, from 0. */
  readonly document: number
  /** List indexes do not count the comments, which SOPS stores as items. */
  readonly path: Path
  readonly cipher?: Cipher
}

/** The fields of `ENC[AES256_GCM,data:…,iv:…,tag:…,type:str]`. */
export interface Cipher {
  readonly data: string
  readonly iv: string
  readonly tag: string
  readonly type: string
}

/** The value of each leaf. A number stays text, spelled as it was when the MAC was computed. */
export type Plaintexts = ReadonlyMap<Leaf, Plaintext>

/** A SOPS file that the run has read. Without a key it has no plaintexts. */
export interface SopsFile extends EncryptedFile {
  readonly plaintexts?: Plaintexts
  readonly summary: EncryptedValues
}

/** A SOPS file, and what it gives with stand-ins in place of its encrypted values. */
export interface Opened<T> {
  readonly file: SopsFile
  readonly with: (standIn: StandIn) => T
}

// Every run uses the tests below. The rest of this folder is loaded only when a run meets an encrypted file.

export const CIPHER_START = 'ENC[AES256_GCM,data:'
/** `sops:` at the start of a line of YAML, or `"sops":` in a file of JSON. */
const METADATA = /^["']?sops["']?\s*:|(?<![^])\s*\{[^]*"sops"\s*:/m

export function looksEncrypted(text: string): boolean {
  return text.includes(CIPHER_START) && METADATA.test(text)
}

/** The operator of this kind decrypts its objects in the cluster, so they are applied as they are. */
export function isDecryptedInCluster(apiVersion: unknown, kind: unknown): boolean {
  return kind === 'SopsSecret' && String(apiVersion).startsWith('isindir.github.com/')
}

/** Whether a field says which object a manifest is. A review must show those, even where SOPS has encrypted them. */
export function namesAnObject(path: Path): boolean {
  return ['apiVersion', 'kind', 'metadata.name', 'metadata.namespace'].includes(path.join('.'))
}

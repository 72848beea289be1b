import type { Path } from '../../core/data.js'

// Kept apart from the rest of this folder, which a run loads only when it meets an encrypted file.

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

import type { EncryptedValues } from '../../config/model.js'
import type { Location } from '../../core/problems.js'

type Files = readonly EncryptedValues[]

export interface EncryptedChange {
  /** For a removed value, the file without a line. */
  readonly at: Location
  /** `db.password` */
  readonly key: string
  readonly change: 'added' | 'changed' | 'removed'
}

/** Compares ciphertexts, and so needs no key: SOPS keeps those of the values that an edit leaves alone. */
export function changedEncryptedValues(base: Files, head: Files): EncryptedChange[] {
  const valuesIn = (files: Files, { at }: EncryptedValues): EncryptedValues['values'] =>
    files.find((file) => file.at.file === at.file)?.values ?? new Map()
  const present = head.flatMap((file) => {
    const old = valuesIn(base, file)
    return [...file.values]
      .filter(([key, { ciphertext }]) => old.get(key)?.ciphertext !== ciphertext)
      .map(([key, { line }]): EncryptedChange => ({
        at: { ...file.at, line },
        key,
        change: old.has(key) ? 'changed' : 'added',
      }))
  })
  const removed = base.flatMap((file) => {
    const current = valuesIn(head, file)
    const keys = [...file.values.keys()].filter((key) => !current.has(key))
    return keys.map((key): EncryptedChange => ({ at: file.at, key, change: 'removed' }))
  })
  return [...present, ...removed]
}

import { createHash } from 'node:crypto'

/**
 * The choices for each of four letters. Any such group is the base64 of three letters, so a text that is made of them
 * passes as a name, as a label, as a Secret's data, and through `b64dec`.
 */
const LETTERS = [
  ['ab', 'm', 'dh', 'hijklmno'],
  ['cd', 'n', 'lp', 'pqrstuvw'],
] as const
const TEXT_LENGTHS = [32, 36]
/** Both ranges are valid as ports. */
const NUMBER_RANGES = [10_000, 20_000]

/** A value of the given type. It follows from `seed`, a ciphertext, and so changes when the encrypted value does. */
export function standInFor(type: Plaintext['type'], seed: string, which: StandIn): Plaintext {
  if (type === 'boolean') return { type, text: String(which === 0) }
  const hash = createHash('sha512').update(seed).digest()
  if (type === 'number') return { type, text: String((NUMBER_RANGES[which] ?? 0) + (hash.readUInt32BE() % 10_000)) }
  const letters = Array.from(hash.subarray(0, TEXT_LENGTHS[which]), (byte, index) => {
    const choices = LETTERS[which][index % 4] ?? ''
    return choices.charAt(byte % choices.length)
  })
  return { type: 'text', text: letters.join('') }
}

export interface Plaintext {
  readonly type: 'text' | 'number' | 'boolean' | 'null'
  readonly text: string
}

/** Each value has two stand-ins, which differ in every character. What differs between their renderings depends on it. */
export type StandIn = 0 | 1

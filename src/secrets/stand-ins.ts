import { createHash } from 'node:crypto'
import type { Data, Path } from '../core/data.js'
import { Secrets } from './secrets.js'
import { replaceSpans, type Span } from './spans.js'

/**
 * For each of the two stand-ins, the letters to choose from at each of four positions. Any such group is the base64 of
 * three letters, so the text passes as a name, as a label, as a Secret's data, and through `b64dec`.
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

/** Each value has two stand-ins, which differ in every character. What their renderings differ in depends on it. */
export type StandIn = 0 | 1

/** Each character gives way to the next of its class, so that hexadecimal and base64 stay valid. */
const CHARACTER_CLASSES = ['0123456789', 'abcdef', 'ghijklmnopqrstuvwxyz', 'ABCDEF', 'GHIJKLMNOPQRSTUVWXYZ']

/** Puts stand-ins in the place of the secrets among a chart's values. */
export class Disguise {
  /** The stand-ins that were used. */
  readonly standIns = new Secrets()

  constructor(
    private readonly findSecrets: (text: string) => Span[],
    /**
     * Keeps length and kinds of characters, for a chart that checks its values. That reveals the secret, so such a
     * stand-in must not reach a digest.
     */
    readonly keepsShape: boolean,
  ) {}

  apply(value: Data, path: Path = []): Data {
    if (Array.isArray(value)) return value.map((item, index) => this.apply(item, [...path, index]))
    if (value instanceof Map)
      return new Map(Array.from(value, ([key, field]) => [key, this.apply(field, [...path, key])]))
    const text = value === null || typeof value === 'boolean' ? '' : String(value)
    const spans = this.findSecrets(text)
    if (spans.length === 0) return value
    const isText = typeof value === 'string'
    const standInOf = (secret: string): string => {
      const standIn = this.keepsShape ? shifted(secret) : standInFor(isText ? 'text' : 'number', String(path), 0).text
      this.standIns.add(standIn)
      return standIn
    }
    return isText ? replaceSpans(text, spans, standInOf) : Number(standInOf(text))
  }
}

function shifted(text: string): string {
  return text.replace(/[a-z\d]/gi, (character) => {
    const alike = CHARACTER_CLASSES.find((members) => members.includes(character)) ?? ''
    return alike.charAt((alike.indexOf(character) + 1) % alike.length)
  })
}

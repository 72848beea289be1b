import { createHash } from 'node:crypto'
import { bytesOf } from '../values/characters.js'
import { plain, type Family, type TemplateFunction } from './define.js'

const ADLER_MODULUS = 65_521
const STEPS_PER_HASH = 3

export const functions: Family = {
  sha1sum: hashing('sha1'),
  sha256sum: hashing('sha256'),
  sha512sum: hashing('sha512'),
  adler32sum: plain(['string'], (text, { budget }) => {
    budget.scanText(text.length)
    let [low, high] = [1, 0]
    for (const byte of bytesOf(text, budget)) {
      low = (low + byte) % ADLER_MODULUS
      high = (high + low) % ADLER_MODULUS
    }
    return String(high * 0x10000 + low)
  }),
}

function hashing(algorithm: string): TemplateFunction {
  return plain(['string'], (text, { budget }) => {
    budget.step(STEPS_PER_HASH)
    return createHash(algorithm).update(bytesOf(text, budget)).digest('hex')
  })
}

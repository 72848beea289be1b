import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto'
import { CallError } from '../values/calls.js'
import { bytesOf } from '../values/characters.js'
import { deriving, type Family, plain, type TemplateFunction } from './define.js'
import { encodeBase64 } from './encodings.js'
import { checkCount } from './strings.js'

const DIGITS = '0123456789'
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const PRINTABLE = `${DIGITS}${LETTERS} !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`
const STEPS_PER_DRAW = 4

const ADLER_MODULUS = 65_521
const STEPS_PER_HASH = 3

export const functions: Family = {
  randAlpha: randomText(LETTERS),
  randAlphaNum: randomText(LETTERS + DIGITS),
  randAscii: randomText(PRINTABLE),
  randNumeric: randomText(DIGITS),
  randBytes: plain(['int'], (count, { budget }) => {
    budget.makeText(checkCount(count))
    budget.step(STEPS_PER_DRAW)
    return encodeBase64(randomBytes(count), budget)
  }),
  randInt: plain(['int64', 'int64'], (min, end, { budget }) => {
    if (end <= min) throw new CallError('argument 2 must be greater than argument 1')
    budget.step(STEPS_PER_DRAW)
    // 128 random bits for a range of at most 64 leave no measurable modulo bias.
    return min + (BigInt(`0x${randomBytes(16).toString('hex')}`) % (end - min))
  }),
  uuidv4: plain([], (context) => {
    context.budget.step(STEPS_PER_DRAW)
    return randomUUID()
  }),
  shuffle: deriving(['string'], (text, { budget }) => {
    budget.step(text.length)
    const shuffled: string[] = []
    for (const character of text) {
      const place = randomInt(shuffled.length + 1)
      shuffled.push(shuffled[place] ?? character)
      shuffled[place] = character
    }
    return shuffled.join('')
  }),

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

function randomText(alphabet: string): TemplateFunction {
  return plain(['int'], (count, { budget }) => {
    if (count <= 0) return ''
    budget.makeText(count)
    budget.scanText(count)
    const codes = Buffer.alloc(count).map(() => alphabet.charCodeAt(randomInt(alphabet.length)))
    return Buffer.from(codes).toString('latin1')
  })
}

function hashing(algorithm: string): TemplateFunction {
  return plain(['string'], (text, { budget }) => {
    budget.step(STEPS_PER_HASH)
    return createHash(algorithm).update(bytesOf(text, budget)).digest('hex')
  })
}

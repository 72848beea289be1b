import { randomBytes, randomInt, randomUUID } from 'node:crypto'
import { CallError } from '../values/members.js'
import { deriving, plain, type Family, type TemplateFunction } from './define.js'
import { encodeBase64 } from './encodings.js'
import { checkCount } from './strings.js'

const DIGITS = '0123456789'
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const PRINTABLE = `${DIGITS}${LETTERS} !"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`
const STEPS_PER_DRAW = 4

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

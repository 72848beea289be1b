import { isStrictBase64 } from '../../core/bytes.js'
import { type Budget, replaceMatches } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { bytesOf, textOf } from '../values/characters.js'
import { deriving, type Family } from './define.js'

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'

export const functions: Family = {
  b64enc: deriving(['string'], (text, { budget }) => encodeBase64(bytesOf(text, budget), budget)),
  b64dec: deriving(['string'], (text, { budget }) => textOf(decodeBase64(text, budget), budget)),
  b32enc: deriving(['string'], (text, { budget }) => {
    const bytes = bytesOf(text, budget)
    budget.scanText(bytes.length)
    const digits = regroupBits(bytes, { from: 8, to: 5, length: Math.ceil((bytes.length * 8) / 5) })
    const letters = Buffer.from(digits.map((digit) => BASE32.charCodeAt(digit))).toString('latin1')
    return letters.padEnd(Math.ceil(letters.length / 8) * 8, '=')
  }),
  b32dec: deriving(['string'], (text, { budget }) => {
    budget.scanText(text.length)
    const padded = withoutLineBreaks(text, budget)
    const letters = /^([A-Z2-7]*)(?:|=|={3,4}|={6})$/.exec(padded)?.[1]
    if (letters === undefined || padded.length % 8 !== 0) throw new CallError('the text is not valid base32')
    const digits = Buffer.from(letters).map((code) => BASE32.indexOf(String.fromCharCode(code)))
    return textOf(regroupBits(digits, { from: 5, to: 8, length: Math.floor((digits.length * 5) / 8) }), budget)
  }),
}

export function encodeBase64(bytes: Buffer, budget: Budget): string {
  budget.makeText((bytes.length * 4) / 3)
  return bytes.toString('base64')
}

/** Refuses invalid base64, as Go does. Node alone would skip the characters that it does not know. */
export function decodeBase64(text: string, budget: Budget): Buffer {
  const letters = withoutLineBreaks(text, budget)
  if (!isStrictBase64(letters)) {
    throw new CallError('the text is not valid base64', { hint: 'It needs the standard alphabet and its "=" padding.' })
  }
  return Buffer.from(letters, 'base64')
}

function withoutLineBreaks(text: string, budget: Budget): string {
  return replaceMatches(text, /[\r\n]+/g, budget, () => '')
}

function regroupBits(input: Uint8Array, { from, to, length }: Record<'from' | 'to' | 'length', number>): Buffer {
  const output = Buffer.alloc(length)
  let bits = 0
  let count = 0
  for (let read = 0, written = 0; written < length; written++) {
    for (; count < to; count += from) bits = (bits << from) | (input[read++] ?? 0)
    count -= to
    output[written] = bits >> count
    bits &= (1 << count) - 1
  }
  return output
}

import { isUtf8 } from 'node:buffer'
import { fromBytes } from './bytes.js'
import { type Location, UserError } from './problems.js'

const HINT = 'Save the file as UTF-8.'
const LONE_SURROGATE = /[\ud800-\udfff]/u

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. Line ends are kept. */
export function decodeText(bytes: Buffer, at: Location): string {
  const [first, second, third, fourth] = bytes
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0 && (second === 0 || second === 0xfe))) {
    throw new UserError('The file is UTF-32 or binary, not UTF-8 or UTF-16', { at: { ...at, line: 1 }, hint: HINT })
  }
  // Without a mark, YAML tells UTF-16 by the zero byte of its first character.
  if ((first === 0xff && second === 0xfe) || second === 0) return decodeUtf16(bytes, 'little', at)
  if ((first === 0xfe && second === 0xff) || first === 0) return decodeUtf16(bytes, 'big', at)
  if (isUtf8(bytes)) return withoutMark(bytes.toString('utf8'))
  const text = fromBytes(bytes)
  const line = lineAt(text, text.search(LONE_SURROGATE))
  throw new UserError('This line is not valid UTF-8', { at: { ...at, line }, hint: HINT })
}

function decodeUtf16(bytes: Buffer, order: 'little' | 'big', at: Location): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2))
  const text = (order === 'big' ? Buffer.from(whole).swap16() : whole).toString('utf16le')
  const broken = text.search(LONE_SURROGATE)
  if (broken < 0 && whole.length === bytes.length) return withoutMark(text)
  const line = lineAt(text, broken < 0 ? text.length : broken)
  throw new UserError('This line is not valid UTF-16', { at: { ...at, line }, hint: HINT })
}

/** Removes byte-order marks. There may be two, when a tool has added one to a file that had one. */
export function withoutMark(text: string): string {
  return text.replace(/^\ufeff+/, '')
}

/** The line, from 1, that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let index = 0; index < offset; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) line++
  }
  return line
}

export function findLineStarts(text: string): number[] {
  const starts = [0]
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
  return starts
}

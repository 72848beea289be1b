import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'

// Go's strings are bytes. Ours are JavaScript strings in which a byte that is no part of valid UTF-8 stands as the
// lone surrogate U+DC00 + byte, so that a binary file passes through a template unchanged.
const STRAY_BASE = 0xdc00
export const STRAY_BYTE = /([\udc80-\udcff])/u

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8')
  const units = Buffer.allocUnsafe(bytes.length * 2)
  let end = 0
  for (let index = 0; index < bytes.length;) {
    const lead = bytes.readUInt8(index)
    const length = lead < 0x80 ? 1 : sequenceLength(bytes, index)
    if (length > 1) end += units.write(bytes.toString('utf8', index, index + length), end, 'utf16le')
    else end = units.writeUInt16LE(length === 1 ? lead : STRAY_BASE + lead, end)
    index += length || 1
  }
  return units.toString('utf16le', 0, end)
}

export function toBytes(text: string): Buffer {
  if (!STRAY_BYTE.test(text)) return Buffer.from(text, 'utf8')
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text))
  let end = 0
  text.split(STRAY_BYTE).forEach((piece, index) => {
    if (index % 2 === 1) bytes[end++] = piece.charCodeAt(0) - STRAY_BASE
    else if (piece !== '') end += bytes.write(piece, end)
  })
  return bytes.subarray(0, end)
}

/** Go's order of strings. JavaScript's differs for characters beyond U+FFFF. */
export function compareBytes(a: string, b: string): number {
  if (/[\ud800-\udfff]/.test(a) || /[\ud800-\udfff]/.test(b)) return Buffer.compare(toBytes(a), toBytes(b))
  return a < b ? -1 : a > b ? 1 : 0
}

/** Whether Go would decode it. Go insists on the standard alphabet and on padding, and Node on neither. */
export function isStrictBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/==?$/, ''))
}

/** The SHA-256 of the parts, one after the other, in hexadecimal. */
export function sha256(parts: Iterable<Buffer | string>): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part)
  return hash.digest('hex')
}

/** The length of the valid UTF-8 sequence of several bytes at `index`, or 0. */
function sequenceLength(bytes: Buffer, index: number): number {
  const lead = bytes.readUInt8(index)
  if (lead < 0xc2 || ((bytes[index + 1] ?? 0) & 0xc0) !== 0x80) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  return isUtf8(bytes.subarray(index, index + length)) ? length : 0
}

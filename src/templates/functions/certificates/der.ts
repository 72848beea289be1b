/** As much of ASN.1's DER as certificates and keys need. */
export const TAG = {
  boolean: 0x01,
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  null: 0x05,
  oid: 0x06,
  utf8String: 0x0c,
  printableString: 0x13,
  utcTime: 0x17,
  generalizedTime: 0x18,
  sequence: 0x30,
  set: 0x31,
  /** Context-specific tags, to which the number of the field is added. */
  implicit: 0x80,
  explicit: 0xa0,
} as const

export function element(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts)
  const length = digitsOf(content.length, 256)
  const header = content.length < 0x80 ? length : [0x80 + length.length, ...length]
  return Buffer.concat([Buffer.from([tag, ...header]), content])
}

export function sequence(...parts: Buffer[]): Buffer {
  return element(TAG.sequence, ...parts)
}

export function smallInteger(number: number): Buffer {
  return element(TAG.integer, Buffer.from([number]))
}

export function bitString(bytes: Buffer, unusedBits = 0): Buffer {
  return element(TAG.bitString, Buffer.from([unusedBits]), bytes)
}

export function oid(dotted: string): Buffer {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number)
  const bytes = [first * 40 + second, ...rest].flatMap((arc) =>
    digitsOf(arc, 128).map((digit, index, digits) => (index < digits.length - 1 ? digit + 0x80 : digit)),
  )
  return element(TAG.oid, Buffer.from(bytes))
}

export function time(date: Date): Buffer {
  const text = date.toISOString().replace(/\.\d+|[-:T]/g, '')
  const isShort = date.getUTCFullYear() >= 1950 && date.getUTCFullYear() < 2050
  return isShort ? element(TAG.utcTime, Buffer.from(text.slice(2))) : element(TAG.generalizedTime, Buffer.from(text))
}

function digitsOf(number: number, base: number): number[] {
  return number < base ? [number] : [...digitsOf(Math.floor(number / base), base), number % base]
}

function bounds(der: Buffer): [start: number, end: number] {
  const first = der.readUInt8(1)
  const lengthBytes = first < 0x80 ? 0 : first - 0x80
  const start = 2 + lengthBytes
  return [start, start + (lengthBytes === 0 ? first : der.readUIntBE(2, lengthBytes))]
}

export function contentOf(der: Buffer): Buffer {
  return der.subarray(...bounds(der))
}

export function childrenOf(der: Buffer): Buffer[] {
  const children: Buffer[] = []
  for (let rest = contentOf(der); rest.length > 0; rest = rest.subarray(bounds(rest)[1])) {
    children.push(rest.subarray(0, bounds(rest)[1]))
  }
  return children
}

/** The nested element that `path`, a list of child indexes, leads to. */
export function descend(der: Buffer, ...path: number[]): Buffer {
  return path.reduce((parent, index) => {
    const child = childrenOf(parent).at(index)
    if (child === undefined) throw new Error('An element of a DER structure is missing')
    return child
  }, der)
}

export function pem(label: string, der: Buffer): string {
  return `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`
}

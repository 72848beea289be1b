import type { Json } from '../core/json.js'

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:([KMGTPE])i|([numkMGTPE]))?$/
const DECIMAL_SUFFIXES = 'num kMGTPE'
const BINARY_SUFFIXES = ' KMGTPE'

/** `0.5` and `500m`, `1024Mi` and `1Gi`. */
export function sameQuantity(a: Json, b: Json): boolean {
  const amount = amountOf(a)
  return amount !== undefined && amount === amountOf(b)
}

function amountOf(value: Json): string | undefined {
  const [, digits, binary = ' ', decimal = ' '] =
    (typeof value === 'object' ? null : QUANTITY.exec(String(value))) ?? []
  if (digits === undefined) return undefined
  const scale = 1024 ** BINARY_SUFFIXES.indexOf(binary) * 1000 ** (DECIMAL_SUFFIXES.indexOf(decimal) - 3)
  // Fifteen digits leave out the error of the multiplication.
  return (Number(digits) * scale).toPrecision(15)
}

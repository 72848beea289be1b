import type { Json } from '../core/json.js'

/** `500m`, `1.5Gi`, `2e3` */
const QUANTITY = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([KMGTPE])i|([numkMGTPE])|[eE]([+-]?\d{1,3}))?$/
const BINARY_PREFIXES = ['', 'K', 'M', 'G', 'T', 'P', 'E']
/** From 10^-9 up, in steps of 1,000. */
const DECIMAL_PREFIXES = ['n', 'u', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E']
const NANOS = 10n ** 9n

export function isQuantity(value: Json): boolean {
  return match(value) !== null
}

/**
 * The spelling in which the server stores a quantity: `0.5` is `500m`, and `1024Mi` is `1Gi`.
 * It is rounded up to a multiple of `stepInNanos`.
 */
export function canonicalQuantity(value: Json, stepInNanos: bigint = 1n): string | undefined {
  const [, sign = '', whole, fraction = '', binary, decimal = '', exponent] = match(value) ?? []
  if (whole === undefined) return undefined
  const power = Number(exponent ?? 0) + 3 * DECIMAL_PREFIXES.indexOf(decimal) - fraction.length
  const digits = BigInt(whole + fraction) * 1024n ** BigInt(BINARY_PREFIXES.indexOf(binary ?? ''))
  const divisor = stepInNanos * 10n ** BigInt(Math.max(0, -power))
  const nanos = ((digits * 10n ** BigInt(Math.max(0, power)) + divisor - 1n) / divisor) * stepInNanos
  if (nanos === 0n) return '0'

  const minus = sign === '-' ? '-' : ''
  if (binary !== undefined && nanos % NANOS === 0n && nanos >= 1024n * NANOS) {
    const [rest, steps] = divideOut(nanos / NANOS, 1024n, BINARY_PREFIXES.length - 1)
    return `${minus}${rest}${steps === 0 ? '' : `${BINARY_PREFIXES[steps]}i`}`
  }
  const [rest, steps] = divideOut(nanos, 1000n, DECIMAL_PREFIXES.length - 1)
  const suffix = exponent === undefined || steps === 3 ? DECIMAL_PREFIXES[steps] : `e${3 * steps - 9}`
  return `${minus}${rest}${suffix}`
}

function match(value: Json): RegExpExecArray | null {
  return typeof value === 'object' ? null : QUANTITY.exec(String(value).trim())
}

function divideOut(amount: bigint, base: bigint, maxSteps: number): [rest: bigint, steps: number] {
  let [rest, steps] = [amount, 0]
  for (; steps < maxSteps && rest % base === 0n; steps++) rest /= base
  return [rest, steps]
}

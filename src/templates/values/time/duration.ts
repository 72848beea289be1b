import { field, method } from '../calls.js'
import { clampToInt64, INT64_MAX, type Member, SizedInteger } from '../value.js'

export const SECOND = 1_000_000_000n
export const MINUTE = 60n * SECOND
export const HOUR = 60n * MINUTE
const MILLISECOND = 1_000_000n
const MICROSECOND = 1000n
const MAX_DURATION_LENGTH = 1024

const UNITS = new Map([
  ['ns', 1n],
  ['us', MICROSECOND],
  ['µs', MICROSECOND],
  ['μs', MICROSECOND],
  ['ms', MILLISECOND],
  ['s', SECOND],
  ['m', MINUTE],
  ['h', HOUR],
])

/** Go's `time.Duration`: nanoseconds in an int64, and so at most about 292 years. */
export class Duration extends SizedInteger {
  constructor(nanoseconds: bigint) {
    super(clampToInt64(nanoseconds), 'int64', 'time.Duration')
  }

  /** Reads `1h30m` or `-1.5s`. */
  static parse(text: string): Duration | undefined {
    const unsigned = text.replace(/^[+-]/, '')
    if (unsigned === '0') return new Duration(0n)
    if (text.length > MAX_DURATION_LENGTH) return undefined
    let total = 0n
    let read = 0
    for (const [part, whole = '', fraction = '', name = ''] of unsigned.matchAll(/(\d*)(?:\.(\d*))?([^\d.]+)/gy)) {
      const unit = UNITS.get(name)
      if (unit === undefined || whole + fraction === '') return undefined
      total += (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length)
      read += part.length
    }
    if (read === 0 || read < unsigned.length || total > INT64_MAX) return undefined
    return new Duration(text.startsWith('-') ? -total : total)
  }

  get magnitude(): bigint {
    return this.value < 0n ? -this.value : this.value
  }

  /** Rounds to the nearest multiple of `unit`, and a half away from zero. */
  round(unit: bigint): Duration {
    if (unit <= 0n) return this
    const magnitude = ((2n * this.magnitude + unit) / (2n * unit)) * unit
    return new Duration(this.value < 0n ? -magnitude : magnitude)
  }

  override toString(): string {
    const { magnitude } = this
    const sign = this.value < 0n ? '-' : ''
    if (magnitude === 0n) return '0s'
    if (magnitude < MICROSECOND) return `${sign}${magnitude}ns`
    if (magnitude < MILLISECOND) return `${sign}${decimal(magnitude, MICROSECOND)}µs`
    if (magnitude < SECOND) return `${sign}${decimal(magnitude, MILLISECOND)}ms`
    const hours = magnitude < HOUR ? '' : `${magnitude / HOUR}h`
    const minutes = magnitude < MINUTE ? '' : `${(magnitude % HOUR) / MINUTE}m`
    return `${sign}${hours}${minutes}${decimal(magnitude % MINUTE, SECOND)}s`
  }

  override members(): Record<string, Member> {
    const { value } = this
    const fractional = (unit: bigint): Member => field(() => Number(value / unit) + Number(value % unit) / Number(unit))
    const whole = (unit: bigint): Member => field(() => new SizedInteger(value / unit))
    return {
      Hours: fractional(HOUR),
      Minutes: fractional(MINUTE),
      Seconds: fractional(SECOND),
      Milliseconds: whole(MILLISECOND),
      Microseconds: whole(MICROSECOND),
      Nanoseconds: whole(1n),
      Abs: field(() => new Duration(this.magnitude)),
      Round: method(['int64'], (unit) => this.round(unit)),
      Truncate: method(['int64'], (unit) => (unit > 0n ? new Duration(value - (value % unit)) : this)),
      String: field(() => this.toString()),
    }
  }
}

function decimal(magnitude: bigint, unit: bigint): string {
  const fraction = String(unit + (magnitude % unit)).slice(1)
  return `${magnitude / unit}${`.${fraction}`.replace(/\.?0*$/, '')}`
}

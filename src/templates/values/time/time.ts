import { Budget } from '../budget.js'
import { field, method, wrongArgument } from '../calls.js'
import { GoValue, SizedInteger, type Member, type Value } from '../value.js'
import { civilOf, daysOf, MONTHS, SECONDS_PER_DAY, WEEKDAYS } from './calendar.js'
import { Duration, SECOND } from './duration.js'
import { formatLayout, type Reading } from './layout.js'
import { UTC, Zone } from './zone.js'

/** Go's zero time, the first moment of the year 1, in nanoseconds since 1970. */
export const ZERO_TIME = -62_135_596_800n * SECOND

/** A month or a weekday: an integer that prints as its name. */
class NamedInteger extends SizedInteger {
  constructor(
    type: string,
    number: number,
    private readonly name = '',
  ) {
    super(BigInt(number), 'int', type)
  }

  override toString(): string {
    return this.name
  }

  override members(): Record<string, Member> {
    return { String: field(() => this.name) }
  }
}

export class Time extends GoValue {
  readonly type = 'time.Time'
  readonly kind = 'struct'

  /** `instant` is in nanoseconds since 1970. `local` is the zone that the method `Local` gives. */
  constructor(
    readonly instant: bigint,
    private readonly zone: Zone,
    private readonly local: Zone = zone,
  ) {
    super()
  }

  get unixSeconds(): bigint {
    return floorTo(this.instant, SECOND) / SECOND
  }

  add(nanoseconds: bigint): Time {
    return new Time(this.instant + nanoseconds, this.zone, this.local)
  }

  in(zone: Zone): Time {
    return new Time(this.instant, zone, this.local)
  }

  format(layout: string, budget: Budget): string {
    return formatLayout(layout, this.read(), budget)
  }

  toString(): string {
    return this.format('2006-01-02 15:04:05.999999999 -0700 MST', new Budget())
  }

  toData(): Value {
    return this.format('2006-01-02T15:04:05.999999999Z07:00', new Budget())
  }

  override members(): Record<string, Member> {
    const { instant } = this
    const reading = this.read()
    const number = (value: number): Member => field(() => BigInt(value))
    const since1970 = (unit: bigint): Member =>
      field(() => new SizedInteger(BigInt.asIntN(64, floorTo(instant, unit) / unit)))
    const difference = (result: (nanoseconds: bigint) => Value): Member =>
      method(['any'], (other) => result(instant - timeArgument(other, 0).instant))
    const excess = (unit: bigint): bigint => (unit > 0n ? instant - ZERO_TIME - floorTo(instant - ZERO_TIME, unit) : 0n)
    return {
      Year: number(reading.year),
      Month: field(() => new NamedInteger('time.Month', reading.month, MONTHS[reading.month - 1])),
      Day: number(reading.day),
      YearDay: number(reading.yearDay),
      Weekday: field(() => new NamedInteger('time.Weekday', reading.weekday, WEEKDAYS[reading.weekday])),
      Hour: number(reading.hour),
      Minute: number(reading.minute),
      Second: number(reading.second),
      Nanosecond: number(reading.nanosecond),
      Unix: since1970(SECOND),
      UnixMilli: since1970(1_000_000n),
      UnixMicro: since1970(1000n),
      UnixNano: since1970(1n),
      IsZero: field(() => instant === ZERO_TIME),
      IsDST: field(() => reading.daylightSaving),
      Format: method(['string'], (layout, budget) => this.format(layout, budget)),
      String: field(() => this.toString()),
      Location: field(() => this.zone),
      UTC: field(() => this.in(UTC)),
      Local: field(() => this.in(this.local)),
      In: method(['any'], (zone) => {
        if (!(zone instanceof Zone)) throw wrongArgument(0, 'the Location of a time', zone, 'Try "dateInZone".')
        return this.in(zone)
      }),
      Add: method(['int64'], (nanoseconds) => this.add(nanoseconds)),
      AddDate: method(['int', 'int', 'int'], (years, months, days) => this.addDate(years, months, days)),
      Truncate: method(['int64'], (unit) => this.add(-excess(unit))),
      Round: method(['int64'], (unit) => this.add((unit > 0n && 2n * excess(unit) >= unit ? unit : 0n) - excess(unit))),
      Sub: difference((nanoseconds) => new Duration(nanoseconds)),
      After: difference((nanoseconds) => nanoseconds > 0n),
      Before: difference((nanoseconds) => nanoseconds < 0n),
      Equal: difference((nanoseconds) => nanoseconds === 0n),
      Compare: difference((nanoseconds) => BigInt(Math.sign(Number(nanoseconds)))),
    }
  }

  private read(): Reading {
    const seconds = Number(this.unixSeconds)
    const period = this.zone.periodAt(seconds)
    const nanosecond = Number(this.instant - this.unixSeconds * SECOND)
    return Object.assign({ nanosecond }, civilOf(seconds + period.offset), period)
  }

  private addDate(years: number, months: number, days: number): Time {
    const { year, month, day, hour, minute, second } = this.read()
    const wall = daysOf(year + years, month + months, day + days) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second
    return this.add((BigInt(this.zone.instantOf(wall)) - this.unixSeconds) * SECOND)
  }
}

export function timeArgument(value: Value, index: number): Time {
  if (value instanceof Time) return value
  throw wrongArgument(index, 'a time', value, 'Make one with "now" or "toDate".')
}

function floorTo(number: bigint, unit: bigint): bigint {
  return number - (((number % unit) + unit) % unit)
}

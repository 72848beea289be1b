import { civilOf, daysInMonth, daysOf, MONTHS, SECONDS_PER_DAY, WEEKDAYS } from './calendar.js'
import { SECOND } from './duration.js'
import { LAYOUT_PART } from './layout.js'
import { Time } from './time.js'
import { UTC, Zone } from './zone.js'

type NumberField = 'year' | 'month' | 'day' | 'yearDay' | 'hour' | 'minute' | 'second'

interface Fields extends Partial<Record<NumberField | 'nanosecond' | 'offset', number>> {
  afternoon?: boolean
  abbreviation?: string
  utc?: boolean
}

/** For each numeric part of a layout: what it sets, how it is spelt, and its least and greatest value. */
const NUMBERS: Readonly<Record<string, readonly [NumberField, RegExp, number, number]>> = {
  '2006': ['year', /^\d{4}/, 0, 9999],
  '01': ['month', /^\d\d/, 1, 12],
  '1': ['month', /^\d\d?/, 1, 12],
  '02': ['day', /^\d\d/, 1, 31],
  _2: ['day', /^ ?\d\d?/, 1, 31],
  '2': ['day', /^\d\d?/, 1, 31],
  '002': ['yearDay', /^\d{3}/, 1, 366],
  __2: ['yearDay', /^ {0,2}\d{1,3}/, 1, 366],
  '15': ['hour', /^\d\d?/, 0, 23],
  '03': ['hour', /^\d\d/, 0, 12],
  '3': ['hour', /^\d\d?/, 0, 12],
  '04': ['minute', /^\d\d/, 0, 59],
  '4': ['minute', /^\d\d?/, 0, 59],
  '05': ['second', /^\d\d/, 0, 59],
  '5': ['second', /^\d\d?/, 0, 59],
}

/** `CET`, `AEST`, `GMT+2`, `-03` */
const ABBREVIATION = /^(?:ChST|MeST|GMT(?:[+-]\d+)?|[+-]\d+|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z]))/

/** Reads `text` by a Go layout. A time that names no zone is in `local`. */
export function parseTime(layout: string, text: string, local: Zone): Time | undefined {
  const reader = new TimeReader(text)
  const parts = [...layout.matchAll(new RegExp(LAYOUT_PART))]
  let position = 0
  for (const [index, { 0: part, index: start }] of parts.entries()) {
    if (!reader.skip(layout.slice(position, start)) || !reader.read(part)) return undefined
    // Seconds may have a fraction that the layout does not mention.
    if (/^0?5$/.test(part) && !/^[.,]/.test(parts[index + 1]?.[0] ?? '')) reader.read('.9')
    position = start + part.length
  }
  return reader.skip(layout.slice(position)) && reader.rest === '' ? timeOf(reader.fields, local) : undefined
}

class TimeReader {
  readonly fields: Fields = {}

  constructor(public rest: string) {}

  /** Passes literal text, in which a run of spaces stands for any run. */
  skip(literal: string): boolean {
    return (literal.match(/ +|[^ ]+/g) ?? []).every((piece) => {
      if (piece.startsWith(' ')) return this.take(/^(?: +|$)/) !== undefined
      const found = this.rest.startsWith(piece)
      this.rest = this.rest.slice(piece.length)
      return found
    })
  }

  read(part: string): boolean {
    const { fields } = this
    const numeric = NUMBERS[part]
    if (numeric !== undefined) {
      const [name, spelling, least, greatest] = numeric
      const number = (fields[name] = Number(this.take(spelling)))
      return number >= least && number <= greatest
    }
    if (part === '06') {
      const year = Number(this.take(/^\d\d/))
      fields.year = year + (year >= 69 ? 1900 : 2000)
      return year >= 0
    }
    if (part.startsWith('Jan')) return (fields.month = this.takeName(MONTHS, part) + 1) > 0
    if (part.startsWith('Mon')) return this.takeName(WEEKDAYS, part) >= 0
    if (part === 'PM' || part === 'pm') {
      const half = this.take(part === 'PM' ? /^[AP]M/ : /^[ap]m/)
      fields.afternoon = half === part
      return half !== undefined
    }
    if (part === 'MST') return this.readAbbreviation()
    return /^[.,]/.test(part) ? this.readFraction(part) : this.readOffset(part)
  }

  private readAbbreviation(): boolean {
    if (this.take(/^UTC/) !== undefined) return (this.fields.utc = true)
    const abbreviation = (this.fields.abbreviation = this.take(ABBREVIATION))
    return abbreviation !== undefined && Number(abbreviation.replace(/\D/g, '')) < 24
  }

  private readFraction(part: string): boolean {
    const optional = part.endsWith('9')
    const fraction = this.take(optional ? /^[.,]\d+/ : new RegExp(`^[.,]\\d{${part.length - 1}}`))
    if (fraction !== undefined) this.fields.nanosecond = Number(fraction.slice(1, 10).padEnd(9, '0'))
    return optional || fraction !== undefined
  }

  private readOffset(part: string): boolean {
    if (part.startsWith('Z') && this.take(/^Z/) !== undefined) return (this.fields.utc = true)
    const text = this.take(new RegExp(`^[+-]${part.slice(1).replace(/\d/g, '\\d')}`))
    if (text === undefined) return false
    const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number)
    this.fields.offset = (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds)
    return hours <= 24 && minutes <= 60 && seconds <= 60
  }

  /** The index of the name that comes next, in full or in three letters as `part` has it, or -1. */
  private takeName(names: readonly string[], part: string): number {
    const spellings = names.map((name) => (part.length === 3 ? name.slice(0, 3) : name).toLowerCase())
    const found = this.take(new RegExp(`^(?:${spellings.join('|')})`, 'i'))
    return spellings.indexOf(found?.toLowerCase() ?? '')
  }

  private take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.rest)?.[0]
    this.rest = this.rest.slice(found?.length)
    return found
  }
}

function timeOf(fields: Fields, local: Zone): Time | undefined {
  const { hour = 0, minute = 0, second = 0, nanosecond = 0, afternoon } = fields
  const days = dayOf(fields)
  if (days === undefined) return undefined
  const hour24 = afternoon === true && hour < 12 ? hour + 12 : afternoon === false && hour === 12 ? 0 : hour
  const [seconds, zone] = place(days * SECONDS_PER_DAY + hour24 * 3600 + minute * 60 + second, fields, local)
  return new Time(BigInt(seconds) * SECOND + BigInt(nanosecond), zone, local)
}

function dayOf({ year = 0, month, day, yearDay }: Fields): number | undefined {
  if (yearDay === undefined) {
    return (day ?? 1) <= daysInMonth(year, month ?? 1) ? daysOf(year, month ?? 1, day ?? 1) : undefined
  }
  const days = daysOf(year, 1, yearDay)
  const date = civilOf(days * SECONDS_PER_DAY)
  return date.year === year && date.month === (month ?? date.month) && date.day === (day ?? date.day) ? days : undefined
}

/** The instant and the zone. An offset or an abbreviation that the local zone uses means that zone. */
function place(wall: number, { utc, offset, abbreviation }: Fields, local: Zone): [seconds: number, zone: Zone] {
  if (utc === true) return [wall, UTC]
  if (offset !== undefined) {
    const period = local.periodAt(wall - offset)
    const isLocal = period.offset === offset && period.abbreviation === (abbreviation ?? period.abbreviation)
    return [wall - offset, isLocal ? local : Zone.fixed(abbreviation ?? '', offset)]
  }
  if (abbreviation === undefined) return [local.instantOf(wall), local]
  const periods = [local.periodAt(local.instantOf(wall)), ...local.periods]
  const known = periods.find((period) => period.abbreviation === abbreviation)
  if (known !== undefined) return [wall - known.offset, local]
  return [wall, Zone.fixed(abbreviation, abbreviation.startsWith('GMT') ? Number(abbreviation.slice(3)) * 3600 : 0)]
}

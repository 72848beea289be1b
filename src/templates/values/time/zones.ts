import { readFileSync } from 'node:fs'
import { civilOf, daysInMonth, daysOf, modulo, SECONDS_PER_DAY } from './calendar.js'
import { type Period, UTC, Zone } from './zone.js'

const DATABASES = ['/usr/share/zoneinfo', '/usr/share/lib/zoneinfo', '/usr/lib/locale/TZ', '/etc/zoneinfo']
/** `Europe/Oslo`. It allows no dots, so that a name cannot lead out of the database's folder. */
const ZONE_NAME = /^[\w+-]{1,40}(\/[\w+-]{1,40}){0,3}$/
const LAST_DATE_SECONDS = 8.64e12

/** A zone by its IANA name. The system's database comes first, as only it has Go's abbreviations. */
export function findZone(name: string, databases: readonly string[] = DATABASES): Zone | undefined {
  if (name === '' || name === 'UTC') return UTC
  if (!ZONE_NAME.test(name)) return undefined
  for (const folder of databases) {
    const zone = zoneInFile(name, `${folder}/${name}`)
    if (zone !== undefined) return zone
  }
  return builtInZone(name)
}

/** The zone that the variable `TZ` names, or else the system's. */
export function localZone(variable: string | undefined): Zone {
  if (variable !== undefined) return findZone(variable.replace(/^:/, '')) ?? UTC
  const zone = zoneInFile('Local', '/etc/localtime') ?? builtInZone(Intl.DateTimeFormat().resolvedOptions().timeZone)
  return new Zone('Local', (zone ?? UTC).periodAt, zone?.periods)
}

function zoneInFile(name: string, path: string): Zone | undefined {
  try {
    return readZoneFile(name, readFileSync(path))
  } catch {
    // The file is absent, a folder or cut short. The next database may have the zone.
    return undefined
  }
}

/** A zone from Node's own data, for Windows and small containers. Its abbreviations are offsets, such as `+01`. */
function builtInZone(name: string): Zone | undefined {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })
  } catch (error: unknown) {
    if (error instanceof RangeError) return undefined
    throw error
  }
  const clockAt = (seconds: number): string => {
    const date = Math.max(-LAST_DATE_SECONDS, Math.min(LAST_DATE_SECONDS, seconds)) * 1000
    return /GMT([+-][\d:]+)/.exec(format.format(date))?.[1] ?? '+00:00'
  }
  const halfYear = 183 * 86_400
  return new Zone(name, (seconds) => {
    const clock = clockAt(seconds)
    const offset = secondsOf(clock)
    const daylightSaving = offset > secondsOf(clockAt(seconds + halfYear))
    return { offset, abbreviation: clock.replace(/:00$/, '').replaceAll(':', ''), daylightSaving }
  })
}

type PeriodAt = (unixSeconds: number) => Period

const HEADER_BYTES = 44
const PERIOD_BYTES = 6

/** Reads a file of the time zone database: TZif, version 2 or later (RFC 8536). */
function readZoneFile(zoneName: string, file: Buffer): Zone | undefined {
  if (!/^TZif[2-9]/.test(file.toString('latin1', 0, 5))) return undefined
  // The first block has 32-bit times, for old readers.
  const block = layoutOf(file, layoutOf(file, 0, 4).end, 8)
  const period = (index: number): Period => {
    const at = block.periods + index * PERIOD_BYTES
    const name = block.names + file.readUInt8(at + 5)
    const abbreviation = file.toString('latin1', name, file.indexOf(0, name))
    return { offset: file.readInt32BE(at), daylightSaving: file.readUInt8(at + 4) !== 0, abbreviation }
  }
  const changes = Array.from({ length: block.changeCount }, (_, index) => ({
    at: Number(file.readBigInt64BE(block.times + index * 8)),
    period: period(file.readUInt8(block.indexes + index)),
  }))
  const afterwards = readRule(file.toString('latin1', block.end).trim())
  const periodAt: PeriodAt = (seconds) => {
    if (afterwards !== undefined && seconds >= (changes.at(-1)?.at ?? -Infinity)) return afterwards(seconds)
    return changes.findLast(({ at }) => at <= seconds)?.period ?? period(0)
  }
  return new Zone(zoneName, periodAt, [period(0), ...changes.map((change) => change.period)])
}

type Layout = Record<'changeCount' | 'times' | 'indexes' | 'periods' | 'names' | 'end', number>

function layoutOf(file: Buffer, start: number, timeBytes: number): Layout {
  const count = (index: number): number => file.readUInt32BE(start + 20 + index * 4)
  const times = start + HEADER_BYTES
  const indexes = times + count(3) * timeBytes
  const periods = indexes + count(3)
  const names = periods + count(4) * PERIOD_BYTES
  const end = names + count(5) + count(2) * (timeBytes + 4) + count(1) + count(0)
  return { changeCount: count(3), times, indexes, periods, names, end }
}

const NAME = '(<[^>]+>|[A-Za-z]+)'
const CLOCK = '([+-]?[\\d:]+)'
const CHANGE = `M([\\d.]+)(?:/${CLOCK})?`
const RULE = new RegExp(`^${NAME}${CLOCK}(?:${NAME}${CLOCK}?,${CHANGE},${CHANGE})?$`)

/** The rule for the years after the last listed change: `CET-1CEST,M3.5.0,M10.5.0/3`. */
function readRule(text: string): PeriodAt | undefined {
  const match = RULE.exec(text)
  if (match === null) return undefined
  const [, name = '', west = '', summerName, summerWest, from = '', fromClock = '2', to = '', toClock = '2'] = match
  const period = (abbreviation: string, offset: number, daylightSaving: boolean): Period => ({
    abbreviation: abbreviation.replace(/[<>]/g, ''),
    offset,
    daylightSaving,
  })
  const standard = period(name, 0 - secondsOf(west), false)
  if (summerName === undefined) return () => standard
  const summer = period(summerName, summerWest ? 0 - secondsOf(summerWest) : standard.offset + 3600, true)
  return (seconds) => {
    const { year } = civilOf(seconds)
    const start = dayOf(year, from) * SECONDS_PER_DAY + secondsOf(fromClock) - standard.offset
    const end = dayOf(year, to) * SECONDS_PER_DAY + secondsOf(toClock) - summer.offset
    const inSummer = start < end ? seconds >= start && seconds < end : seconds >= start || seconds < end
    return inSummer ? summer : standard
  }
}

/** Reads `-3`, `5:30` or `+00:53:28`. */
function secondsOf(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.split(':').map((part) => Math.abs(Number(part)))
  return (clock.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds)
}

/** `3.5.0` is the last Sunday of March. */
function dayOf(year: number, rule: string): number {
  const [month = 1, week = 1, weekday = 0] = rule.split('.').map(Number)
  const first = daysOf(year, month, 1)
  const day = modulo(weekday - civilOf(first * SECONDS_PER_DAY).weekday, 7) + (week - 1) * 7
  return first + (day < daysInMonth(year, month) ? day : day - 7)
}

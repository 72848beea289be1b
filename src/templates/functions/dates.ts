import { CallError } from '../values/calls.js'
import { Duration, HOUR, MINUTE, SECOND } from '../values/time/duration.js'
import { parseTime } from '../values/time/parse.js'
import { Time, timeArgument, ZERO_TIME } from '../values/time/time.js'
import { UTC, type Zone } from '../values/time/zone.js'
import { findZone, localZone } from '../values/time/zones.js'
import { describeType, integerOf, type Value } from '../values/value.js'
import { parseDecimalInteger } from './conversions.js'
import { cachePerRun, type CallContext, deriving, type Family, plain, type TemplateFunction } from './define.js'

const HTML_DATE = '2006-01-02'
const DURATION_HINT = 'A duration looks like "1h30m" or "-90s". Its largest unit is the hour.'
const LAYOUT_HINT = 'A layout shows how the time "2006-01-02 15:04:05 -0700" would be written.'
const STEPS_PER_ZONE = 2000
const STEPS_PER_TIME = 10

const ROUND_UNITS = [
  ['y', 365n * 24n * HOUR],
  ['mo', 30n * 24n * HOUR],
  ['d', 24n * HOUR],
  ['h', HOUR],
  ['m', MINUTE],
  ['s', SECOND],
] as const

/** Handles bad input, which Sprig's plain functions ignore and its `must` forms refuse. */
type BadInputHandler = (context: CallContext, fault: string, outcome: string, hint: string) => void

const warn: BadInputHandler = (context, fault, outcome, hint) => context.warn(`${outcome}, because ${fault}`, hint)
const fail: BadInputHandler = (_context, fault, _outcome, hint) => {
  throw new CallError(fault, { hint })
}

const dateInZone = deriving(['string', 'any', 'string'], format)
const dateModify = modifying(warn)
const mustDateModify = modifying(fail)

export const functions: Family = {
  now: plain([], now),
  date: deriving(['string', 'any'], (layout, date, context) => format(layout, date, 'Local', context)),
  dateInZone,
  date_in_zone: dateInZone,
  htmlDate: deriving(['any'], (date, context) => format(HTML_DATE, date, 'Local', context)),
  htmlDateInZone: deriving(['any', 'string'], (date, zone, context) => format(HTML_DATE, date, zone, context)),
  dateModify,
  date_modify: dateModify,
  mustDateModify,
  must_date_modify: mustDateModify,
  toDate: parsing(warn),
  mustToDate: parsing(fail),
  unixEpoch: deriving(['any'], (time) => String(timeArgument(time, 0).unixSeconds)),
  ago: deriving(['any'], (date, context) => since(timeOf(date, context), context).round(SECOND).toString()),
  duration: deriving(['any'], (value, context) => {
    const seconds = typeof value === 'string' ? parseDecimalInteger(value) : integerOf(value)
    if (seconds === undefined) warn(context, 'this is not a whole number', 'The duration is 0s', 'Give it in seconds.')
    return new Duration((seconds ?? 0n) * SECOND).toString()
  }),
  durationRound: deriving(['any'], (value, context) => {
    const duration = durationOf(value, context)
    if (duration === undefined) warn(context, 'this is not a duration', 'The duration is 0s', DURATION_HINT)
    const magnitude = duration?.magnitude ?? 0n
    const [name, unit] = ROUND_UNITS.find(([, length]) => magnitude > length) ?? []
    return unit === undefined ? '0s' : `${magnitude / unit}${name}`
  }),
}

const cachedZone = cachePerRun<Zone | undefined>()

function zoneNamed(name: string, context: CallContext): Zone {
  const { budget, env } = context
  budget.step(STEPS_PER_TIME)
  const zone = cachedZone(name, budget, () => {
    budget.step(STEPS_PER_ZONE)
    return name === 'Local' ? localZone(env.TZ) : findZone(name)
  })
  if (zone === undefined) warn(context, 'the time zone is unknown', 'UTC is used', 'Use a name like "Europe/Oslo".')
  return zone ?? UTC
}

function now(context: CallContext): Time {
  return new Time(BigInt(Date.now()) * 1_000_000n, zoneNamed('Local', context))
}

function since(time: Time, context: CallContext): Duration {
  return new Duration(now(context).instant - time.instant)
}

/** Reads a time, or seconds since 1970. Anything else gives the current time, as in Sprig. */
function timeOf(value: Value, context: CallContext): Time {
  if (value instanceof Time) return value
  const seconds = integerOf(value)
  if (seconds !== undefined) return new Time(seconds * SECOND, UTC)
  warn(context, `${describeType(value)} is not a time`, 'The current time is used', 'Read text with "toDate" first.')
  return now(context)
}

function durationOf(value: Value, context: CallContext): Duration | undefined {
  if (typeof value === 'string') return Duration.parse(value)
  if (value instanceof Time) return since(value, context)
  const nanoseconds = integerOf(value)
  return nanoseconds === undefined ? undefined : new Duration(nanoseconds)
}

function format(layout: string, date: Value, zone: string, context: CallContext): string {
  context.budget.scanText(layout.length)
  return timeOf(date, context).in(zoneNamed(zone, context)).format(layout, context.budget)
}

function modifying(onBadInput: BadInputHandler): TemplateFunction {
  return deriving(['string', 'any'], (change, date, context) => {
    context.budget.step(STEPS_PER_TIME + change.length)
    const time = timeArgument(date, 1)
    const duration = Duration.parse(change)
    if (duration === undefined)
      onBadInput(context, 'argument 1 is not a duration', 'The time is unchanged', DURATION_HINT)
    return time.add(duration?.value ?? 0n)
  })
}

function parsing(onBadInput: BadInputHandler): TemplateFunction {
  return deriving(['string', 'string'], (layout, text, context) => {
    context.budget.step(layout.length * 4)
    const local = zoneNamed('Local', context)
    const time = parseTime(layout, text, local)
    if (time === undefined)
      onBadInput(context, 'the text does not fit the layout', 'The date is in the year 1', LAYOUT_HINT)
    return time ?? new Time(ZERO_TIME, UTC, local)
  })
}

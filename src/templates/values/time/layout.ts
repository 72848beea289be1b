import { type Budget, replaceMatches } from '../budget.js'
import { type Civil, MONTHS, padNumber, WEEKDAYS } from './calendar.js'
import type { Period } from './zone.js'

/** The parts of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`. All else in a layout stands for itself. */
export const LAYOUT_PART =
  /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)/g

export type Reading = Civil & Period & { readonly nanosecond: number }

const hour12 = ({ hour }: Reading): number => hour % 12 || 12

const PARTS: Readonly<Record<string, (reading: Reading) => string>> = {
  January: ({ month }) => MONTHS[month - 1] ?? '',
  Jan: ({ month }) => MONTHS[month - 1]?.slice(0, 3) ?? '',
  Monday: ({ weekday }) => WEEKDAYS[weekday] ?? '',
  Mon: ({ weekday }) => WEEKDAYS[weekday]?.slice(0, 3) ?? '',
  MST: ({ abbreviation, offset }) => abbreviation || formatOffset('-0700', offset),
  '2006': ({ year }) => padNumber(year, 4),
  '06': ({ year }) => padNumber(Math.max(year, 0) % 100, 2),
  '01': ({ month }) => padNumber(month, 2),
  '1': ({ month }) => String(month),
  '02': ({ day }) => padNumber(day, 2),
  _2: ({ day }) => String(day).padStart(2),
  '2': ({ day }) => String(day),
  '002': ({ yearDay }) => padNumber(yearDay, 3),
  __2: ({ yearDay }) => String(yearDay).padStart(3),
  '15': ({ hour }) => padNumber(hour, 2),
  '03': (reading) => padNumber(hour12(reading), 2),
  '3': (reading) => String(hour12(reading)),
  '04': ({ minute }) => padNumber(minute, 2),
  '4': ({ minute }) => String(minute),
  '05': ({ second }) => padNumber(second, 2),
  '5': ({ second }) => String(second),
  PM: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  pm: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
}

export function formatLayout(layout: string, reading: Reading, budget: Budget): string {
  return replaceMatches(layout, LAYOUT_PART, budget, ([part]) => {
    if (/^[.,]/.test(part)) return formatFraction(part, reading.nanosecond)
    return PARTS[part]?.(reading) ?? formatOffset(part, reading.offset)
  })
}

function formatFraction(part: string, nanosecond: number): string {
  const fraction = part.charAt(0) + padNumber(nanosecond, 9).slice(0, part.length - 1)
  return part.endsWith('9') ? fraction.replace(/[.,]?0*$/, '') : fraction
}

function formatOffset(part: string, offset: number): string {
  if (offset === 0 && part.startsWith('Z')) return 'Z'
  const size = Math.abs(offset)
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].map((field) => padNumber(field, 2))
  return (offset < 0 ? '-' : '+') + part.slice(1).replace(/\d\d/g, () => fields.shift() ?? '')
}

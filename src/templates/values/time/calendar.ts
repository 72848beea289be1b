export const SECONDS_PER_DAY = 86_400
const DAYS_PER_400_YEARS = 146_097

export const MONTHS = 'January February March April May June July August September October November December'.split(' ')
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** A reading of a wall clock. Months and days count from 1, weekdays from Sunday as 0. */
export interface Civil {
  readonly year: number
  readonly month: number
  readonly day: number
  readonly yearDay: number
  readonly weekday: number
  readonly hour: number
  readonly minute: number
  readonly second: number
}

export function modulo(number: number, divisor: number): number {
  return ((number % divisor) + divisor) % divisor
}

// `Date` covers too few years and misreads the first hundred. The calendar repeats every 400, so it is given one cycle.

/** Days since 1970. A month or a day out of range carries over. */
export function daysOf(year: number, month: number, day: number): number {
  const fullYear = year + Math.floor((month - 1) / 12)
  const inCycle = Date.UTC(2000 + modulo(fullYear, 400), modulo(month - 1, 12)) / 1000 / SECONDS_PER_DAY
  return inCycle + Math.floor((fullYear - 2000) / 400) * DAYS_PER_400_YEARS + day - 1
}

export function daysInMonth(year: number, month: number): number {
  return daysOf(year, month + 1, 1) - daysOf(year, month, 1)
}

export function civilOf(wallSeconds: number): Civil {
  const cycle = DAYS_PER_400_YEARS * SECONDS_PER_DAY
  const date = new Date(modulo(wallSeconds, cycle) * 1000)
  const [yearInCycle, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
  return {
    year: yearInCycle + Math.floor(wallSeconds / cycle) * 400,
    month,
    day,
    yearDay: daysOf(yearInCycle, month, day) - daysOf(yearInCycle, 1, 0),
    weekday: date.getUTCDay(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  }
}

export function padNumber(number: number, width: number): string {
  return (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(width, '0')
}

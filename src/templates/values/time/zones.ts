import { readFileSync } from 'node:fs'
import { UTC, Zone } from './zone.js'
import { readZoneFile, secondsOf } from './zone-file.js'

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

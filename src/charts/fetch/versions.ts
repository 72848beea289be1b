import semver from 'semver'
import { UserError } from '../../core/problems.js'

/** `4.11.2`, `v1.16.0-rc.1`, `2.1` */
const PLAIN_VERSION = /^v?\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?$/
/** The `0-0` of `>=1.0.0-0` */
const PRERELEASE = /\d-\w/
const MAX_SUGGESTIONS = 3

/** Whether `wanted` can only be met by choosing among versions. No version at all means the newest. */
export function isRange(wanted: string | undefined): boolean {
  return wanted === undefined || !PLAIN_VERSION.test(wanted)
}

export function isFullVersion(wanted: string | undefined): wanted is string {
  return semver.valid(wanted) !== null
}

/** `v1.2.3` and `1.2.3+build` are both `1.2.3`. */
export function isSameVersion(a: string, b: string): boolean {
  return a === b || (isFullVersion(a) && isFullVersion(b) && semver.eq(a, b))
}

/** The version that equals `wanted`, or else the newest in that range. Prereleases count only if it names one. */
export function chooseVersion(wanted: string | undefined, available: readonly string[]): string | undefined {
  if (wanted !== undefined && available.includes(wanted)) return wanted
  // Helm also takes a comma for "and".
  const range = (wanted ?? '*').replaceAll(',', ' ')
  if (semver.validRange(range) === null) {
    throw new UserError(`${JSON.stringify(wanted)} is neither a version nor a range of versions`, {
      hint: 'Write it as 4.11.2, ^4.11 or ">=4.0.0 <5.0.0".',
    })
  }
  const settings = { includePrerelease: PRERELEASE.test(range) }
  return newestFirst(available).find(({ version }) => semver.satisfies(version, range, settings))?.text
}

export function noSuchVersion(chart: string, wanted: string | undefined, available: readonly string[]): UserError {
  const nearest = nearestVersions(wanted, available)
  const list = nearest.length === 1 ? 'The nearest version is' : 'The nearest versions are'
  return new UserError(`The chart ${chart} has no ${wanted === undefined ? 'release' : `version ${wanted}`}`, {
    hint: nearest.length === 0 ? undefined : `${list} ${nearest.join(', ')}.`,
  })
}

/** The versions to suggest, nearest to `wanted` first: by major version, then minor, then patch. */
function nearestVersions(wanted: string | undefined, available: readonly string[]): string[] {
  const target = semver.coerce(wanted)
  const parts = ['major', 'minor', 'patch'] as const
  const distance = (version: semver.SemVer): number =>
    target === null ? 0 : parts.reduce((sum, part) => sum * 1e4 + Math.abs(version[part] - target[part]), 0)
  const sorted = newestFirst(available).sort((a, b) => distance(a.version) - distance(b.version))
  return sorted.slice(0, MAX_SUGGESTIONS).map(({ text }) => text)
}

/** Parses and sorts versions. Texts that are no version, such as a registry's `latest` tag, are dropped. */
function newestFirst(texts: readonly string[]): { text: string; version: semver.SemVer }[] {
  const parsed = texts.flatMap((text) => {
    const version = PLAIN_VERSION.test(text) ? semver.coerce(text, { includePrerelease: true }) : null
    return version === null ? [] : [{ text, version }]
  })
  return parsed.sort((a, b) => semver.rcompare(a.version, b.version))
}

import { CallError } from '../values/calls.js'
import { comparePrereleases, Version } from '../values/version.js'
import { deriving, plain, type Family } from './define.js'

/** A version in a constraint. `given` counts its numbers before the first that is missing or a wildcard. */
interface Bound {
  readonly version: Version
  readonly given: number
}

type Test = (version: Version, bound: Bound) => boolean

const LABEL = '[0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*'
const BOUND = `v?[\\dxX*]+(?:\\.[\\dxX*]+){0,2}(?:-${LABEL})?(?:\\+${LABEL})?`
const HYPHEN_RANGE = new RegExp(`(${BOUND})\\s+-\\s+(${BOUND})`, 'g')
const COMPARISON = new RegExp(`\\s*(!=|[<>]=?|=[<>]?|~>?|\\^|)\\s*(${BOUND})(?:\\s*,(?=\\s*\\S)|\\s+|$)`, 'gy')
const MAX_CONSTRAINT_LENGTH = 1024
const STEPS_PER_VERSION = 10

const atLeast: Test = (version, bound) => version.compare(bound.version) >= 0
const atMost: Test = (version, bound) =>
  bound.given === 3
    ? version.compare(bound.version) <= 0
    : version.compareNumbers(bound.version, bound.given === 1 ? 1 : 2) <= 0
const startingWith = (version: Version, bound: Bound, count: number): boolean =>
  atLeast(version, bound) && version.compareNumbers(bound.version, count) === 0

const tilde: Test = (version, bound) => {
  const isAny = bound.given % 3 === 0 && bound.version.parts.numbers.every((number) => number === 0n)
  return startingWith(version, bound, isAny ? 0 : Math.min(bound.given, 2))
}

const equal: Test = (version, bound) => (bound.given < 3 ? tilde(version, bound) : version.compare(bound.version) === 0)

const OPERATORS: Readonly<Record<string, Test>> = {
  '': equal,
  '=': equal,
  '!=': (version, { version: other, given }) => {
    if (given % 3 === 0) return version.compare(other) !== 0
    if (version.compareNumbers(other, given) !== 0) return true
    return given === 2 && comparePrereleases(version.parts.prerelease, other.parts.prerelease) !== 0
  },
  '>': (version, { version: other, given }) =>
    (given % 3 === 0 ? version.compare(other) : version.compareNumbers(other, given)) > 0,
  '<': (version, bound) => !atLeast(version, bound),
  '>=': atLeast,
  '=>': atLeast,
  '<=': atMost,
  '=<': atMost,
  '~': tilde,
  '~>': tilde,
  '^': (version, bound) => {
    const firstNotZero = bound.version.parts.numbers.findIndex((number) => number > 0n)
    return startingWith(version, bound, firstNotZero >= 0 ? firstNotZero + 1 : bound.given || 3)
  },
}

export const functions: Family = {
  semver: deriving(['string'], (text, { budget }) => {
    budget.step(STEPS_PER_VERSION)
    return versionOf(text, 1)
  }),
  semverCompare: plain(['string', 'string'], (constraint, text, { budget }) => {
    if (constraint.length > MAX_CONSTRAINT_LENGTH) throw invalidConstraint()
    budget.step(STEPS_PER_VERSION + constraint.length * 2 + constraint.length ** 2 / 100)
    const alternatives = constraint.replace(HYPHEN_RANGE, '>=$1 <=$2').split('||').map(readComparisons)
    const version = versionOf(text, 2)
    return alternatives.some((tests) => tests.every((test) => test(version)))
  }),
}

function versionOf(text: string, argument: number): Version {
  const version = Version.parse(text)
  if (version !== undefined) return version
  throw new CallError(`argument ${argument} is not a semantic version`, {
    hint: 'One looks like "1.2.3" or "v1.2-rc.1".',
  })
}

function invalidConstraint(): CallError {
  return new CallError('argument 1 is not a version constraint', {
    hint: 'One looks like ">=1.2, <2" or "^1.2 || 2.x".',
  })
}

function readComparisons(text: string): ((version: Version) => boolean)[] {
  const comparisons = [...text.matchAll(COMPARISON)]
  if (text === '' || comparisons.map(([whole]) => whole).join('') !== text) throw invalidConstraint()
  return comparisons.map(([, operator = '', spelling = '']) => {
    const bound = readBound(spelling)
    // A prerelease meets only a comparison that names one, or that excludes one exact version.
    const takesPrereleases = bound.version.parts.prerelease !== '' || (operator === '!=' && bound.given === 3)
    return (version) =>
      (takesPrereleases || version.parts.prerelease === '') && OPERATORS[operator]?.(version, bound) === true
  })
}

function readBound(text: string): Bound {
  const [, numbers = '', labels = ''] = /^v?([^-+]*)(.*)$/.exec(text) ?? []
  const parts = numbers.split('.')
  const wildcard = parts.findIndex((part) => /^[xX*]$/.test(part))
  const given = wildcard < 0 ? parts.length : wildcard
  const version = Version.parse((parts.slice(0, given).join('.') || '0') + labels)
  if (version === undefined) throw invalidConstraint()
  return { version, given }
}

import { CallError, field, method, wrongArgument } from './calls.js'
import { GoValue, type Member, SizedInteger, type Value } from './value.js'

/** `1.2`, `v1.2.3-rc.1+build5` */
const VERSION = /^(v?)(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:-([\w.-]+))?(?:\+([\w.-]+))?$/
const MAX_VERSION_LENGTH = 1024
const UINT64_END = 2n ** 64n

type Numbers = readonly [major: bigint, minor: bigint, patch: bigint]

interface Parts {
  readonly prefix: string
  readonly numbers: Numbers
  readonly prerelease: string
  readonly metadata: string
}

/** A semantic version. The minor and the patch number may be left out, and a "v" may lead. */
export class Version extends GoValue {
  readonly type: string
  readonly kind: string

  /** Only a version that was read has an `original`. Go holds that one by pointer, and computed ones by value. */
  constructor(
    readonly parts: Parts,
    private readonly original?: string,
  ) {
    super()
    this.type = original === undefined ? 'semver.Version' : '*semver.Version'
    this.kind = original === undefined ? 'struct' : 'ptr'
  }

  static parse(text: string): Version | undefined {
    const match = text.length > MAX_VERSION_LENGTH ? null : VERSION.exec(text)
    if (match === null) return undefined
    const [, prefix = '', major = 0, minor = 0, patch = 0, prerelease = '', metadata = ''] = match
    const numbers = [BigInt(major), BigInt(minor), BigInt(patch)] as const
    const valid = numbers.every((number) => number < UINT64_END) && isPrerelease(prerelease) && isLabel(metadata)
    return valid ? new Version({ prefix, numbers, prerelease, metadata }, text) : undefined
  }

  /** Compares by semver precedence: -1, 0 or 1. */
  compare(other: Version): number {
    return this.compareNumbers(other, 3) || comparePrereleases(this.parts.prerelease, other.parts.prerelease)
  }

  /** Compares only the first `count` of major, minor and patch. */
  compareNumbers(other: Version, count: number): number {
    const orders = this.parts.numbers.map((number, index) => order(number, other.parts.numbers[index] ?? 0n))
    return orders.slice(0, count).find((sign) => sign !== 0) ?? 0
  }

  toString(): string {
    const { numbers, prerelease, metadata } = this.parts
    return numbers.join('.') + (prerelease && `-${prerelease}`) + (metadata && `+${metadata}`)
  }

  toData(): Value {
    return this.toString()
  }

  override members(): Record<string, Member> {
    const { prefix, numbers, prerelease, metadata } = this.parts
    const [major, minor, patch] = numbers
    const release = (...next: Numbers): Version => new Version({ prefix, numbers: next, prerelease: '', metadata: '' })
    const comparison = (result: (sign: number) => Value): Member =>
      method(['any'], (other) => {
        if (!(other instanceof Version)) throw wrongArgument(0, 'a version', other, 'Make one with "semver".')
        return result(this.compare(other))
      })
    const setter = (part: 'prerelease' | 'metadata', isValid: (label: string) => boolean): Member =>
      method(['string'], (label) => {
        if (label.length > MAX_VERSION_LENGTH || !isValid(label))
          throw new CallError(`argument 1 is not valid as ${part}`)
        return new Version({ ...this.parts, [part]: label })
      })
    return {
      Major: field(() => new SizedInteger(major, 'uint64')),
      Minor: field(() => new SizedInteger(minor, 'uint64')),
      Patch: field(() => new SizedInteger(patch, 'uint64')),
      Prerelease: field(() => prerelease),
      Metadata: field(() => metadata),
      Original: field(() => this.original ?? prefix + this.toString()),
      String: field(() => this.toString()),
      IncMajor: field(() => release(major + 1n, 0n, 0n)),
      IncMinor: field(() => release(major, minor + 1n, 0n)),
      IncPatch: field(() => release(major, minor, prerelease === '' ? patch + 1n : patch)),
      SetPrerelease: setter('prerelease', isPrerelease),
      SetMetadata: setter('metadata', isLabel),
      Compare: comparison((sign) => BigInt(sign)),
      Equal: comparison((sign) => sign === 0),
      LessThan: comparison((sign) => sign < 0),
      GreaterThan: comparison((sign) => sign > 0),
    }
  }
}

function isLabel(text: string): boolean {
  return text === '' || text.split('.').every((part) => /^[0-9A-Za-z-]+$/.test(part))
}

function isPrerelease(text: string): boolean {
  return isLabel(text) && !/(^|\.)0\d+(\.|$)/.test(text)
}

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

export function comparePrereleases(a: string, b: string): number {
  // A release comes after its prereleases.
  if (a === '' || b === '') return order(a === '', b === '')
  const [left, right] = [a.split('.'), b.split('.')]
  for (const [index, part] of left.entries()) {
    const other = right[index]
    if (other === undefined) return 1
    if (part === other) continue
    const [isNumber, otherIsNumber] = [/^\d+$/.test(part), /^\d+$/.test(other)]
    if (isNumber !== otherIsNumber) return isNumber ? -1 : 1
    return isNumber ? order(BigInt(part), BigInt(other)) : order(part, other)
  }
  return order(left.length, right.length)
}

import { type Json, type JsonObject, listAt, own, textAt } from '../../core/json.js'
import { type Age, ageOf } from './generation.js'
import { failed, OUTDATED, pending, type Readiness } from './model.js'

export interface Condition {
  readonly type: string
  /** Undefined for `Unknown`, and for any other word. */
  readonly value?: boolean
  readonly reason: string
  readonly severity?: string
  readonly age: Age
  /** `Ready is False: NoCertificate: the issuer is missing` */
  readonly text: string
}

/** The conditions of a status, or of one part of it. Each check gives a verdict, or undefined if it has no objection. */
export class Conditions {
  readonly all: readonly Condition[]
  private readonly byType = new Map<string, Condition>()

  constructor(object: JsonObject, holder: Json | undefined = own(object, 'status')) {
    // Some controllers append to the list, so the last entry of a type is its latest.
    for (const entry of listAt(holder, 'conditions')) {
      const type = textAt(entry, 'type')
      if (type) this.byType.set(type, conditionFrom(entry, type, object))
    }
    this.all = [...this.byType.values()]
  }

  get(type: string): Condition | undefined {
    return this.byType.get(type)
  }

  /** The condition, if it has this value and is not about an earlier generation. */
  find(type: string, value: boolean): Condition | undefined {
    const condition = this.get(type)
    return condition?.value === value && condition.age !== 'outdated' ? condition : undefined
  }

  /** Objects unless all of these are true. One that is there is named before one that is missing. */
  require(...types: string[]): Readiness | undefined {
    const missing = types.find((type) => !this.byType.has(type))
    return this.requireIfPresent(...types) ?? (missing ? pending(`no ${missing} condition yet`) : undefined)
  }

  requireIfPresent(...types: string[]): Readiness | undefined {
    const present = types.flatMap((type) => this.get(type) ?? [])
    const unmet = present.find(({ value, age }) => value !== true && age !== 'outdated')
    if (unmet !== undefined) return pending(unmet.text)
    return present.some(({ age }) => age === 'outdated') ? OUTDATED : undefined
  }

  pendingIf(type: string, value: boolean): Readiness | undefined {
    const condition = this.find(type, value)
    return condition && pending(condition.text)
  }

  failedIf(type: string, value: boolean): Readiness | undefined {
    const condition = this.find(type, value)
    return condition && failed(condition.text)
  }
}

/** Reads `True`, `true` and `"true"` alike, and so for false. */
export function truthOf(value: Json | undefined): boolean | undefined {
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined
  return /^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : undefined
}

/** Joins a verdict's words and the details that a status gives, leaving out those that are empty or repeated. */
export function withDetail(...parts: (string | undefined)[]): string {
  return [...new Set(parts)].filter(Boolean).join(': ')
}

function conditionFrom(entry: Json, type: string, object: JsonObject): Condition {
  const value = truthOf(own(entry, 'status'))
  const reason = textAt(entry, 'reason') ?? ''
  const written = value === false ? 'False' : textAt(entry, 'status') || 'Unknown'
  const text = withDetail(value ? type : `${type} is ${written}`, reason, textAt(entry, 'message'))
  return { type, value, reason, severity: textAt(entry, 'severity'), age: ageOf(entry, object), text }
}

import { MASK, MASK_AFTER, MASK_BEFORE, type Secrets } from '../core/secrets.js'
import { canonical, isObject, mapValues, objectAt, own, textsIn, type Json, type JsonObject } from '../core/json.js'
import { areNamed, counterpartsOf } from './lists.js'
import { withoutLastApplied } from './live.js'
import { isSecret } from './secret-data.js'

/** Any other field may be a misspelt `stringData`. */
const OPEN_IN_A_SECRET = ['apiVersion', 'kind', 'metadata', 'type', 'immutable']

export interface Versions {
  readonly before?: JsonObject
  readonly after?: JsonObject
}

/** Both versions of an object with their secrets hidden, so that a diff still shows which fields change. */
export function redactVersions({ before, after }: Versions, secrets: Secrets): Versions {
  const redact = (
    object: JsonObject | undefined,
    other: JsonObject | undefined,
    mark: string,
  ): JsonObject | undefined => {
    if (object === undefined) return undefined
    const shown = objectAt(new Redactor(secrets, mark).value(withoutLastApplied(object), other))
    if (!isSecret(object)) return shown
    const hide = ([key, value]: [string, Json]): [string, Json] => {
      const counterpart = own(objectAt(other, 'data'), key)
      return [secrets.mask(key), counterpart === undefined || counterpart === value ? MASK : mark]
    }
    return mapValues(shown, (value, field) => {
      if (field === 'data' && isObject(object.data)) return Object.fromEntries(Object.entries(object.data).map(hide))
      return value === null || OPEN_IN_A_SECRET.includes(field) ? value : MASK
    })
  }
  return { before: redact(before, after, MASK_BEFORE), after: redact(after, before, MASK_AFTER) }
}

class Redactor {
  constructor(
    private readonly secrets: Secrets,
    private readonly mark: string,
  ) {}

  /** Hides what is secret in `value`, where `other` stands at the same place in the other version. */
  value(value: Json, other: Json | undefined): Json {
    if (Array.isArray(value) && Array.isArray(other)) return this.list(value, other)
    if (isObject(value) && isObject(other)) return this.map(value, other)
    if (typeof value === 'string' && typeof other === 'string') return this.text(value, other)
    return value !== other && this.replacedBySecret(other) ? this.mark : this.alone(value)
  }

  private alone(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.alone(item))
    if (isObject(value)) return this.map(value, {})
    if (typeof value === 'number' || typeof value === 'bigint') return this.secrets.holds(String(value)) ? MASK : value
    return typeof value === 'string' ? this.secrets.mask(value) : value
  }

  /** Where the new value is secret the old one was too, but we no longer know it: it has been rotated. */
  private replacedBySecret(replacement: Json | undefined): boolean {
    if (this.mark !== MASK_BEFORE || replacement === undefined) return false
    for (const text of textsIn(replacement)) if (this.secrets.holds(text)) return true
    return false
  }

  private map(map: JsonObject, other: JsonObject): JsonObject {
    // A field that gave way to a secret one may be the same field, renamed.
    const renamed = this.replacedBySecret(Object.entries(other).filter(([key]) => !Object.hasOwn(map, key)))
    const secretKey = this.replacedBySecret(Object.keys(other).filter((key) => !Object.hasOwn(map, key)))
    const fields = new Map<string, Json>()
    Object.entries(map).forEach(([key, value], index) => {
      const counterpart = own(other, key)
      const gone = counterpart === undefined
      const name = gone && secretKey ? this.mark : this.secrets.mask(key)
      fields.set(
        fields.has(name) ? `${name} ${index}` : name,
        gone && renamed ? this.mark : this.value(value, counterpart),
      )
    })
    return Object.fromEntries(fields)
  }

  private list(list: Json[], others: Json[]): Json[] {
    const [here, there] = [new Set(list.map(canonical)), new Set(others.map(canonical))]
    const named = areNamed(list, others)
    const counterparts = counterpartsOf(list, others)
    const matched = new Set(counterparts)
    const newcomers = others.filter((other) => (named ? !matched.has(other) : !here.has(canonical(other))))
    const displaced = this.replacedBySecret(newcomers)
    return list.map((item, index) => {
      if (there.has(canonical(item))) return this.alone(item)
      const counterpart = counterparts[index]
      // Without a name to match it by, any item that is gone may be the one that a new secret replaces.
      if (displaced && (!named || counterpart === undefined)) return this.blot(item)
      return this.value(item, counterpart)
    })
  }

  private blot(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.blot(item))
    return isObject(value) ? mapValues(objectAt(this.alone(value)), (field) => this.blot(field)) : this.mark
  }

  private text(text: string, other: string): string {
    if (text === other) return this.secrets.mask(text)
    if (!this.replacedBySecret(other)) {
      const [masked, maskedOther] = [this.secrets.mask(text), this.secrets.mask(other)]
      return masked === text ? text : this.markChangedLines(masked, maskedOther, text, other)
    }
    const kept = new Set(other.split('\n'))
    const hide = (line: string): string => (kept.has(line) ? line : /^ */.exec(line)?.[0] + this.mark)
    return this.secrets.mask(text.split('\n').map(hide).join('\n'))
  }

  /** Masks alone would make a changed secret look unchanged. */
  private markChangedLines(masked: string, maskedOther: string, text: string, other: string): string {
    const there = new Set(other.split('\n'))
    const changed = text.split('\n').some((line) => !there.has(line) && this.secrets.holds(line))
    return changed || masked === maskedOther ? this.secrets.mask(text, this.mark) : masked
  }
}

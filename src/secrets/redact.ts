import { canonical, isEqual, isObject, type Json, type JsonObject, mapValues, objectAt, own } from '../core/json.js'
import type { ObjectId } from '../kubernetes/identity.js'
import { areNamed, counterpartsOf } from '../kubernetes/lists.js'
import { withoutLastApplied } from '../kubernetes/live.js'
import { hideCopies, hideMovedVariables, hideSecretData } from './by-place.js'
import type { FieldNode } from './fields.js'
import { MASK, MASK_AFTER, MASK_BEFORE, type Secrets } from './secrets.js'
import { maskLines, Reach, replaceSpans, type Span } from './spans.js'

export interface Versions {
  readonly before?: JsonObject
  readonly after?: JsonObject
}

/** Both versions of an object with their secrets hidden, so that a diff still shows which fields change. */
export function redactVersions(versions: Versions, secrets: Secrets): Versions {
  const { after } = versions
  const before = versions.before && after ? hideMovedVariables(versions.before, after) : versions.before
  const redact = (object: JsonObject | undefined, other: JsonObject | undefined, mark: string): Versions['after'] => {
    if (object === undefined) return undefined
    const fields = (after && secrets.fields.of(after)) ?? secrets.fields.of(object)
    const shown = objectAt(new Redactor(secrets, mark).value(withoutLastApplied(object), other, fields))
    const hiding = { object, other, mark, maskKey: (key: string) => secrets.maskCredentials(key) }
    return hideCopies(hideSecretData(shown, hiding), hiding)
  }
  return { before: redact(before, after, MASK_BEFORE), after: redact(after, before, MASK_AFTER) }
}

export function redactId({ apiVersion, kind, namespace, name }: ObjectId, secrets: Secrets): ObjectId {
  const metadata = secrets.fields.of({ kind, metadata: { name } })?.child('metadata', undefined)
  const redact = (field: string, text: string): string => {
    const printed = metadata?.child(field, text)?.spansOf(text) ?? []
    return replaceSpans(text, [...printed, ...secrets.find(text, Reach.everywhere)], MASK)
  }
  return {
    apiVersion: secrets.maskCredentials(apiVersion),
    kind: secrets.maskCredentials(kind),
    namespace: namespace && redact('namespace', namespace),
    name: redact('name', name),
  }
}

/** What is known of the secret fields at and below a place in an object. Most places have none. */
type Fields = FieldNode | undefined

class Redactor {
  constructor(
    private readonly secrets: Secrets,
    private readonly mark: string,
  ) {}

  /** Hides what is secret in `value`, where `other` stands at the same place in the other version. */
  value(value: Json, other: Json | undefined, fields: Fields): Json {
    if (value === null) return value
    if (isWhollySecret(value, fields)) {
      // An old text is compared with the new one line by line, which shows more of a config file than one mask.
      const isComparable = this.mark === MASK_BEFORE && typeof value === 'string' && !isWhollySecret(other, fields)
      if (!isComparable) return other === undefined || isEqual(value, other) ? MASK : this.mark
    }
    if (Array.isArray(value) && Array.isArray(other)) return this.list(value, other, fields)
    if (isObject(value) && isObject(other)) return this.map(value, other, fields)
    if (typeof value === 'string' && typeof other === 'string') return this.text(value, other, fields)
    return value !== other && this.replacedBySecret(other, fields) ? this.mark : this.withoutCounterpart(value, fields)
  }

  private withoutCounterpart(value: Json, fields: Fields): Json {
    if (value === null) return value
    if (isWhollySecret(value, fields)) return MASK
    if (Array.isArray(value))
      return value.map((item, index) => this.withoutCounterpart(item, fields?.child(index, item)))
    if (isObject(value)) return this.map(value, {}, fields)
    if (typeof value === 'string') return replaceSpans(value, this.spansIn(value, fields), MASK)
    return this.holds(value, fields) ? MASK : value
  }

  private spansIn(text: string, fields: Fields): Span[] {
    return [...(fields?.spansOf(text) ?? []), ...this.secrets.find(text, Reach.everywhere)]
  }

  private holds(value: Json, fields: Fields): boolean {
    if (fields?.isSecret) return true
    if (Array.isArray(value)) return value.some((item, index) => this.holds(item, fields?.child(index, item)))
    if (isObject(value)) return Object.entries(value).some((entry) => this.entryHolds(entry, fields))
    return value !== null && typeof value !== 'boolean' && this.secrets.holds(String(value), Reach.everywhere)
  }

  private entryHolds([key, value]: [string, Json], fields: Fields): boolean {
    return this.holds(key, undefined) || this.holds(value, fields?.child(key, value))
  }

  /** Whether this is an old value whose replacement is secret. It was then a secret too, which has been rotated. */
  private replacedBySecret(replacement: Json | undefined, fields: Fields): boolean {
    return this.mark === MASK_BEFORE && replacement !== undefined && this.holds(replacement, fields)
  }

  private map(map: JsonObject, other: JsonObject, fields: Fields): JsonObject {
    const newcomers = this.mark === MASK_BEFORE ? Object.entries(other).filter(([key]) => !Object.hasOwn(map, key)) : []
    // A field that gave way to a secret one may be the same field, renamed.
    const renamed = newcomers.some((entry) => this.entryHolds(entry, fields))
    const secretKey = newcomers.some(([key]) => this.holds(key, undefined))
    const shown = new Map<string, Json>()
    Object.entries(map).forEach(([key, value], index) => {
      const counterpart = own(other, key)
      const gone = counterpart === undefined
      const name = gone && secretKey ? this.mark : this.secrets.maskCredentials(key)
      shown.set(
        shown.has(name) ? `${name} ${index}` : name,
        gone && renamed ? this.mark : this.value(value, counterpart, fields?.child(key, value)),
      )
    })
    return Object.fromEntries(shown)
  }

  private list(list: Json[], others: Json[], fields: Fields): Json[] {
    const here = new Set(list.map(canonical))
    const there = new Map(others.map((other, index) => [canonical(other), index]))
    const named = areNamed(list, others)
    const counterparts = counterpartsOf(list, others)
    const matched = new Set(counterparts)
    const isNewcomer = (other: Json): boolean => (named ? !matched.has(other) : !here.has(canonical(other)))
    const displaced = others.some(
      (other, index) => isNewcomer(other) && this.replacedBySecret(other, fields?.child(index, other)),
    )
    return list.map((item, index) => {
      const [sameAt, counterpart] = [there.get(canonical(item)), counterparts[index]]
      // The secret fields of an item without a name are known by its index in the new list.
      const isOld = this.mark === MASK_BEFORE
      const inner = fields?.child(isOld ? (sameAt ?? others.indexOf(counterpart ?? null)) : index, item)
      if (sameAt !== undefined) return this.withoutCounterpart(item, inner)
      // Without a name to match it by, any item that is gone may be the one that a new secret replaces.
      if (displaced && (!named || counterpart === undefined)) return this.maskWhole(item)
      return this.value(item, counterpart, inner ?? fields?.child(index, item))
    })
  }

  private maskWhole(value: Json): Json {
    if (Array.isArray(value)) return value.map((item) => this.maskWhole(item))
    return isObject(value) ? mapValues(this.map(value, {}, undefined), (field) => this.maskWhole(field)) : this.mark
  }

  private text(text: string, other: string, fields: Fields): string {
    const spans = this.spansIn(text, fields)
    if (text === other) return replaceSpans(text, spans, MASK)
    const otherLines = other.split('\n')
    const otherSpans = this.spansIn(other, fields)
    if (this.replacedBySecret(other, fields)) {
      const shown = maskLines(other, otherSpans, MASK)
      const kept = new Map(otherLines.map((line, index) => [line, shown[index]]))
      const hide = (line: string): string => kept.get(line) ?? /^ */.exec(line)?.[0] + this.mark
      return this.secrets.maskCredentials(text.split('\n').map(hide).join('\n'))
    }
    if (spans.length === 0) return text
    // Masks alone would make a changed secret look unchanged.
    const there = new Set(otherLines)
    const shown = maskLines(text, spans, MASK)
    const hasChanged =
      text.split('\n').some((line, index) => !there.has(line) && shown[index] !== line) ||
      replaceSpans(text, spans, MASK) === replaceSpans(other, otherSpans, MASK)
    return hasChanged ? replaceSpans(text, spans, this.mark) : shown.join('\n')
  }
}

/** Whether a value stands in a secret field, and we cannot tell which part of it is the secret. */
function isWhollySecret(value: Json | undefined, fields: Fields): boolean {
  return fields !== undefined && fields.isSecret && fields.spansOf(value) === undefined
}

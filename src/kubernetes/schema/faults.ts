import type { Path } from '../../core/data.js'
import { isObject, own, type Json, type JsonObject } from '../../core/json.js'
import { didYouMean } from '../../core/suggest.js'
import { brokenConstraint, expectedType, type Matches } from './expectations.js'
import { Schema } from './schema.js'

/** A way in which an object does not fit its schema. */
export interface Fault {
  /** The server cannot read a value of the wrong `type`. It can read one that breaks a `constraint`, and refuses it. */
  readonly kind: 'type' | 'constraint' | 'unknown' | 'missing'
  readonly path: Path
  /** The words that follow "must be" in the message, for a wrong type or a broken constraint. */
  readonly expected?: string
  readonly value?: Json
  readonly hint?: string
}

/** The required fields that the server enforces. Built-in schemas list more, such as a header's `value`. */
const ENFORCED_REQUIRED = new Set(
  `name kind selector template containers containerPort port mountPath key operator topologyKey claimName schedule
  jobTemplate roleRef verbs pathType backend scaleTargetRef maxReplicas provisioner`.split(/\s+/),
)

/** Validates an object against its schema. Patterns are checked only if `matches` is given. */
export function findFaults(object: JsonObject, schema: Schema, matches?: Matches): Fault[] {
  const validator = new Validator(matches)
  validator.value(object, schema)
  // The server reads a status that a manifest brings along, and then ignores it.
  return validator.faults.filter(({ kind, path }) => path[0] !== 'status' || kind === 'type' || kind === 'unknown')
}

class Validator {
  readonly faults: Fault[] = []
  private readonly path: (string | number)[] = []

  constructor(private readonly matches?: Matches) {}

  value(value: Json, schema: Schema): void {
    if (value === null || schema === Schema.ANY) return
    const type = expectedType(value, schema)
    if (type !== undefined) return void this.faults.push({ kind: 'type', path: [...this.path], value, ...type })
    const expected = brokenConstraint(value, schema, this.matches)
    if (expected !== undefined) this.faults.push({ kind: 'constraint', path: [...this.path], value, expected })
    if (Array.isArray(value)) value.forEach((item, index) => this.below(index, item, schema.item))
    else if (isObject(value)) this.map(value, schema)
  }

  private map(map: JsonObject, schema: Schema): void {
    for (const key in map) {
      const field = schema.field(key)
      if (field !== undefined) this.below(key, map[key] ?? null, field)
      else this.faults.push({ kind: 'unknown', path: [...this.path, key], hint: didYouMean(key, schema.fieldNames) })
    }
    for (const key of schema.required) {
      if (isMissing(map, key, schema)) this.faults.push({ kind: 'missing', path: [...this.path, key] })
    }
  }

  private below(step: string | number, value: Json, schema: Schema): void {
    this.path.push(step)
    this.value(value, schema)
    this.path.pop()
  }
}

function isMissing(map: JsonObject, key: string, schema: Schema): boolean {
  const value = own(map, key)
  if (schema.isBuiltIn) return !value && ENFORCED_REQUIRED.has(key)
  const field = schema.field(key)
  const isUnset = value === undefined || (value === null && !field?.isNullable)
  return isUnset && field?.keyword('default') === undefined
}

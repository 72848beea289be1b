import { canonical, isObject, objectAt, own, parseJson, textAt, type Json, type JsonObject } from '../../core/json.js'

interface ManagerFields {
  readonly manager: string
  readonly isOurs: boolean
  /** The part of the manager's `fieldsV1` that is about this value. */
  readonly fields: JsonObject
}

interface Ownership {
  readonly ours: boolean
  readonly theirs: boolean
}

/** Who owns a value of a live object, or parts of it, by its `managedFields`. */
export class Owners {
  private constructor(private readonly managers: readonly ManagerFields[]) {}

  static of(managedFields: readonly Json[], isOurs: (entry: Json) => boolean): Owners {
    return new Owners(
      managedFields.map((entry) => ({
        manager: textAt(entry, 'manager') ?? '',
        isOurs: isOurs(entry),
        fields: withCanonicalKeys(objectAt(entry, 'fieldsV1')),
      })),
    )
  }

  /** The owners of a part of this value. `step` is a key of `fieldsV1`: `f:name`, `k:{…}` or `v:…`. */
  below(step: string): Owners {
    return new Owners(
      this.managers.flatMap((entry) => {
        const fields = own(entry.fields, step)
        return isObject(fields) ? [{ ...entry, fields }] : []
      }),
    )
  }

  /** The names of the other managers. */
  get others(): string[] {
    return [...new Set(this.managers.filter(({ isOurs }) => !isOurs).map(({ manager }) => manager))]
  }

  get ofAnyPart(): Ownership {
    return ownershipOf(this.managers)
  }

  get ofItself(): Ownership {
    const ownsItself = ({ fields }: ManagerFields): boolean =>
      Object.hasOwn(fields, '.') || Object.keys(fields).length === 0
    return ownershipOf(this.managers.filter(ownsItself))
  }
}

function ownershipOf(managers: readonly ManagerFields[]): Ownership {
  return { ours: managers.some(({ isOurs }) => isOurs), theirs: managers.some(({ isOurs }) => !isOurs) }
}

/** Rewrites the JSON in item keys as `canonical` writes it, since the server escapes `<`, `>` and `&` there. */
function withCanonicalKeys(fields: JsonObject): JsonObject {
  const canonicalKey = (step: string): string =>
    /^[kv]:/.test(step) ? step.slice(0, 2) + canonical(parseJson(step.slice(2))) : step
  const entries = Object.entries(fields)
  return Object.fromEntries(entries.map(([step, below]) => [canonicalKey(step), withCanonicalKeys(objectAt(below))]))
}

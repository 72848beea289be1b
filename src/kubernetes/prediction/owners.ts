import { canonical, isObject, objectAt, own, parseJson, textAt, type Json, type JsonObject } from '../../core/json.js'

interface Share {
  readonly manager: string
  readonly isOurs: boolean
  /** The part of the manager's `fieldsV1` that is about this value. */
  readonly fields: JsonObject
}

interface Sides {
  readonly ours: boolean
  readonly theirs: boolean
}

/** Who owns a value of a live object, or parts of it, by its `managedFields`. */
export class Owners {
  private constructor(private readonly shares: readonly Share[]) {}

  static of(managedFields: readonly Json[], isOurs: (entry: Json) => boolean): Owners {
    return new Owners(
      managedFields.map((entry) => ({
        manager: textAt(entry, 'manager') ?? '',
        isOurs: isOurs(entry),
        fields: respelled(objectAt(entry, 'fieldsV1')),
      })),
    )
  }

  /** `step` is `f:` and a field's name, or an item's name. */
  below(step: string): Owners {
    return new Owners(
      this.shares.flatMap((share) => {
        const fields = own(share.fields, step)
        return isObject(fields) ? [{ ...share, fields }] : []
      }),
    )
  }

  /** The names of the other managers. */
  get others(): string[] {
    return [...new Set(this.shares.filter(({ isOurs }) => !isOurs).map(({ manager }) => manager))]
  }

  get ofAnyPart(): Sides {
    return sidesOf(this.shares)
  }

  get ofItself(): Sides {
    return sidesOf(this.shares.filter(({ fields }) => Object.hasOwn(fields, '.') || Object.keys(fields).length === 0))
  }
}

function sidesOf(shares: readonly Share[]): Sides {
  return { ours: shares.some(({ isOurs }) => isOurs), theirs: shares.some(({ isOurs }) => !isOurs) }
}

/** The server escapes `<`, `>` and `&` in the JSON that names an item. */
function respelled(fields: JsonObject): JsonObject {
  const spell = (step: string): string =>
    /^[kv]:/.test(step) ? step.slice(0, 2) + canonical(parseJson(step.slice(2))) : step
  return Object.fromEntries(Object.entries(fields).map(([step, below]) => [spell(step), respelled(objectAt(below))]))
}

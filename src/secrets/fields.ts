import type { Path } from '../core/data.js'
import { own, textAt, type Json, type JsonObject } from '../core/json.js'
import type { Span } from './spans.js'

/** A field of a rendered object that depends on a secret. */
export interface SecretField {
  readonly path: Path
  /** The secret parts of its text. Without them all of it is secret, even if it is a map or a list. */
  readonly spans?: readonly Span[]
}

/** A field of an object, with the secret fields at and below it. */
export class FieldNode {
  private readonly children = new Map<string, FieldNode>()
  private readonly spansByText = new Map<string, readonly Span[]>()
  isSecret = false

  /** A list's item is found by its name if it has one, because the server may insert items and shift the indexes. */
  child(step: string | number, value: Json | undefined): FieldNode | undefined {
    return this.children.get(labelOf(step, value))
  }

  /** The secret parts of a value that was rendered here. Any other value here is secret as a whole. */
  spansOf(value: Json | undefined): readonly Span[] | undefined {
    return typeof value === 'string' ? this.spansByText.get(value) : undefined
  }

  add(value: Json | undefined, { path, spans }: SecretField): void {
    const [step, ...rest] = path
    if (step === undefined) {
      this.isSecret = true
      if (typeof value !== 'string') return
      this.spansByText.set(value, [...(this.spansOf(value) ?? []), ...(spans ?? [[0, value.length] as const])])
      return
    }
    const inner = own(value, step)
    const child = this.child(step, inner) ?? new FieldNode()
    this.children.set(labelOf(step, inner), child)
    child.add(inner, { path: rest, spans })
  }
}

/**
 * The secret fields of all rendered objects, so that they are hidden in every version of an object: the live one, the
 * base's and the server's answer. Those may differ in namespace and API version, so kind and name identify it.
 */
export class SecretFields {
  private readonly byObject = new Map<string, FieldNode>()

  add(object: JsonObject, fields: readonly SecretField[]): void {
    if (fields.length === 0) return
    const root = this.of(object) ?? new FieldNode()
    this.byObject.set(kindAndName(object), root)
    for (const field of fields) root.add(object, field)
  }

  of(object: JsonObject): FieldNode | undefined {
    return this.byObject.get(kindAndName(object))
  }
}

function kindAndName(object: JsonObject): string {
  return `${textAt(object, 'kind')}/${textAt(object, 'metadata', 'generateName') || textAt(object, 'metadata', 'name')}`
}

function labelOf(step: string | number, value: Json | undefined): string {
  return typeof step === 'string' ? step : (textAt(value, 'name') ?? String(step))
}

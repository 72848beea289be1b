import { isObject, listAt, objectAt, own, parseJson, textAt, type Json, type JsonObject } from '../../core/json.js'
import { DEFINITIONS } from './bundled/definitions.js'

/** Finds what a `$ref` names. */
type Definitions = (name: string) => Json | undefined

const REFERENCE_PREFIX = '#/components/schemas/'
const OBJECT_META = { $ref: `${REFERENCE_PREFIX}io.k8s.apimachinery.pkg.apis.meta.v1.ObjectMeta` }
const COMMON_FIELDS = { apiVersion: { type: 'string' }, kind: { type: 'string' }, metadata: OBJECT_META }
/** `io.k8s.api.apps.v1.Deployment`, but not the CRD `io.k8s.networking.gateway.v1.Gateway`. */
const BUILT_IN = /^io\.k8s\.(api|apimachinery|apiextensions-apiserver|kube-aggregator)\./

const parsedDefinitions = new Map<string, Json>()

export const bundledDefinitions: Definitions = (name) => {
  const text = Object.hasOwn(DEFINITIONS, name) ? DEFINITIONS[name] : undefined
  if (text !== undefined && !parsedDefinitions.has(name)) parsedDefinitions.set(name, parseJson(text))
  return parsedDefinitions.get(name)
}

/** The OpenAPI v3 schema of one value. A rendered CRD may hold anything, so no keyword is trusted to have its type. */
export class Schema {
  static readonly ANY = new Schema({}, bundledDefinitions, false)

  /** The last part of its definition's name: `Container`. It is empty inside a custom resource. */
  readonly name: string
  /** The server reads a built-in value into a Go type, and stores a custom one as it is. */
  readonly isBuiltIn: boolean
  readonly type: string | undefined
  readonly required: readonly string[]
  private readonly properties: JsonObject
  private readonly definition: string
  private readonly keywords: JsonObject
  private readonly children = new Map<Json, Schema>()
  private publishedDefaults?: Schema['defaults']

  private constructor(
    node: JsonObject,
    private readonly definitions: Definitions,
    inBuiltIn: boolean,
  ) {
    this.definition = (textAt(node, '$ref') ?? textAt(node, 'allOf', 0, '$ref') ?? '').slice(REFERENCE_PREFIX.length)
    const referenced = definitions(this.definition) ?? bundledDefinitions(this.definition)
    this.keywords = { ...objectAt(referenced), ...node }
    this.isBuiltIn = referenced === undefined ? inBuiltIn : BUILT_IN.test(this.definition)
    this.name = this.isBuiltIn ? this.definition.slice(this.definition.lastIndexOf('.') + 1) : ''
    this.type = this.text('type')
    this.required = this.texts('required')
    const properties = objectAt(this.keywords, 'properties')
    const isCustomResource = !this.isBuiltIn && this.has('x-kubernetes-embedded-resource')
    this.properties = isCustomResource ? { ...properties, ...COMMON_FIELDS } : properties
  }

  /** The schema of a kind, by the name of its definition. */
  static named(name: string, definitions: Definitions): Schema {
    if (!BUILT_IN.test(name)) return Schema.ofCustomResource(objectAt(definitions(name)), definitions)
    return new Schema({ $ref: REFERENCE_PREFIX + name }, definitions, true)
  }

  /** The schema of a custom resource, from its CRD's `openAPIV3Schema`. Without one, any field is allowed. */
  static ofCustomResource(node: JsonObject = {}, definitions: Definitions = bundledDefinitions): Schema {
    const open = own(node, 'properties') === undefined && { 'x-kubernetes-preserve-unknown-fields': true }
    return new Schema({ ...node, ...open, 'x-kubernetes-embedded-resource': true }, definitions, false)
  }

  keyword(name: string): Json | undefined {
    return this.keywords[name]
  }

  has(flag: string): boolean {
    return this.keyword(flag) === true
  }

  text(keyword: string): string | undefined {
    const value = this.keywords[keyword]
    return typeof value === 'string' ? value : undefined
  }

  texts(keyword: string): string[] {
    return listAt(this.keywords, keyword).filter((each) => typeof each === 'string')
  }

  /** Whether `key` is a declared field, as against a key of a free map. */
  declares(key: string): boolean {
    return Object.hasOwn(this.properties, key)
  }

  get fieldNames(): string[] {
    return Object.keys(this.properties)
  }

  /** The defaults that the schema publishes for its fields. */
  get defaults(): readonly (readonly [string, Json])[] {
    return (this.publishedDefaults ??= this.fieldNames.flatMap((key) => {
      const field = this.field(key)
      const value = field?.keyword('default')
      // Older servers claim the default {} for times and quantities.
      return value === undefined || (isObject(value) && field?.type !== 'object') ? [] : [[key, value] as const]
    }))
  }

  /** Whether a custom resource keeps a null here. */
  get isNullable(): boolean {
    return this === Schema.ANY || this.has('nullable')
  }

  /** Whether the value has declared fields, as a Go struct does. */
  get isStruct(): boolean {
    return this.keyword('properties') !== undefined
  }

  /** The schema of a map's value. It is undefined for an unknown field, which the server refuses or drops. */
  field(key: string): Schema | undefined {
    const declared = own(this.properties, key)
    if (declared !== undefined) return this.child(declared, key)
    const additional = this.keyword('additionalProperties')
    if (isObject(additional)) return this.child(additional)
    const isOpen = this.isBuiltIn ? !this.isStruct : this.type !== 'object' || additional === true
    return isOpen || this.has('x-kubernetes-preserve-unknown-fields') ? Schema.ANY : undefined
  }

  get item(): Schema {
    const items = this.keyword('items')
    return isObject(items) ? this.child(items) : Schema.ANY
  }

  /** Another definition of the same API package. */
  sibling(name: string): Schema {
    const sibling =
      this.children.get(name) ?? Schema.named(this.definition.slice(0, -this.name.length) + name, this.definitions)
    this.children.set(name, sibling)
    return sibling
  }

  private child(node: Json, key?: string): Schema {
    let child = this.children.get(node)
    if (child === undefined) {
      // No server publishes what it does with an empty field, so that comes from the bundled schema.
      const whenEmpty = key && textAt(bundledDefinitions(this.definition), 'properties', key, 'x-when-empty')
      const marked = { ...objectAt(node), ...(whenEmpty && { 'x-when-empty': whenEmpty }) }
      child = new Schema(marked, this.definitions, this.isBuiltIn)
      this.children.set(node, child)
    }
    return child
  }
}

import { textAt, type JsonObject } from '../core/json.js'

export interface ObjectId {
  readonly apiVersion: string
  readonly kind: string
  /** Absent for a cluster-wide object, and where no cluster has said which namespace is the default. */
  readonly namespace?: string
  /** For an object with `generateName`, that prefix and `*`. */
  readonly name: string
}

export function idOf(object: JsonObject): ObjectId {
  return {
    apiVersion: textAt(object, 'apiVersion') ?? '',
    kind: textAt(object, 'kind') ?? '',
    namespace: textAt(object, 'metadata', 'namespace') || undefined,
    name: textAt(object, 'metadata', 'name') || `${textAt(object, 'metadata', 'generateName') ?? ''}*`,
  }
}

export function hasGeneratedName(object: JsonObject): boolean {
  return !textAt(object, 'metadata', 'name')
}

export function groupOf({ apiVersion }: Pick<ObjectId, 'apiVersion'>): string {
  return apiVersion.slice(0, Math.max(0, apiVersion.indexOf('/')))
}

/** The kind with its API group, as kubectl writes it: `Deployment.apps`, `Secret`. */
export function typeOf(id: Pick<ObjectId, 'apiVersion' | 'kind'>): string {
  const group = groupOf(id)
  return group === '' ? id.kind : `${id.kind}.${group}`
}

/** A map key for an object, which is the same in every version of its API. */
export function keyOf(id: ObjectId): string {
  return `${typeOf(id)}/${id.namespace ?? ''}/${id.name}`
}

/** `Deployment shop/api` */
export function describeId({ kind, namespace, name }: ObjectId): string {
  return `${kind} ${namespace === undefined ? '' : `${namespace}/`}${name}`
}

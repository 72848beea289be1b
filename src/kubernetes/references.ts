import { dig, isObject, type Json, type JsonObject, own, textAt } from '../core/json.js'
import { idOf } from './identity.js'
import { podSpecPathOf } from './kinds.js'

/** The fields of a pod's spec that name another object: its kind, and where in the field the name is. */
const REFERENCES: Readonly<Record<string, readonly [kind: string, ...namePath: string[]]>> = {
  configMap: ['ConfigMap', 'name'],
  configMapRef: ['ConfigMap', 'name'],
  configMapKeyRef: ['ConfigMap', 'name'],
  secret: ['Secret', 'secretName'],
  secretRef: ['Secret', 'name'],
  secretKeyRef: ['Secret', 'name'],
  persistentVolumeClaim: ['PersistentVolumeClaim', 'claimName'],
  serviceAccountName: ['ServiceAccount'],
}

export interface Reference {
  readonly kind: string
  readonly name: string
  /** The pods start without it. */
  readonly isOptional: boolean
}

/** The objects in its namespace that a workload's pods use. Any other kind of object has none. */
export function referencesOf(object: JsonObject): Reference[] {
  const podSpec = podSpecPathOf(idOf(object))
  return podSpec === undefined ? [] : referencesIn(dig(object, ...podSpec))
}

function referencesIn(value: Json | undefined): Reference[] {
  if (Array.isArray(value)) return value.flatMap(referencesIn)
  if (!isObject(value)) return []
  return Object.entries(value).flatMap(([key, field]) => {
    const [kind, ...namePath] = Object.hasOwn(REFERENCES, key) ? (REFERENCES[key] ?? []) : []
    if (kind === undefined) return referencesIn(field)
    return [{ kind, name: textAt(field, ...namePath) ?? '', isOptional: own(field, 'optional') === true }]
  })
}

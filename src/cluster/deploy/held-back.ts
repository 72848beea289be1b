import { dig, isObject, own, textAt, type Json } from '../../core/json.js'
import { describeId } from '../../kubernetes/identity.js'
import { podSpecPathOf } from '../../kubernetes/kinds.js'
import type { Target } from '../target.js'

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

/** Names the objects that a workload's pods need, and that `needs` holds back until that very workload is ready. */
export function deadlocksOf({ id, manifest }: Target, heldBack: readonly Target[]): string[] {
  const podSpec = podSpecPathOf(id)
  const needed = new Set(podSpec && referencesIn(dig(manifest?.object, ...podSpec)))
  return heldBack
    .filter((other) => other.id.namespace === id.namespace && needed.has(`${other.id.kind}/${other.id.name}`))
    .map(
      (other) =>
        `It uses ${describeId(other.id)} of set "${other.manifest?.set}", which "needs" holds back until it is ready. Move that object to an earlier set.`,
    )
}

function referencesIn(value: Json | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(referencesIn)
  if (!isObject(value)) return []
  return Object.entries(value).flatMap(([key, field]) => {
    const [kind, ...namePath] = Object.hasOwn(REFERENCES, key) ? (REFERENCES[key] ?? []) : []
    if (kind === undefined) return referencesIn(field)
    return own(field, 'optional') === true ? [] : [`${kind}/${textAt(field, ...namePath)}`]
  })
}

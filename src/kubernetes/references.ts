import { dig, isObject, type Json, type JsonObject, own, textAt } from '../core/json.js'
import { idOf, type ObjectId } from './identity.js'
import { isType, podSpecPathOf } from './kinds.js'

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

/** Other custom resources are left out, since their schema may have no place for a pod's annotations. */
const ROLLING_TYPES = [
  'Deployment.apps',
  'StatefulSet.apps',
  'DaemonSet.apps',
  'Rollout.argoproj.io',
  'DeploymentConfig.apps.openshift.io',
  'Service.serving.knative.dev',
]

export interface Reference {
  readonly kind: string
  readonly name: string
  /** The pods start without it. */
  readonly isOptional: boolean
}

/** The objects in its namespace that a workload's pods use. Any other kind of object has none. */
export function referencesOf(object: JsonObject): Reference[] {
  return referencesIn(podSpecOf(object))
}

/** Whether the object's pods go on running with what they read at their start. A Job's end, and a CronJob makes new ones. */
export function keepsPodsRunning(object: JsonObject): boolean {
  const hasEnded = ['Succeeded', 'Failed'].includes(textAt(object, 'status', 'phase') ?? '')
  return podSpecOf(object) !== undefined && !idOf(object).kind.endsWith('Job') && !hasEnded
}

/** Whether the kind replaces its pods when an annotation of `spec.template` changes. */
export function rollsOutItsTemplate(id: ObjectId): boolean {
  return isType(id, ...ROLLING_TYPES)
}

/** By convention, a custom resource that runs pods describes them where a Deployment does. */
function podSpecOf(object: JsonObject): Json | undefined {
  const path = podSpecPathOf(idOf(object))
  if (path !== undefined) return dig(object, ...path)
  const spec = dig(object, 'spec', 'template', 'spec')
  return Array.isArray(own(spec, 'containers')) ? spec : undefined
}

function referencesIn(value: Json | undefined): Reference[] {
  if (Array.isArray(value)) return value.flatMap(referencesIn)
  if (!isObject(value)) return []
  return Object.entries(value).flatMap(([key, field]) => {
    const [kind, ...namePath] = Object.hasOwn(REFERENCES, key) ? (REFERENCES[key] ?? []) : []
    if (kind === undefined) return referencesIn(field)
    // A volume calls its Secret `secretName`, and a projected volume's source calls it `name`.
    const name = textAt(field, ...namePath) ?? textAt(field, 'name') ?? ''
    return [{ kind, name, isOptional: own(field, 'optional') === true }]
  })
}

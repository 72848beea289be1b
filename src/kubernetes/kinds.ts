import { type JsonObject, mapValues, numberAt, objectAt, own, textAt, without } from '../core/json.js'
import { groupOf, type ObjectId, typeOf } from './identity.js'

export const CRD = 'CustomResourceDefinition.apiextensions.k8s.io'

export const JOB = 'Job.batch'
/** The groups are listed one by one, because some projects' CRDs have groups under k8s.io too. */
const BUILT_IN_GROUP =
  /^(admissionregistration|apiextensions|apiregistration|certificates|coordination|discovery|events|flowcontrol\.apiserver|networking|node|rbac\.authorization|resource|scheduling|storage)\.k8s\.io$/

/** The `typeOf` of the objects that a CRD defines. */
export function definedType(crd: JsonObject): string {
  return `${textAt(crd, 'spec', 'names', 'kind')}.${textAt(crd, 'spec', 'group')}`
}

/** Whether Kubernetes itself serves the kind. */
export function isBuiltIn(id: ObjectId): boolean {
  return !groupOf(id).includes('.') || BUILT_IN_GROUP.test(groupOf(id))
}

export function isType(id: ObjectId, ...types: string[]): boolean {
  return types.includes(typeOf(id))
}

/** Deleting one of these takes other objects or stored data with it. */
export function holdsData(id: ObjectId): boolean {
  return isType(id, 'Namespace', CRD, 'PersistentVolume', 'PersistentVolumeClaim')
}

const POD_SPEC_PATHS = new Map<string, readonly string[]>([
  ['Pod', ['spec']],
  ['CronJob.batch', ['spec', 'jobTemplate', 'spec', 'template', 'spec']],
  ...['Deployment.apps', 'StatefulSet.apps', 'DaemonSet.apps', 'ReplicaSet.apps', 'ReplicationController', JOB].map(
    (type): [string, string[]] => [type, ['spec', 'template', 'spec']],
  ),
])

/** Where a workload describes its pods. Undefined for any other kind. */
export function podSpecPathOf(id: ObjectId): readonly string[] | undefined {
  return POD_SPEC_PATHS.get(typeOf(id))
}

/** Whether it is a Job that Kubernetes removes when it has ended, well or not. */
export function expires(id: ObjectId, object: JsonObject | undefined): boolean {
  return isType(id, JOB) && numberAt(object, 'spec', 'ttlSecondsAfterFinished') !== undefined
}

/** A custom resource may be called Secret too, but its group has a dot. */
export function isSecret(object: JsonObject | undefined): boolean {
  return own(object, 'kind') === 'Secret' && !textAt(object, 'apiVersion')?.includes('.')
}

/** Moves a Secret's `stringData` into `data`. A key that is removed from `stringData` would stay in the cluster. */
export function foldStringData(object: JsonObject): JsonObject {
  if (!isSecret(object) || !Object.hasOwn(object, 'stringData')) return object
  const encoded = mapValues(objectAt(object, 'stringData'), (text) =>
    Buffer.from(String(text ?? '')).toString('base64'),
  )
  return { ...without(object, 'stringData'), data: { ...objectAt(object, 'data'), ...encoded } }
}

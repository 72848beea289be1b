import type { Path } from '../../core/data.js'
import {
  canonical,
  dig,
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  objectAt,
  own,
  textAt,
} from '../../core/json.js'
import { idOf, typeOf } from '../identity.js'
import { counterpartsOf } from '../lists.js'
import type { Schema } from '../schema/schema.js'
import { hasAddress, isLoadBalancer } from './assigned.js'
import { serverNaming } from './list-keys.js'

type Fields = readonly string[]
type Rule = Fields | ((live: JsonObject, after: JsonObject) => Fields)

const SELECTOR = ['spec.selector']
const SCHEDULING_FIELDS = 'nodeSelector affinity tolerations schedulingGates'
const inSpec = (names: string): string[] => names.split(' ').map((name) => `spec.${name}`)
const when = (condition: boolean, fields: Fields): Fields => (condition ? fields : [])
const immutableData = (live: JsonObject): Fields => when(live.immutable === true, ['immutable', 'data', 'binaryData'])
/** For fields that can be set once: those of `fields` that `live` already has. */
const ifSet = (live: JsonObject, fields: Fields): Fields =>
  fields.filter((each) => dig(live, ...pathOf(each)) !== undefined)

/** The paths of all fields of the map at `path`, except the `mutable` ones, which spaces separate. */
function fieldsBut(objects: readonly JsonObject[], path: string, mutable: string): string[] {
  const keys = new Set(objects.flatMap((object) => Object.keys(objectAt(object, ...pathOf(path)))))
  return [...keys].filter((key) => !mutable.split(' ').includes(key)).map((key) => `${path}.${key}`)
}

function podFieldsBut(objects: readonly JsonObject[], spec: string, mutable: string, inContainers: string): string[] {
  const ofContainers = [`${spec}.containers`, `${spec}.initContainers`].flatMap((list) => {
    const [old = [], now = []] = objects.map((object) => listAt(object, ...pathOf(list)))
    return old.length === now.length ? old.flatMap((_, i) => fieldsBut(objects, `${list}.${i}`, inContainers)) : [list]
  })
  return [...fieldsBut(objects, spec, `containers initContainers ${mutable}`), ...ofContainers]
}

/** `spec.containers.0.image` */
function pathOf(field: string): Path {
  return field.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step))
}

/** OpenAPI does not say which fields of built-in kinds the server refuses to change. */
const BUILT_IN: Readonly<Record<string, Rule>> = {
  'Deployment.apps': SELECTOR,
  'DaemonSet.apps': SELECTOR,
  'ReplicaSet.apps': SELECTOR,
  'StatefulSet.apps': inSpec('selector serviceName podManagementPolicy volumeClaimTemplates'),
  'Job.batch': (live, after) => [
    ...inSpec('selector completionMode podFailurePolicy backoffLimitPerIndex managedBy successPolicy'),
    ...when(dig(live, 'spec', 'completionMode') !== 'Indexed', ['spec.completions']),
    // Where a suspended Job runs, and with what resources, may change until it has started.
    ...(dig(live, 'spec', 'suspend') === true && dig(live, 'status', 'startTime') === undefined
      ? podFieldsBut([live, after], 'spec.template.spec', SCHEDULING_FIELDS, 'resources')
      : ['spec.template']),
  ],
  Pod: (live, after) =>
    podFieldsBut([live, after], 'spec', 'tolerations schedulingGates activeDeadlineSeconds', 'image'),
  Service: (live, after) => {
    const specs = [objectAt(live, 'spec'), objectAt(after, 'spec')]
    const hasHealthCheck = (spec: JsonObject): boolean => spec.healthCheckNodePort !== undefined
    return [
      ...when(specs.every(hasAddress), ['spec.clusterIP']),
      ...when(specs.every(isLoadBalancer), ['spec.loadBalancerClass']),
      ...when(specs.every(hasHealthCheck), ['spec.healthCheckNodePort']),
    ]
  },
  ConfigMap: immutableData,
  Secret: (live) => ['type', ...immutableData(live)],
  PersistentVolumeClaim: (live) => [
    ...inSpec('accessModes selector volumeMode dataSource dataSourceRef resources.limits'),
    ...ifSet(live, inSpec('storageClassName volumeName')),
    ...when(dig(live, 'status', 'phase') !== 'Bound', inSpec('resources.requests volumeAttributesClassName')),
  ],
  PersistentVolume: (live, after) => [
    ...fieldsBut(
      [live, after],
      'spec',
      'accessModes capacity claimRef mountOptions nodeAffinity persistentVolumeReclaimPolicy storageClassName volumeAttributesClassName',
    ),
    ...ifSet(live, ['spec.nodeAffinity']),
  ],
  ResourceQuota: ['spec.scopes'],
  'RoleBinding.rbac.authorization.k8s.io': ['roleRef'],
  'ClusterRoleBinding.rbac.authorization.k8s.io': ['roleRef'],
  'StorageClass.storage.k8s.io': ['provisioner', 'parameters', 'reclaimPolicy', 'volumeBindingMode'],
  'VolumeAttributesClass.storage.k8s.io': ['driverName', 'parameters'],
  'CSIDriver.storage.k8s.io': inSpec('attachRequired volumeLifecycleModes'),
  'PriorityClass.scheduling.k8s.io': ['value', 'preemptionPolicy'],
  'RuntimeClass.node.k8s.io': ['handler'],
  'IngressClass.networking.k8s.io': ['spec.controller'],
  'EndpointSlice.discovery.k8s.io': ['addressType'],
  'ResourceClaim.resource.k8s.io': ['spec'],
  'ResourceClaimTemplate.resource.k8s.io': ['spec'],
  'CustomResourceDefinition.apiextensions.k8s.io': inSpec('scope names.kind'),
}

/** `self == oldSelf`, `oldSelf.spec.size == self.spec.size` */
const UNCHANGED_RULE = /^\s*(?:self((?:\.\w+)*)\s*==\s*oldSelf\1|oldSelf((?:\.\w+)*)\s*==\s*self\2)\s*$/

/** The fields in which `after` differs from `live`, although the server lets no update change them. */
export function immutableChanges(live: JsonObject, after: JsonObject, schema: Schema): Path[] {
  if (!schema.isBuiltIn) return brokenRules(live, after, schema, [])
  const rule = BUILT_IN[typeOf(idOf(live))] ?? []
  return (typeof rule === 'function' ? rule(live, after) : rule)
    .map(pathOf)
    .filter((path) => !isEqual(dig(live, ...path), dig(after, ...path)))
}

/** The fields that break a CEL rule `self == oldSelf`. The server tests it only where both versions have a value. */
function brokenRules(live: Json | undefined, after: Json | undefined, schema: Schema | undefined, path: Path): Path[] {
  if (live === undefined || after === undefined || live === after || schema === undefined) return []
  const broken = listAt(schema.keyword('x-kubernetes-validations')).flatMap((validation) => {
    const [matched, left, right] = UNCHANGED_RULE.exec(textAt(validation, 'rule') ?? '') ?? []
    const field = (left ?? right ?? '').split('.').slice(1)
    const textOf = (value: Json): string => celText(dig(value, ...field), field.length === 0 ? schema : undefined)
    return matched !== undefined && textOf(live) !== textOf(after) ? [[...path, ...field]] : []
  })
  if (broken.length > 0) return broken
  if (isObject(after)) {
    return Object.keys(after).flatMap((key) =>
      brokenRules(own(live, key), after[key], schema.field(key), [...path, key]),
    )
  }
  const naming = serverNaming(schema)
  if (!Array.isArray(after) || naming === undefined) return []
  return counterpartsOf(after, listAt(live), naming).flatMap((old, index) =>
    brokenRules(old, after[index], schema.item, [...path, index]),
  )
}

/** A text that is equal for values that CEL finds equal: it ignores the order of a set, and of a list with keys. */
function celText(value: Json | undefined, schema: Schema | undefined): string {
  const isUnordered = Array.isArray(value) && schema !== undefined && serverNaming(schema) !== undefined
  return isUnordered ? String(value.map(canonical).sort()) : canonical(value)
}

// An apply removes the fields that the last one set and the manifest now lacks. It learns of them from a record: the
// last-applied annotation client-side, the field managers server-side. A handover corrects that record first, when
// another way of applying wrote it, when a field is to be left to someone else, or when a port is in the way.
import {
  dig,
  isEqual,
  isObject,
  type Json,
  type JsonObject,
  listAt,
  objectAt,
  own,
  stringifyJson,
  textAt,
  without,
} from '../../core/json.js'
import { foldStringData, isSecret } from '../../kubernetes/kinds.js'
import { LAST_APPLIED, lastApplied } from '../../kubernetes/live.js'
import {
  extractFields,
  isDeployer,
  isOurApply,
  isOurUpdate,
  managersOf,
  type OurManagers,
  unionOfFields,
  withoutBranch,
  withoutField,
  wroteLastApplied,
} from '../../kubernetes/ownership.js'
import { type DisplacedPort, ownershipStepsOf, recordWithPort } from './displaced-ports.js'

export interface Handover {
  /** The live object with the corrected record. */
  readonly live: JsonObject
  /** The fields that count as last applied by us. */
  readonly record: JsonObject
  /** The field managers that become ours. A conflict with one of them does not count. */
  readonly adopted: readonly string[]
}

export interface HandoverSettings {
  readonly serverSide: boolean
  readonly managers: OurManagers
  readonly adoptsHelm: boolean
  /** `spec.replicas` has left the manifest for an autoscaler, so it must not fall back to 1. */
  readonly leavesReplicas: boolean
  /** Live ports that the apply must remove, whoever set them. */
  readonly displaced: readonly DisplacedPort[]
  readonly forceConflicts: boolean
}

const RECORD_FIELD = ['metadata', 'annotations', LAST_APPLIED]
const REPLICAS = ['spec', 'replicas']
/** Helm's label and annotations stay, so that a release can go back to Helm. */
const HELM_METADATA = [
  ['metadata', 'annotations', 'meta.helm.sh/release-name'],
  ['metadata', 'annotations', 'meta.helm.sh/release-namespace'],
  ['metadata', 'labels', 'app.kubernetes.io/managed-by'],
]

/** Gives undefined when the record needs no correction. */
export function handoverOf(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  const handover = settings.serverSide ? toServerSide(live, settings) : toClientSide(live, settings)
  if (settings.displaced.length === 0) return handover
  const before = handover ?? { live, record: lastApplied(live) ?? {}, adopted: [] }
  const after = settings.displaced.reduce(
    (earlier, port) => (settings.serverSide ? owningPort(earlier, port, settings) : recordingPort(earlier, port)),
    before,
  )
  return after === before ? handover : after
}

function recordingPort(handover: Handover, port: DisplacedPort): Handover {
  const record = recordWithPort(handover.record, port)
  return record === handover.record ? handover : { ...handover, live: withRecord(handover.live, record), record }
}

/** A port that a controller has set is a conflict like any other field, so only force takes it. */
function owningPort(handover: Handover, port: DisplacedPort, { managers, forceConflicts }: HandoverSettings): Handover {
  const { live } = handover
  const steps = ownershipStepsOf(port)
  const all = managersOf(live)
  const ours = all.find((manager) => isOurApply(manager, managers))
  const owners = all.filter((manager) => manager !== ours && dig(manager, 'fieldsV1', ...steps) !== undefined)
  const [owner] = owners
  if (owner === undefined) return handover
  if (!forceConflicts && !owners.every((manager) => isDeployer(manager, managers))) return handover
  const taken = owners.map((manager) =>
    steps.reduceRight<JsonObject>((branch, step) => ({ [step]: branch }), objectAt(manager, 'fieldsV1', ...steps)),
  )
  const others = listAt(live, 'metadata', 'managedFields').flatMap((manager): Json[] => {
    if (manager === ours) return []
    if (!isObject(manager) || !owners.includes(manager)) return [manager]
    const rest = withoutBranch(objectAt(manager, 'fieldsV1'), steps)
    return Object.keys(rest).length === 0 ? [] : [{ ...manager, fieldsV1: rest }]
  })
  const fieldsV1 = unionOfFields([objectAt(ours, 'fieldsV1'), ...taken])
  const managedFields = [...others, { ...(ours ?? owner), manager: managers.serverSide, operation: 'Apply', fieldsV1 }]
  return { ...handover, live: withMetadata(live, { managedFields }) }
}

function toClientSide(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  const recorded = lastApplied(live)
  const earlier = managersOf(live).filter(
    (manager) => isOurApply(manager, settings.managers) || isAdoptedHelm(manager, settings),
  )
  if (recorded === undefined && earlier.length === 0) return undefined
  // A key that was applied as `stringData` is removed only if the record has it in `data`.
  const whole = recorded === undefined ? recordFrom(live, fieldsOf(earlier, live, settings)) : foldStringData(recorded)
  const dropsReplicas = settings.leavesReplicas && Object.hasOwn(objectAt(whole, 'spec'), 'replicas')
  const record = dropsReplicas ? { ...whole, spec: without(objectAt(whole, 'spec'), 'replicas') } : whole
  return record === recorded ? undefined : { live: withRecord(live, record), record, adopted: [] }
}

function toServerSide(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  const isAdopted = (manager: JsonObject): boolean =>
    isAdoptedHelm(manager, settings) ||
    isOurUpdate(manager, settings.managers) ||
    (own(manager, 'operation') === 'Update' && wroteLastApplied(manager))
  const adopted = managersOf(live).filter(isAdopted)
  const ours = managersOf(live).filter((manager) => isOurApply(manager, settings.managers))
  const [latest] = [...ours, ...adopted]
  const fields = fieldsOf([...ours, ...adopted], live, settings)
  if (latest === undefined) return undefined
  if (adopted.length === 0 && isEqual(fields, withoutField(objectAt(latest, 'fieldsV1'), RECORD_FIELD))) {
    return undefined
  }
  const others = listAt(live, 'metadata', 'managedFields').filter(
    (manager) => !isObject(manager) || ![...ours, ...adopted].includes(manager),
  )
  const entry = (manager: string, fieldsV1: JsonObject): JsonObject => ({
    ...latest,
    manager,
    operation: 'Apply',
    fieldsV1,
  })
  // As with kubectl, the annotation gets a manager of its own. The server keeps it current, which permits moving back.
  const annotationOwner = adopted.some((manager) => wroteLastApplied(manager))
    ? [entry('kubectl-last-applied', { 'f:metadata': { 'f:annotations': { [`f:${LAST_APPLIED}`]: {} } } })]
    : []
  const managedFields = [
    ...others.filter((manager) => annotationOwner.length === 0 || own(manager, 'manager') !== 'kubectl-last-applied'),
    entry(settings.managers.serverSide, fields),
    ...annotationOwner,
  ]
  return {
    live: withMetadata(live, { managedFields }),
    // The annotation is the better record: the manager of an update also owns the defaults, which nobody applied.
    record: toClientSide(live, settings)?.record ?? lastApplied(live) ?? recordFrom(live, fields),
    adopted: adopted.map((manager) => textAt(manager, 'manager') ?? ''),
  }
}

function isAdoptedHelm(manager: JsonObject, { adoptsHelm }: HandoverSettings): boolean {
  return adoptsHelm && own(manager, 'manager') === 'helm'
}

/** What these managers own, without the fields that an apply must not remove. */
function fieldsOf(managers: readonly JsonObject[], live: JsonObject, settings: HandoverSettings): JsonObject {
  const trees = managers.flatMap((manager) => {
    const whole = objectAt(manager, 'fieldsV1')
    const tree = (isAdoptedHelm(manager, settings) ? HELM_METADATA : []).reduce(withoutField, whole)
    const written = isSecret(live) ? own(tree, 'f:stringData') : undefined
    return written === undefined ? [tree] : [without(tree, 'f:stringData'), { 'f:data': written }]
  })
  return [RECORD_FIELD, ...(settings.leavesReplicas ? [REPLICAS] : [])].reduce(withoutField, unionOfFields(trees))
}

function recordFrom(live: JsonObject, fields: JsonObject): JsonObject {
  const record = Object.keys(fields).length === 0 ? {} : objectAt(extractFields(live, fields))
  return without(record, 'status')
}

function withRecord(live: JsonObject, record: JsonObject): JsonObject {
  const annotations = { ...objectAt(live, 'metadata', 'annotations'), [LAST_APPLIED]: stringifyJson(record) }
  return withMetadata(live, { annotations })
}

function withMetadata(live: JsonObject, fields: JsonObject): JsonObject {
  return { ...live, metadata: { ...objectAt(live, 'metadata'), ...fields } }
}

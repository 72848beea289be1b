// An apply removes the fields that the last one set and the manifest now lacks. It learns of them from a record: the
// last-applied annotation client-side, the field managers server-side. A handover corrects that record first, when
// another way of applying wrote it, or when a field is to be left to someone else.
import {
  isEqual,
  isObject,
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
  isOurApply,
  isOurUpdate,
  managersOf,
  type OurManagers,
  unionOfFields,
  withoutField,
  wroteLastApplied,
} from '../../kubernetes/ownership.js'

export interface Handover {
  /** The live object with the corrected record. */
  readonly live: JsonObject
  /** The fields that count as last applied by us. */
  readonly record: JsonObject
  /** The field managers that become ours. A conflict with one of them is none. */
  readonly adopted: readonly string[]
}

export interface HandoverSettings {
  readonly serverSide: boolean
  readonly managers: OurManagers
  readonly adoptsHelm: boolean
  /** `spec.replicas` has left the manifest for an autoscaler, so it must not fall back to 1. */
  readonly leavesReplicas: boolean
}

const RECORD_FIELD = ['metadata', 'annotations', LAST_APPLIED]
const REPLICAS = ['spec', 'replicas']
/** They stay, so that a release can go back to Helm. */
const HELM_MARKS = [
  ['metadata', 'annotations', 'meta.helm.sh/release-name'],
  ['metadata', 'annotations', 'meta.helm.sh/release-namespace'],
  ['metadata', 'labels', 'app.kubernetes.io/managed-by'],
]

/** Undefined when the record is right as it is. */
export function handoverOf(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  return settings.serverSide ? toServerSide(live, settings) : toClientSide(live, settings)
}

function toClientSide(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  const recorded = lastApplied(live)
  const earlier = managersOf(live).filter(
    (each) => isOurApply(each, settings.managers) || isAdoptedHelm(each, settings),
  )
  if (recorded === undefined && earlier.length === 0) return undefined
  // A key that was applied as `stringData` is removed only if the record has it in `data`.
  const whole = recorded === undefined ? recordFrom(live, fieldsOf(earlier, live, settings)) : foldStringData(recorded)
  const dropsReplicas = settings.leavesReplicas && Object.hasOwn(objectAt(whole, 'spec'), 'replicas')
  const record = dropsReplicas ? { ...whole, spec: without(objectAt(whole, 'spec'), 'replicas') } : whole
  if (record === recorded) return undefined
  const annotations = { ...objectAt(live, 'metadata', 'annotations'), [LAST_APPLIED]: stringifyJson(record) }
  return { live: withMetadata(live, { annotations }), record, adopted: [] }
}

function toServerSide(live: JsonObject, settings: HandoverSettings): Handover | undefined {
  const isAdopted = (each: JsonObject): boolean =>
    isAdoptedHelm(each, settings) ||
    isOurUpdate(each, settings.managers) ||
    (own(each, 'operation') === 'Update' && wroteLastApplied(each))
  const adopted = managersOf(live).filter(isAdopted)
  const ours = managersOf(live).filter((each) => isOurApply(each, settings.managers))
  const [latest] = [...ours, ...adopted]
  const fields = fieldsOf([...ours, ...adopted], live, settings)
  if (latest === undefined) return undefined
  if (adopted.length === 0 && isEqual(fields, withoutField(objectAt(latest, 'fieldsV1'), RECORD_FIELD))) {
    return undefined
  }
  const others = listAt(live, 'metadata', 'managedFields').filter(
    (each) => !isObject(each) || ![...ours, ...adopted].includes(each),
  )
  const entry = (manager: string, fieldsV1: JsonObject): JsonObject => ({
    ...latest,
    manager,
    operation: 'Apply',
    fieldsV1,
  })
  // As with kubectl, the annotation gets a manager of its own. The server keeps it current, which permits moving back.
  const keeper = adopted.some((each) => wroteLastApplied(each))
    ? [entry('kubectl-last-applied', { 'f:metadata': { 'f:annotations': { [`f:${LAST_APPLIED}`]: {} } } })]
    : []
  const managedFields = [
    ...others.filter((each) => keeper.length === 0 || own(each, 'manager') !== 'kubectl-last-applied'),
    entry(settings.managers.serverSide, fields),
    ...keeper,
  ]
  return {
    live: withMetadata(live, { managedFields }),
    // The managers of an update also own the defaults, which come back. The annotation has only what was applied.
    record: toClientSide(live, settings)?.record ?? lastApplied(live) ?? recordFrom(live, fields),
    adopted: adopted.map((each) => textAt(each, 'manager') ?? ''),
  }
}

function isAdoptedHelm(manager: JsonObject, { adoptsHelm }: HandoverSettings): boolean {
  return adoptsHelm && own(manager, 'manager') === 'helm'
}

/** What these managers own, without the fields that an apply must not remove. */
function fieldsOf(managers: readonly JsonObject[], live: JsonObject, settings: HandoverSettings): JsonObject {
  const trees = managers.flatMap((manager) => {
    const whole = objectAt(manager, 'fieldsV1')
    const tree = (isAdoptedHelm(manager, settings) ? HELM_MARKS : []).reduce(withoutField, whole)
    const written = isSecret(live) ? own(tree, 'f:stringData') : undefined
    return written === undefined ? [tree] : [without(tree, 'f:stringData'), { 'f:data': written }]
  })
  return [RECORD_FIELD, ...(settings.leavesReplicas ? [REPLICAS] : [])].reduce(withoutField, unionOfFields(trees))
}

function recordFrom(live: JsonObject, fields: JsonObject): JsonObject {
  const record = Object.keys(fields).length === 0 ? {} : objectAt(extractFields(live, fields))
  return without(record, 'status')
}

function withMetadata(live: JsonObject, fields: JsonObject): JsonObject {
  return { ...live, metadata: { ...objectAt(live, 'metadata'), ...fields } }
}

// Collects what each part of a status says about readiness, for a kind that we do not know.
import { isObject, type Json, type JsonObject, numberAt, objectAt, own, textAt } from '../../core/json.js'
import { type Condition, Conditions, truthOf, withDetail } from './conditions.js'
import { describeField, detailOf, fewer } from './status.js'
import { meaningOfCondition, meaningOfPhase } from './vocabulary.js'

export interface Sign {
  /** `unmet` is a goal that is not reached, `trouble` a fault or work in progress, and `unclear` a reason for doubt. */
  readonly says: 'ready' | 'unmet' | 'trouble' | 'paused' | 'unclear'
  /** Whether it speaks for the whole object, as `Available` does, or for a part, as `BackupAvailable` does. */
  readonly isMain: boolean
  readonly text: string
  readonly condition?: Condition
}

const MAIN_CONDITION =
  /^(Ready|Available|Healthy|Synced|Reconciled|Succeeded|Completed?|Valid|Programmed|Reconciling|Progressing|Degraded|Failed|Failure|Error|Invalid|NotReady|Paused|Suspended|Stopped)$/
const MAIN_PHASE = /^(phase|state|status|health|(current|overall|printable|cluster)(State|Status))$/
const OTHER_PHASE = /(Phase|State|Status|Health|Result)$/
/** These tell of an earlier event, or of a wish. */
const NOT_PRESENT = /^(last|previous|desired|target)|[hH]istory/
const FLAGS = ['ready', 'readyToUse', 'healthy', 'available', 'synced']
const ERROR_FIELDS = ['error', 'errorMessage', 'failureMessage', 'failureReason']
/** Deployments, and kinds that copy them, leave `Progressing` true after a rollout. */
const PROGRESS_ENDED = /(Available|Completed?|Succeeded|Success(ful)?)$/
const AWAITS_APPROVAL = /^(Requires|Awaiting|WaitingFor)Approval$/
const FAILURE_REASON = /(?<!No)(Failed|Failure|Error)$/
/** For a kind that runs to an end, `Running` means unfinished. */
const RUNS_TO_END = /(Run|Job|Task|Workflow|Build|Backup|Restore|Snapshot|Migration)$/

export function signsOf(object: JsonObject): Sign[] {
  const conditions = new Conditions(object).all.flatMap(signsOfCondition)
  return [
    ...conditions,
    ...signsOfPhases(object),
    ...signsOfFlags(object),
    ...signsOfCounts(object),
    ...doubtsIn(object),
  ]
}

function signsOfCondition(condition: Condition): Sign[] {
  const { type, value, reason, text } = condition
  const sign = (says: Sign['says']): Sign[] => [{ says, isMain: MAIN_CONDITION.test(type), text, condition }]
  const meaning = meaningOfCondition(type)
  if (value && AWAITS_APPROVAL.test(reason)) return [{ says: 'paused', isMain: true, text, condition }]
  if (meaning === 'done') return sign(value && !FAILURE_REASON.test(reason) ? 'ready' : 'unmet')
  if (meaning === 'step') return value ? [] : sign('unmet')
  if (type === 'Progressing' && reason === 'ProgressDeadlineExceeded') return sign('trouble')
  if (type === 'Progressing' && value === undefined) return [{ says: 'unclear', isMain: false, text, condition }]
  if (type === 'Progressing' && PROGRESS_ENDED.test(reason)) return []
  if (meaning === undefined) return value === false && FAILURE_REASON.test(reason) ? sign('unmet') : []
  return value ? sign(meaning === 'paused' ? 'paused' : 'trouble') : []
}

function signsOfPhases(object: JsonObject): Sign[] {
  const kind = textAt(object, 'kind') ?? ''
  return phasesOf(object).flatMap(({ path, phase, isMain }): Sign[] => {
    const sign = (says: Sign['says']): Sign[] => [{ says, isMain, text: describeField(object, ...path) }]
    // A Job may be a stream that never ends, so its `Running` decides nothing.
    if (/^running$/i.test(phase) && RUNS_TO_END.test(kind)) return sign(kind.endsWith('Job') ? 'unclear' : 'trouble')
    const meaning = meaningOfPhase(phase)
    if (meaning === undefined) return isMain ? sign('unclear') : []
    if (meaning === 'done' || meaning === 'paused') return sign(meaning === 'done' ? 'ready' : 'paused')
    return sign(isMain ? 'trouble' : 'unmet')
  })
}

/** Finds `phase`, `updateStatus` and the like, and one level down `health.status` or `applicationState.state`. */
function phasesOf(object: JsonObject): { path: string[]; phase: string; isMain: boolean }[] {
  return Object.entries(objectAt(object, 'status')).flatMap(([key, value]) => {
    const isMain = MAIN_PHASE.test(key)
    if (!isMain && (!OTHER_PHASE.test(key) || NOT_PRESENT.test(key))) return []
    const paths = isObject(value) ? ['phase', 'state', 'status'].map((inner) => [key, inner]) : [[key]]
    return paths.flatMap((path) => {
      const phase = textAt(object, 'status', ...path)
      return phase ? [{ path, phase, isMain }] : []
    })
  })
}

/** A bad phase of one part, such as `members[2].state`, may not matter, but it rules out calling the whole ready. */
function doubtsIn(object: JsonObject): Sign[] {
  for (const [key, value] of Object.entries(objectAt(object, 'status'))) {
    if (key === 'conditions' || NOT_PRESENT.test(key)) continue
    for (const part of (Array.isArray(value) ? value : [value]).filter(isObject)) {
      for (const [inner, phase] of Object.entries(part)) {
        const isPhase = MAIN_PHASE.test(inner) || (OTHER_PHASE.test(inner) && !NOT_PRESENT.test(inner))
        if (!isPhase || typeof phase !== 'string') continue
        const meaning = meaningOfPhase(phase)
        if (meaning !== 'broken' && meaning !== 'busy') continue
        return [{ says: 'unclear', isMain: false, text: `${inner} is ${phase} in ${key}` }]
      }
    }
  }
  return []
}

function signsOfFlags(object: JsonObject): Sign[] {
  const status = own(object, 'status')
  const errorOf = (value: Json | undefined): string | undefined => textAt(value) ?? textAt(value, 'message')
  const error = ERROR_FIELDS.map((key) => errorOf(own(status, key))).find(Boolean)
  const flags = FLAGS.flatMap((key): Sign[] => {
    const value = truthOf(own(status, key))
    if (value === undefined) return []
    const text = withDetail(`${key} is ${value}`, detailOf(object) || error)
    return [{ says: value ? 'ready' : 'unmet', isMain: true, text }]
  })
  return error ? [...flags, { says: 'trouble', isMain: false, text: withDetail('error', error) }] : flags
}

function signsOfCounts(object: JsonObject): Sign[] {
  const present = (...fields: string[]): string[] =>
    fields.filter((field) => numberAt(object, 'status', field) !== undefined)
  const [total = ''] = present('desiredReplicas', 'desiredNumberScheduled')
  const wanted =
    numberAt(object, 'status', total) ?? numberAt(object, 'spec', 'replicas') ?? numberAt(object, 'status', 'replicas')
  const counts = present('readyReplicas', 'availableReplicas', 'numberReady')
  if (!wanted || counts.length === 0) return []
  const shortfall = [
    ...counts.map((field) => fewer(object, field, wanted, 'replicas are ready')),
    ...present('updatedReplicas').map((field) => fewer(object, field, wanted, 'replicas are updated')),
  ].find(Boolean)
  return [{ says: shortfall ? 'trouble' : 'ready', isMain: false, text: shortfall?.status ?? 'its replicas are ready' }]
}

import { isObject, type JsonObject, listAt, numberAt, own, textAt } from '../../core/json.js'
import { Conditions, withDetail } from './conditions.js'
import { ageOf } from './generation.js'
import { OUTDATED, pending, type Readiness } from './model.js'

const DETAIL_FIELDS = ['reason', 'phaseReason', 'message', 'errorMessage', 'failureMessage', 'error', 'description']

export function hasStatus(object: JsonObject): boolean {
  const status = own(object, 'status') ?? {}
  return !isObject(status) || Object.keys(status).length > 0
}

export function phaseOf(object: JsonObject): string {
  return textAt(object, 'status', 'phase') ?? ''
}

/** `phase is Degraded: RolloutAborted: the analysis failed` */
export function describeField(object: JsonObject, ...path: string[]): string {
  const value = textAt(object, 'status', ...path)
  return withDetail(value ? `${path.join('.')} is ${value}` : `no ${path.join('.')} yet`, detailOf(object))
}

/** The reason and the message that stand beside a phase. */
export function detailOf(object: JsonObject): string {
  return withDetail(...DETAIL_FIELDS.map((key) => textAt(object, 'status', key)))
}

/** Objects if a count in the status is below `wanted`. Controllers leave out a count of zero. */
export function fewer(object: JsonObject, field: string, wanted: number, what: string): Readiness | undefined {
  return count(object, field) < wanted ? pending(`${count(object, field)} of ${wanted} ${what}`) : undefined
}

export function count(object: JsonObject, field: string): number {
  return numberAt(object, 'status', field) ?? 0
}

/** Whether the status, or any condition in it, says that it is about the current spec. */
export function namesCurrentGeneration(object: JsonObject): boolean {
  const status = own(object, 'status')
  const holders = [status, ...listAt(status, 'parents'), ...listAt(status, 'ancestors')]
  const reports = [status, ...holders.flatMap((holder) => listAt(holder, 'conditions'))]
  return reports.some((report) => ageOf(report, object) === 'current')
}

/** Many controllers record a generation only once it has succeeded, so an old one may come with a new complaint. */
export function outdated(object: JsonObject): Readiness {
  const complaint = new Conditions(object).find('Ready', false)
  if (complaint === undefined) return OUTDATED
  return pending(complaint.age === 'current' ? complaint.text : `${OUTDATED.status}, and last said ${complaint.text}`)
}

import { type JsonObject, own } from '../../../core/json.js'
import type { ObjectId } from '../../identity.js'
import { Conditions } from '../conditions.js'
import type { Age } from '../generation.js'
import { failed, type Judge, pending, READY } from '../model.js'
import { describeField, phaseOf } from '../status.js'

/** The kinds of one project. A judge sees only a status that is not empty, and not of an earlier generation. */
export interface Family {
  /** The API groups. Each includes the groups below it: `knative.dev` covers `serving.knative.dev`. */
  readonly groups: readonly string[]
  readonly kinds?: Readonly<Record<string, Judge>>
  /** The judge of the kinds that are not listed. Without one, the conventions decide. */
  readonly otherKinds?: Judge
  /** The kinds that have no status to give, and so are ready once they exist. */
  readonly withoutStatus?: RegExp
  /** Whether this object has no status to give, though others of its kind do. */
  readonly isStatic?: (object: JsonObject) => boolean
  /** Why the controller leaves the object alone until a person resumes it. Its status then stays as it was. */
  readonly suspension?: (object: JsonObject) => string | false
  /** The age of a status that records its generation elsewhere than in `observedGeneration`. */
  readonly ageOf?: (object: JsonObject) => Age | undefined
}

export function hasNoStatusToGive(family: Family | undefined, { kind }: ObjectId, object: JsonObject): boolean {
  return Boolean(family?.withoutStatus?.test(kind) || family?.isStatic?.(object))
}

export function judgeIn(family: Family | undefined, { kind }: ObjectId): Judge | undefined {
  return family?.kinds && Object.hasOwn(family.kinds, kind) ? family.kinds[kind] : family?.otherKinds
}

/** Ready when all these conditions are true, and pending otherwise. */
export function byConditions(...types: string[]): Judge {
  return (object) => new Conditions(object).require(...types) ?? READY
}

/** Ready or failed in these phases, and pending in any other. */
export function byPhase(phases: { readonly ready: readonly string[]; readonly failed: readonly string[] }): Judge {
  return (object) => {
    if (phases.ready.includes(phaseOf(object))) return READY
    return (phases.failed.includes(phaseOf(object)) ? failed : pending)(describeField(object, 'phase'))
  }
}

/** The `suspension` of a family whose objects have a boolean for it in their spec. */
export function suspendedBy(field: string): (object: JsonObject) => string | false {
  return (object) => own(own(object, 'spec'), field) === true && `it is suspended (spec.${field})`
}

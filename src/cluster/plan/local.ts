// What an apply would do, worked out here, for where the server cannot say.
import { canonical, dig, objectAt, without, type JsonObject } from '../../core/json.js'
import { predictApply } from '../../manifests/compare.js'
import { appliedFields } from '../../manifests/live.js'
import { isType, JOB } from '../definitions.js'
import type { Examined } from './entry.js'

export interface Prediction {
  readonly after: JsonObject
  /** The fields that would change and may not. */
  readonly immutable: readonly string[]
}

export function predictLocally({ id, intent }: Examined, live: JsonObject): Prediction {
  const record = intent.handover?.record ?? objectAt(appliedFields(live))
  // The live object is in another version when the rendered one is not served yet.
  const after = predictApply(live, without(intent.wanted, 'apiVersion'), without(record, 'apiVersion'))
  const templateOf = (job: JsonObject): string => canonical(dig(job, 'spec', 'template'))
  return { after, immutable: isType(id, JOB) && templateOf(live) !== templateOf(after) ? ['spec.template'] : [] }
}

/** The result of a dry run that did not see the handover, corrected by what the handover brings about. */
export function afterHandover({ intent, live }: Examined, result: JsonObject): JsonObject {
  const after = predictApply(result, intent.wanted, intent.handover?.record)
  const replicas = dig(live, 'spec', 'replicas')
  const keepsReplicas = intent.policy.isAutoscaled && dig(intent.wanted, 'spec', 'replicas') === undefined
  return keepsReplicas && replicas !== undefined ? { ...after, spec: { ...objectAt(after, 'spec'), replicas } } : after
}

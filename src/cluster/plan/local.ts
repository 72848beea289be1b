// Predicts what an apply would do, for the objects of which the server gives no dry run.
import { formatServerPath } from '../../core/field-paths.js'
import { dig, type JsonObject, listAt, objectAt } from '../../core/json.js'
import { isType } from '../../kubernetes/kinds.js'
import { immutableChanges } from '../../kubernetes/prediction/immutable.js'
import { predict, type Prediction } from '../../kubernetes/prediction/predict.js'
import type { Conflict } from '../../kubernetes/prediction/server-side.js'
import { bundledCatalogue } from '../../kubernetes/schema/catalogue.js'
import { Schema } from '../../kubernetes/schema/schema.js'
import { ApiError, type FieldCause } from '../api/errors.js'
import type { Examined } from './entry.js'

/** The schema to use when the cluster's own was not read. */
export function fallbackSchema({ id }: Examined): Schema {
  return bundledCatalogue(id) ?? Schema.ofCustomResource()
}

export function predictLocally(subject: Examined, schema: Schema = fallbackSchema(subject)): Prediction {
  return predictOn(
    subject.intent.handover?.live ?? subject.live ?? { apiVersion: subject.id.apiVersion },
    subject,
    schema,
  )
}

function predictOn(live: JsonObject, { intent, manifest }: Examined, schema: Schema): Prediction {
  const manager = intent.serverSide ? manifest.args.managers.serverSide : undefined
  return predict({ live, wanted: intent.wanted, schema, manager })
}

/** The result of a dry run that did not see the handover, corrected by what the handover brings about. */
export function afterHandover(
  subject: Examined,
  result: JsonObject,
  schema: Schema = fallbackSchema(subject),
): JsonObject {
  const { intent, live } = subject
  const corrected = objectAt(intent.handover?.live, 'metadata')
  const record: JsonObject = intent.serverSide
    ? { managedFields: listAt(corrected, 'managedFields') }
    : { annotations: objectAt(corrected, 'annotations') }
  const { after } = predictOn({ ...result, metadata: { ...objectAt(result, 'metadata'), ...record } }, subject, schema)
  const replicas = dig(live, 'spec', 'replicas')
  const keepsReplicas = intent.policy.isAutoscaled && dig(intent.wanted, 'spec', 'replicas') === undefined
  return keepsReplicas && replicas !== undefined ? { ...after, spec: { ...objectAt(after, 'spec'), replicas } } : after
}

/** The error with which the server would answer the update, in the form that it would have. */
export function predictRefusal(subject: Examined, prediction: Prediction, schema?: Schema): ApiError | undefined {
  const { live, intent } = subject
  const { after, conflicts } = prediction
  if (live === undefined) return undefined
  const known = schema ?? fallbackSchema(subject)
  // Without a schema, every list would count as owned whole.
  if (conflicts.length > 0 && !intent.forceConflicts && (schema !== undefined || known.isBuiltIn)) {
    const causeOf = ({ path, manager }: Conflict): FieldCause => ({
      type: 'FieldManagerConflict',
      field: `.${formatServerPath(path)}`,
      detail: `conflict with "${manager}"`,
      manager,
    })
    return errorOf('field-conflict', conflicts.map(causeOf))
  }
  const immutable = immutableChanges(live, after, known).map((path) => ({
    type: 'FieldValueInvalid',
    field: formatServerPath(path),
    detail: 'field is immutable',
  }))
  const causes = [...immutable, ...leftoverStrategy(subject, after)]
  return causes.length > 0 ? errorOf('invalid', causes) : undefined
}

/** Nobody owns a default, so no apply removes the `rollingUpdate` that the server added. */
function leftoverStrategy({ id }: Examined, after: JsonObject): FieldCause[] {
  const field = isType(id, 'Deployment.apps') ? 'strategy' : isType(id, 'StatefulSet.apps') && 'updateStrategy'
  const { type, rollingUpdate } = field ? objectAt(after, 'spec', field) : {}
  if (rollingUpdate === undefined || type === 'RollingUpdate') return []
  return [
    { type: 'FieldValueForbidden', field: `spec.${field}.rollingUpdate`, detail: `may not be set beside ${type}` },
  ]
}

function errorOf(reason: 'field-conflict' | 'invalid', causes: readonly FieldCause[]): ApiError {
  return new ApiError(reason, causes.map(({ field, detail }) => `${field}: ${detail}`).join('\n'), undefined, causes)
}

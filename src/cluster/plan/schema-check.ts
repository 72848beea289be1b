import { fieldValidationOf } from '../../config/kubectl-args.js'
import { dig, isEqual, type JsonObject } from '../../core/json.js'
import type { Problem } from '../../core/problems.js'
import type { Prediction } from '../../kubernetes/prediction/predict.js'
import { findFaults, type Fault } from '../../kubernetes/schema/faults.js'
import {
  certainFaults,
  faultProblem,
  faultsProblem,
  MAX_FAULTS_PER_OBJECT,
} from '../../manifests/checks/schema-problems.js'
import type { Examined } from './entry.js'
import { fallbackSchema } from './local.js'
import type { Schemas } from './schemas.js'

/** Why the server would refuse an object that it did not check, by the cluster's schema. */
export function schemaError(
  subject: Examined,
  { after, refusedNulls }: Prediction,
  { byObject, matches }: Schemas,
): Problem | undefined {
  const { live, intent, manifest } = subject
  const schema = byObject.get(subject)
  if (schema === undefined) return undefined
  const missingIn = (object: JsonObject): Fault[] => findFaults(object, schema).filter(({ kind }) => kind === 'missing')
  // The server lets an update keep what was invalid before, and a required field may be another manager's.
  const missedBefore = new Set(live && missingIn(live).map(({ path }) => String(path)))
  const isNew = ({ path, value }: Fault): boolean => !isEqual(dig(live, ...path), value)
  const faults = [
    ...findFaults(intent.wanted, schema, matches).filter((fault) =>
      fault.kind === 'constraint' ? isNew(fault) : isUndecodable(fault, subject),
    ),
    ...refusedNulls.map((path): Fault => ({ kind: 'type', path, expected: 'left out or given a value', value: null })),
    ...missingIn(after).filter(({ path }) => !missedBefore.has(String(path))),
  ]
  return faultsProblem(certainFaults(faults, manifest), manifest)
}

/** With `--validate=warn`, the server would warn of each unknown field. */
export function unknownFieldNotices(subject: Examined, { byObject }: Schemas): Problem[] {
  const { intent, manifest } = subject
  const schema = byObject.get(subject)
  if (schema === undefined || fieldValidationOf(manifest.args) !== 'Warn' || intent.serverSide) return []
  return findFaults(intent.wanted, schema)
    .filter(({ kind }) => kind === 'unknown')
    .slice(0, MAX_FAULTS_PER_OBJECT)
    .map((fault) => ({ ...faultProblem(fault, manifest), severity: 'notice' }))
}

/** The fields for which the server cannot even decode an object. They do not depend on the live object. */
export function undecodableFields(subject: Examined, { byObject }: Schemas): Problem | undefined {
  const schema = byObject.get(subject)
  const faults = findFaults(subject.intent.wanted, schema ?? fallbackSchema(subject))
    // The bundled schema may be older than the cluster.
    .filter((fault) => isUndecodable(fault, subject) && (schema !== undefined || fault.kind === 'type'))
  return faultsProblem(certainFaults(faults, subject.manifest), subject.manifest)
}

function isUndecodable({ kind }: Fault, { intent, manifest }: Examined): boolean {
  return kind === 'type' || (kind === 'unknown' && (intent.serverSide || fieldValidationOf(manifest.args) === 'Strict'))
}

import type { Failure } from '../cluster/model.js'
import type { Secrets } from '../core/secrets.js'
import type { ObjectId } from '../manifests/identity.js'
import { redactId, redactVersions } from '../manifests/redact.js'
import type { Report, ReportedChange } from '../report/model.js'
import { maskLocation, maskProblem } from './mask-problems.js'

/** Masks the parts of a report that tell of objects. */
export function maskObjects(report: Report, secrets: Secrets): Report {
  const mask = (text: string): string => secrets.mask(text)
  const maskName = (text: string): string => secrets.maskCredentials(text)
  const maskId = (id: ObjectId): ObjectId => redactId(id, secrets)
  const maskChange = (change: ReportedChange): ReportedChange => ({
    ...change,
    ...redactVersions(change, secrets),
    id: maskId(change.id),
    at: change.at && maskLocation(change.at, secrets),
    unchecked: change.unchecked && mask(change.unchecked),
    reason: change.reason && mask(change.reason),
    notes: change.notes?.map(mask),
    notCompared: change.notCompared?.map(maskName),
    managedFields: undefined,
    live: undefined,
    replaces: change.replaces && maskName(change.replaces),
    driftedFields: change.driftedFields?.map(({ path, manager, time }) => ({
      path: path.map(({ label, isItem }) => ({ label: maskName(label), isItem })),
      manager: manager && mask(manager),
      time,
    })),
    error: change.error && maskProblem(change.error, secrets),
  })
  const maskFailure = (failure: Failure): Failure => ({
    ...failure,
    id: maskId(failure.id),
    at: failure.at && maskLocation(failure.at, secrets),
    status: mask(failure.status),
    causes: failure.causes.map(mask),
    events: failure.events.map(mask),
    logs: failure.logs.map(({ pod, container, text }) => ({
      pod: mask(pod),
      container: mask(container),
      text: mask(text),
    })),
  })
  return {
    ...report,
    changes: report.changes.map(maskChange),
    failures: report.failures.map(maskFailure),
    rollback: report.rollback && {
      failures: report.rollback.failures.map(maskFailure),
      errors: report.rollback.errors.map((problem) => maskProblem(problem, secrets)),
    },
  }
}

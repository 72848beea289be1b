import type { Failure } from '../cluster/model.js'
import type { Location, Problem } from '../core/problems.js'
import type { ObjectId } from '../kubernetes/identity.js'
import type { ReportedChange } from '../review/model.js'
import { redactId, redactVersions } from '../secrets/redact.js'
import type { Secrets } from '../secrets/secrets.js'
import type { Report } from './model.js'

/** The one gate between a run and what is shown of it. */
export function maskReport(report: Report, secrets: Secrets): Report {
  const hasObjects = report.changes.length + report.failures.length > 0 || report.rollback !== undefined
  return {
    ...(hasObjects ? maskObjects(report, secrets) : report),
    ...maskProblems(report, secrets),
    encryptedChanges: report.encryptedChanges?.map((each) => ({
      ...each,
      key: secrets.mask(each.key),
      at: maskLocation(each.at, secrets),
    })),
  }
}

type Problems = Pick<Report, 'errors' | 'warnings' | 'notices'>

export function maskProblems({ errors, warnings, notices }: Problems, secrets: Secrets): Problems {
  const maskAll = (problems: readonly Problem[]): Problem[] => problems.map((each) => maskProblem(each, secrets))
  return { errors: maskAll(errors), warnings: maskAll(warnings), notices: maskAll(notices) }
}

export function maskProblem(problem: Problem, secrets: Secrets): Problem {
  const { message, at, hint } = problem
  return {
    ...problem,
    message: secrets.mask(message),
    at: at && maskLocation(at, secrets),
    hint: hint && secrets.mask(hint),
  }
}

/** A URL may hold a value; a local file's name is in the repository for all to see, and an annotation needs it. */
export function maskLocation(at: Location, secrets: Secrets): Location {
  const file = at.via === undefined ? at.file : secrets.mask(at.file)
  return { ...at, file, excerpt: at.excerpt && secrets.mask(at.excerpt) }
}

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

// The one gate between a run and what is shown of it. Each field is copied by name and nothing is spread, so a field
// that is added to one of these types does not compile until it is masked here, or left out in model.ts.

import type { Failure, Rollback } from '../cluster/model.js'
import type { Location, Problem } from '../core/problems.js'
import type { DriftedField, ReviewedChange } from '../review/model.js'
import { redactId, redactVersions } from '../secrets/redact.js'
import type { Secrets } from '../secrets/secrets.js'
import type { EncryptedChange } from '../sources/sops/changes.js'
import type { Masked, Report, ReportedChange, UnmaskedReport } from './model.js'

/** `T` with no optional field, so that an object of this type names them all. */
type EveryField<T> = { [K in keyof T & string]: T[K] }

function masked<T extends Masked<object>>(fields: EveryField<T>): T {
  return fields as unknown as T
}

export function maskReport(report: UnmaskedReport, secrets: Secrets): Report {
  const { rollback } = report
  const maskAll = (problems: readonly Problem[]): Masked<Problem>[] =>
    problems.map((each) => maskProblem(each, secrets))
  return masked<Report>({
    // These come from the workflow, the cluster file and git, and the comment is found again by them.
    command: report.command,
    dryRun: report.dryRun,
    clusterFile: report.clusterFile,
    context: report.context,
    filter: report.filter,
    comparedWith: report.comparedWith,
    driftSince: report.driftSince,
    skippedFor: report.skippedFor,
    objects: report.objects,
    digest: report.digest,
    hasUndecrypted: report.hasUndecrypted,
    waited: report.waited,
    cancelled: report.cancelled,
    changes: report.changes.map((change) => maskChange(change, secrets)),
    encryptedChanges: report.encryptedChanges?.map(({ key, change, at }) =>
      masked<Masked<EncryptedChange>>({ key: secrets.mask(key), change, at: maskLocation(at, secrets) }),
    ),
    failures: report.failures.map((failure) => maskFailure(failure, secrets)),
    rollback:
      rollback &&
      masked<Masked<Rollback>>({
        failures: rollback.failures.map((failure) => maskFailure(failure, secrets)),
        errors: maskAll(rollback.errors),
      }),
    errors: maskAll(report.errors),
    warnings: maskAll(report.warnings),
    notices: maskAll(report.notices),
  })
}

function maskChange(change: ReviewedChange, secrets: Secrets): ReportedChange {
  const mask = (text: string): string => secrets.mask(text)
  const maskName = (text: string): string => secrets.maskCredentials(text)
  const { before, after } = redactVersions(change, secrets)
  return masked<ReportedChange>({
    action: change.action,
    id: redactId(change.id, secrets),
    set: change.set,
    at: change.at && maskLocation(change.at, secrets),
    before,
    after,
    unchecked: change.unchecked && mask(change.unchecked),
    reason: change.reason && mask(change.reason),
    error: change.error && maskProblem(change.error, secrets),
    result: change.result,
    readiness: change.readiness,
    keepsOldPods: change.keepsOldPods,
    notes: change.notes?.map(mask),
    notCompared: change.notCompared?.map(maskName),
    runsEveryDeploy: change.runsEveryDeploy,
    runsAgain: change.runsAgain,
    hook: change.hook,
    origin: change.origin,
    driftedFields: change.driftedFields?.map(({ path, manager, time }) =>
      masked<Masked<DriftedField>>({
        path: path.map(({ label, isItem }) => ({ label: maskName(label), isItem })),
        manager: manager && mask(manager),
        time,
      }),
    ),
    replaces: change.replaces && maskName(change.replaces),
    isReplaced: change.isReplaced,
  })
}

function maskFailure(failure: Failure, secrets: Secrets): Failure {
  const mask = (text: string): string => secrets.mask(text)
  return masked<Masked<Failure>>({
    id: redactId(failure.id, secrets),
    set: failure.set,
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
}

export function maskProblem({ message, at, set, hint, severity, code }: Problem, secrets: Secrets): Masked<Problem> {
  return masked<Masked<Problem>>({
    message: secrets.mask(message),
    at: at && maskLocation(at, secrets),
    set,
    hint: hint && secrets.mask(hint),
    severity,
    code,
  })
}

/** A URL may hold a value; a local file's name is in the repository for all to see, and an annotation needs it. */
function maskLocation({ file, line, column, excerpt, via }: Location, secrets: Secrets): Location {
  return masked<Masked<Location>>({
    file: via === undefined ? file : secrets.mask(file),
    line,
    column,
    excerpt: excerpt && secrets.mask(excerpt),
    via: via && maskLocation(via, secrets),
  })
}

import type { Failure } from '../cluster/model.js'
import { stringifyJson } from '../core/json.js'
import type { Location, Problem } from '../core/problems.js'
import { changedFields, highlightsOf } from './fields.js'
import type { Report, ReportedChange } from './model.js'
import { hasDrifted } from './states.js'
import { allErrors, countChanges, countDrifted, hasChanges, hasFailed, isRolledBack, verdict } from './summary.js'

/** Raised when a field goes or changes its meaning. docs/formats.md describes the format. */
const FORMAT_VERSION = 1

/** The plan file. Fields are copied by name, so that a change to our own types cannot alter the format. */
export function jsonPlan(report: Report): string {
  const { comparedWith, filter, rollback } = report
  const plan = {
    formatVersion: FORMAT_VERSION,
    command: report.command,
    dryRun: report.dryRun,
    clusterFile: report.clusterFile,
    context: report.context,
    filter: { include: filter.include, exclude: filter.exclude, selector: filter.selector },
    comparedWith:
      comparedWith?.kind === 'base'
        ? { kind: 'base', commit: comparedWith.commit, rendered: comparedWith.rendered }
        : comparedWith && { kind: 'cluster', context: comparedWith.context },
    verdict: verdict(report),
    failed: hasFailed(report),
    changed: hasChanges(report),
    waited: report.waited,
    cancelled: report.cancelled ?? false,
    skippedFor: report.skippedFor,
    rollback: rollback && {
      succeeded: isRolledBack(report),
      failures: rollback.failures.map(failureFields),
      errors: rollback.errors.map(problemFields),
    },
    drift: report.driftSince && { since: report.driftSince, objects: countDrifted(report) },
    objects: report.objects,
    digest: report.digest,
    counts: countChanges(report),
    changes: report.changes.map(changeFields),
    encryptedChanges: report.encryptedChanges?.map(({ key, change, at }) => ({
      key,
      change,
      location: locationFields(at),
    })),
    failures: report.failures.map(failureFields),
    errors: allErrors(report).map(problemFields),
    warnings: report.warnings.map(problemFields),
    notices: report.notices.map(problemFields),
  }
  // Every field is always there, so a script need not tell absent from null.
  return `${stringifyJson(plan, 2)}\n`
}

function objectFields({ id, set, at }: ReportedChange | Failure): object {
  const { apiVersion, kind, namespace, name } = id
  return { apiVersion, kind, namespace, name, set, location: locationFields(at) }
}

function changeFields(change: ReportedChange): object {
  const { action, result, unchecked, reason, error, origin, hook, replaces, before, after } = change
  return {
    action,
    ...objectFields(change),
    result,
    readiness: change.readiness,
    origin,
    driftedFields: driftedFieldsOf(change),
    hook,
    replaces,
    highlights: highlightsOf(change),
    unchecked,
    reason,
    notes: [...(change.runsEveryDeploy ? ['runs at every deploy'] : []), ...(change.notes ?? [])],
    notCompared: change.notCompared ?? [],
    error: error && problemFields(error),
    before: replaces === undefined ? before : undefined,
    after,
  }
}

function driftedFieldsOf(change: ReportedChange): object[] {
  if (!hasDrifted(change)) return []
  const fields = changedFields(change).flatMap(({ name, drift }) => (drift ? [[name, drift] as const] : []))
  return Array.from(new Map(fields), ([path, { manager, time }]) => ({ path, manager, time }))
}

function failureFields(failure: Failure): object {
  const { status, causes, events } = failure
  const logs = failure.logs.map(({ pod, container, text }) => ({ pod, container, text }))
  return { ...objectFields(failure), status, causes, events, logs }
}

function problemFields({ message, at, set, hint }: Problem): object {
  return { message, location: locationFields(at), set, hint }
}

function locationFields(at: Location | undefined): object | undefined {
  return at && { file: at.file, line: at.line, column: at.column }
}

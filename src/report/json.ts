import type { Change, Failure } from '../cluster/model.js'
import type { Location, Problem } from '../core/problems.js'
import { stringifyJson } from '../core/json.js'
import { highlightsOf } from './diff/highlights.js'
import { hasDiff } from './entries.js'
import type { Report } from './model.js'
import { allErrors, countChanges, hasChanges, hasFailed, verdict } from './summary.js'

/** Raised when a field goes or changes its meaning. docs/review.md describes the format. */
const FORMAT_VERSION = 1

/** The plan file. Fields are copied by name, so that a change to our own types cannot alter the format. */
export function jsonPlan(report: Report): string {
  const { comparedWith, filter } = report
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
    objects: report.objects,
    digest: report.digest,
    counts: countChanges(report),
    changes: report.changes.map(changeFields),
    failures: report.failures.map(failureFields),
    errors: allErrors(report).map(problemFields),
    warnings: report.warnings.map(problemFields),
    notices: report.notices.map(problemFields),
  }
  // Every field is always there, so a script need not tell absent from null.
  return `${stringifyJson(plan, 2)}\n`
}

function objectFields({ id, set, at }: Change | Failure): object {
  const { apiVersion, kind, namespace, name } = id
  return { apiVersion, kind, namespace, name, set, location: locationFields(at) }
}

function changeFields(change: Change): object {
  const { action, result, unchecked, reason, error, before, after } = change
  return {
    action,
    ...objectFields(change),
    result,
    highlights: hasDiff(change) ? highlightsOf(change) : [],
    unchecked,
    reason,
    error: error && problemFields(error),
    before,
    after,
  }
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

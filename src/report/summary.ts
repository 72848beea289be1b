import type { Action, Failure } from '../cluster/model.js'
import { commandNeeds } from '../core/commands.js'
import type { Problem } from '../core/problems.js'
import { formatCount, plural } from '../core/wording.js'
import { describeId } from '../kubernetes/identity.js'
import type { Report, ReportedChange } from './model.js'
import { hasDrifted, isFailed, isLeftUndone, isPartlyCompared, onlyRenders, tally, writes } from './states.js'

export interface Counts {
  readonly created: number
  readonly updated: number
  readonly deleted: number
  readonly unchanged: number
  readonly errors: number
  readonly unknown: number
}

/** What a run that writes has really done, or what any other run would do. A chart's hooks are no changes. */
export function countChanges(report: Report): Counts {
  const counted = report.changes.filter((change) => change.hook === undefined && !isLeftUndone(change, report))
  const count = (...actions: Action[]): number =>
    counted.filter((change) => actions.includes(isPartlyCompared(change) ? 'unknown' : change.action)).length
  return {
    created: count('create'),
    updated: count('update', 'recreate'),
    deleted: count('delete'),
    unchanged: count('unchanged'),
    errors: allErrors(report).length,
    unknown: count('unknown'),
  }
}

/** Nothing when the run did not look for drift. */
export function countDrifted({ driftSince, changes }: Report): number | undefined {
  return driftSince === undefined ? undefined : changes.filter((each) => hasDrifted(each) && !each.isReplaced).length
}

export function hasChanges(report: Report): boolean {
  const { created, updated, deleted } = countChanges(report)
  return created + updated + deleted + countUnreadChanges(report) > 0
}

/** How many encrypted values change with an effect that is not known, because there was no key. */
export function countUnreadChanges({ encryptedChanges = [], hasUndecrypted }: Report): number {
  return hasUndecrypted ? encryptedChanges.length : 0
}

export function hasFailed({ errors, failures, changes, rollback, cancelled = false }: Report): boolean {
  return errors.length > 0 || failures.length > 0 || changes.some(isFailed) || rollback !== undefined || cancelled
}

export function hasRollbackFailed({ rollback }: Report): boolean {
  return rollback !== undefined && rollback.errors.length + rollback.failures.length > 0
}

/** Whether a rollback restored something, and all that it set out to restore is back and ready. */
export function isRolledBack(report: Report): boolean {
  return report.changes.some(({ result }) => result === 'rolled-back') && !hasRollbackFailed(report)
}

export function allErrors(report: Report): Problem[] {
  const { errors = [], failures = [] } = report.rollback ?? {}
  return [
    ...errorsBeforeWaiting(report),
    ...report.failures.map((failure) => failureProblem(failure, 'is not ready')),
    ...errors,
    ...failures.map((failure) => failureProblem(failure, NOT_READY_AGAIN)),
  ]
}

export const NOT_READY_AGAIN = 'is not ready after the rollback'

/** The errors of the deploy itself but its rollout failures, which reports show with their diagnosis. */
export function errorsBeforeWaiting({ errors, changes }: Report): Problem[] {
  return [...errors, ...changes.filter(isFailed).map(changeProblem)]
}

function changeProblem({ id, set, at, error = { message: 'failed' } }: ReportedChange): Problem {
  const message = error.code === 'names-its-object' ? error.message : `${describeId(id)}: ${error.message}`
  return { ...error, message, at: error.at ?? at, set: error.set ?? set }
}

function failureProblem({ id, set, at, status, causes }: Failure, words: string): Problem {
  return { message: [`${describeId(id)} ${words}: ${status}`, ...causes].join('\n'), at, set }
}

/** The whole run in one line, which holds no text of the user's. */
export function verdict(report: Report): string {
  const { command, objects } = report
  const isDryRun = report.dryRun && commandNeeds(report).writes
  const name = isDryRun ? `Dry run of ${command}` : command.charAt(0).toUpperCase() + command.slice(1)
  if (report.cancelled) return `${name} cancelled${remainsOf(report, ': ')}`
  if (hasFailed(report)) return `${name} failed: ${faultsOf(report)}${remainsOf(report, '; ')}`
  if (report.skippedFor !== undefined) return `${name} skipped: a later commit is already deployed; nothing was changed`
  if (onlyRenders(report))
    return `${commandNeeds(report).checks ? 'Validated' : 'Rendered'} ${plural(objects, 'object')}`
  const changes = tally(report.changes, report)
  const unread = countUnreadChanges(report)
  if (commandNeeds(report).isReview)
    return changes || (unread > 0 ? `${plural(unread, 'encrypted value')} to change` : 'No changes')
  if (isDryRun) return `${name}: ${changes || 'no changes'}`
  return `${name} succeeded: ${changes || 'no changes'}${readinessPart(report)}`
}

/** "all ready" is said only when that was seen, and of pods that have this deploy's configuration. */
function readinessPart({ command, waited, changes }: Report): string {
  const unseen = changes.filter(({ readiness = 'ready' }) => readiness !== 'ready').length
  if (unseen > 0) return `; ${formatCount(unseen)} not checked`
  const isAllNew = !changes.some(({ keepsOldPods }) => keepsOldPods)
  return waited && isAllNew && !commandNeeds({ command }).removes ? '; all ready' : ''
}

function faultsOf(report: Report): string {
  const errors = errorsBeforeWaiting(report).length
  const faults = [
    errors > 0 && plural(errors, 'error'),
    report.failures.length > 0 && `${plural(report.failures.length, 'object')} not ready`,
    hasRollbackFailed(report) && 'and the rollback failed too',
  ]
  return faults.filter(Boolean).join(', ')
}

/** What a run that ended early did and did not do. */
function remainsOf(report: Report, separator: string): string {
  const isUntouched =
    writes(report) && report.changes.every(({ result }) => (result ?? 'not-attempted') === 'not-attempted')
  const changes = isUntouched ? 'nothing was changed' : tally(report.changes, report)
  return changes && separator + changes
}

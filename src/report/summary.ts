import type { Action, Change, Failure } from '../cluster/model.js'
import type { Problem } from '../core/problems.js'
import { describeId } from '../manifests/identity.js'
import type { Report } from './model.js'
import { formatCount, plural } from './text.js'

export interface Counts {
  readonly created: number
  readonly updated: number
  readonly deleted: number
  readonly unchanged: number
  readonly errors: number
  readonly unknown: number
}

/** The actions that alter the cluster, each with its past tense. */
const DONE = { create: 'created', update: 'updated', recreate: 'recreated', delete: 'deleted' } as const
type Write = keyof typeof DONE

function isWrite(action: Action): action is Write {
  return Object.hasOwn(DONE, action)
}

export function onlyRenders({ command }: Report): boolean {
  return command === 'template' || command === 'validate'
}

/** Whether the run set out to alter the cluster, rather than to say what it would do. */
export function writes(report: Report): boolean {
  return !onlyRenders(report) && report.command !== 'diff' && !report.dryRun
}

/** What a run that writes has really done, or what any other run would do. */
export function countChanges(report: Report): Counts {
  const count = (...actions: Action[]): number =>
    report.changes.filter((change) => actions.includes(change.action) && !isLeftUndone(change, report)).length
  return {
    created: count('create'),
    updated: count('update', 'recreate'),
    deleted: count('delete'),
    unchanged: count('unchanged'),
    errors: allErrors(report).length,
    unknown: count('unknown'),
  }
}

export function isLeftUndone({ action, result }: Change, report: Report): boolean {
  return writes(report) && isWrite(action) && result !== 'done'
}

export function isFailed({ action, result }: Change): boolean {
  return action === 'error' || result === 'failed'
}

export function hasChanges(report: Report): boolean {
  const { created, updated, deleted } = countChanges(report)
  return created + updated + deleted > 0
}

export function hasFailed({ errors, failures, changes }: Report): boolean {
  return errors.length > 0 || failures.length > 0 || changes.some(isFailed)
}

export function allErrors(report: Report): Problem[] {
  return [...errorsBeforeWaiting(report), ...report.failures.map(failureProblem)]
}

/** All errors but the rollout failures, which reports show with their diagnosis. */
export function errorsBeforeWaiting({ errors, changes }: Report): Problem[] {
  return [...errors, ...changes.filter(isFailed).map(changeProblem)]
}

function changeProblem({ id, set, at, error = { message: 'failed' } }: Change): Problem {
  const name = describeId(id)
  const message = error.message.includes(name) ? error.message : `${name}: ${error.message}`
  return { ...error, message, at: error.at ?? at, set: error.set ?? set }
}

function failureProblem({ id, set, at, status, causes }: Failure): Problem {
  return { message: [`${describeId(id)} is not ready: ${status}`, ...causes].join('\n'), at, set }
}

/** A word or two for what happens, or happened, to an object: `update`, `updated`, `not updated`. */
export function stateOf(change: Change, report: Report): string {
  const { action, result } = change
  if (result === 'failed') return 'failed'
  if (action === 'unknown') return result === 'done' ? 'applied' : 'not compared'
  if (!isWrite(action) || !writes(report)) return action
  return result === 'done' ? DONE[action] : `not ${DONE[action]}`
}

/** `1 to create, 2 to update`, or `1 created, 2 not updated`. Errors and unchanged objects are left to the caller. */
export function tally(changes: readonly Change[], report: Report): string {
  const counts = new Map<string, number>()
  const order: Action[] = ['create', 'update', 'recreate', 'delete', 'unknown']
  for (const undone of [false, true]) {
    for (const action of order) {
      for (const change of changes) {
        if (change.action !== action || isFailed(change) || isLeftUndone(change, report) !== undone) continue
        const state = stateOf(change, report)
        const words = state === action ? `to ${state}` : state
        counts.set(words, (counts.get(words) ?? 0) + 1)
      }
    }
  }
  return Array.from(counts, ([words, count]) => `${formatCount(count)} ${words}`).join(', ')
}

/** The whole run in one line, which holds no text of the user's. */
export function verdict(report: Report): string {
  if (hasFailed(report)) return failedVerdict(report)
  const { command, objects } = report
  if (onlyRenders(report)) return `${command === 'template' ? 'Rendered' : 'Validated'} ${plural(objects, 'object')}`
  const changes = tally(report.changes, report)
  if (command === 'diff') return changes || 'No changes'
  if (report.dryRun) return `Dry run of ${command}: ${changes || 'no changes'}`
  const ready = report.waited && command !== 'delete' ? '; all ready' : ''
  return `${capitalised(command)} succeeded: ${changes || 'no changes'}${ready}`
}

function failedVerdict(report: Report): string {
  const { command, failures } = report
  const errors = errorsBeforeWaiting(report).length
  const faults = [
    errors > 0 && plural(errors, 'error'),
    failures.length > 0 && `${plural(failures.length, 'object')} not ready`,
  ]
  const untouched = writes(report) && !report.changes.some(({ result }) => result === 'done' || result === 'failed')
  const changes = untouched ? 'nothing was changed' : tally(report.changes, report)
  const name = report.dryRun && command !== 'diff' && !onlyRenders(report) ? `Dry run of ${command}` : command
  return `${capitalised(name)} failed: ${faults.filter(Boolean).join(', ')}${changes && `; ${changes}`}`
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

import type { Failure } from '../cluster/model.js'
import { formatLocation } from '../core/problems.js'
import { clip, linesOf, listSome, oneLine, plural, visible } from '../core/wording.js'
import { describeId } from '../kubernetes/identity.js'
import { diffLines } from '../review/diff/hunks.js'
import { aftermathOf } from './aftermath.js'
import { listChanges, hasDiff, isOnlyDrift, UNCHECKED_MARK, uncheckedByReason } from './entries.js'
import { captionsFor } from './fields.js'
import type { Report } from './model.js'
import type { Concern, ListedChange } from './priority.js'
import { type Colour, type Paint, painter, type TerminalSettings } from './problem.js'
import { writes } from './states.js'
import { countDrifted, hasFailed, NOT_READY_AGAIN, verdict } from './summary.js'

const MAX_HIGHLIGHTS = 4
const CONCERN_COLOURS: Record<Concern, Colour> = {
  failed: 'red',
  delete: 'red',
  recreate: 'yellow',
  restored: 'cyan',
  undone: 'dim',
  unknown: 'yellow',
  update: 'yellow',
  create: 'green',
  hook: 'cyan',
  unchanged: 'dim',
}
const SIGN_COLOURS: Partial<Record<string, Colour>> = { '-': 'red', '+': 'green', '!': 'yellow', '@': 'cyan' }

/** Diffs, results, diagnoses and, last, the verdict, with no newline at the end. Problems are not in it. */
export function terminalReport(report: Report, settings: TerminalSettings): string {
  const paint = painter(settings)
  const entries = listChanges(report)
  const list = (some: readonly ListedChange[]): string =>
    some
      .map((entry) => entryText(entry, report, paint))
      .join('\n')
      .trimEnd()
  const drift = list(entries.filter(isOnlyDrift))
  const sections = [
    list(entries.filter((entry) => !isOnlyDrift(entry))),
    encryptedText(report, paint),
    drift && `${paint('bold', 'Applying would also undo this:')}\n\n${drift}`,
    ...report.failures.map((failure) => diagnosis(failure, 'is not ready', paint)),
    ...(report.rollback?.failures ?? []).map((failure) => diagnosis(failure, NOT_READY_AGAIN, paint)),
    [...reservations(report), ...aftermathOf(report, oneLine)].join('\n'),
    paint(hasFailed(report) ? 'red' : 'bold', verdict(report)),
  ]
  return sections.filter((section) => section !== '').join('\n\n')
}

function entryText(
  { change, concern, state, fields, highlights, notes }: ListedChange,
  report: Report,
  paint: Paint,
): string {
  const source = [change.set, change.at && formatLocation(change.at)].filter(Boolean).join(', ')
  const heading = [
    `${paint(CONCERN_COLOURS[concern], state)} ${paint('bold', oneLine(describeId(change.id)))}`,
    highlights.length > 0 ? `: ${listSome(highlights, MAX_HIGHLIGHTS, (text) => oneLine(clip(text, 200)))}` : '',
    source && paint('dim', ` (${oneLine(source)})`),
  ]
  // The whole text of every new object would bury a deploy's outcome.
  const isShown = !writes(report) || concern === 'update' || concern === 'recreate' || change.action === 'error'
  const diff = isShown && hasDiff(change) ? diffLines(change, captionsFor(fields)) : []
  const lines = [
    heading.join(''),
    ...notes.map((note) => paint('dim', `  (${oneLine(note)})`)),
    ...diff.map((line) => paint(SIGN_COLOURS[line.charAt(0)], line)),
  ]
  return lines.join('\n') + (diff.length > 0 ? '\n' : '')
}

function encryptedText({ encryptedChanges = [] }: Report, paint: Paint): string {
  const lines = encryptedChanges.map(
    ({ key, change, at }) => `  ${oneLine(`${key} ${change} in ${formatLocation(at)}`)}`,
  )
  return lines.length === 0 ? '' : [paint('bold', 'Encrypted values that change:'), ...lines].join('\n')
}

/** What the verdict leaves out: drift, and unchecked objects for which no entry gives the reason. */
function reservations(report: Report): string[] {
  const drifted = countDrifted(report) ?? 0
  const unchecked = [...uncheckedByReason(report)].flatMap(([reason = '', changes]) => {
    const isListed = changes.some(({ action }) => action !== 'unchanged')
    if (isListed && changes.length === 1) return []
    return `${isListed ? `${UNCHECKED_MARK} ` : ''}${plural(changes.length, 'object')} not checked by the server: ${oneLine(reason)}`
  })
  return [
    ...unchecked,
    ...(drifted > 0 ? [`${plural(drifted, 'object')} drifted from ${report.driftSince?.slice(0, 7)}`] : []),
  ]
}

function diagnosis({ id, status, causes, events, logs }: Failure, words: string, paint: Paint): string {
  const list = (title: string, texts: readonly string[]): string[] =>
    texts.length === 0
      ? []
      : [`  ${paint('bold', `${oneLine(title)}:`)}`, ...texts.flatMap(linesOf).map((line) => `    ${visible(line)}`)]
  return [
    `${paint('red', `${oneLine(describeId(id))} ${words}`)}: ${oneLine(status)}`,
    ...list('Cause', causes),
    ...list('Warning events', events),
    ...logs.flatMap(({ pod, container, text }) => list(`Last log lines of ${pod}, container ${container}`, [text])),
  ].join('\n')
}

import type { Failure } from '../cluster/model.js'
import { formatLocation } from '../core/problems.js'
import { describeId } from '../manifests/identity.js'
import { painter, type Colour, type Paint, type TerminalSettings } from './colour.js'
import { diffLines } from './diff/hunks.js'
import { entriesOf, hasDiff, type Concern, type Entry } from './entries.js'
import type { Report } from './model.js'
import { hasFailed, verdict, writes } from './summary.js'
import { clip, linesOf, listSome, oneLine, visible } from './text.js'

const MOST_HIGHLIGHTS = 4
const CONCERN_COLOURS: Record<Concern, Colour> = {
  failed: 'red',
  delete: 'red',
  recreate: 'yellow',
  undone: 'dim',
  unknown: 'yellow',
  update: 'yellow',
  create: 'green',
}
const SIGN_COLOURS: Partial<Record<string, Colour>> = { '-': 'red', '+': 'green', '!': 'yellow', '@': 'cyan' }

/** Diffs, results, diagnoses and, last, the verdict, with no newline at the end. Errors and warnings are not in it. */
export function terminalReport(report: Report, settings: TerminalSettings): string {
  const paint = painter(settings)
  const entries = entriesOf(report).map((entry) => entryText(entry, report, paint))
  const sections = [
    entries.join('\n').trimEnd(),
    ...report.failures.map((failure) => diagnosis(failure, paint)),
    paint(hasFailed(report) ? 'red' : 'bold', verdict(report)),
  ]
  return sections.filter((section) => section !== '').join('\n\n')
}

function entryText({ change, concern, state, highlights, notes }: Entry, report: Report, paint: Paint): string {
  const origin = [change.set, change.at && formatLocation(change.at)].filter(Boolean).join(', ')
  const heading = [
    `${paint(CONCERN_COLOURS[concern], state)} ${paint('bold', oneLine(describeId(change.id)))}`,
    highlights.length > 0 ? `: ${listSome(highlights, MOST_HIGHLIGHTS, (text) => oneLine(clip(text, 200)))}` : '',
    origin && paint('dim', ` (${oneLine(origin)})`),
  ]
  // The whole text of every new object would bury a deploy's outcome.
  const shown = hasDiff(change) && (!writes(report) || concern === 'update' || concern === 'recreate')
  const diff = shown ? diffLines(change).map((line) => paint(SIGN_COLOURS[line.charAt(0)], line)) : []
  const lines = [heading.join(''), ...notes.map((note) => paint('dim', `  (${oneLine(note)})`)), ...diff]
  return lines.join('\n') + (diff.length > 0 ? '\n' : '')
}

function diagnosis({ id, status, causes, events, logs }: Failure, paint: Paint): string {
  const list = (title: string, texts: readonly string[]): string[] =>
    texts.length === 0
      ? []
      : [`  ${paint('bold', `${oneLine(title)}:`)}`, ...texts.flatMap(linesOf).map((line) => `    ${visible(line)}`)]
  return [
    `${paint('red', `${oneLine(describeId(id))} is not ready`)}: ${oneLine(status)}`,
    ...list('Cause', causes),
    ...list('Warning events', events),
    ...logs.flatMap(({ pod, container, text }) => list(`Last log lines of ${pod}, container ${container}`, [text])),
  ].join('\n')
}

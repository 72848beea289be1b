import type { Failure } from '../../cluster/model.js'
import { formatLocation, type Location, type Problem } from '../../core/problems.js'
import { clip, linesOf, plural } from '../../core/wording.js'
import { describeId } from '../../kubernetes/identity.js'
import { quoteSource } from '../problem.js'
import { errorsBeforeWaiting, NOT_READY_AGAIN } from '../summary.js'
import { sizeInBytes, FRAME_BYTES, joinBlocks, NO_ROOM, NO_SECTION, type Section, takeFitting } from './budget.js'
import { code, fence, folded, link, prose } from './escape.js'
import { ICONS, type View } from './view.js'

const MAX_MESSAGE_LENGTH = 2000
const MAX_LINE_LENGTH = 400
const MAX_LINES = 30
const MAX_CAUSES = 5
const MAX_EVENTS = 10
const MAX_LOGS = 4
/** Problems beyond this many are folded. */
const MAX_OPEN_PROBLEMS = 5

/** The run's errors and the objects that did not become ready, followed by those of its rollback. */
export function errors(view: View, maxBytes: number): Section {
  const { failures, rollback = { errors: [], failures: [] } } = view.report
  const faults = [...errorsBeforeWaiting(view.report), ...failures, ...rollback.errors, ...rollback.failures]
  const wordsFor = (failure: Failure): string => (failures.includes(failure) ? 'is not ready' : NOT_READY_AGAIN)
  return section(faults, 'error', maxBytes, (fault) =>
    'status' in fault ? diagnosis(fault, wordsFor(fault), view) : problem(fault, ICONS.failed, view),
  )
}

export function warnings(view: View, maxBytes: number): Section {
  return section(view.report.warnings, 'warning', maxBytes, (warning) => problem(warning, '⚠️', view))
}

export function notices(view: View, maxBytes: number): Section {
  return section(view.report.notices, 'notice', maxBytes, (notice) => problem(notice, 'ℹ️', view))
}

/** The first paragraph of an item says what is wrong. The others go when the item would take more than its share. */
type Paragraphs = readonly [string, ...(string | false)[]]

function section<T>(items: readonly T[], noun: string, maxBytes: number, render: (item: T) => Paragraphs): Section {
  if (items.length === 0) return NO_SECTION
  const room = maxBytes - FRAME_BYTES
  if (room < 0) return NO_ROOM
  let cut = false
  const blocks = takeFitting(items, room, (item) => {
    const [headline, ...others] = render(item)
    const details = others.flatMap((paragraph) => paragraph || [])
    const kept = takeFitting(
      details,
      room / Math.min(items.length, MAX_OPEN_PROBLEMS) - sizeInBytes(headline) - 2,
      String,
    )
    cut ||= kept.length < details.length
    return joinBlocks([headline, ...kept])
  })
  const rest = blocks.slice(MAX_OPEN_PROBLEMS)
  const dropped = items.length - blocks.length
  const text = joinBlocks([
    ...blocks.slice(0, MAX_OPEN_PROBLEMS),
    rest.length > 0 && folded(plural(rest.length, `more ${noun}`), joinBlocks(rest)),
    dropped > 0 && `_Not shown: ${plural(dropped, noun)}._`,
  ])
  return { text, shortened: cut || dropped > 0 }
}

function problem({ message, at, set, hint }: Problem, icon: string, view: View): Paragraphs {
  const [first = '', ...rest] = linesOf(message)
  const [advice = '', ...example] = linesOf(hint ?? '')
  const place = placeOf(at, set, view)
  return [
    `${icon} ${place && `${place}<br>`}${prose(first, MAX_MESSAGE_LENGTH)}`,
    block([...rest.slice(0, MAX_LINES), ...(rest.length > MAX_LINES ? ['…'] : []), ...(at ? quoteSource(at) : [])]),
    hint !== undefined && `💡 ${prose(advice, MAX_MESSAGE_LENGTH)}`,
    block(example.slice(0, MAX_LINES)),
  ]
}

function placeOf(at: Location | undefined, set: string | undefined, { urlOf }: View): string {
  const file = at && link(code(formatLocation(at), MAX_LINE_LENGTH), urlOf(at))
  return [file, set !== undefined && `set ${code(set)}`].filter(Boolean).join(' in ')
}

function diagnosis({ id, set, at, status, causes, events, logs }: Failure, words: string, view: View): Paragraphs {
  const place = placeOf(at, set, view)
  return [
    joinBlocks([
      `${ICONS.failed} ${code(describeId(id))} **${words}:** ${prose(status, MAX_LINE_LENGTH)}${place && `<br>${place}`}`,
      causes
        .slice(0, MAX_CAUSES)
        .map((cause) => `- **Cause:** ${prose(cause, MAX_LINE_LENGTH)}`)
        .join('\n'),
    ]),
    events.length > 0 && `Warning events:\n\n${block(events.flatMap(linesOf).slice(-MAX_EVENTS))}`,
    ...logs.slice(0, MAX_LOGS).map(({ pod, container, text }) => {
      const lines = linesOf(text).slice(-MAX_LINES)
      return `Last log lines of ${code(pod)}, container ${code(container)}:\n\n${block(lines)}`
    }),
  ]
}

function block(lines: readonly string[]): string {
  if (lines.length === 0) return ''
  return fence(
    lines.map((line) => clip(line, MAX_LINE_LENGTH)),
    'text',
  )
}

import { dig } from '../../core/json.js'
import { formatCount, listSome, plural } from '../../core/wording.js'
import { describeId } from '../../kubernetes/identity.js'
import { holdsData } from '../../kubernetes/kinds.js'
import { aftermathOf } from '../aftermath.js'
import { isOnlyDrift, UNCHECKED_MARK, uncheckedByReason } from '../entries.js'
import type { Report } from '../model.js'
import type { ListedChange } from '../priority.js'
import { isLeftUndone, writes } from '../states.js'
import { countChanges, countDrifted, countUnreadChanges, hasFailed, verdict } from '../summary.js'
import { joinBlocks } from './budget.js'
import { code, prose } from './escape.js'
import { gravestOf, ICONS, type View } from './view.js'

const MAX_NAMED = 3
const MAX_REASON_LENGTH = 160

export function title(view: View): string {
  return `### ${iconOf(view)} ${verdict(view.report)}${view.label === undefined ? '' : ` · ${code(view.label)}`}`
}

function iconOf({ report, entries }: View): string {
  if (report.cancelled) return '🛑'
  if (hasFailed(report)) return ICONS.failed
  if (report.skippedFor !== undefined) return '⏭️'
  const concern = gravestOf(entries) ?? (countUnreadChanges(report) > 0 ? 'update' : 'unchanged')
  return writes(report) || concern === 'hook' || concern === 'unchanged' ? '✅' : ICONS[concern]
}

/** What a reviewer reads in five seconds: the verdict, what it is about, and what could hurt. */
export function heading(view: View): string {
  const aftermath = aftermathOf(view.report, code)
  return joinBlocks([
    title(view),
    scope(view),
    caution(view),
    aftermath.length > 0 && `> [!IMPORTANT]\n> ${aftermath.join('\n>\n> ')}`,
  ])
}

export function driftHeading({ report, entries }: View): string | undefined {
  if (!countDrifted(report)) return undefined
  const base = `the base commit ${code(report.driftSince?.slice(0, 7) ?? '')}`
  return joinBlocks([
    entries.every(isOnlyDrift) &&
      countUnreadChanges(report) === 0 &&
      'None of these changes comes from this pull request.',
    '#### The merge would also undo this',
    `Here the cluster differs from ${base}, so it was edited by hand or an earlier merge was never deployed.`,
  ])
}

function scope(view: View): string {
  const { report } = view
  const { include, exclude, selector } = report.filter
  const { unchanged } = countChanges(report)
  const drifted = countDrifted(report) ?? 0
  const names = (sets: readonly string[]): string => listSome(sets, MAX_NAMED, (set) => code(set, 60))
  const parts = [
    `${code(report.clusterFile)}${target(report)}`,
    include.length > 0 && `only ${names(include)}`,
    exclude.length > 0 && `without ${names(exclude)}`,
    selector !== undefined && `selector ${code(selector)}`,
    unchanged > 0 && `${plural(unchanged, 'object')} unchanged`,
    drifted > 0 && `**${formatCount(drifted)} drifted**`,
    unchecked(view),
    report.warnings.length > 0 && `**${plural(report.warnings.length, 'warning')}**`,
    report.notices.length > 0 && plural(report.notices.length, 'notice'),
  ]
  return parts.filter(Boolean).join(' · ')
}

/** A reason that several objects share stands here, and not in each of their rows. */
function unchecked({ report, entries }: View): string | undefined {
  const byReason = [...uncheckedByReason(report)]
  const count = byReason.reduce((sum, [, changes]) => sum + changes.length, 0)
  if (count === 0) return undefined
  const reasons = byReason
    .filter(([, changes]) => changes.length > 1 || changes[0]?.action === 'unchanged')
    .map(([reason = '']) => reason)
  const mark = entries.some(({ isMarked }) => isMarked) ? UNCHECKED_MARK : ''
  const why = listSome(reasons, MAX_NAMED, (reason) => prose(reason, MAX_REASON_LENGTH), '; ')
  return `**${formatCount(count)} not checked by the server**${mark}${why && ` (${why})`}`
}

function target(report: Report): string {
  const { comparedWith, context } = report
  if (comparedWith === undefined) return context ? ` for ${code(context)}` : ''
  if (comparedWith.kind === 'cluster') {
    return ` ${writes(report) ? 'on' : 'compared with'} the cluster ${code(comparedWith.context)}`
  }
  const base = `the base commit ${code(comparedWith.commit.slice(0, 7))}`
  const compared = comparedWith.rendered
    ? `compared with ${base}, not with the cluster`
    : `shown as all new, because **${base} does not render**`
  return `${context ? ` for ${code(context)},` : ''} ${compared}`
}

function caution({ report, entries }: View): string | undefined {
  const names = (some: readonly ListedChange[]): string =>
    listSome(
      some.map(({ change }) => describeId(change.id)),
      MAX_NAMED,
      code,
    )
  const takesData = ({ change }: ListedChange): boolean => holdsData(change.id)
  const inEffect = entries.filter(({ change }) => change.hook === undefined && !isLeftUndone(change, report))
  const deleted = inEffect
    .filter(({ change }) => change.action === 'delete')
    .sort((a, b) => Number(takesData(b)) - Number(takesData(a)))
  const recreated = inEffect.filter(({ change }) => change.action === 'recreate' && !change.runsAgain)
  const stopped = inEffect.filter(scalesToZero)
  const [deletes, recreates, scales] = writes(report)
    ? ['Deleted', 'recreated', 'Scaled']
    : ['Deletes', 'recreates', 'Scales']
  const removal =
    report.comparedWith?.kind === 'base'
      ? `**No longer rendered:** ${names(deleted)}. Only \`prune\` deletes from the cluster.`
      : `**${deletes}** ${names(deleted)}.${deleted.some(takesData) ? ' A namespace, CRD or volume takes all it holds with it.' : ''}`
  const sentences = [
    deleted.length > 0 && removal,
    recreated.length > 0 && `**${deletes} and ${recreates}** ${names(recreated)}.`,
    stopped.length > 0 && `**${scales} to zero** ${names(stopped)}.`,
  ].filter(Boolean)
  return sentences.length === 0 ? undefined : `> [!CAUTION]\n> ${sentences.join(' ')}`
}

function scalesToZero({ change: { action, before, after } }: ListedChange): boolean {
  return action === 'update' && dig(after, 'spec', 'replicas') === 0 && dig(before, 'spec', 'replicas') !== 0
}

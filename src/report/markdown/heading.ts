import { holdsData } from '../../cluster/definitions.js'
import type { Action } from '../../cluster/model.js'
import { groupBy } from '../../core/group.js'
import { describeId, type ObjectId } from '../../manifests/identity.js'
import type { Entry } from '../entries.js'
import type { Report } from '../model.js'
import { countChanges, hasFailed, isLeftUndone, verdict, writes } from '../summary.js'
import { formatCount, listSome, plural } from '../text.js'
import { joinBlocks } from './budget.js'
import { code } from './escape.js'
import { ICONS, type View } from './view.js'

const MOST_NAMED = 3

export function title({ report, entries }: View): string {
  // Entries come gravest first, but creations and updates are mixed.
  const gravest = entries[0]?.concern === 'create' ? entries.find(({ concern }) => concern === 'update') : undefined
  const concern = (gravest ?? entries[0])?.concern
  const icon = hasFailed(report) ? ICONS.failed : concern === undefined || writes(report) ? '✅' : ICONS[concern]
  return `### ${icon} ${verdict(report)}`
}

/** What a reviewer reads in five seconds: the verdict, what it is about, and what could hurt. */
export function heading(view: View): string {
  return joinBlocks([title(view), scope(view.report), caution(view)])
}

function scope(report: Report): string {
  const { include, exclude, selector } = report.filter
  const { unchanged } = countChanges(report)
  const unchecked = writes(report) ? 0 : report.changes.filter((change) => change.unchecked !== undefined).length
  const names = (sets: readonly string[]): string => listSome(sets, MOST_NAMED, (set) => code(set, 60))
  const parts = [
    `${code(report.clusterFile)}${target(report)}`,
    include.length > 0 && `only ${names(include)}`,
    exclude.length > 0 && `without ${names(exclude)}`,
    selector !== undefined && `selector ${code(selector)}`,
    unchanged > 0 && `${plural(unchanged, 'object')} unchanged`,
    unchecked > 0 && `**${formatCount(unchecked)} not checked by the server**`,
    report.warnings.length > 0 && `**${plural(report.warnings.length, 'warning')}**`,
    report.notices.length > 0 && plural(report.notices.length, 'notice'),
  ]
  return parts.filter(Boolean).join(' · ')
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

function caution({ report }: View): string | undefined {
  const having = (action: Action): ObjectId[] =>
    report.changes.filter((change) => change.action === action && !isLeftUndone(change, report)).map(({ id }) => id)
  const names = (ids: readonly ObjectId[]): string => listSome(ids.map(describeId), MOST_NAMED, code)
  const deleted = having('delete').sort((a, b) => Number(holdsData(b)) - Number(holdsData(a)))
  // A migration Job is recreated by every release, and a warning that always shows is not read.
  const recreated = having('recreate').filter(({ kind }) => kind !== 'Job')
  const [deletes, recreates] = writes(report) ? ['Deleted', 'recreated'] : ['Deletes', 'recreates']
  const removal =
    report.comparedWith?.kind === 'base'
      ? `**No longer rendered:** ${names(deleted)}. Only \`prune\` deletes from the cluster.`
      : `**${deletes}** ${names(deleted)}.${deleted.some(holdsData) ? ' A namespace, CRD or volume takes all it holds with it.' : ''}`
  const sentences = [
    deleted.length > 0 && removal,
    recreated.length > 0 && `**${deletes} and ${recreates}** ${names(recreated)}.`,
  ].filter(Boolean)
  return sentences.length === 0 ? undefined : `> [!CAUTION]\n> ${sentences.join(' ')}`
}

/** What a long table says over and over: one value that many sets share has changed. */
export function commonEdits(entries: readonly Entry[]): string | undefined {
  const edits = entries.flatMap(({ change, highlights }) => (change.action === 'create' ? [] : highlights))
  const common = Array.from(groupBy(edits, String), ([edit, same]) => ({ edit, count: same.length }))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_NAMED)
    .map(({ edit, count }) => `${code(edit)} in ${formatCount(count)} objects`)
  return common.length === 0 ? undefined : `Most common: ${common.join(', ')}.`
}

import { describeId } from '../../manifests/identity.js'
import type { Entry } from '../entries.js'
import type { Report } from '../model.js'
import { countChanges, hasFailed, isLeftUndone, onlyRenders, verdict, writes } from '../summary.js'
import { formatCount, listSome, plural } from '../text.js'
import { joinBlocks } from './budget.js'
import { code } from './escape.js'
import { groupBy, ICONS, type View } from './view.js'

const MOST_NAMED = 3
/** Deleting one of these takes more with it than the diff shows. */
const HOLDERS = ['Namespace', 'CustomResourceDefinition', 'PersistentVolume', 'PersistentVolumeClaim']

export function title({ report, entries }: View): string {
  // Entries come gravest first, but creations and updates are mixed.
  const gravest = entries[0]?.concern === 'create' ? entries.find(({ concern }) => concern === 'update') : undefined
  const concern = (gravest ?? entries[0])?.concern
  const icon = hasFailed(report) ? ICONS.failed : concern === undefined || writes(report) ? '✅' : ICONS[concern]
  return `### ${icon} ${verdict(report)}`
}

/** What a reviewer reads in five seconds: the verdict, what it is about, and what could hurt. */
export function heading(view: View): string {
  return joinBlocks([title(view), scope(view.report), caution(view), limitsOfCheck(view)])
}

function scope(report: Report): string {
  const { include, exclude, selector } = report.filter
  const { unchanged } = countChanges(report)
  const names = (sets: readonly string[]): string => listSome(sets, MOST_NAMED, (set) => code(set, 60))
  const parts = [
    `${code(report.clusterFile)}${target(report)}`,
    include.length > 0 && `only ${names(include)}`,
    exclude.length > 0 && `without ${names(exclude)}`,
    selector !== undefined && `selector ${code(selector)}`,
    unchanged > 0 && `${plural(unchanged, 'object')} unchanged`,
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
  const compared = comparedWith.rendered ? `compared with ${base}, not with the cluster` : `not compared with ${base}`
  return `${context ? ` for ${code(context)},` : ''} ${compared}`
}

function caution({ report, entries }: View): string | undefined {
  const having = (action: string): Entry[] =>
    entries.filter(({ change }) => change.action === action && !isLeftUndone(change, report))
  const [deleted, recreated] = [having('delete'), having('recreate')]
  const holds = ({ change }: Entry): boolean => HOLDERS.includes(change.id.kind)
  const holders = deleted.filter(holds)
  const names = (some: readonly Entry[]): string =>
    listSome(
      some.map(({ change }) => describeId(change.id)),
      MOST_NAMED,
      code,
    )
  const [deletes, recreates] = writes(report) ? ['Deleted', 'recreated'] : ['Deletes', 'recreates']
  const gone = `${names([...holders, ...deleted.filter((entry) => !holds(entry))])}.`
  const removal =
    report.comparedWith?.kind === 'base'
      ? `**No longer rendered:** ${gone} Only \`prune\` deletes from the cluster.`
      : `**${deletes}** ${gone}${holders.length > 0 ? ' A namespace, CRD or volume takes all it holds with it.' : ''}`
  return alert(deleted.length > 0 ? 'CAUTION' : 'WARNING', [
    deleted.length > 0 && removal,
    recreated.length > 0 && `**${deletes} and ${recreates}** ${names(recreated)}.`,
  ])
}

function limitsOfCheck({ report, entries }: View): string | undefined {
  if (onlyRenders(report) || writes(report)) return undefined
  const { comparedWith } = report
  const unchecked = entries.filter(({ change }) => change.unchecked !== undefined).length
  return alert('NOTE', [
    comparedWith?.kind === 'base' &&
      !comparedWith.rendered &&
      'The base commit does not render, so every object is shown as new.',
    unchecked > 0 && `The server could not check ${plural(unchecked, 'object')} in advance, and may yet refuse one.`,
  ])
}

function alert(kind: string, lines: readonly (string | false)[]): string | undefined {
  const said = lines.filter(Boolean)
  return said.length === 0 ? undefined : `> [!${kind}]\n> ${said.join('\n>\n> ')}`
}

/** What a long table says over and over: one value that many sets share has changed. */
export function commonEdits(entries: readonly Entry[]): string | undefined {
  const edits = entries.flatMap(({ change, highlights }) => (change.action === 'create' ? [] : highlights))
  const common = groupBy(edits, String)
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_NAMED)
    .map((same) => `${code(same[0])} in ${formatCount(same.length)} objects`)
  return common.length === 0 ? undefined : `Most common: ${common.join(', ')}.`
}

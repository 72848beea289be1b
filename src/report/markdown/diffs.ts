import { formatLocation } from '../../core/problems.js'
import { formatCount, listSome, plural } from '../../core/wording.js'
import { describeId } from '../../kubernetes/identity.js'
import { diffLines } from '../../review/diff/hunks.js'
import { hasDiff } from '../entries.js'
import { captionsFor, type ChangedField } from '../fields.js'
import { isImportant, isSchema, type ListedChange, priorityOf } from '../priority.js'
import { sizeInBytes, FRAME_BYTES, joinBlocks, NO_ROOM, NO_SECTION, type Section } from './budget.js'
import { code, fence, folded, htmlCode } from './escape.js'
import type { Listing, Row, SharedChange } from './listing.js'
import { ICONS, type View } from './view.js'

/** Diffs beyond this many go together into one outer `<details>`. */
const MAX_TOP_LEVEL_DIFFS = 12
const MAX_DROPPED_NAMED = 4
const MAX_NAME_LENGTH = 80
/** A diff that needs more than this share of the room loses its priority, or it would crowd out many others. */
const LARGE_SHARE = 1 / 3

/** The folded diff of one object, or of a change that many share. */
interface Diff {
  readonly name: string
  readonly priority: number
  readonly text: string
  readonly bytes: number
}

const byPriority = (a: Diff, b: Diff): number => a.priority - b.priority

/** The diffs of a listing, in the order to show them. `isListedHere` tells in which listing an object has its diff. */
export function diffsOf({ rows, shared }: Listing, view: View, isListedHere: (entry: ListedChange) => boolean): Diff[] {
  const hasOwnDiff = ({ entry, sharedFields }: Row): boolean =>
    isListedHere(entry) && hasDiff(entry.change) && (sharedFields.size === 0 || sharedFields.size < entry.fields.length)
  const diffs = [...shared.map(sharedDiff), ...rows.filter(hasOwnDiff).map((row) => objectDiff(row, view))]
  return shared.length === 0 ? diffs : diffs.sort(byPriority)
}

/** The diffs that fit. A diff is never cut: half of one would mislead. */
export function diffSection(diffs: readonly Diff[], maxBytes: number): Section {
  if (diffs.length === 0) return NO_SECTION
  const names = (some: readonly Diff[]): string[] => some.map(({ name }) => code(name, MAX_NAME_LENGTH))
  const longest = names(diffs).sort((a, b) => sizeInBytes(b) - sizeInBytes(a))
  const room = maxBytes - FRAME_BYTES - sizeInBytes(listSome(longest, MAX_DROPPED_NAMED))
  if (room < 0) return NO_ROOM
  const chosen = choose(diffs, room)
  const blocks = diffs.filter((diff) => chosen.has(diff)).map(({ text }) => text)
  const dropped = diffs.filter((diff) => !chosen.has(diff))
  const rest = blocks.length > MAX_TOP_LEVEL_DIFFS + 1 ? blocks.splice(MAX_TOP_LEVEL_DIFFS) : []
  const text = joinBlocks([
    ...blocks,
    rest.length > 0 && folded(plural(rest.length, 'more diff'), joinBlocks(rest)),
    dropped.length > 0 &&
      `_Not shown: ${formatCount(dropped.length)} of ${plural(diffs.length, 'diff')}:_ ${listSome(names(dropped), MAX_DROPPED_NAMED)}`,
  ])
  return { text, shortened: dropped.length > 0 }
}

/** Room goes to the important diffs in their order, then to the others from the smallest up, and last to schemas. */
function choose(diffs: readonly Diff[], room: number): Set<Diff> {
  const goesFirst = ({ priority, bytes }: Diff): boolean => isImportant(priority) && bytes <= room * LARGE_SHARE
  const others = diffs
    .filter((diff) => !goesFirst(diff))
    .sort((a, b) => Number(isSchema(a.priority)) - Number(isSchema(b.priority)) || a.bytes - b.bytes)
  const chosen = new Set<Diff>()
  let left = room
  for (const diff of [...diffs.filter(goesFirst).sort(byPriority), ...others]) {
    if (diff.bytes > left) continue
    chosen.add(diff)
    left -= diff.bytes
  }
  return chosen
}

function objectDiff({ entry, sharedFields }: Row, { urlOf }: View): Diff {
  const { id, at } = entry.change
  const name = describeId(id)
  const source = at && htmlCode(formatLocation(at), urlOf(at))
  return foldedDiff(entry, (field) => !sharedFields.has(field), { name, title: htmlCode(name), source })
}

function sharedDiff({ entries, example: { entry, fields } }: SharedChange): Diff {
  const name = `the same change in ${plural(entries.length, 'object')}`
  const title = `<b>The same change in ${plural(entries.length, 'object')}</b>, shown only here, as in ${htmlCode(describeId(entry.change.id))}`
  const shown = new Set(fields)
  return foldedDiff(entry, (field) => shown.has(field), { name, title })
}

function foldedDiff(
  entry: ListedChange,
  isShown: (field: ChangedField) => boolean,
  { name, title, source }: { name: string; title: string; source?: string },
): Diff {
  const lines = diffLines(entry.change, captionsFor(entry.fields, isShown))
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length
  const [added, removed] = [count('+'), count('-')]
  const lead = [
    ICONS[entry.concern],
    title,
    added > 0 && `+${formatCount(added)}`,
    removed > 0 && `−${formatCount(removed)}`,
  ]
  const summary = [lead.filter(Boolean).join(' '), source].filter(Boolean).join(' · ')
  const text = folded(summary, lines.length > 0 ? fence(lines, 'diff') : 'No value changes.')
  return { name, priority: priorityOf(entry), text, bytes: sizeInBytes(text) + 2 }
}

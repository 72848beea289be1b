import { formatLocation } from '../../core/problems.js'
import { describeId } from '../../manifests/identity.js'
import { diffLines } from '../diff/hunks.js'
import { CONCERNS, hasDiff, type Entry } from '../entries.js'
import { formatCount, plural } from '../text.js'
import { FRAME_BYTES, joinBlocks, NO_SECTION, takeFitting, type Section } from './budget.js'
import { fence, folded, htmlCode } from './escape.js'
import { ICONS, type View } from './view.js'

/** A longer list of folds is itself folded. */
const OPEN_FOLDS = 12

/** A folded diff for each object that fits. A diff is never cut: half of one would mislead. */
export function diffs(view: View, maxBytes: number): Section {
  const entries = view.entries
    .filter(({ change }) => hasDiff(change))
    .sort((a, b) => CONCERNS.indexOf(a.concern) - CONCERNS.indexOf(b.concern))
  if (entries.length === 0) return NO_SECTION
  if (maxBytes < FRAME_BYTES) return { text: '', shortened: true }
  const blocks = takeFitting(entries, maxBytes - FRAME_BYTES, (entry) => foldedDiff(entry, view))
  const dropped = entries.length - blocks.length
  const text = joinBlocks([
    blocks.length > OPEN_FOLDS ? folded(plural(blocks.length, 'diff'), joinBlocks(blocks)) : joinBlocks(blocks),
    dropped > 0 && `_Not shown: ${formatCount(dropped)} of ${plural(entries.length, 'diff')}._`,
  ])
  return { text, shortened: dropped > 0 }
}

function foldedDiff({ change, concern }: Entry, { urlOf }: View): string {
  const lines = diffLines(change)
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length
  const [added, removed] = [count('+'), count('-')]
  const summary = [
    `${ICONS[concern]} ${htmlCode(describeId(change.id))}`,
    added > 0 && `+${formatCount(added)}`,
    removed > 0 && `−${formatCount(removed)}`,
    change.at && `· ${htmlCode(formatLocation(change.at), urlOf(change.at))}`,
  ]
  const body = lines.length > 0 ? fence(lines, 'diff') : 'No value changes.'
  return folded(summary.filter(Boolean).join(' '), body)
}

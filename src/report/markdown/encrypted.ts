import { formatLocation } from '../../core/problems.js'
import { plural } from '../../core/wording.js'
import { FRAME_BYTES, joinBlocks, NO_ROOM, NO_SECTION, type Section, takeLeading } from './budget.js'
import { code, folded, link } from './escape.js'
import type { View } from './view.js'

/** A list of more keys than this is folded. */
const MAX_OPEN_KEYS = 10

/** The keys of encrypted files whose ciphertext differs from the base's. */
export function encryptedChanges(
  { report: { encryptedChanges: changes = [] }, urlOf }: View,
  maxBytes: number,
): Section {
  if (changes.length === 0) return NO_SECTION
  if (maxBytes < FRAME_BYTES) return NO_ROOM
  const lines = takeLeading(
    changes,
    maxBytes - FRAME_BYTES,
    ({ key, change, at }) => `- ${code(key)} ${change} in ${link(code(formatLocation(at)), urlOf(at))}`,
  )
  const dropped = changes.length - lines.length
  const list = lines.join('\n')
  const text = joinBlocks([
    '**Encrypted values that change**',
    lines.length > MAX_OPEN_KEYS ? folded(plural(lines.length, 'key'), list) : list,
    dropped > 0 && `_Not shown: ${plural(dropped, 'key')}._`,
  ])
  return { text, shortened: dropped > 0 }
}

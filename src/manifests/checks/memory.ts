import { exceedsHeap, HEAP_BYTES } from '../../core/heap.js'
import { LIMITS } from '../../core/limits.js'
import { rethrowIfBug, UserError } from '../../core/problems.js'
import type { RenderedFile } from '../../templates/model.js'
import { splitDocuments } from '../../yaml/documents.js'

// These costs were measured with `validate`. They cover the rendered text, its copy in the objects, and the garbage.
const BYTES_PER_CHARACTER = 3.2
const BYTES_PER_VALUE = 200
/** No value is shorter than `1,`. */
const MAX_BYTES_PER_CHARACTER = BYTES_PER_VALUE / 2 + 2 * BYTES_PER_CHARACTER
/** V8 stores a text with one such character in two bytes for each. */
const WIDE_CHARACTER = /[^\0-\xff]/
/** `: |`, `- >-` at the end of a line */
const BLOCK_HEADER = /[:-] [|>][-+\d]*$/

/** Throws if the objects of `files` would not fit the heap `copies` times. */
export function checkMemory(files: readonly RenderedFile[], copies: number): void {
  let room = HEAP_BYTES / copies
  if (files.reduce((length, { text }) => length + text.length, 0) * MAX_BYTES_PER_CHARACTER < room) return
  let documents = 0
  for (const { text, at, set } of files) {
    room -= text.length * BYTES_PER_CHARACTER * (WIDE_CHARACTER.test(text) ? 2 : 1)
    for (const document of documentsOf(text)) {
      // The parser stops at this limit too, and names it.
      if (++documents > LIMITS.documents) return
      room -= countValues(document, room / BYTES_PER_VALUE) * BYTES_PER_VALUE
      if (room >= 0) continue
      throw new UserError([
        { ...exceedsHeap('The rendered objects', 'Select fewer sets for one run'), at, set: set.name },
      ])
    }
  }
}

function* documentsOf(text: string): Generator<string> {
  try {
    for (const piece of splitDocuments(text, '')) yield piece.text
  } catch (error: unknown) {
    // The parser reports this error later.
    rethrowIfBug(error)
  }
}

/** An estimate, up to `max`: one for each line outside block scalars, and in JSON one for each comma. */
function countValues(text: string, max: number): number {
  let count = 0
  const separator = /^\s*\{/.test(text) ? ',' : '\n'
  let blockIndent = Infinity
  for (let start = 0, end = text.indexOf(separator); end >= 0 && count <= max; end = text.indexOf(separator, start)) {
    let indent = 0
    while (text[start + indent] === ' ') indent++
    if (indent <= blockIndent && start + indent < end) {
      count++
      blockIndent = BLOCK_HEADER.test(text.slice(Math.max(start, end - 6), end)) ? indent : Infinity
    }
    start = end + 1
  }
  return count
}

/** What a section may need beyond its blocks: a heading, a fold, and a line that says what was left out. */
export const FRAME_BYTES = 300

/** After so many blocks in a row that are too large, the room is taken to be full. */
const MOST_MISSES = 100

export function bytesOf(text: string): number {
  return Buffer.byteLength(text)
}

export function joinBlocks(blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n')
}

/** Renders the items that fit in `maxBytes`, each whole, in order. One that is too large does not stop the next. */
export function takeFitting<T>(items: readonly T[], maxBytes: number, render: (item: T) => string): string[] {
  const blocks: string[] = []
  let room = maxBytes
  let misses = 0
  for (const item of items) {
    if (misses === MOST_MISSES) break
    const block = render(item)
    const size = bytesOf(block) + 2
    misses = size > room ? misses + 1 : 0
    if (misses > 0) continue
    blocks.push(block)
    room -= size
  }
  return blocks
}

/** The first blocks that fit in `maxBytes`, with none skipped. */
export function takeLeading<T>(items: readonly T[], maxBytes: number, render: (item: T) => string): string[] {
  const blocks: string[] = []
  let room = maxBytes
  for (const item of items) {
    const block = render(item)
    room -= bytesOf(block) + 2
    if (room < 0) break
    blocks.push(block)
  }
  return blocks
}

/** A part of the report that was made to fit. */
export interface Section {
  readonly text: string
  readonly shortened: boolean
}

export const NO_SECTION: Section = { text: '', shortened: false }

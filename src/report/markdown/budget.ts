/** What a section may need beyond its blocks: a heading, a fold, and a line that says what was left out. */
export const FRAME_BYTES = 300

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
  for (const item of items) {
    if (room <= 0) break
    const block = render(item)
    const size = bytesOf(block) + 2
    if (size > room) continue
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

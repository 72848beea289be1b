/** What a section may need beyond its blocks: a heading, a fold, and a line that says what was left out. */
export const FRAME_BYTES = 300

/** After this many blocks in a row that do not fit, `takeFitting` stops rendering more. */
const MAX_MISSES = 100

export function sizeInBytes(text: string): number {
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
    if (misses === MAX_MISSES) break
    const block = render(item)
    const size = sizeInBytes(block) + 2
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
    room -= sizeInBytes(block) + 2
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
export const NO_ROOM: Section = { text: '', shortened: true }

/** A section that competes for the room of a report. */
export interface Claim {
  readonly render: (maxBytes: number) => Section
  /** The share of the room that is reserved for this section. The shares of all claims add up to 1 at most. */
  readonly first: number
  /** The share of the unused room that the section may take in the second pass. By default, all of it. */
  readonly ofRest?: number
}

/** Renders each section in its reserved share, and then hands out the unused room in the order of `claims`. */
export function fitSections(claims: readonly Claim[], room: number): Map<Claim, Section> {
  const sizeOf = (section?: Section): number => (section?.text ? sizeInBytes(section.text) + 2 : 0)
  const sections = new Map(claims.map((claim) => [claim, claim.render(room * claim.first - 2)]))
  for (const claim of claims) {
    const left = [...sections.values()].reduce((rest, section) => rest - sizeOf(section), room)
    const grown = claim.render(sizeOf(sections.get(claim)) + left * (claim.ofRest ?? 1) - 2)
    if (grown.text !== '') sections.set(claim, grown)
  }
  return sections
}

import { align } from '../../core/align.js'
import type { Step } from '../../core/field-paths.js'
import { isObject, type Json, type JsonObject, own } from '../../core/json.js'
import { pairItems } from '../../kubernetes/lists.js'
import { blockOf, showDifference, trimCommonEnds, inlineYaml } from './scalars.js'

/** `!` marks a list item that moved. */
type Sign = ' ' | '-' | '+' | '!'

export interface Line {
  readonly sign: Sign
  readonly text: string
  /** The path of the value that the line shows. */
  readonly path: readonly Step[]
  /** The path of the map, list or multi-line text that holds the line. */
  readonly within: readonly Step[]
}

/** Both objects as one YAML-like text, with a sign on each line that differs. */
export function compareObjects(before?: JsonObject, after?: JsonObject): Line[] {
  const writer = new DiffWriter()
  writer.fields(before, after, [], '')
  return writer.lines
}

const FIRST_IN_OBJECT = ['apiVersion', 'kind', 'metadata']
const FIRST_BELOW = ['name', 'namespace']

/** Where a value stands. `lead` is its key with the colon, or a list item's dash. */
interface Slot {
  readonly path: readonly Step[]
  readonly indent: string
  readonly lead: string
}

class DiffWriter {
  readonly lines: Line[] = []

  fields(before: JsonObject | undefined, after: JsonObject | undefined, path: readonly Step[], indent: string): void {
    const keys = new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})])
    const first = (path.length === 0 ? FIRST_IN_OBJECT : FIRST_BELOW).filter((key) => keys.delete(key))
    for (const key of [...first, ...[...keys].sort()]) {
      const slot = { path: [...path, { label: key }], indent, lead: `${inlineYaml(key)}:` }
      this.value(own(before, key), own(after, key), slot)
    }
  }

  private items(before: Json[] | undefined, after: Json[] | undefined, path: readonly Step[], indent: string): void {
    for (const pair of pairItems(before ?? [], after ?? [])) {
      const slot = { path: [...path, { label: pair.label, isItem: true }], indent, lead: '-' }
      if (pair.moved) this.add('!', `${indent}# moved from position ${pair.moved.from} to ${pair.moved.to}`, path)
      this.value(pair.before, pair.after, slot)
    }
  }

  private value(before: Json | undefined, after: Json | undefined, slot: Slot): void {
    if (before !== undefined && after !== undefined && !isComparable(before, after)) {
      this.value(before, undefined, slot)
      this.value(undefined, after, slot)
      return
    }
    const sign = before === undefined ? '+' : after === undefined ? '-' : ' '
    const shape = shapeOf(after) === 'text' ? 'text' : shapeOf(before ?? after)
    const inner = `${slot.indent}  `
    const start = this.lines.length
    if (shape === 'map') {
      this.addAt(slot, sign)
      this.fields(only(before, isObject), only(after, isObject), slot.path, inner)
      if (slot.lead === '-') this.joinDash(start, slot.indent)
    } else if (shape === 'list') {
      this.addAt(slot, sign)
      this.items(only(before, Array.isArray), only(after, Array.isArray), slot.path, inner)
    } else if (shape === 'text') {
      this.text(only(before, isText), only(after, isText), slot)
    } else {
      const [old, now] = [before, after].map((value) => (value === undefined ? undefined : inlineYaml(value)))
      this.line(old, now, slot)
    }
  }

  private text(before: string | undefined, after: string | undefined, slot: Slot): void {
    const [old, now] = [before, after].map((text) => (text === undefined ? undefined : blockOf(text)))
    const [oldLines, newLines] = [old?.lines ?? [], now?.lines ?? []]
    const add = (sign: Sign, line = ''): void => this.add(sign, `${slot.indent}  ${line}`, slot.path)
    this.line(old?.header, now?.header, slot)
    for (const { removed, added, kept } of align(oldLines, newLines)) {
      if (removed.length + added.length > 0) {
        const pick = (indexes: readonly number[], lines: string[]): string[] => indexes.map((i) => lines[i] ?? '')
        const [minus, plus] = showDifference(pick(removed, oldLines), pick(added, newLines))
        for (const line of minus) add('-', line)
        for (const line of plus) add('+', line)
      }
      if (kept) add(' ', newLines[kept[1]])
    }
  }

  private line(before: string | undefined, after: string | undefined, slot: Slot): void {
    if (before === after) return this.addAt(slot, ' ', after)
    const [old, now] = before === undefined || after === undefined ? [before, after] : trimCommonEnds(before, after)
    if (old !== undefined) this.addAt(slot, '-', old)
    if (now !== undefined) this.addAt(slot, '+', now)
  }

  /** Puts an item's first field on the line of its dash, unless that would make the item look added or removed. */
  private joinDash(start: number, indent: string): void {
    const [dash, first] = this.lines.slice(start, start + 2)
    if (dash === undefined || dash.sign !== first?.sign) return
    this.lines.splice(start, 2, { ...dash, text: `${indent}- ${first.text.slice(indent.length + 2)}` })
  }

  private addAt({ path, indent, lead }: Slot, sign: Sign, value?: string): void {
    this.add(sign, `${indent}${lead}${value === undefined ? '' : ` ${value}`}`, path, path.slice(0, -1))
  }

  private add(sign: Sign, text: string, path: readonly Step[], within = path): void {
    this.lines.push({ sign, text, path, within })
  }
}

/** An empty map or list is written on one line, as a scalar is. */
function shapeOf(value: Json | undefined): 'map' | 'list' | 'text' | 'scalar' {
  if (Array.isArray(value)) return value.length > 0 ? 'list' : 'scalar'
  if (isObject(value)) return Object.keys(value).length > 0 ? 'map' : 'scalar'
  return isText(value) && value.includes('\n') ? 'text' : 'scalar'
}

function isComparable(before: Json, after: Json): boolean {
  return shapeOf(before) === shapeOf(after) || (isText(before) && isText(after))
}

function isText(value: Json | undefined): value is string {
  return typeof value === 'string'
}

function only<T extends Json>(value: Json | undefined, is: (value: Json | undefined) => value is T): T | undefined {
  return is(value) ? value : undefined
}

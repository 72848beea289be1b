import type { Data, DataMap, Path } from '../core/data.js'
import { UserError } from '../core/problems.js'
import { lineAt, withoutMark } from '../core/text.js'
import { Converter, type YamlSettings } from './converter.js'
import { FullParser } from './full-parser.js'
import { parseQuickly } from './quick-parser.js'
import type { Node, Pair, Tree } from './tree.js'

export interface YamlDocument {
  readonly value: Data
  /** The line of the key or item at `path`, or of the nearest one above it that exists. */
  readonly lineOf: (path: Path) => number
  /** The line of a key in one of the document's maps. */
  readonly lineOfKey: (map: DataMap, key: string) => number | undefined
  /** How the scalar at `path` is written, without quotes. */
  readonly spellingOf: (path: Path) => string | undefined
  /** Whether the value at `path` has an anchor on it or inside it. */
  readonly holdsAnchor: (path: Path) => boolean
}

/** A control character other than a tab or a line break, or a byte that is not UTF-8. */
const UNREADABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]/u

/** Reads one document as kubectl does. No error quotes the text: it may hold secrets. */
export function readYaml(source: string, settings: YamlSettings): YamlDocument {
  return documentOf(parseYaml(source, settings), settings, source.length)
}

/** Parses one document to its syntax tree, for callers that need to know how a value was written. */
export function parseYaml(source: string, { file, holdsValues }: YamlSettings): Tree {
  const text = withoutMark(source).replace(/\r\n?/g, '\n')
  checkCharacters(text, file)
  const library = new FullParser(file, holdsValues)
  return parseQuickly(text, file, library) ?? library.document(text)
}

/** Converts a syntax tree to data. `textLength` bounds how far its aliases may expand. */
export function documentOf({ root, extraLine }: Tree, settings: YamlSettings, textLength: number): YamlDocument {
  const { file, warn } = settings
  const converter = new Converter(settings, textLength)
  const value = converter.convert(root, 0, '')
  if (extraLine !== undefined) {
    const at = { file, line: extraLine }
    if (settings.onlyDocument) {
      const hint = 'Separate documents with a "---" line, not with "...".'
      throw new UserError('A second YAML document starts here, which kubectl would drop in silence', { at, hint })
    }
    warn?.({ message: 'Only the first YAML document is read; this one is ignored', at })
  }

  const find = (path: Path): { line: number; node?: Node } => {
    let found = { line: root.line, node: root }
    let current: Data | undefined = value
    for (const step of path) {
      let pair: Pair | undefined
      if (current instanceof Map) {
        pair = converter.origins.maps.get(current)?.get(String(step))
        current = current.get(String(step))
      } else if (Array.isArray(current)) {
        const item = converter.origins.lists.get(current)?.[Number(step)]
        pair = item && { key: item, value: item }
        current = current[Number(step)]
      }
      if (pair === undefined) return { line: found.line }
      found = { line: pair.key.line, node: pair.value }
    }
    return found
  }
  const spellingOf = (path: Path): string | undefined => {
    const { node } = find(path)
    return node?.kind === 'scalar' ? node.text : undefined
  }
  return {
    value,
    lineOf: (path) => find(path).line,
    lineOfKey: (map, key) => converter.origins.maps.get(map)?.get(key)?.key.line,
    spellingOf,
    holdsAnchor: (path) => holdsAnchor(find(path).node),
  }
}

function checkCharacters(text: string, file: string): void {
  const offset = text.search(UNREADABLE)
  if (offset < 0) return
  const cause = text.charCodeAt(offset) < 0x20 ? 'a control character' : 'bytes that are not UTF-8'
  throw new UserError(`Invalid YAML: this line holds ${cause}`, {
    at: { file, line: lineAt(text, offset) },
    hint: 'Binary data belongs in YAML as base64.',
  })
}

function holdsAnchor(node: Node | undefined): boolean {
  if (node?.anchor !== undefined) return true
  if (node?.kind === 'map') return node.pairs.some(({ value }) => holdsAnchor(value))
  return node?.kind === 'list' && node.items.some(holdsAnchor)
}

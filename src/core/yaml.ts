import { isAlias, isMap, isScalar, type ParsedNode, type Scalar as ScalarNode, type YAMLMap, type YAMLSeq } from 'yaml'
import type { Data, DataMap, Path } from './data.js'
import { LIMITS } from './limits.js'
import { UserError, type Location, type Warn } from './problems.js'
import { lineAt, withoutMark } from './text.js'
import { plainScalar, taggedScalar } from './yaml-scalars.js'
import { nestingError, parseTree, YamlLimitError, type YamlTree } from './yaml-syntax.js'

export interface YamlSettings {
  readonly file: string
  /** Hears of what kubectl passes over in silence, such as a repeated key. */
  readonly warn?: Warn
  /** Whether to warn of a number like 1.10 too. Only a value that a template may print needs its spelling. */
  readonly warnOfSpelling?: boolean
}

export interface YamlDocument {
  readonly value: Data
  /** The line of the key or item at `path`, or of the nearest one above it that exists. */
  lineOf(path: Path): number
  /** How the number or boolean at `path` was written, if that is not how it prints. */
  spellingOf(path: Path): string | undefined
  /** Whether the value at `path` has an anchor on it or inside it. */
  holdsAnchor(path: Path): boolean
}

// Aliases are shared here, but whoever prints or walks a value pays for each copy. kubectl stops at a hundredfold.
const ALIAS_VALUES = { free: 1000, perCharacter: 100, most: 2_000_000 }
const CHARACTERS_PER_VALUE = 32
const UNREADABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]/u

/** Reads one document as kubectl does. No error quotes the text: it may hold secrets. */
export function readYaml(source: string, settings: YamlSettings): YamlDocument {
  const { file, warn } = settings
  const text = withoutMark(source).replace(/\r\n?/g, '\n')
  checkCharacters(text, file)
  const tree = parseTree(text, file)
  const { free, perCharacter, most } = ALIAS_VALUES
  const converter = new Converter(tree, settings, Math.min(most, free + perCharacter * text.length))
  const value = converter.convert(tree.root, 0, '')
  if (tree.extraLine !== undefined) {
    warn?.({ message: 'Only the first YAML document is read; this one is ignored', at: { file, line: tree.extraLine } })
  }
  return documentOf(value, tree.lineAt(tree.root?.range[0] ?? 0), converter.origins)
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

interface Origin {
  readonly line: number
  readonly spelling?: string
  readonly holdsAnchor?: boolean
}
type Origins = Map<Data, Map<string | number, Origin>>

// Apart from the converter, so that a document does not keep the library's tree alive.
function documentOf(value: Data, firstLine: number, origins: Origins): YamlDocument {
  const originOf = (path: Path): Origin => {
    let origin: Origin = { line: firstLine }
    let current: Data | undefined = value
    for (const step of path) {
      const next = origins.get(current ?? null)?.get(step)
      if (next === undefined) return { line: origin.line }
      origin = next
      current = current instanceof Map ? current.get(String(step)) : (current as Data[])[Number(step)]
    }
    return origin
  }
  return {
    value,
    lineOf: (path) => originOf(path).line,
    spellingOf: (path) => originOf(path).spelling,
    holdsAnchor: (path) => originOf(path).holdsAnchor === true,
  }
}

interface Anchor {
  readonly value: Data
  readonly weight: number
  readonly height: number
}

/** Turns the library's nodes into data in one pass. Its own way takes quadratic time over keys and aliases. */
class Converter {
  readonly origins: Origins = new Map()
  /** An anchor whose node has not ended yet is `undefined`. */
  private readonly anchors = new Map<string, Anchor | undefined>()
  private weight = 0
  private aliasWeight = 0
  private deepest = 0
  private lastAnchorOffset = -1

  constructor(
    private readonly tree: YamlTree,
    private readonly settings: YamlSettings,
    private readonly aliasLimit: number,
  ) {}

  /** `key` is the nearest key above the node, for warnings; it is absent for a node that is itself a key. */
  convert(node: ParsedNode | null, depth: number, key?: string): Data {
    if (node === null) return null
    if (isAlias(node)) return this.follow(node, node.source, depth)
    const { anchor } = node
    const { weight, deepest } = this
    if (anchor !== undefined) {
      this.anchors.set(anchor, undefined)
      this.lastAnchorOffset = node.range[0]
    }
    this.deepest = depth
    this.weight++
    let value: Data
    if (isScalar(node)) value = this.scalar(node, key)
    else {
      if (++this.deepest > LIMITS.depth) throw nestingError(this.at(node))
      value = isMap(node) ? this.map(node, depth + 1) : this.list(node, depth + 1, key ?? '')
    }
    if (anchor !== undefined) {
      this.anchors.set(anchor, { value, weight: this.weight - weight, height: this.deepest - depth })
    }
    this.deepest = Math.max(this.deepest, deepest)
    return value
  }

  private follow(node: ParsedNode, name: string, depth: number): Data {
    const anchor = this.anchors.get(name)
    if (anchor === undefined) {
      if (this.anchors.has(name)) throw this.invalid(node, 'an alias stands inside its own anchor')
      throw this.invalid(node, 'an alias names no anchor above it', 'Put a value that starts with "*" in quotes.')
    }
    this.weight += anchor.weight
    this.aliasWeight += anchor.weight
    if (this.aliasWeight > this.aliasLimit) {
      const message = `The YAML aliases expand beyond the limit of ${this.aliasLimit} values for a text of this size`
      throw new YamlLimitError(message, { at: this.at(node) })
    }
    this.deepest = Math.max(this.deepest, depth + anchor.height)
    if (this.deepest > LIMITS.depth) throw nestingError(this.at(node))
    return anchor.value
  }

  private scalar(node: ScalarNode.Parsed, key?: string): Data {
    const { source, tag, type } = node
    this.weight += Math.floor(source.length / CHARACTERS_PER_VALUE)
    const value = tag ? taggedScalar(source, tag) : type === 'PLAIN' ? plainScalar(source) : source
    if (value === undefined) throw this.invalid(node, 'a value does not fit its tag')
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw this.invalid(node, 'Kubernetes has no infinite or undefined numbers', 'Put the value in quotes.')
    }
    const isNumber = typeof value === 'number' || typeof value === 'bigint'
    if (isNumber && !tag && key !== undefined && this.settings.warnOfSpelling) this.checkSpelling(node, value, key)
    return value
  }

  private checkSpelling(node: ScalarNode.Parsed, value: number | bigint, key: string): void {
    const { source } = node
    // A file mode is octal on purpose.
    if (source === String(value) || (/^0o?[0-7]{3,4}$/.test(source) && /mode|perm|mask/i.test(key))) return
    // Anything but a short version number could be a PIN or a password.
    const message = /^\d{1,3}\.\d{1,3}$/.test(source)
      ? `${source} is read as the number ${value}`
      : `The value of ${describeKey(key)} is read as a number, and will not print as it is written`
    this.warn(node, message, 'Put it in quotes to keep its spelling.')
  }

  private list(node: YAMLSeq.Parsed, depth: number, key: string): Data[] {
    const origins = new Map<number, Origin>()
    const list = node.items.map((item, index) => {
      const value = this.convert(item, depth, key)
      origins.set(index, this.origin(item, item, value))
      return value
    })
    this.origins.set(list, origins)
    return list
  }

  private map(node: YAMLMap.Parsed, depth: number): DataMap {
    const map: DataMap = new Map()
    const origins = new Map<string | number, Origin>()
    const written = new Set<string>()
    for (const { key: keyNode, value: valueNode } of node.items) {
      if (isScalar(keyNode) && keyNode.source === '<<' && keyNode.type === 'PLAIN') {
        // kubectl merges where "<<" stands, over the keys above it. Of several maps, the first wins.
        for (const merged of this.mergedMaps(keyNode, this.convert(valueNode, depth - 1, '<<')).toReversed()) {
          for (const [key, origin] of this.origins.get(merged) ?? []) origins.set(key, origin)
          for (const [key, value] of merged) {
            if (written.delete(key))
              this.warn(keyNode, `"<<" overrides ${describeKey(key)} above it`, 'Put "<<" first.')
            map.set(key, value)
          }
        }
        continue
      }
      const key = this.key(keyNode, depth)
      if (written.has(key)) {
        const hint = `It also stands on line ${origins.get(key)?.line}.`
        this.warn(keyNode, `The last value wins, as ${describeKey(key)} is repeated`, hint)
      }
      const value = this.convert(valueNode, depth, key)
      written.add(key)
      map.set(key, value)
      origins.set(key, this.origin(keyNode, valueNode, value))
    }
    this.origins.set(map, origins)
    return map
  }

  private mergedMaps(node: ParsedNode, value: Data): DataMap[] {
    const maps = Array.isArray(value) ? value : [value]
    if (maps.every((map) => map instanceof Map)) return maps
    throw this.invalid(node, '"<<" takes a map or a list of maps')
  }

  private key(node: ParsedNode, depth: number): string {
    const key = this.convert(node, depth)
    if (typeof key === 'object') {
      const hint = 'Put the key in quotes, and also any value that starts with "{{".'
      throw this.invalid(node, `a key is ${key === null ? 'null' : 'a map or a list'}`, hint)
    }
    if (typeof key !== 'string' && isScalar(node) && node.source !== String(key)) {
      const meaning = typeof key === 'boolean' ? `"${key}"` : 'a number, and loses its spelling'
      this.warn(node, `This key is read as ${meaning}`, 'Put it in quotes to keep it as it is written.')
    }
    return String(key)
  }

  private origin(start: ParsedNode, node: ParsedNode | null, value: Data): Origin {
    const line = this.tree.lineAt(start.range[0])
    const spelling = isScalar(node) && value !== null && node.source !== String(value) ? node.source : undefined
    return { line, spelling, holdsAnchor: this.lastAnchorOffset >= start.range[0] }
  }

  private at(node: ParsedNode): Location {
    return { file: this.settings.file, line: this.tree.lineAt(node.range[0]) }
  }

  private warn(node: ParsedNode, message: string, hint: string): void {
    this.settings.warn?.({ message, at: this.at(node), hint })
  }

  private invalid(node: ParsedNode, cause: string, hint?: string): UserError {
    return new UserError(`Invalid YAML: ${cause}`, { at: this.at(node), hint })
  }
}

/** In broken text a piece of a secret may stand where a key should, so only what looks like a name is shown. */
function describeKey(key: string): string {
  return /^[\p{L}_][\p{L}\p{N}_./-]{0,62}$/u.test(key) ? `the key "${key}"` : 'a key'
}

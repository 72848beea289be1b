import type { Data, DataMap } from '../core/data.js'
import { LIMITS } from '../core/limits.js'
import { type Location, type Problem, UserError, type Warn } from '../core/problems.js'
import { plainScalar, taggedScalar } from './scalars.js'
import { type MapNode, nestingError, type Node, type Pair, type ScalarNode, YamlLimitError } from './tree.js'

export interface YamlSettings {
  readonly file: string
  /** Gets a warning for what kubectl accepts in silence, such as a repeated key. */
  readonly warn?: Warn
  /** For a file whose values templates print: a number like 1.10 gets a warning too. */
  readonly holdsValues?: boolean
  /** Makes a second document an error, where it would be a warning. */
  readonly onlyDocument?: boolean
}

// Aliases cost nothing here, but printing or walking a value expands each one. kubectl stops at a hundredfold.
const ALIAS_VALUES = { free: 1000, perCharacter: 100, max: 2_000_000 }
const CHARACTERS_PER_VALUE = 32
const MAX_WARNINGS = 100

interface Anchor {
  readonly value: Data
  readonly weight: number
  readonly height: number
}

/** Turns a tree into data in one pass, as kubectl does. */
export class Converter {
  /** Where each map's entries and each list's items were written. */
  readonly origins = { maps: new Map<DataMap, Map<string, Pair>>(), lists: new Map<Data[], readonly Node[]>() }
  private readonly aliasLimit: number
  /** An anchor whose node has not ended yet is `undefined`. */
  private readonly anchors = new Map<string, Anchor | undefined>()
  private weight = 0
  private aliasWeight = 0
  private deepest = 0
  private warnings = 0

  constructor(
    private readonly settings: YamlSettings,
    textLength: number,
  ) {
    this.aliasLimit = Math.min(ALIAS_VALUES.max, ALIAS_VALUES.free + ALIAS_VALUES.perCharacter * textLength)
  }

  /** `key` is the nearest key above the node, for warnings; it is absent for a node that is itself a key. */
  convert(node: Node, depth: number, key?: string): Data {
    if (node.kind === 'alias') return this.follow(node, node.name, depth)
    const { anchor } = node
    const { weight, deepest } = this
    if (anchor !== undefined) this.anchors.set(anchor, undefined)
    this.deepest = depth
    this.weight++
    let value: Data
    if (node.kind === 'scalar') value = this.scalar(node, key)
    else {
      if (++this.deepest > LIMITS.depth) throw nestingError(this.at(node))
      value = node.kind === 'map' ? this.map(node, depth + 1) : this.list(node.items, depth + 1, key ?? '')
    }
    if (anchor !== undefined) {
      this.anchors.set(anchor, { value, weight: this.weight - weight, height: this.deepest - depth })
    }
    this.deepest = Math.max(this.deepest, deepest)
    return value
  }

  private follow(node: Node, name: string, depth: number): Data {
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

  private scalar(node: ScalarNode, key?: string): Data {
    const { text, tag, plain } = node
    this.weight += Math.floor(text.length / CHARACTERS_PER_VALUE)
    const value = tag ? taggedScalar(text, tag) : plain ? plainScalar(text) : text
    if (value === undefined) throw this.invalid(node, 'a value does not fit its tag')
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw this.invalid(node, 'Kubernetes has no infinite or undefined numbers', 'Put the value in quotes.')
    }
    const isNumber = typeof value === 'number' || typeof value === 'bigint'
    if (isNumber && !tag && key !== undefined && this.settings.holdsValues) this.checkSpelling(node, value, key)
    return value
  }

  private checkSpelling(node: ScalarNode, value: number | bigint, key: string): void {
    const { text } = node
    // A file mode is octal on purpose.
    if (text === String(value) || (/^0o?[0-7]{3,4}$/.test(text) && /mode|perm|mask/i.test(key))) return
    // Anything but a short version number could be a PIN or a password.
    const message = /^\d{1,3}\.\d{1,3}$/.test(text)
      ? `${text} is read as the number ${value}`
      : `The value of ${describeKey(key)} is read as a number, and will not print as it is written`
    this.warn(node, message, 'Put it in quotes to keep its spelling.')
  }

  private list(items: readonly Node[], depth: number, key: string): Data[] {
    const list = items.map((item) => this.convert(item, depth, key))
    this.origins.lists.set(list, items)
    return list
  }

  private map({ pairs }: MapNode, depth: number): DataMap {
    const map: DataMap = new Map()
    const origins = new Map<string, Pair>()
    let merged: Set<string> | undefined
    for (const pair of pairs) {
      const { key: keyNode } = pair
      if (keyNode.kind === 'scalar' && keyNode.text === '<<' && keyNode.plain) {
        merged ??= new Set()
        // kubectl merges where "<<" stands, over the keys above it. Of several maps, the first wins.
        for (const other of this.mergedMaps(keyNode, this.convert(pair.value, depth - 1, '<<')).toReversed()) {
          for (const [key, origin] of this.origins.maps.get(other) ?? []) {
            if (map.has(key) && !merged.has(key)) {
              this.warn(keyNode, `"<<" overrides ${describeKey(key)} above it`, 'Put "<<" first.')
            }
            merged.add(key)
            map.set(key, other.get(key) ?? null)
            origins.set(key, origin)
          }
        }
        continue
      }
      const key = this.key(keyNode, depth)
      if (map.has(key) && !merged?.delete(key)) {
        const hint = `It also stands on line ${origins.get(key)?.key.line}.`
        this.warn(keyNode, `The last value wins, as ${describeKey(key)} is repeated`, hint, 'repeated-key')
      }
      map.set(key, this.convert(pair.value, depth, key))
      origins.set(key, pair)
    }
    this.origins.maps.set(map, origins)
    return map
  }

  private mergedMaps(node: Node, value: Data): DataMap[] {
    const maps = Array.isArray(value) ? value : [value]
    if (maps.every((map) => map instanceof Map)) return maps
    throw this.invalid(node, '"<<" takes a map or a list of maps')
  }

  private key(node: Node, depth: number): string {
    const key = this.convert(node, depth)
    if (typeof key === 'object') {
      const hint = 'Put the key in quotes, and also any value that starts with "{{".'
      throw this.invalid(node, `a key is ${key === null ? 'null' : 'a map or a list'}`, hint)
    }
    if (typeof key !== 'string' && node.kind === 'scalar' && node.text !== String(key)) {
      const meaning = typeof key === 'boolean' ? `"${key}"` : 'a number, and loses its spelling'
      this.warn(node, `This key is read as ${meaning}`, 'Put it in quotes to keep it as it is written.')
    }
    if (typeof key === 'string' && key.startsWith('\u00a0')) {
      this.warn(node, 'This key starts with a no-break space, which does not indent it', 'Use ordinary spaces.')
    }
    return String(key)
  }

  private at(node: Node): Location {
    return { file: this.settings.file, line: node.line }
  }

  private warn(node: Node, message: string, hint: string, code?: Problem['code']): void {
    const at = this.at(node)
    if (++this.warnings <= MAX_WARNINGS) this.settings.warn?.({ message, at, hint, code })
    else if (this.warnings === MAX_WARNINGS + 1) {
      this.settings.warn?.({ message: `Warnings beyond the first ${MAX_WARNINGS} in this file are not shown`, at })
    }
  }

  private invalid(node: Node, cause: string, hint?: string): UserError {
    return new UserError(`Invalid YAML: ${cause}`, { at: this.at(node), hint })
  }
}

/** In broken text a piece of a secret may stand where a key should, so only what looks like a name is shown. */
function describeKey(key: string): string {
  return /^[\p{L}_][\p{L}\p{N}_./-]{0,62}$/u.test(key) ? `the key "${key}"` : 'a key'
}

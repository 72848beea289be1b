import { compareBytes } from '../core/bytes.js'
import type { Data, DataMap, Path } from '../core/data.js'
import type { Location, Problem, Warn } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import type { YamlDocument } from '../yaml/read.js'

/** No file system has longer paths. The limit saves memory, as each set repeats its groups' names and paths. */
export const MAX_TEXT_LENGTH = 4096

export interface Reading {
  readonly document: YamlDocument
  readonly file: string
  readonly warn: Warn
  /** Faults are collected, so that one run reports them all. */
  readonly fail: (problem: Problem) => void
}

export interface Item {
  readonly value: Data
  readonly path: Path
  readonly at: Location
}

export function kindOf(value: Data): string {
  if (value instanceof Map) return 'a map'
  if (Array.isArray(value)) return 'a list'
  if (value === null) return 'empty'
  return typeof value === 'string' ? 'text' : typeof value === 'boolean' ? 'a boolean' : 'a number'
}

export interface FieldAdvice<Name> {
  /** Fields that Kontemplate lacks. A key for anchors that resembles one, such as `ops`, is not taken for a typo. */
  readonly added?: readonly Name[]
  /** The hint for each unknown key that people often try, such as `dependsOn`. */
  readonly hints?: Readonly<Record<string, string>>
}

/** The fields of one map in a cluster file. Their names match in any case, and null counts as absent. */
export class Fields<Name extends string> {
  readonly at: Location
  private readonly keys = new Map<Name, string>()

  constructor(
    private readonly reading: Reading,
    private readonly map: DataMap,
    private readonly path: Path,
    private readonly known: readonly Name[],
    private readonly advice: FieldAdvice<Name> = {},
  ) {
    this.at = this.locate(path)
    // If a map has both "Name" and "name", Kontemplate takes the key that sorts last.
    for (const key of [...map.keys()].sort(compareBytes)) {
      const name = known.find((each) => each === key || each.toLowerCase() === key.toLowerCase())
      if (name === undefined) {
        this.warnOfUnknown(key)
        continue
      }
      const earlier = this.keys.get(name)
      if (earlier !== undefined) {
        reading.warn({ message: `"${earlier}" is ignored: "${key}" is the same field`, at: this.atOf(name) })
      }
      this.keys.set(name, key)
    }
  }

  has(name: Name): boolean {
    return this.item(name).value !== null
  }

  atOf(name: Name): Location {
    return this.locate(this.item(name).path)
  }

  /** As in Kontemplate, a number or a boolean counts as text. */
  text(name: Name): string | undefined {
    const item = this.item(name)
    return item.value === null ? undefined : this.textOf(item, `"${name}"`)
  }

  /** The field's text as it is written, even where YAML reads a number: `1.30`, not `1.3`. */
  literal(name: Name): string | undefined {
    const text = this.text(name)
    return text && (this.reading.document.spellingOf(this.item(name).path) ?? text)
  }

  choice<T extends string>(name: Name, choices: readonly T[]): T | undefined {
    const text = this.text(name)
    const choice = choices.find((each) => each === text?.toLowerCase())
    if (text !== undefined && choice === undefined) {
      this.fail(name, `must be one of ${choices.join(', ')}, but is ${JSON.stringify(text)}`, didYouMean(text, choices))
    }
    return choice
  }

  values(name: Name): DataMap {
    const { value } = this.item(name)
    if (value instanceof Map) return value
    if (value !== null) this.fail(name, `must be a map, but is ${kindOf(value)}`, 'Write "name: value" lines under it.')
    return new Map()
  }

  list(name: Name): Item[] {
    const { value, path } = this.item(name)
    if (Array.isArray(value)) return value.map((each, index) => this.itemAt(each, [...path, index]))
    if (value !== null) this.fail(name, `must be a list, but is ${kindOf(value)}`, 'Start each item with "- ".')
    return []
  }

  /** The field's list of texts. With `orOne`, a single text counts as a list of one. */
  texts(name: Name, { orOne = false } = {}): { text: string; at: Location }[] {
    const whole = this.item(name)
    const items = orOne && typeof whole.value !== 'object' ? [this.itemAt(whole.value, whole.path)] : this.list(name)
    return items.flatMap((item) => {
      if (item.value === null) return []
      const text = this.textOf(item, `Each item of "${name}"`)
      return text === undefined ? [] : [{ text, at: item.at }]
    })
  }

  /** The field's value, whatever its type. */
  nested(name: Name): Item {
    const { value, path } = this.item(name)
    return this.itemAt(value, path)
  }

  holdsAnchor(name: Name): boolean {
    return this.reading.document.holdsAnchor(this.item(name).path)
  }

  fail(name: Name, complaint: string, hint?: string): void {
    this.reading.fail({ message: `"${name}" ${complaint}`, at: this.atOf(name), hint })
  }

  private textOf({ value, path }: Omit<Item, 'at'>, label: string): string | undefined {
    if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH) return value
    const at = this.locate(path)
    if (typeof value === 'string' || typeof value === 'object') {
      const fault =
        typeof value === 'string'
          ? `exceeds the limit of ${MAX_TEXT_LENGTH} characters`
          : `must be text, but is ${kindOf(value)}`
      this.reading.fail({ message: `${label} ${fault}`, at })
      return undefined
    }
    const spelling = this.reading.document.spellingOf(path)
    if (typeof value === 'boolean' && spelling !== undefined && spelling !== String(value)) {
      this.reading.warn({ message: `${spelling} is read as "${value}"`, at, hint: 'Put it in quotes.' })
    }
    return String(value)
  }

  private warnOfUnknown(key: string): void {
    const { known, advice } = this
    const path = [...this.path, key]
    const original = known.filter((name) => !advice.added?.includes(name))
    const isOnPurpose = /^(x-|\.|\$schema$)/.test(key) || this.reading.document.holdsAnchor(path)
    if (isOnPurpose && didYouMean(key, original) === undefined) return
    const [, hint] = Object.entries(advice.hints ?? {}).find(([tried]) => simplify(tried) === simplify(key)) ?? []
    this.reading.warn({
      message: `Unknown field ${JSON.stringify(key)} is ignored`,
      at: this.locate(path),
      hint: hint ?? didYouMean(key, known) ?? `The fields here are ${known.join(', ')}.`,
    })
  }

  private item(name: Name): Omit<Item, 'at'> {
    const key = this.keys.get(name) ?? name
    return { value: this.map.get(key) ?? null, path: [...this.path, key] }
  }

  private itemAt(value: Data, path: Path): Item {
    return { value, path, at: this.locate(path) }
  }

  private locate(path: Path): Location {
    return { file: this.reading.file, line: this.reading.document.lineOf(path) }
  }
}

/** Drops case and separators, so that `depends_on`, `depends-on` and `dependsOn` get the same hint. */
function simplify(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '')
}

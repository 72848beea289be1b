import type { Layer } from '../config/precedence.js'
import type { Data } from '../core/data.js'
import { LIMITS } from '../core/limits.js'
import { type Problem, problemsOf, UserError } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import type { LoadedSet } from '../sources/model.js'
import { joinHints } from './hints.js'
import type { RenderedFile, RenderSettings } from './model.js'
import { FileRendering } from './rendering.js'
import { SetTemplates } from './set-templates.js'
import { Budget } from './values/budget.js'
import type { Value, ValueMap } from './values/value.js'

type RenderedSets = { files: RenderedFile[]; problems: Problem[] }

/** Renders every file, and reports the first fault of each. */
export async function renderSets(sets: readonly LoadedSet[], settings: RenderSettings): Promise<RenderedSets> {
  const files: RenderedFile[] = []
  const problems: Problem[] = []
  const budget = new Budget()
  const shared = new ValueCopies(budget)
  for (const loaded of sets) {
    const { set } = loaded
    const templates = new SetTemplates(loaded, budget)
    // A remote set must neither change what other sets render nor read what they have stored.
    const copies = loaded.remote ? new ValueCopies(budget) : shared
    let values: ValueMap | undefined
    for (const file of loaded.templates) {
      let rendering: FileRendering | undefined
      try {
        const named = { set, name: file.name.replace(/\.njk$/, ''), at: file.at }
        if (file.content !== undefined) {
          files.push({ ...named, ...file.content, wasEncrypted: true })
          continue
        }
        if (set.engine === 'none' && !file.name.endsWith('.njk')) {
          budget.output(file.bytes.length)
          files.push({ ...named, text: decodeText(file.bytes, file.at), templateLine: (line) => line })
          continue
        }
        values ??= copies.of(loaded)
        rendering = new FileRendering(await templates.prepare(file), templates, values, settings)
        files.push({ ...named, ...rendering.run() })
      } catch (error: unknown) {
        for (const problem of problemsOf(asLimit(error), { at: rendering?.here() ?? file.at, set: set.name })) {
          problems.push({ ...problem, hint: joinHints(problem.hint, templates.dialectHint(file)) })
        }
        if (budget.exhausted) return { files, problems }
      }
    }
  }
  return { files, problems }
}

/** Levels that each keep within their limit can multiply beyond the stack: recursion, times blocks, times brackets. */
function asLimit(error: unknown): unknown {
  if (!(error instanceof RangeError) || !error.message.includes('call stack')) return error
  return new UserError(`Nesting and recursion together pass the limit of ${LIMITS.depth} levels`)
}

/**
 * The values for `set` and `merge` to change. As in Kontemplate, a change lasts for the rest of the set, and a change
 * inside an inherited map also reaches the later sets that inherit it. A default file or a YAML alias shares nothing.
 */
class ValueCopies {
  private readonly byLayer = new Map<Layer, ValueMap>()

  constructor(private readonly budget: Budget) {}

  of({ values, layers }: LoadedSet): ValueMap {
    const own: ValueMap = new Map(values)
    for (const [name, value] of values) {
      if (typeof value !== 'object' || value === null) continue
      const layer = layers.find((each) => each.values.get(name) === value)
      own.set(name, layer === undefined ? this.copy(value) : this.sharedCopy(layer, name, value))
    }
    return own
  }

  private sharedCopy(layer: Layer, name: string, data: Data): Value {
    const copies = this.byLayer.get(layer) ?? new Map<string, Value>()
    const copy = copies.get(name) ?? this.copy(data)
    this.byLayer.set(layer, copies.set(name, copy))
    return copy
  }

  private copy(data: Data): Value {
    if (typeof data !== 'object' || data === null) return data
    this.budget.step()
    this.budget.copyItems(Array.isArray(data) ? data.length : data.size)
    if (Array.isArray(data)) return data.map((item) => this.copy(item))
    const copy: ValueMap = new Map()
    for (const [key, value] of data) copy.set(key, this.copy(value))
    return copy
  }
}

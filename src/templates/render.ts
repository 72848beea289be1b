import type { Data } from '../core/data.js'
import { LIMITS } from '../core/limits.js'
import { problemsOf, UserError, type Problem } from '../core/problems.js'
import type { LoadedSet } from '../sources/model.js'
import type { RenderedFile, RenderSettings } from './model.js'
import { Rendering } from './rendering.js'
import { SetTemplates } from './set-templates.js'
import { Budget } from './values/budget.js'
import type { Value, ValueMap } from './values/value.js'

/** Renders every file, and reports the first fault of each. */
export async function renderSets(
  sets: readonly LoadedSet[],
  settings: RenderSettings,
): Promise<{ files: RenderedFile[]; problems: Problem[] }> {
  const files: RenderedFile[] = []
  const problems: Problem[] = []
  const budget = new Budget()
  const shared: Copies = new Map()
  for (const loaded of sets) {
    const { set } = loaded
    const templates = new SetTemplates(loaded, budget)
    // A remote set must neither change what other sets render nor read what they have stored.
    const values = copyValues(loaded, loaded.remote ? new Map() : shared)
    for (const file of loaded.templates) {
      let rendering: Rendering | undefined
      try {
        rendering = new Rendering(await templates.prepare(file), templates, values, settings)
        files.push({ set, name: file.name.replace(/\.njk$/, ''), at: file.at, ...rendering.run() })
      } catch (error: unknown) {
        problems.push(...problemsOf(asLimit(error), { at: rendering?.here() ?? file.at, set: set.name }))
        if (budget.exhausted) return { files, problems }
      }
    }
  }
  return { files, problems }
}

type Copies = Map<Data, Value>

/**
 * The values for `set` and `merge` to change. As in Kontemplate, a change lasts for the rest of the set, and a change
 * inside an inherited map also reaches the later sets that inherit it: they get the same copy.
 */
function copyValues({ values }: LoadedSet, copies: Copies): ValueMap {
  const own: ValueMap = new Map(values)
  for (const [name, value] of values) {
    if (typeof value !== 'object' || value === null) continue
    const copy = copies.get(value) ?? copyData(value)
    copies.set(value, copy)
    own.set(name, copy)
  }
  return own
}

function copyData(data: Data): Value {
  if (Array.isArray(data)) return data.map(copyData)
  if (!(data instanceof Map)) return data
  const copy: ValueMap = new Map()
  for (const [key, value] of data) copy.set(key, copyData(value))
  return copy
}

/** Levels that each keep within their limit can multiply beyond the stack: recursion, times blocks, times brackets. */
function asLimit(error: unknown): unknown {
  if (!(error instanceof RangeError) || !error.message.includes('call stack')) return error
  return new UserError(`Nesting and recursion together pass the limit of ${LIMITS.depth} levels`)
}

import { LIMITS } from '../core/limits.js'
import { problemsOf, UserError, type Problem } from '../core/problems.js'
import { decodeText } from '../core/text.js'
import type { LoadedSet } from '../sources/model.js'
import { joinHints } from './hints.js'
import type { RenderedFile, RenderSettings } from './model.js'
import { FileRendering } from './rendering.js'
import { SetTemplates } from './set-templates.js'
import { ValueCopies } from './value-copies.js'
import { Budget } from './values/budget.js'
import type { ValueMap } from './values/value.js'

/** Renders every file, and reports the first fault of each. */
export async function renderSets(
  sets: readonly LoadedSet[],
  settings: RenderSettings,
): Promise<{ files: RenderedFile[]; problems: Problem[] }> {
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

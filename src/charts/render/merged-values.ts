import type { Values } from '../../config/model.js'
import { Merger, readValues } from '../../config/value-sources.js'
import { type Problem, problemsOf, UserError } from '../../core/problems.js'
import type { RunContext } from '../../run-context.js'
import { checkPrintedSecrets } from '../../secrets/printed.js'
import type { RenderedFile } from '../../templates/model.js'
import { splitDocuments } from '../../yaml/documents.js'

/** A chart's values merged as Helm merges files: key by key, and keeping a null, which removes a default. */
export function mergedValues(files: readonly RenderedFile[], inline: Values, context: RunContext): Values {
  return new Merger(true).merge(...files.flatMap((file) => valuesIn(file, context)), inline)
}

function valuesIn(file: RenderedFile, { warn, secrets }: RunContext): Values[] {
  try {
    checkPrintedSecrets(file, secrets)
  } catch (error: unknown) {
    throw new UserError(problemsOf(error).map((problem) => inTemplate(problem, file, 1)))
  }
  return Array.from(splitDocuments(file.text.replace(/\r(?!\n)/g, '\n'), file.at.file), ({ text, line }) => {
    try {
      return readValues(text, file.at, (problem) => warn(inTemplate(problem, file, line))).values
    } catch (error: unknown) {
      throw new UserError(problemsOf(error).map((problem) => inTemplate(problem, file, line)))
    }
  })
}

/** `problem` has a line of the rendered document that starts at `firstLine`. */
function inTemplate(problem: Problem, file: RenderedFile, firstLine: number): Problem {
  const at = { ...file.at, line: file.templateLine(firstLine + (problem.at?.line ?? 1) - 1) }
  return { ...problem, at, set: file.set.name }
}

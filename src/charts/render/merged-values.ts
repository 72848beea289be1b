import type { Values } from '../../config/model.js'
import { Merger, readValues } from '../../config/value-sources.js'
import { toJsonText } from '../../core/json.js'
import { type Problem, problemsOf, UserError, type Warn } from '../../core/problems.js'
import { checkPrintedSecrets } from '../../secrets/printed.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { RenderedFile } from '../../templates/model.js'
import { splitDocuments } from '../../yaml/documents.js'

type Notes = { readonly warn: Warn; readonly secrets: Secrets }

/** A chart's values as one document, merged as Helm merges files: key by key, and keeping a null, which removes a default. */
export function mergedValues(files: readonly RenderedFile[], inline: Values, notes: Notes): string {
  return toJsonText(new Merger(true).merge(...files.flatMap((file) => valuesIn(file, notes)), inline))
}

function valuesIn(file: RenderedFile, { warn, secrets }: Notes): Values[] {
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

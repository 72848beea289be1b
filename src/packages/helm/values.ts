import type { Values } from '../../config/model.js'
import { Merger, readValues } from '../../config/values.js'
import { toJsonText } from '../../core/json.js'
import { problemsOf, UserError, type Problem, type Warn } from '../../core/problems.js'
import { splitDocuments } from '../../manifests/split.js'
import type { RenderedFile } from '../../templates/model.js'

/** A chart's values as one document, merged as Helm merges files: key by key, and keeping a null, which removes a default. */
export function mergedValues(files: readonly RenderedFile[], inline: Values, warn: Warn): string {
  return toJsonText(new Merger(true).merge(...files.flatMap((file) => valuesIn(file, warn)), inline))
}

function valuesIn(file: RenderedFile, warn: Warn): Values[] {
  return Array.from(splitDocuments(file.text.replace(/\r(?!\n)/g, '\n'), file.at.file), ({ text, line }) => {
    const inTemplate = (problem: Problem): Problem => {
      const at = { ...file.at, line: file.templateLine(line + (problem.at?.line ?? 1) - 1) }
      return { ...problem, at, set: file.set.name }
    }
    try {
      return readValues(text, file.at, (problem) => warn(inTemplate(problem))).values
    } catch (error: unknown) {
      throw new UserError(problemsOf(error).map(inTemplate))
    }
  })
}

import { type Json, toJson, toJsonText } from '../../core/json.js'
import { problemsOf, UserError } from '../../core/problems.js'
import { openLists } from '../../kubernetes/well-formed.js'
import { splitDocuments } from '../../yaml/documents.js'
import { readYaml } from '../../yaml/read.js'

/** One object that Helm printed. */
export interface ChartDocument {
  /** The file that made it: `shop/templates/service.yaml`. */
  readonly source: string
  readonly text: string
  readonly value: Json
}

const SOURCE = /^# Source: (.+)/m

/** Cuts Helm's output into objects. A document whose text is among `known` is not parsed again. */
export function documentsIn(output: string, known: readonly ChartDocument[] = []): ChartDocument[] {
  const parsed = new Map(known.map((document) => [document.text, document]))
  const documents: ChartDocument[] = []
  // Of a file in crds/, only the first document is labelled.
  let source = 'chart'
  for (const { text } of splitDocuments(output, source)) {
    source = SOURCE.exec(text)?.[1] ?? source
    const value = parsed.get(text)?.value
    documents.push(...(value === undefined ? objectsIn(text, source) : [{ source, text, value }]))
  }
  return documents
}

/** The document with another value, on one line. */
export function rewritten({ source }: ChartDocument, value: Json): ChartDocument {
  return { source, text: `# Source: ${source}\n${toJsonText(value)}\n`, value }
}

function objectsIn(text: string, source: string): ChartDocument[] {
  try {
    const { value } = readYaml(text, { file: source, onlyDocument: true })
    return (value === null ? [] : openLists(value)).map(({ data, path }) => {
      const document = { source, text, value: toJson(data) }
      return path.length === 0 ? document : rewritten(document, document.value)
    })
  } catch (error: unknown) {
    throw new UserError(
      problemsOf(error).map(({ message }) => ({ message: `In what Helm made of ${source}: ${message}` })),
    )
  }
}

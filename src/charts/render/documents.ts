import { dig, isObject, type Json, listAt, objectAt, textAt, toJson, toJsonText } from '../../core/json.js'
import { problemsOf, UserError } from '../../core/problems.js'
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
  const parsed = new Map(known.map(({ text, value }) => [text, value]))
  const documents: ChartDocument[] = []
  // Of a file in crds/, only the first document is labelled.
  let source = 'chart'
  for (const { text } of splitDocuments(output, source)) {
    source = SOURCE.exec(text)?.[1] ?? source
    const value = parsed.get(text) ?? parse(text, source)
    if (value === null) continue
    if (!isList(value)) documents.push({ source, text, value })
    else for (const item of itemsOf(value)) documents.push(rewritten({ source, text, value }, item))
  }
  return documents
}

/** The document with another value, on one line. */
export function rewritten({ source }: ChartDocument, value: Json): ChartDocument {
  return { source, text: `# Source: ${source}\n${toJsonText(value)}\n`, value }
}

function parse(text: string, file: string): Json {
  try {
    return toJson(readYaml(text, { file, onlyDocument: true }).value)
  } catch (error: unknown) {
    throw new UserError(
      problemsOf(error).map(({ message }) => ({ message: `In what Helm made of ${file}: ${message}` })),
    )
  }
}

function isList(value: Json): boolean {
  return Array.isArray(dig(value, 'items')) || textAt(value, 'kind') === 'List'
}

function itemsOf(list: Json): Json[] {
  const type = { apiVersion: dig(list, 'apiVersion') ?? null, kind: textAt(list, 'kind')?.replace(/List$/, '') ?? null }
  return listAt(list, 'items').flatMap((item) => {
    if (isList(item)) return itemsOf(item)
    return [isObject(item) && !('kind' in item) ? { ...type, ...objectAt(item) } : item]
  })
}

import type { Path } from '../core/data.js'
import type { Json } from '../core/json.js'
import type { SecretField } from './fields.js'
import type { Secrets } from './secrets.js'
import { Reach, replaceSpans, type Span } from './spans.js'

/** The secrets in each line that `other` lacks, or all of that line if they do not explain the difference. */
export function changedSpans(text: string, other: string, secrets: Secrets): Span[] {
  const otherLines = new Set(other.split('\n'))
  let start = 0
  return text.split('\n').flatMap((line): Span[] => {
    const offset = start
    start += line.length + 1
    if (otherLines.has(line)) return []
    const found = secrets.find(line, Reach.fields)
    // Quotes come and go with the value that `toYaml` writes.
    const rest = replaceSpans(line, found, '\n').split(/["']?\n["']?/)
    const isExplained = found.length > 0 && rest.every((piece) => other.includes(piece))
    const indentation = line.length - line.trimStart().length
    const spans: Span[] = isExplained ? found : line.trim() === '' ? [] : [[indentation, line.length]]
    return spans.map(([from, to]) => [offset + from, offset + to])
  })
}

/** Where there is nothing to compare with, any match counts. */
export function fieldsWithSecretText(value: Json | undefined, path: Path, secrets: Secrets): SecretField[] {
  if (value === undefined || value === null) return []
  if (typeof value === 'object') {
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
    return entries.flatMap(([step, inner]) => fieldsWithSecretText(inner, [...path, step], secrets))
  }
  const spans = secrets.find(String(value), Reach.fields)
  return spans.length === 0 ? [] : [{ path, spans }]
}

export function isScalar(value: Json | undefined): boolean {
  return value !== undefined && (typeof value !== 'object' || value === null)
}

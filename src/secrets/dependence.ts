// An object is compared with its twin, which was rendered with stand-ins for secrets. What differs depends on a secret.

import type { Path } from '../core/data.js'
import { childrenOf, dig, type Json, type JsonObject, objectAt } from '../core/json.js'
import { isSecret } from '../kubernetes/kinds.js'
import type { SecretField } from './fields.js'
import { MASK, type Secrets } from './secrets.js'
import { Reach, replaceSpans, type Span } from './spans.js'

export interface Twins {
  readonly object: JsonObject
  readonly twin: JsonObject | undefined
}

/** The secret parts of the field at `path`, in which the two differ. */
export function dependentFields({ object, twin }: Twins, path: Path, secrets: Secrets): SecretField[] {
  if (path[0] === 'data' && isSecret(object)) return [{ path }]
  const [value, other] = [dig(object, ...path), dig(twin, ...path)]
  // An encrypted boolean may switch a whole block on, and that does not make the block secret.
  if (!isScalar(value) || !isScalar(other)) return fieldsWithSecretText(value, path, secrets)
  return [{ path, spans: typeof value === 'string' ? changedSpans(value, String(other), secrets) : undefined }]
}

/**
 * Like `dependentFields`, for a twin in which only credentials were replaced: whatever differs is a spelling of one.
 * Those spellings are also masked in messages from now on, as the server may quote them.
 */
export function respelledFields(twins: Twins, path: Path, secrets: Secrets): SecretField[] {
  const [value, other] = [dig(twins.object, ...path), dig(twins.twin, ...path)]
  if (value === undefined) return []
  if (path.length > 0 && (!isScalar(value) || !isScalar(other))) {
    const siblings = Object.keys(objectAt(twins.twin, ...path.slice(0, -1)))
    const isRenamed =
      other === undefined && siblings.some((key) => dig(twins.object, ...path.slice(0, -1), key) === undefined)
    if (isRenamed) secrets.addRespelling(String(path.at(-1)), Reach.everywhere)
    return [{ path }]
  }
  const fields = dependentFields(twins, path, secrets)
  for (const [start, end] of fields.flatMap(({ spans = [] }) => spans)) {
    if (typeof value === 'string' && path.length > 0) secrets.addRespelling(value.slice(start, end), Reach.messages)
  }
  return fields
}

/** Whether the digest's search by text hides all that differs between the two at `path`. */
export function isFoundByText({ object, twin }: Twins, path: Path, secrets: Secrets, standIns: Secrets): boolean {
  const [value, other] = [dig(object, ...path), dig(twin, ...path)]
  // Quotes and lines come and go with the value that `toYaml` writes.
  const outline = (text: string): string =>
    secrets
      .maskForDigest(text)
      .replace(/["']/g, '')
      .replace(/\*{3}[\s*]*/g, MASK)
  return isScalar(value) && isScalar(other) && outline(String(value)) === outline(standIns.mask(String(other)))
}

/** The secrets in each line that `other` lacks, or all of that line if they do not explain the difference. */
function changedSpans(text: string, other: string, secrets: Secrets): Span[] {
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

/** For a value that has no counterpart in the twin: every field in which a secret's text is found. */
function fieldsWithSecretText(value: Json | undefined, path: Path, secrets: Secrets): SecretField[] {
  if (value === undefined || value === null) return []
  if (typeof value === 'object')
    return childrenOf(value).flatMap(([step, inner]) => fieldsWithSecretText(inner, [...path, step], secrets))
  const spans = secrets.find(String(value), Reach.fields)
  return spans.length === 0 ? [] : [{ path, spans }]
}

export function isScalar(value: Json | undefined): boolean {
  return value !== undefined && (typeof value !== 'object' || value === null)
}

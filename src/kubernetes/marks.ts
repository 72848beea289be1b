// The annotations by which a plan makes one object follow another. No template renders them.
import { createHash } from 'node:crypto'
import type { Path } from '../core/data.js'
import { type JsonObject, objectAt, replaceAt } from '../core/json.js'

/** On a Secret: a random token that is renewed with its data. */
export const REVISION_MARK = 'kontemplate.io/revision'
/** On a Job: the digest of each set that it has run after. */
export const RAN_AFTER_MARK = 'kontemplate.io/ran-after'
const SOURCE_MARK = /^(configmap|secret)\.kontemplate\.io\//
/** The server's limit for the part of an annotation's key after the slash. */
const MAX_NAME_LENGTH = 63

export interface Marks {
  /** The way to the map whose `metadata` holds them: the object itself, or its pod template. */
  readonly at: Path
  readonly annotations: Readonly<Record<string, string>>
}

/** The key, on a pod template, of the mark for a ConfigMap or Secret that the pods use. */
export function sourceMarkOf({ kind, name }: { kind: string; name: string }): string {
  const short = name.length <= MAX_NAME_LENGTH ? name : `${name.slice(0, MAX_NAME_LENGTH - 17)}-${shortHash(name)}`
  return `${kind.toLowerCase()}.kontemplate.io/${short}`
}

export function isMark(key: string): boolean {
  return key === REVISION_MARK || key === RAN_AFTER_MARK || SOURCE_MARK.test(key)
}

export function withMarks(object: JsonObject, marks: Marks | undefined): JsonObject {
  if (marks === undefined || Object.keys(marks.annotations).length === 0) return object
  const metadata = objectAt(object, ...marks.at, 'metadata')
  const annotations = { ...objectAt(metadata, 'annotations'), ...marks.annotations }
  return replaceAt(object, [...marks.at, 'metadata'], { ...metadata, annotations })
}

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

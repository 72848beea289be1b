import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { canonical, isObject, type Json } from '../core/json.js'
import type { Report } from '../report/model.js'

/** Tells apart the reports of one workflow run: by cluster file, context, filter and `comment-key`. */
export function reportKey(report: Report, commentKey: string | undefined): string {
  return shortHash([stepKey(report, commentKey), contextKey(report)])
}

/** The part of the key that is known even when the cluster file cannot be read. */
export function stepKey({ clusterFile, filter }: Report, commentKey: string | undefined): string {
  const path = (text: string): string => posix.normalize(text.replaceAll('\\', '/')).replace(/\/$/, '')
  const sets = (names: readonly string[]): string[] => [...new Set(names.map(path))].sort()
  const selector = filter.selector?.replace(/\s/g, '') ?? ''
  return shortHash([path(clusterFile), sets(filter.include), sets(filter.exclude), selector, userKey(commentKey)])
}

export function contextKey({ context }: Report): string {
  return shortHash(context ?? '')
}

/** How a report names its `comment-key`: `region: eu, tier: web` for matrix values. Nothing when there is no key. */
export function labelOf(commentKey: string | undefined, mask: (text: string) => string): string | undefined {
  const key = userKey(commentKey)
  const spell = (value: Json): string => (typeof value === 'string' ? value : canonical(value))
  const parts = isObject(key) ? Object.entries(key).map(([name, value]) => `${name}: ${spell(value)}`) : [spell(key)]
  return mask(parts.join(', ')) || undefined
}

/** The default is `toJSON(matrix)`: `null` outside a matrix, and within one an object in any order and layout. */
function userKey(commentKey = ''): Json {
  const text = commentKey.trim()
  if (text === '' || text === 'null') return {}
  try {
    return text.startsWith('{') ? (JSON.parse(text) as Json) : text
  } catch {
    return text
  }
}

function shortHash(value: Json): string {
  return createHash('sha256').update(canonical(value)).digest('hex').slice(0, 12)
}

import { posix } from 'node:path'
import { sha256 } from '../core/bytes.js'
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

/** How a report names its `comment-key`: `region: eu, tier: web` for matrix values. Undefined when there is no key. */
export function labelOf(commentKey: string | undefined, mask: (text: string) => string): string | undefined {
  const key = userKey(commentKey)
  const spell = (value: Json): string => (typeof value === 'string' ? value : canonical(value))
  const parts = isObject(key) ? Object.entries(key).map(([name, value]) => `${name}: ${spell(value)}`) : [spell(key)]
  return mask(parts.join(', ')) || undefined
}

/** The input's default is `toJSON(matrix)`: `null` outside a matrix, and in one an object in any order and layout. */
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
  return sha256([canonical(value)]).slice(0, 12)
}

/** The hidden first line by which we recognise our comment. docs/formats.md describes the format. */
export interface Marker {
  /** A hash of the cluster file, the filter and `comment-key`. */
  readonly step: string
  /** A hash of the Kubernetes context. Absent if the cluster file is too broken to name one. */
  readonly context?: string
  readonly run: number
  /** The pull request's head commit that the comment is about, where the event named one. */
  readonly head?: string
  /** `review` is a diff or a dry run. The others are the outcome of a run that writes, before or after the merge. */
  readonly kind: 'review' | 'outcome' | 'merged'
}

const PREFIX = '<!-- kontemplate-action v1 '
const MARKER = new RegExp(`^${PREFIX}([^\\n>]*) -->`)

export function formatMarker({ step, context, run, head, kind }: Marker): string {
  const fields = Object.entries({ step, context, run, head, holds: kind }).filter(([, value]) => value !== undefined)
  return `${PREFIX}${fields.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(' ')} -->`
}

/** Reads only a marker of this version at the very start: one further down is someone quoting our comment. */
export function readMarker(body: string): Marker | undefined {
  const fields = new URLSearchParams(MARKER.exec(body)?.[1]?.replaceAll(' ', '&'))
  const field = (name: string): string | undefined => fields.get(name) ?? undefined
  const [step, context, run, head, kind] = ['step', 'context', 'run', 'head', 'holds'].map(field)
  if (step === undefined || (kind !== 'review' && kind !== 'outcome' && kind !== 'merged')) return undefined
  return { step, context, run: Number(run) || 0, head, kind }
}

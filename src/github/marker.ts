/** Stands first in our comment, and only there does it count. docs/formats.md describes the format. */
export interface Marker {
  /** A hash of the cluster file, the filter and `comment-key`. */
  readonly step: string
  /** A hash of the context. Absent while the cluster file is too broken to tell. */
  readonly context?: string
  readonly run: number
  /** The pull request's head commit that the comment is about, where the event named one. */
  readonly head?: string
  /** `review` is a diff or a dry run. The others are the outcome of a run that writes, before or after the merge. */
  readonly holds: 'review' | 'outcome' | 'merged'
}

const PREFIX = '<!-- kontemplate-action v1 '
const MARKER = new RegExp(`^${PREFIX}([^\\n>]*) -->`)

export function formatMarker({ step, context, run, head, holds }: Marker): string {
  const fields = Object.entries({ step, context, run, head, holds }).filter(([, value]) => value !== undefined)
  return `${PREFIX}${fields.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(' ')} -->`
}

/** A marker further down is a quotation, and one of another version is not ours to read. */
export function readMarker(body: string): Marker | undefined {
  const fields = new URLSearchParams(MARKER.exec(body)?.[1]?.replaceAll(' ', '&'))
  const [step, context, run, head, holds] = ['step', 'context', 'run', 'head', 'holds'].map(
    (name) => fields.get(name) ?? undefined,
  )
  if (step === undefined || (holds !== 'review' && holds !== 'outcome' && holds !== 'merged')) return undefined
  return { step, context, run: Number(run) || 0, head, holds }
}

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
  readonly holds: 'review' | 'outcome' | 'merged'
}

const PREFIX = '<!-- kontemplate-action v1 '
const MARKER = new RegExp(`^${PREFIX}([^\\n>]*) -->`)

export function formatMarker({ step, context, run, head, holds }: Marker): string {
  const fields = Object.entries({ step, context, run, head, holds }).filter(([, value]) => value !== undefined)
  return `${PREFIX}${fields.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join(' ')} -->`
}

/** Reads only a marker of this version at the very start: one further down is someone quoting our comment. */
export function readMarker(body: string): Marker | undefined {
  const fields = new URLSearchParams(MARKER.exec(body)?.[1]?.replaceAll(' ', '&'))
  const [step, context, run, head, holds] = ['step', 'context', 'run', 'head', 'holds'].map(
    (name) => fields.get(name) ?? undefined,
  )
  if (step === undefined || (holds !== 'review' && holds !== 'outcome' && holds !== 'merged')) return undefined
  return { step, context, run: Number(run) || 0, head, holds }
}

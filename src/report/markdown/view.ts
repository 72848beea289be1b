import type { Location } from '../../core/problems.js'
import type { Report } from '../model.js'
import type { Concern, ListedChange } from '../priority.js'

/** What the sections of a Markdown report are made from. */
export interface View {
  readonly report: Report
  readonly entries: readonly ListedChange[]
  readonly urlOf: (at: Location | undefined) => string | undefined
  /** What tells this step from others with the same cluster file: the job's matrix values, or `comment-key`. */
  readonly label?: string
}

/** Gravest first. */
export const ICONS: Record<Concern, string> = {
  failed: '❌',
  delete: '🔴',
  recreate: '🟠',
  restored: '↩️',
  undone: '⚪',
  unknown: '❔',
  update: '🟡',
  create: '🟢',
  hook: '🪝',
  unchanged: '⚪',
}

export function gravestOf(entries: readonly ListedChange[]): Concern | undefined {
  const present = new Set(entries.map(({ concern }) => concern))
  return (Object.keys(ICONS) as Concern[]).find((concern) => present.has(concern))
}

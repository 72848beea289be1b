import type { Location } from '../../core/problems.js'
import type { Concern, Entry } from '../entries.js'
import type { Report } from '../model.js'

/** What the sections of a Markdown report are made from. */
export interface View {
  readonly report: Report
  readonly entries: readonly Entry[]
  readonly urlOf: (at: Location | undefined) => string | undefined
}

export const ICONS: Record<Concern, string> = {
  failed: '❌',
  delete: '🔴',
  recreate: '🟠',
  undone: '⚪',
  unknown: '❔',
  update: '🟡',
  create: '🟢',
}

/** Whether an entry keeps a row of its own when the others are counted by set. */
export function isGrave({ concern }: Entry): boolean {
  return concern === 'failed' || concern === 'delete' || concern === 'recreate'
}

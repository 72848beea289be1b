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

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group === undefined) groups.set(key, [item])
    else group.push(item)
  }
  return [...groups.values()]
}

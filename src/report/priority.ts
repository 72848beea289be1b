import { genericPath } from '../core/field-paths.js'
import { groupOf, typeOf } from '../kubernetes/identity.js'
import { containersOf } from '../review/diff/images.js'
import type { ChangedField } from './fields.js'
import type { ReportedChange } from './model.js'

/** The kinds of change, in the order in which a reviewer should see them. */
const TIERS = [
  'failed',
  'delete',
  'recreate',
  'restored',
  'undone',
  'unknown',
  'workload',
  'permissions',
  'other',
  'schema',
  'hook',
  'unchanged',
] as const
type Tier = (typeof TIERS)[number]

const PERMISSION_GROUPS = ['rbac.authorization.k8s.io', 'admissionregistration.k8s.io']
const PERMISSION_TYPES = ['ServiceAccount', 'NetworkPolicy.networking.k8s.io']
const WORKLOAD_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'Job', 'CronJob', 'Pod']

/** In a list this short, creations and updates keep the order of the templates, which is easier to follow. */
const MAX_UNSORTED = 10
/** A table shows this many rows before it folds the rest. */
export const SHORT_LIST = 20

/** The entry's index in `TIERS`: a lower number is more important. */
export function priorityOf(entry: ListedChange): number {
  return TIERS.indexOf(tierOf(entry))
}

/** Whether a priority outranks plain configuration, as errors, deletions, workloads and permissions do. */
export function isImportant(priority: number): boolean {
  return priority < TIERS.indexOf('other')
}

export function isSchema(priority: number): boolean {
  return priority === TIERS.indexOf('schema')
}

function tierOf({ concern, change: { id, after = {} } }: ListedChange): Tier {
  if (concern !== 'create' && concern !== 'update') return concern
  if (WORKLOAD_KINDS.includes(id.kind) || containersOf(after).length > 0) return 'workload'
  if (PERMISSION_GROUPS.includes(groupOf(id)) || PERMISSION_TYPES.includes(typeOf(id))) return 'permissions'
  return id.kind === 'CustomResourceDefinition' ? 'schema' : 'other'
}

/** Sorts by tier, then in rendered order. In a long list, rare changes come first in their tier. */
export function byPriority(entries: readonly ListedChange[]): ListedChange[] {
  const rank = (entry: ListedChange): number =>
    entries.length <= MAX_UNSORTED && ['create', 'update'].includes(entry.concern)
      ? TIERS.indexOf('other')
      : priorityOf(entry)
  const topics = entries.map(({ change, fields }) =>
    entries.length <= SHORT_LIST ? [] : [...new Set(fields.map(({ path }) => genericPath(path))), change.action],
  )
  const counts = new Map<string, number>()
  for (const topic of topics.flat()) counts.set(topic, (counts.get(topic) ?? 0) + 1)
  const rarity = (own: readonly string[] = []): number =>
    own.reduce((least, topic) => Math.min(least, counts.get(topic) ?? least), entries.length)
  return entries
    .map((entry, index) => ({ entry, priority: rank(entry), rarity: rarity(topics[index]) }))
    .sort((a, b) => a.priority - b.priority || a.rarity - b.rarity)
    .map(({ entry }) => entry)
}

export type Concern =
  'failed' | 'delete' | 'recreate' | 'restored' | 'undone' | 'unknown' | 'update' | 'create' | 'hook' | 'unchanged'

/** An object that a report lists. */
export interface ListedChange {
  readonly change: ReportedChange
  readonly concern: Concern
  /** `update`, `updated`, `not updated`, `not ready`... */
  readonly state: string
  /** Whether `state` ends in the mark of objects that the server did not check. */
  readonly isMarked: boolean
  readonly fields: readonly ChangedField[]
  readonly highlights: readonly string[]
  /** Sentences that the report shows beside the change. */
  readonly notes: readonly string[]
}

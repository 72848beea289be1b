import { genericPath } from '../core/field-paths.js'
import { groupOf, typeOf } from '../kubernetes/identity.js'
import { containersOf } from '../review/diff/images.js'
import type { ReportedChange } from '../review/model.js'
import type { ChangedField } from './fields.js'

/** What a reviewer must see first stands first. */
const TIERS = [
  'failed',
  'delete',
  'recreate',
  'restored',
  'undone',
  'unknown',
  'workload',
  'rights',
  'other',
  'schema',
  'hook',
  'unchanged',
] as const
type Tier = (typeof TIERS)[number]

const RIGHTS_GROUPS = ['rbac.authorization.k8s.io', 'admissionregistration.k8s.io']
const RIGHTS_TYPES = ['ServiceAccount', 'NetworkPolicy.networking.k8s.io']
const WORKLOAD_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet', 'Job', 'CronJob', 'Pod']

/** Up to this many entries are taken in at a glance, and are easier to follow in the order of the templates. */
const MAX_UNSORTED = 10
/** A table shows this many rows before it folds the rest. */
export const SHORT_LIST = 20

/** Lower comes first. */
export function priorityOf(entry: ListedChange): number {
  return TIERS.indexOf(tierOf(entry))
}

/** Whether it is an error, a deletion, a workload, a right, or anything else that outranks plain configuration. */
export function isImportant(priority: number): boolean {
  return priority < TIERS.indexOf('other')
}

export function isSchema(priority: number): boolean {
  return priority === TIERS.indexOf('schema')
}

function tierOf({ concern, change: { id, after = {} } }: ListedChange): Tier {
  if (concern !== 'create' && concern !== 'update') return concern
  if (WORKLOAD_KINDS.includes(id.kind) || containersOf(after).length > 0) return 'workload'
  if (RIGHTS_GROUPS.includes(groupOf(id)) || RIGHTS_TYPES.includes(typeOf(id))) return 'rights'
  return id.kind === 'CustomResourceDefinition' ? 'schema' : 'other'
}

/** By tier, and then as rendered. In a long list, an object whose change few others have leads its tier. */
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
  readonly fields: readonly ChangedField[]
  readonly highlights: readonly string[]
  /** Sentences that qualify it. */
  readonly notes: readonly string[]
}

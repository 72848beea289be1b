import type { ChangedField } from './fields.js'
import type { ReportedChange } from './model.js'

export type Concern =
  'failed' | 'delete' | 'recreate' | 'restored' | 'undone' | 'unknown' | 'update' | 'create' | 'hook' | 'unchanged'

/** An object that a report lists. */
export interface Entry {
  readonly change: ReportedChange
  readonly concern: Concern
  /** `update`, `updated`, `not updated`, `not ready`... */
  readonly state: string
  readonly fields: readonly ChangedField[]
  readonly highlights: readonly string[]
  /** Sentences that qualify it. */
  readonly notes: readonly string[]
}

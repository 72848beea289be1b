import type { Comparison, Failure, Rollback } from '../cluster/model.js'
import type { Command } from '../core/commands.js'
import type { Options } from '../core/options.js'
import type { Problem } from '../core/problems.js'
import type { ReviewedChange } from '../review/model.js'
import type { EncryptedChange } from '../sources/sops/changes.js'

declare const IS_MASKED: unique symbol

/** Only mask.ts makes these, and only these can be shown. Their texts are still users' texts, and need escaping. */
export type Masked<T> = T & { readonly [IS_MASKED]: true }

/** A change without the fields that serve only to work out others. */
export type ReportedChange = Masked<Omit<ReviewedChange, 'live' | 'managedFields'>>

/** The one record of a run, from which the log, summary, comment, outputs and plan file derive. */
export type Report = Masked<
  Omit<UnmaskedReport, 'changes' | keyof Problems> & { readonly changes: readonly ReportedChange[] } & Problems<
      Masked<Problem>
    >
>

export interface Problems<P = Problem> {
  /** Every reason why the run failed, except those in `changes` and `failures`. */
  readonly errors: readonly P[]
  readonly warnings: readonly P[]
  readonly notices: readonly P[]
}

/** What a run has found out, secrets and all. */
export interface UnmaskedReport extends Problems {
  readonly command: Command
  readonly dryRun: boolean
  readonly clusterFile: string
  /** The option, or else the cluster file's. Absent when there is neither, or the cluster file could not be read. */
  readonly context?: string
  readonly filter: Filter
  /** Absent for `template` and `validate`, and when the run failed before there was a plan. */
  readonly comparedWith?: Comparison
  /** How many objects were selected. */
  readonly objects: number
  /** Absent when rendering failed. */
  readonly digest?: string
  /** Every object, unchanged ones too, in the order of rendering; then deletions. */
  readonly changes: readonly ReviewedChange[]
  /** The commit that told drift from change. Absent when the run did not look for drift, or could not. */
  readonly driftSince?: string
  /** The keys of encrypted files whose ciphertext differs from the base commit's. */
  readonly encryptedChanges?: readonly EncryptedChange[]
  /** Whether a file could not be decrypted, so that `changes` may not show all that those keys change. */
  readonly hasUndecrypted?: boolean
  /** Whether the run waited for readiness. */
  readonly waited: boolean
  /** What was applied and did not become ready. */
  readonly failures: readonly Failure[]
  /** Set when `if-older` ended the run without a write: the later commit that is already deployed. */
  readonly skippedFor?: string
  /** Set when `rollback` ran. Each object that it restored has the result `rolled-back`. */
  readonly rollback?: Rollback
  /** Whether a signal ended the run. `errors` says so too. */
  readonly cancelled?: boolean
}

export interface Filter {
  readonly include: readonly string[]
  readonly exclude: readonly string[]
  readonly selector?: string
}

/** The report of a run that has found out nothing yet. */
export function emptyReport({
  command,
  dryRun,
  clusterFile,
  context,
  include,
  exclude,
  selector,
}: Options): UnmaskedReport {
  const nothing = { objects: 0, changes: [], waited: false, failures: [], errors: [], warnings: [], notices: [] }
  return { command, dryRun, clusterFile, context, filter: { include, exclude, selector }, ...nothing }
}

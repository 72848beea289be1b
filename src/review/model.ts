import type { Change, Comparison } from '../cluster/model.js'
import type { Step } from '../core/field-paths.js'
import type { Problem } from '../core/problems.js'
import type { EncryptedChange } from '../sources/sops/changes.js'

/** A change, with what only a look at the other changes or at the base commit can tell. */
export interface ReviewedChange extends Change {
  /** `drift` means that the object would change although the base and the head render it alike. */
  readonly origin?: 'change' | 'drift' | 'both'
  readonly driftedFields?: readonly DriftedField[]
  /** On a `create`: the name of the deleted object that differs only in its hash suffix. `before` is then that object. */
  readonly replaces?: string
  /** Set on the `delete` of that object, which a report does not show by itself. */
  readonly isReplaced?: boolean
}

export interface DriftedField {
  /** Only for finding the field in the masked object, whose own path is shown: a live key may be a rotated secret. */
  readonly path: readonly Step[]
  /** Who last set it, where the server knows. */
  readonly manager?: string
  /** When that manager last wrote the object: `2026-03-01T14:05:00Z`. */
  readonly time?: string
}

/** Makes a notice of a problem with the base commit: the diff against the cluster is right without it. */
export function driftUnknown(cause: Problem): Problem {
  return { ...cause, message: `Drift is not told apart from the change. ${cause.message}`, severity: 'notice' }
}

/** What a look at the base commit has found out, not yet masked. */
export interface BaseFindings {
  readonly comparedWith?: Comparison
  readonly changes?: readonly ReviewedChange[]
  readonly driftSince?: string
  readonly encryptedChanges?: readonly EncryptedChange[]
  readonly hasUndecrypted?: boolean
}

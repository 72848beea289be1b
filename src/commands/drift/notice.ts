import type { Problem } from '../../core/problems.js'

/** Makes a notice of a problem with the base commit: the diff against the cluster is right without it. */
export function driftUnknown(cause: Problem): Problem {
  return { ...cause, message: `Drift is not told apart from the change. ${cause.message}`, severity: 'notice' }
}

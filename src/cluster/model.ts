import type { JsonObject } from '../core/json.js'
import type { Location, Problem } from '../core/problems.js'
import type { ObjectId } from '../kubernetes/identity.js'
import type { ReadinessState } from '../kubernetes/readiness/model.js'

/** `unknown` is an object that the credentials may not read, so it was not compared. */
export type Action = 'create' | 'update' | 'recreate' | 'unchanged' | 'delete' | 'error' | 'unknown'

/** What happens to one object. */
export interface Change {
  readonly action: Action
  readonly id: ObjectId
  /** Absent for an object that is pruned. */
  readonly set?: string
  /** The object's first line in its template. Absent for an object that is no longer rendered. */
  readonly at?: Location
  /**
   * The object now and afterwards, without status and the server's bookkeeping; absent where there is none, and when
   * `unchanged`. In a report, a secret is `***`, or `*** (before)` and `*** (after)` where it changes.
   */
  readonly before?: JsonObject
  readonly after?: JsonObject
  /** Why the server's dry run could not check it, so that it was compared locally: "its namespace is new". */
  readonly unchecked?: string
  /** Why it is a `recreate`, or `unknown`. */
  readonly reason?: string
  /** Why it is an `error`, or why applying it `failed`. */
  readonly error?: Problem
  /** What a command that writes did with it. Absent in `diff`, in a dry run, and when there was nothing to do. */
  readonly result?: 'done' | 'failed' | 'not-attempted' | 'rolled-back'
  /** As last seen. Absent in a run that does not wait, and for an object whose readiness does not count. */
  readonly readiness?: ReadinessState
  /** It is a workload whose pods go on as they were, although they should get something new. A note says why. */
  readonly keepsOldPods?: boolean
  /** What else a reviewer should know of it: "pods not restarted", "not waited for". */
  readonly notes?: readonly string[]
  /** Fields that were not compared, because they depend on a value that could not be decrypted. */
  readonly notCompared?: readonly string[]
  /** It is created at every deploy, as a Job is that its TTL removes. Its absence is no drift. */
  readonly runsEveryDeploy?: boolean
  /** It is a Job that is recreated only to run again, as a migration is with every release. That is no cause for alarm. */
  readonly runsAgain?: boolean
  /** It is a chart's hook that runs before or after its set: listed, but not counted as a change. */
  readonly hook?: 'before' | 'after'
  /** Of a ConfigMap or Secret that is deleted: the old side, if it is only renamed. It never reaches a report. */
  readonly live?: JsonObject
  /** The live object's `managedFields`, which tell who last set a field. They never reach a report. */
  readonly managedFields?: readonly JsonObject[]
}

/** How a rollback went. */
export interface Rollback {
  /** Restored objects that did not become ready again. */
  readonly failures: readonly Failure[]
  /** Why objects could not be restored. */
  readonly errors: readonly Problem[]
}

/** An object that did not become ready, and why. */
export interface Failure {
  readonly id: ObjectId
  readonly set?: string
  readonly at?: Location
  /** One line: "0 of 2 replicas are ready after 5m". */
  readonly status: string
  /** What its pods say: "ImagePullBackOff: Back-off pulling image …". */
  readonly causes: readonly string[]
  /** Warning events, oldest first. */
  readonly events: readonly string[]
  readonly logs: readonly { readonly pod: string; readonly container: string; readonly text: string }[]
}

/** What a command has found out, not yet masked. */
export interface Findings {
  readonly comparedWith?: Comparison
  readonly changes?: readonly Change[]
  readonly waited?: boolean
  readonly failures?: readonly Failure[]
  readonly errors?: readonly Problem[]
  readonly skippedFor?: string
  readonly rollback?: Rollback
  readonly cancelled?: boolean
}

export type Comparison =
  | { readonly kind: 'cluster'; readonly context: string }
  /** When the base did not render, `rendered` is false, a warning says why, and every object is a `create`. */
  | { readonly kind: 'base'; readonly commit: string; readonly rendered: boolean }

import type { ClusterFile } from '../config/model.js'
import type { Log } from '../core/log.js'
import type { Options } from '../core/options.js'
import type { Warn } from '../core/problems.js'
import type { Secrets } from '../secrets/secrets.js'
import type { Cluster } from './api/connect.js'
import type { Variant } from './inventory/held.js'
import type { PlanContext } from './plan/context.js'
import type { Placed } from './target.js'

/** What a command on a cluster starts from. It hands each stage only the part that this needs. */
export interface Work {
  readonly options: Options
  readonly file: ClusterFile
  /** The cluster file's cluster, which holds the inventory. */
  readonly cluster: Cluster
  readonly placed: readonly Placed[]
  /** Whether a filter leaves out part of what the cluster file renders. */
  readonly isFiltered: boolean
  readonly secrets: Secrets
  readonly warn: Warn
  readonly log: Log
  /** Aborted when the run is cancelled. */
  readonly signal: AbortSignal
  /** Throws if the run is strict and there has been a warning. */
  readonly stopIfWarned: () => void
}

export function planContextOf({ options, signal, warn, log }: Work): PlanContext {
  return { isReview: options.command === 'diff', timeoutMs: options.timeoutMs, signal, warn, log }
}

export function variantOf({ vars, set }: Options, commit: string | undefined): Variant {
  return { commit, vars: new Map([...vars, ...set]) }
}

import type { Deadline } from '../../core/deadline.js'
import type { Log } from '../../core/log.js'
import type { Warn } from '../../core/problems.js'
import type { Journal } from './journal.js'

/** What every stage of a deploy may use. */
export interface DeployContext {
  /** Its signal is aborted when the run is cancelled or loses its lock. Nothing is written after that. */
  readonly deadline: Deadline
  readonly journal: Journal
  readonly warn: Warn
  readonly log: Log
}

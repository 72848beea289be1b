import type { Command } from './core/commands.js'
import type { Log } from './core/log.js'
import type { Warn } from './core/problems.js'
import type { Clock } from './core/time.js'
import type { Secrets } from './secrets/secrets.js'

/** What every stage of a run may use. What a stage works on comes in its other arguments. */
export interface RunContext {
  readonly command: Command
  /** How long a stage may retry and wait. */
  readonly timeoutMs: number
  readonly clock: Clock
  /** Aborted when the run is cancelled or loses its lock. Nothing is written after that. */
  readonly signal: AbortSignal
  /** It masks each line. */
  readonly log: Log
  readonly warn: Warn
  readonly secrets: Secrets
  readonly caches: Caches
}

/** What the runs of one invocation share. */
export interface Caches {
  /** By descriptor, the bytes of standard input and of pipes, which can be read only once. */
  readonly streams: Map<number, Buffer>
}

/** The context for work whose advice is not the user's to act on. */
export function withoutAdvice(context: RunContext): RunContext {
  return { ...context, warn: () => {} }
}

import { abortingOnSignal, controllerUnder } from '../core/cleanup.js'
import type { Log } from '../core/log.js'
import { type Clock, SYSTEM_CLOCK } from '../core/time.js'
import type { Caches } from '../run-context.js'
import { Secrets } from '../secrets/secrets.js'

/**
 * What the runs of one step or one command line share: the signal, the secrets, the caches and the log. The front end
 * makes it. Nothing of a run is kept in the process, so several can go side by side.
 */
export class Invocation {
  /** The front end adds the secrets that it was given. Every run masks them, and those of the other runs. */
  readonly secrets = new Secrets()
  readonly caches: Caches = { streams: new Map() }
  private readonly controller = controllerUnder()

  constructor(
    readonly log: Log,
    readonly clock: Clock = SYSTEM_CLOCK,
  ) {}

  get signal(): AbortSignal {
    return this.controller.signal
  }

  /** Every run stops writing, and reports what it has done. */
  cancel(): void {
    this.controller.abort()
  }

  /** While `work` runs, SIGINT and SIGTERM cancel. At other times they end the process, also in a busy template. */
  cancellable<T>(work: () => Promise<T>): Promise<T> {
    return abortingOnSignal(this.controller, work)
  }
}

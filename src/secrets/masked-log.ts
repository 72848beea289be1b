import type { Log } from '../core/log.js'
import type { Secrets } from './secrets.js'

/** The front end's log as a run uses it: every line is masked, and the debug log has the time of each stage. */
export class MaskedLog implements Log {
  private current?: { readonly title: string; readonly start: number }

  constructor(
    private readonly output: Log,
    private readonly secrets: Secrets,
    private readonly verbose: boolean,
  ) {}

  readonly progress = (line: string): void => this.output.progress(this.secrets.mask(line))

  readonly debug = (line: string): void => {
    if (this.verbose) this.output.debug(this.secrets.mask(line))
  }

  readonly stage = (title: string): void => {
    this.endStage()
    // The first use of `performance` loads a dozen modules, which a quiet run does without.
    if (this.verbose) this.current = { title, start: performance.now() }
    this.output.stage(this.secrets.mask(title))
  }

  endStage(): void {
    if (this.current) this.debug(`${this.current.title} took ${Math.round(performance.now() - this.current.start)} ms`)
    this.current = undefined
  }
}

import type { Options } from '../core/options.js'
import { Advice, problemsOf, UserError } from '../core/problems.js'
import { render, type Rendered } from '../manifests/render.js'
import { maskReport } from '../report/mask.js'
import { emptyReport, type Report, type UnmaskedReport } from '../report/model.js'
import { pairRenames } from '../review/renames.js'
import type { RunContext } from '../run-context.js'
import { MaskedLog } from '../secrets/masked-log.js'
import type { RenderedFile } from '../templates/model.js'
import type { Invocation } from './invocation.js'
import { checkNames, type OutputFile, type SafeFiles, writeOutput } from './output-files.js'

export interface Outcome {
  readonly report: Report
  /** The rendered files with their secrets, or none if rendering failed. They are already in `outputDir`, if set. */
  readonly files: readonly OutputFile[]
  readonly withoutSecrets: () => SafeFiles
}

/** One command on one cluster file. It keeps what each stage has found, so that a later failure loses none of it. */
export class Run {
  readonly context: RunContext
  private found: UnmaskedReport
  private output: Omit<Outcome, 'report'> = { files: [], withoutSecrets: () => ({ files: [], warnings: [] }) }
  /** Advice is held until the end, because a text in it may yet turn out to be secret. */
  private readonly advice = new Advice()
  private readonly log: MaskedLog

  constructor(
    readonly options: Options,
    readonly invocation: Invocation,
  ) {
    const { command, timeoutMs, verbose } = options
    const { clock, signal, caches } = invocation
    const secrets = invocation.secrets.forRun()
    this.log = new MaskedLog(invocation.log, secrets, verbose)
    this.context = { command, timeoutMs, clock, signal, caches, secrets, log: this.log, warn: this.advice.warn }
    this.found = emptyReport(options)
  }

  get hasErrors(): boolean {
    return this.found.errors.length > 0
  }

  async render(): Promise<Rendered> {
    const { options, context } = this
    context.log.stage('Render')
    const rendered = await render(options, context)
    this.note({ context: options.context ?? rendered.cluster.context })
    return rendered
  }

  /** Errors are added to the earlier ones. Other findings replace them. */
  note({ errors = [], ...findings }: Partial<UnmaskedReport>): void {
    this.found = { ...this.found, ...findings, errors: [...this.found.errors, ...errors] }
  }

  stopIfWarned(): void {
    if (!this.options.strict || this.advice.warnings.length === 0) return
    throw new UserError('There are warnings, and "strict" makes them fail the run')
  }

  /** Writes the output files, unless `strict` stops the run first. */
  deliver(rendered: readonly RenderedFile[], output: Pick<Outcome, 'files'> & Partial<Outcome>): void {
    const { outputDir } = this.options
    if (outputDir !== undefined) checkNames(rendered)
    this.stopIfWarned()
    if (outputDir !== undefined) writeOutput(output.files, outputDir, this.options)
    this.output = { ...this.output, ...output }
  }

  /** Runs `command`, and masks all that it has found. Throws only for a bug of ours. */
  async outcomeOf(command: (run: Run) => Promise<unknown>): Promise<Outcome> {
    try {
      await command(this)
      if (!this.hasErrors) this.stopIfWarned()
    } catch (error: unknown) {
      this.note({ errors: problemsOf(error) })
    }
    this.log.endStage()
    const { warnings, notices } = this.advice
    const changes = pairRenames(this.found.changes)
    return { ...this.output, report: maskReport({ ...this.found, changes, warnings, notices }, this.context.secrets) }
  }
}

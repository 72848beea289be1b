import { Advice } from '../core/advice.js'
import type { Options } from '../core/options.js'
import { problemsOf, throwIfAny, UserError } from '../core/problems.js'
import { Secrets } from '../core/secrets.js'
import { emptyReport, type Report } from '../report/model.js'
import type { RenderedFile } from '../templates/model.js'
import { maskReport } from './mask.js'
import type { Outcome, OutputFile, Progress } from './model.js'
import { checkNames, outputName, writeOutput } from './output-files.js'
import { render, type Notes } from './render.js'

/** One run, from the cluster file to the report. Throws only for a bug of ours. */
export async function runCommand(options: Options, progress: Progress): Promise<Outcome> {
  const pipeline = new Pipeline(options, progress)
  try {
    await pipeline.run()
  } catch (error: unknown) {
    pipeline.note({ errors: problemsOf(error) })
  }
  return pipeline.outcome()
}

/** Keeps what each stage has found, so that a failure in a later one loses none of it. */
class Pipeline {
  private report: Report
  private files: readonly OutputFile[] = []
  private withoutSecrets: Outcome['withoutSecrets'] = () => ({ files: [], warnings: [] })
  /** Held until the end: a text in one may yet turn out to be secret. */
  private readonly advice = new Advice()
  private readonly notes: Notes = {
    secrets: new Secrets(),
    warn: this.advice.warn,
  }

  constructor(
    private readonly options: Options,
    private readonly progress: Progress,
  ) {
    this.report = emptyReport(options)
  }

  async run(): Promise<void> {
    const { options, notes } = this
    const { command, base } = options
    const rendered = await render(options, notes)
    const { cluster, files } = rendered
    this.note({ context: options.context ?? cluster.context })
    if (command === 'template' && !options.parseOutput && !options.selector) {
      throwIfAny(rendered.problems)
      const whole = files.map((file) => ({ name: outputName(file), text: file.text }))
      return this.deliver(files, whole)
    }

    const objects = await import('./objects.js')
    const validated = objects.validate(rendered, options, notes)
    const { manifests } = validated
    const digest = objects.digestOf(manifests, notes.secrets)
    this.note({ objects: manifests.length, digest })
    objects.checkDigest(digest, options)
    this.deliver(files, objects.selectedFiles(files, validated))
    this.withoutSecrets = () => objects.withoutSecrets(files, validated, notes.secrets)
    if (command === 'template' || command === 'validate') return

    if (command === 'diff' && base !== undefined) {
      const { diffWithBase } = await import('./diff-base.js')
      this.note(await diffWithBase({ cluster, manifests }, base, options, notes))
    } else {
      const { runOnCluster } = await import('./on-cluster.js')
      const progress: Progress = (line) => this.progress(notes.secrets.mask(line))
      this.note(await runOnCluster(manifests, cluster, { ...notes, options, progress }, () => this.stopIfWarned()))
    }
    if (this.report.errors.length === 0) this.stopIfWarned()
  }

  note(findings: Partial<Report>): void {
    this.report = { ...this.report, ...findings }
  }

  outcome(): Outcome {
    const { warnings, notices } = this.advice
    const report = maskReport({ ...this.report, warnings, notices }, this.notes.secrets)
    return { report, files: this.files, withoutSecrets: this.withoutSecrets }
  }

  private deliver(rendered: readonly RenderedFile[], output: readonly OutputFile[]): void {
    const { outputDir } = this.options
    if (outputDir !== undefined) checkNames(rendered)
    this.stopIfWarned()
    if (outputDir !== undefined) writeOutput(output, outputDir, this.options)
    this.files = output
  }

  private stopIfWarned(): void {
    if (!this.options.strict || this.advice.warnings.length === 0) return
    throw new UserError('There are warnings, and "strict" makes them fail the run')
  }
}

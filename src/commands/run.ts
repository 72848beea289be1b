import type { Log } from '../core/log.js'
import { environmentFor, type Options } from '../core/options.js'
import { Advice, problemsOf, throwIfAny, UserError } from '../core/problems.js'
import { render } from '../manifests/render.js'
import { maskReport } from '../report/mask.js'
import { emptyReport, type Report } from '../report/model.js'
import { pairRenames } from '../review/renames.js'
import { RunLog } from '../secrets/masked-log.js'
import { Secrets } from '../secrets/secrets.js'
import type { RenderedFile } from '../templates/model.js'
import type { Outcome, OutputFile } from './model.js'
import { checkNames, outputName, writeOutput } from './output-files.js'

/** One run, from the cluster file to the report. Throws only for a bug of ours. */
export async function runCommand(options: Options, log: Log): Promise<Outcome> {
  const pipeline = new Pipeline(options, log)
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
  private readonly secrets = new Secrets()
  private readonly log: RunLog

  constructor(
    private readonly options: Options,
    output: Log,
  ) {
    this.report = emptyReport(options)
    this.log = new RunLog(output, this.secrets, options.verbose)
  }

  async run(): Promise<void> {
    const { options, secrets, log } = this
    const notes = { secrets, log, warn: this.advice.warn }
    const { command, base, since } = options
    log.stage('Render')
    const rendered = await render(options, notes)
    const { cluster, files } = rendered
    this.note({ context: options.context ?? cluster.context })
    if (command === 'template' && !options.parseOutput && !options.selector) {
      throwIfAny(rendered.problems)
      const whole = files.map((file) => ({ name: outputName(file), text: file.text }))
      return this.deliver(files, whole)
    }

    log.stage('Validate')
    const objects = await import('./objects.js')
    const validated = objects.validate(rendered, options, notes)
    const { manifests } = validated
    const digest = objects.digestOf(manifests, secrets)
    this.note({ objects: manifests.length, digest })
    objects.checkDigest(digest, options)
    const faults = await objects.checkObjects(validated, cluster, options, notes.warn)
    // A reviewer gets the diff against the base beside the faults.
    if (command === 'diff' && base !== undefined) this.note({ errors: faults })
    else throwIfAny(faults)
    this.deliver(files, objects.selectedFiles(files, validated))
    this.withoutSecrets = () => objects.withoutSecrets(files, validated, secrets)
    if (command === 'template' || command === 'validate') return

    if (command === 'diff' && base !== undefined) {
      log.stage('Compare with the base')
      const { diffWithBase } = await import('../review/diff-base.js')
      this.note(await diffWithBase({ cluster, manifests }, base, options, notes))
    } else {
      log.stage('Connect')
      const { runOnCluster } = await import('./on-cluster.js')
      const run = { ...notes, options: { ...options, env: environmentFor(cluster, options) } }
      this.note(await runOnCluster(manifests, cluster, run, () => this.stopIfWarned()))
    }
    if (command === 'diff' && since !== undefined && this.report.errors.length === 0) {
      log.stage('Look for drift')
      const { findDrift } = await import('../review/drift/drift.js')
      this.note(await findDrift({ changes: this.report.changes, cluster, manifests }, since, options, notes))
    }
    if (this.report.errors.length === 0) this.stopIfWarned()
  }

  note(findings: Partial<Report>): void {
    this.report = { ...this.report, ...findings }
  }

  async outcome(): Promise<Outcome> {
    this.log.endStage()
    const { warnings, notices } = this.advice
    const changes = pairRenames(this.report.changes)
    const report = await maskReport({ ...this.report, changes, warnings, notices }, this.secrets)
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

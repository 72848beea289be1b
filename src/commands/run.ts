import type { Options } from '../core/options.js'
import { problemsOf, throwIfAny, UserError, type Problem } from '../core/problems.js'
import { Secrets } from '../core/secrets.js'
import { emptyReport } from '../report/model.js'
import { maskReport } from './mask.js'
import type { Outcome, OutputFile, Progress } from './model.js'
import { checkNames, outputName, writeOutput } from './output-files.js'
import { render } from './render.js'

/** One run, from the cluster file to the report. Throws only for a bug of ours. */
export async function runCommand(options: Options, progress: Progress): Promise<Outcome> {
  const { command, context, selector, outputDir } = options
  const secrets = new Secrets()
  // Held until the end: a text in one may yet turn out to be secret.
  const warnings = new Map<string, Problem>()
  const notes = { secrets, warn: (problem: Problem): void => void warnings.set(JSON.stringify(problem), problem) }
  const stopIfWarned = (): void => {
    if (options.strict && warnings.size > 0)
      throw new UserError('There are warnings, and "strict" makes them fail the run')
  }
  let report = emptyReport(options)
  let files: readonly OutputFile[] = []
  let withoutSecrets: Outcome['withoutSecrets'] = () => ({ files: [], warnings: [] })
  const deliver = (output: readonly OutputFile[]): void => {
    stopIfWarned()
    if (outputDir !== undefined) writeOutput(output, outputDir, options)
    files = output
  }

  try {
    const rendered = await render(options, notes)
    report = { ...report, context: context ?? rendered.cluster.context }
    if (command === 'template' && !options.parseOutput && !selector) {
      throwIfAny(rendered.problems)
      if (outputDir !== undefined) checkNames(rendered.files)
      deliver(rendered.files.map((file) => ({ name: outputName(file), text: file.text })))
    } else {
      const objects = await import('./objects.js')
      const validated = objects.validate(rendered, options, notes)
      const { manifests } = validated
      const digest = objects.digestOf(manifests, secrets)
      report = { ...report, objects: manifests.length, digest }
      objects.checkDigest(digest, options)
      if (outputDir !== undefined) checkNames(rendered.files)
      deliver(objects.selectedFiles(rendered.files, validated))
      withoutSecrets = () => objects.withoutSecrets(rendered.files, validated, secrets)

      if (command === 'diff' && options.base !== undefined) {
        const { diffWithBase } = await import('./diff-base.js')
        report = { ...report, ...(await diffWithBase(manifests, options.base, options, notes)) }
      } else if (command !== 'template' && command !== 'validate') {
        const { runOnCluster } = await import('./on-cluster.js')
        const run = { ...notes, options, progress: (line: string): void => progress(secrets.mask(line)) }
        report = { ...report, ...(await runOnCluster(manifests, rendered.cluster, run, stopIfWarned)) }
      }
      if (report.errors.length === 0) stopIfWarned()
    }
  } catch (error: unknown) {
    report = { ...report, errors: problemsOf(error) }
  }
  return { report: maskReport({ ...report, warnings: [...warnings.values()] }, secrets), files, withoutSecrets }
}

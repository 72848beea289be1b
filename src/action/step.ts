import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as core from '@actions/core'
import { maskReport } from '../commands/mask.js'
import type { Outcome } from '../commands/model.js'
import { runCommand } from '../commands/run.js'
import { MIB } from '../core/limits.js'
import type { Environment } from '../core/options.js'
import type { Problem } from '../core/problems.js'
import { Secrets } from '../core/secrets.js'
import { readEvent } from '../github/event.js'
import { publishComment } from '../github/publish.js'
import { jsonPlan } from '../report/json.js'
import { markdownReport } from '../report/markdown.js'
import { emptyReport, type Report } from '../report/model.js'
import { hasFailed } from '../report/summary.js'
import { locatorFor } from './checkout.js'
import { readInputs, type Inputs } from './inputs.js'
import { annotate, logReport, logText, withGroupedLog } from './log.js'
import { textsToMask } from './masks.js'
import { outputsOf } from './outputs.js'
import { StepProblems } from './step-problems.js'

export interface Folders {
  readonly workspace: string
  /** Gone when the step ends. */
  readonly tempDir: string
  /** For what later steps read. */
  readonly resultsDir: string
}

/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const SUMMARY_BYTES = Math.floor(0.9 * MIB)

/** A fault quotes its input, which may hold a secret that only the runner knows of, and comments bypass its masking. */
const FAULTY_INPUTS: Problem = { message: "The step's inputs are faulty", hint: 'The log of the run names each fault.' }

/** Runs the command and reports it in every channel. Gives whether the step succeeded. */
export async function runStep(env: Environment, { workspace, tempDir, resultsDir }: Folders): Promise<boolean> {
  const { getInput } = core
  const inputs = readInputs({ getInput, env, workspace, tempDir, defaultOutputDir: join(resultsDir, 'manifests') })
  const { options, token, commentKey } = inputs
  const secrets = new Secrets()
  for (const text of textsToMask(getInput, options.kubeconfig)) {
    core.setSecret(text)
    secrets.add(text)
  }
  const problems = new StepProblems(options.strict)
  inputs.faults.forEach(problems.fail)
  inputs.warnings.forEach(problems.warn)

  const outcome = await run(inputs, problems)
  // The files of a deploy that failed are still worth having.
  const hasFiles = outcome !== undefined && (outcome.files.length > 0 || !hasFailed(outcome.report))
  const artifactId = hasFiles ? await problems.attempt(() => upload(outcome, inputs, problems)) : undefined
  const currentReport = (): Report =>
    outcome ? problems.addTo(outcome.report) : maskReport(problems.addTo(emptyReport(options)), secrets)
  // Before the comment, which may have to wait for a rate limit.
  logReport(currentReport(), { colour: !env.NO_COLOR })

  const event = readEvent(env)
  const commentReport = inputs.faults.length === 0 ? currentReport() : { ...currentReport(), errors: [FAULTY_INPUTS] }
  const commentUrl = inputs.comment
    ? await publishComment(commentReport, event, { token, commentKey, warn: problems.warn })
    : undefined

  const report = currentReport()
  annotate(report, locatorFor(options))
  const plan = join(resultsDir, 'plan.json')
  writeFileSync(plan, jsonPlan(report))
  const products = {
    manifests: hasFiles ? options.outputDir : undefined,
    plan,
    artifactId,
    runUrl: event.runUrl,
    commentUrl,
  }
  for (const [name, value] of Object.entries(outputsOf(report, products))) {
    if (value !== undefined) core.setOutput(name, value)
  }
  if (env.GITHUB_STEP_SUMMARY) {
    await core.summary.addRaw(markdownReport(report, { maxBytes: SUMMARY_BYTES, fileUrl: event.fileUrl }), true).write()
  }
  return !hasFailed(report)
}

async function run({ options, againstBase, token }: Inputs, problems: StepProblems): Promise<Outcome | undefined> {
  const findBase = async (): Promise<string> =>
    (await import('./base.js')).findBase(options, { token, warn: problems.warn })
  const base = againstBase && !problems.failed ? await problems.attempt(findBase) : undefined
  if (problems.failed) return undefined
  if (base !== undefined) logText(`Comparing with the base commit ${base.slice(0, 7)}, not with a cluster`)
  return withGroupedLog((log) => runCommand({ ...options, base }, log))
}

async function upload(outcome: Outcome, inputs: Inputs, { warn }: StepProblems): Promise<number | undefined> {
  const { artifact, commentKey, options } = inputs
  if (artifact === undefined) return undefined
  const { uploadArtifact } = await import('./artifact.js')
  const isRerun = Number(options.env.GITHUB_RUN_ATTEMPT) > 1
  return uploadArtifact(outcome, { ...artifact, commentKey, tempDir: options.tempDir, isRerun, warn })
}

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as core from '@actions/core'
import type { Outcome } from '../commands/model.js'
import { runCommand } from '../commands/run.js'
import { MIB } from '../core/limits.js'
import type { Environment, Options } from '../core/options.js'
import { readEvent } from '../github/event.js'
import { publishComment } from '../github/publish.js'
import { jsonPlan } from '../report/json.js'
import { markdownReport } from '../report/markdown.js'
import type { Report } from '../report/model.js'
import { hasFailed } from '../report/summary.js'
import { locatorFor } from './checkout.js'
import { readInputs, type Inputs } from './inputs.js'
import { annotate, logReport, logText } from './log.js'
import { textsToMask } from './masks.js'
import { Notes } from './notes.js'
import { outputsOf } from './outputs.js'

export interface Folders {
  readonly workspace: string
  /** Gone when the step ends. */
  readonly tempDir: string
  /** For what later steps read. */
  readonly resultsDir: string
}

/** The runner drops a summary of more than 1 MiB, and measures it after masking, which can lengthen it. */
const SUMMARY_BYTES = Math.floor(0.9 * MIB)

/** Runs the command and reports it in every channel. Gives whether the step succeeded. */
export async function runStep(env: Environment, { workspace, tempDir, resultsDir }: Folders): Promise<boolean> {
  const { getInput } = core
  const inputs = readInputs({ getInput, env, workspace, tempDir, defaultOutputDir: join(resultsDir, 'manifests') })
  const { options, token, commentKey } = inputs
  textsToMask(getInput, options.kubeconfig).forEach((text) => core.setSecret(text))
  const notes = new Notes(options.strict)
  inputs.faults.forEach(notes.fail)
  inputs.warnings.forEach(notes.warn)

  const outcome = await run(inputs, notes)
  // The files of a deploy that failed are still worth having.
  const hasFiles = outcome !== undefined && (outcome.files.length > 0 || !hasFailed(outcome.report))
  const artifactId = hasFiles ? await notes.attempt(() => upload(outcome, inputs, notes)) : undefined
  const commandReport = outcome?.report ?? emptyReport(options)
  // Before the comment, which may have to wait for a rate limit.
  logReport(notes.addTo(commandReport), { colour: !env.NO_COLOR })

  const event = readEvent(env)
  const commentUrl = inputs.comment
    ? await publishComment(notes.addTo(commandReport), event, { token, commentKey, warn: notes.warn })
    : undefined

  const report = notes.addTo(commandReport)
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

async function run({ options, againstBase, token }: Inputs, notes: Notes): Promise<Outcome | undefined> {
  const findBase = async (): Promise<string> =>
    (await import('./base.js')).findBase(options, { token, warn: notes.warn })
  const base = againstBase && !notes.failed ? await notes.attempt(findBase) : undefined
  return notes.failed ? undefined : runCommand({ ...options, base }, logText)
}

async function upload(outcome: Outcome, inputs: Inputs, { warn }: Notes): Promise<number | undefined> {
  const { artifact, commentKey, options } = inputs
  if (artifact === undefined) return undefined
  const { uploadArtifact } = await import('./artifact.js')
  const isRerun = Number(options.env.GITHUB_RUN_ATTEMPT) > 1
  return uploadArtifact(outcome, { ...artifact, commentKey, tempDir: options.tempDir, isRerun, warn })
}

/** For a step that fails before its command runs. */
function emptyReport({ command, dryRun, clusterFile, context, include, exclude, selector }: Options): Report {
  const nothing = { objects: 0, changes: [], waited: false, failures: [], errors: [], warnings: [] }
  return { command, dryRun, clusterFile, context, filter: { include, exclude, selector }, ...nothing }
}

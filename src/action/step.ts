import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import * as core from '@actions/core'
import { Invocation } from '../commands/invocation.js'
import { runCommand } from '../commands/main.js'
import type { Outcome } from '../commands/run.js'
import type { Environment } from '../core/options.js'
import type { Problem } from '../core/problems.js'
import { commitComparer } from '../github/ask.js'
import { type GithubEvent, readEvent } from '../github/event.js'
import { labelOf } from '../github/key.js'
import { publishComment } from '../github/publish.js'
import { maskProblem, maskReport } from '../report/mask.js'
import { emptyReport, type Report } from '../report/model.js'
import { hasFailed } from '../report/summary.js'
import { terminalReport } from '../report/terminal.js'
import { Reach } from '../secrets/spans.js'
import { type Inputs, readInputs } from './inputs.js'
import { groupedLog, logText, textsToMask } from './log.js'
import type { Products } from './outputs.js'
import { Results } from './results.js'
import { findRevisions, podAccountNotice } from './revisions.js'
import { StepProblems } from './step-problems.js'

export interface Folders {
  readonly workspace: string
  /** Gone when the step ends. */
  readonly tempDir: string
  /** Holds the plan file and the manifests, which later steps read. */
  readonly resultsDir: string
}

interface Step {
  readonly inputs: Inputs
  readonly event: GithubEvent
  readonly problems: StepProblems
  readonly invocation: Invocation
  readonly endGroup: () => void
  readonly label?: string
}

/**
 * The time that a cancelled step has for its comment and upload. The runner kills it a few seconds after its signal.
 */
const GRACE_MS = 1500
/** Time for the last outputs and for the log to drain. */
const EXIT_DELAY_MS = 300

/** A fault quotes its input, which may hold a secret that only the runner knows of, and comments bypass its masking. */
const FAULTY_INPUTS: Problem = { message: "The step's inputs are faulty", hint: 'The log of the run names each fault.' }

/** Runs the command and reports it in every channel. Gives whether the step succeeded. */
export async function runStep(env: Environment, { workspace, tempDir, resultsDir }: Folders): Promise<boolean> {
  const { getInput } = core
  const inputs = readInputs({ getInput, env, workspace, tempDir, defaultOutputDir: join(resultsDir, 'manifests') })
  const { options } = inputs
  const log = groupedLog()
  const invocation = new Invocation(log)
  const { secrets } = invocation
  for (const text of textsToMask(getInput, options.kubeconfig, options.ambientAgeKey)) {
    core.setSecret(text)
    secrets.add(text, { reach: Reach.messages })
  }
  const problems = new StepProblems(options.strict)
  inputs.faults.forEach(problems.fail)
  inputs.warnings.forEach(problems.warn)
  const event = readEvent(env)
  const label = labelOf(inputs.commentKey, (text) => secrets.mask(text))
  const step: Step = { inputs, event, problems, invocation, label, endGroup: () => log.stage() }

  const outcome = await run(step)
  const report = (): Report => problems.addTo(outcome?.report ?? maskReport(emptyReport(options), secrets), secrets)
  const isCancelled = outcome?.report.cancelled === true
  // The files of a deploy that failed are still worth having.
  const hasFiles = outcome !== undefined && (outcome.files.length > 0 || !hasFailed(outcome.report))
  const products: Products = {
    manifests: hasFiles ? options.outputDir : undefined,
    plan: join(resultsDir, 'plan.json'),
    artifactId: hasFiles && !isCancelled ? await upload(outcome, step) : undefined,
    runUrl: event.runUrl,
  }

  // The results are written before the comment, which may have to wait for a rate limit.
  const results = new Results({ env, label, fileUrl: event.fileUrl, options })
  logText(terminalReport(report(), { colour: !env.NO_COLOR }).trimEnd())
  results.write(report(), products)

  const [commentUrl, artifactId] = isCancelled
    ? await Promise.all([withinGrace(comment(report(), step)), withinGrace(upload(outcome, step))])
    : [await comment(report(), step), products.artifactId]
  results.write(report(), { ...products, commentUrl, artifactId })
  return !hasFailed(report())
}

async function run(step: Step): Promise<Outcome | undefined> {
  const { inputs, event, problems } = step
  const revisions = problems.failed
    ? undefined
    : await problems.attempt(() => findRevisions(inputs, event, problems.warn))
  if (problems.failed) return undefined
  const options = { ...inputs.options, ...revisions, compareCommits: commitComparer(event, inputs.token) }
  const outcome = await runCommand(options, step.invocation).finally(step.endGroup)
  const notice = inputs.triesPodAccount && !outcome.report.cancelled ? podAccountNotice(outcome.report) : undefined
  if (notice === undefined) return outcome
  problems.warn(notice)
  return run({ ...step, inputs: { ...inputs, againstBase: true, triesPodAccount: false } })
}

async function upload(outcome: Outcome, { inputs, problems }: Step): Promise<number | undefined> {
  const { artifact, commentKey, options } = inputs
  if (artifact === undefined) return undefined
  const { uploadArtifact } = await import('./artifact.js')
  const settings = { ...artifact, commentKey, tempDir: options.tempDir, warn: problems.warn }
  return problems.attempt(() => uploadArtifact(outcome, settings))
}

async function comment(report: Report, step: Step): Promise<string | undefined> {
  const { inputs, event, problems, invocation, label } = step
  const { faults, token, commentKey } = inputs
  if (!inputs.comment) return undefined
  const shown = faults.length === 0 ? report : { ...report, errors: [maskProblem(FAULTY_INPUTS, invocation.secrets)] }
  return publishComment(shown, event, { token, commentKey, label, warn: problems.warn })
}

/** Gives up on a task that takes too long, and then does not let its open request keep the process alive. */
function withinGrace<T>(task: Promise<T>): Promise<T | undefined> {
  setTimeout(() => process.exit(1), GRACE_MS + EXIT_DELAY_MS).unref()
  return Promise.race([task, sleep(GRACE_MS, undefined, { ref: false })])
}

import type { ResourceSet } from '../config/model.js'
import { commandNeeds } from '../core/commands.js'
import type { DeployOptions } from '../core/options.js'
import { type Problem, problemsOf } from '../core/problems.js'
import { Deadline } from '../core/time.js'
import { listSome } from '../core/wording.js'
import type { ReadyRules } from '../kubernetes/readiness/model.js'
import type { RunContext } from '../run-context.js'
import type { Journal } from './deploy/journal.js'
import { rollBack } from './deploy/rollback.js'
import { Rollout } from './deploy/rollout.js'
import { applyWholeSets } from './deploy/whole-sets.js'
import type { Guard } from './inventory/guard.js'
import { announcing, concluding, prune, record } from './inventory/stages.js'
import type { Findings } from './model.js'
import type { FullPlan } from './plan-writes.js'

/** What a deploy works with besides its plan. */
export interface Execution {
  readonly sets: readonly ResourceSet[]
  readonly rules?: ReadyRules
  readonly guard?: Guard
  readonly journal: Journal
}

/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
export async function execute(
  planned: FullPlan,
  { sets, rules, guard, journal }: Execution,
  options: DeployOptions,
  context: RunContext,
): Promise<Findings> {
  const { plan, pruning } = planned
  const { log, signal } = context
  const errors: Problem[] = []
  const attempt = (step: () => Promise<unknown>): Promise<unknown> =>
    step().catch((error: unknown) => errors.push(...problemsOf(error)))
  // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
  const waits = options.wait || options.rollback || pruning.deletions.length > 0

  log.stage('Write')
  await guard?.amend(announcing(planned, guard, options, context))
  const settings = { sets, rules, waits, hooksWait: options.wait, stopsAtFailure: options.rollback }
  const rollout = new Rollout(plan, journal, settings, context)
  try {
    await attempt(() => rollout.write())
    errors.push(...rollout.errors)
    if (guard) await attempt(() => record(plan, guard, journal, context))
    if (waits && errors.length === 0 && !signal.aborted) {
      log.stage('Wait')
      await attempt(() => rollout.waitForAll())
    }
  } finally {
    rollout.close()
  }

  const failures = await rollout.monitor.failures()
  const rollsBack = options.rollback && rollout.monitor.isBlamed && !signal.aborted
  if (rollsBack) log.stage('Roll back')
  const rollback = rollsBack ? await rollBack(plan, journal, rules, context) : undefined
  const { succeeded } = rollout
  if (guard) concluding(planned, guard, succeeded)
  const findings = { failures, errors, rollback, waited: waits && sets.some(({ deploy }) => deploy.wait) }
  const hasFailed = failures.length + errors.length > 0 || rollout.monitor.isBlamed || signal.aborted
  const unfinished = sets.filter(({ name }) => !succeeded.has(name)).map(({ name }) => name)
  if (!hasFailed && unfinished.length > 0)
    errors.push({ message: `These sets were not seen to be ready: ${listSome(unfinished, 5)}` })
  if (hasFailed || errors.length > 0) return findings

  // A set with a `timeout` of its own may have outlasted the run's.
  const deadline = sets.some(({ deploy }) => deploy.timeoutMs)
    ? new Deadline(context.timeoutMs, context)
    : rollout.deadline
  if (commandNeeds(context).verb === 'apply' && !options.selector)
    await attempt(() => applyWholeSets(plan, deadline, context))
  if (guard && errors.length === 0)
    await attempt(() => prune(planned, guard, { journal, deadline, wait: options.wait }, context))
  return findings
}

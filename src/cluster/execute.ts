import type { ResourceSet } from '../config/model.js'
import { commandNeeds } from '../core/commands.js'
import type { DeployOptions } from '../core/options.js'
import { type Problem, problemsOf } from '../core/problems.js'
import { Deadline } from '../core/time.js'
import type { RunContext } from '../run-context.js'
import type { Journal } from './deploy/journal.js'
import { rollBack } from './deploy/rollback.js'
import { Rollout } from './deploy/rollout.js'
import { applyWholeSets } from './deploy/whole-sets.js'
import type { Guard } from './inventory/guard.js'
import { announcing, concluding, prune, record } from './inventory/stages.js'
import type { Findings } from './model.js'
import type { FullPlan } from './plan-writes.js'

/** Carries out a plan that has no errors: reserve, write, wait, then prune or roll back. */
export async function execute(
  planned: FullPlan,
  { sets, guard, journal }: { sets: readonly ResourceSet[]; guard?: Guard; journal: Journal },
  options: DeployOptions,
  context: RunContext,
): Promise<Findings> {
  const { plan, pruning } = planned
  const { log } = context
  const deadline = new Deadline(context.timeoutMs, context)
  const rollout = new Rollout(plan, journal, deadline, context)
  const errors: Problem[] = []
  const attempt = (step: () => Promise<unknown>): Promise<unknown> =>
    step().catch((error: unknown) => errors.push(...problemsOf(error)))
  const isGoingWell = (): boolean => errors.length === 0 && !rollout.isHalted
  // What is pruned may still be serving until its successor is ready, and only a wait can tell that a rollback is due.
  const waited = options.wait || options.rollback || pruning.deletions.length > 0

  log.stage('Write')
  await guard?.amend(announcing(planned, guard, options, context))
  try {
    await attempt(() => rollout.write(sets, { wait: options.wait }))
    if (guard) await attempt(() => record(plan, guard, journal, context))
    if (waited && isGoingWell()) {
      log.stage('Wait')
      await attempt(() => rollout.waitForAll())
    }
  } finally {
    rollout.close({ wasToWait: waited })
  }
  const findings = { failures: rollout.failures, waited, errors }

  if (rollout.hasFailed && options.rollback && !context.signal.aborted) {
    log.stage('Roll back')
    return { ...findings, rollback: await rollBack(plan, journal, context) }
  }
  if (!isGoingWell()) return findings
  if (guard) concluding(planned, guard, new Set(sets.map(({ name }) => name)))
  if (commandNeeds(context).verb === 'apply' && !options.selector)
    await attempt(() => applyWholeSets(plan, deadline, context))
  if (guard && isGoingWell())
    await attempt(() => prune(planned, guard, { journal, deadline, wait: options.wait }, context))
  return findings
}

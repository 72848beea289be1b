import { changesOf } from '../cluster/changes.js'
import { Journal } from '../cluster/deploy/journal.js'
import { execute } from '../cluster/execute.js'
import { withNamespaceCreated, enterNewNamespace } from '../cluster/inventory/first-deploy.js'
import { Guard, leavingAfter } from '../cluster/inventory/guard.js'
import { checkInventory } from '../cluster/inventory/open.js'
import type { Change, Findings } from '../cluster/model.js'
import { hasErrors, type Plan } from '../cluster/plan/entry.js'
import { type LiveObjects, readLiveObjects } from '../cluster/plan/examine.js'
import type { Placement } from '../cluster/plan/place.js'
import { entriesOf, type FullPlan, planWrites } from '../cluster/plan-writes.js'
import type { ReadyRules } from '../kubernetes/readiness/model.js'
import { onCluster } from './on-cluster.js'
import type { Run } from './run.js'
import { renderObjects } from './validate.js'

/** `apply`, `create` and `replace`. Whatever fails, the report says what was and was not done. */
export async function apply(run: Run): Promise<void> {
  const objects = await renderObjects(run)
  await onCluster(run, objects, async (placement) => {
    const guard = await Guard.open(placement, run.options, run.context)
    const deploy = new Deploy(run, placement, objects.rules, guard)
    return { ...(await leavingAfter(guard, () => deploy.carryOut())), changes: deploy.changes }
  })
}

/** Takes the lock, makes the plan, checks it and executes it. */
class Deploy {
  private entries: Plan = []
  private readonly journal = new Journal()

  constructor(
    private readonly run: Run,
    private readonly rendered: Placement,
    private readonly rules: ReadyRules,
    private readonly guard: Guard | undefined,
  ) {}

  /** The guard leaves out the sets that run a later commit. */
  private get placement(): Placement {
    return this.guard?.placement ?? this.rendered
  }

  get changes(): Change[] {
    return changesOf(this.entries, this.run.options.dryRun ? undefined : this.journal)
  }

  async carryOut(): Promise<Findings> {
    const { rules, guard, journal } = this
    const { options, context } = this.run
    const lock = (await guard?.enter((placed) => readLiveObjects(placed, context))) ?? {}
    if (lock.skippedFor !== undefined) return { skippedFor: lock.skippedFor }
    let planned = await this.plan(lock.live)
    if (!(await this.check(planned)) || options.dryRun) return {}
    if (guard !== undefined && lock.lacksNamespace) {
      const { created, skippedFor, lacksNamespace } = await enterNewNamespace(guard, planned.plan, journal, context)
      if (skippedFor !== undefined) this.entries = created
      if (skippedFor !== undefined || lacksNamespace) return { skippedFor }
      // The first plan was made without the lock, so it stands only if no other run has come between.
      if (guard.hasMetOtherRuns) {
        planned = withNamespaceCreated(await this.plan(), created)
        if (!(await this.check(planned))) return {}
      }
    }
    return execute(
      planned,
      { sets: this.placement.file.sets, rules, guard, journal },
      options,
      guard?.lockedContext ?? context,
    )
  }

  private plan(live?: Promise<LiveObjects>): Promise<FullPlan> {
    const { inventory, commit, yieldsTo } = this.guard ?? {}
    return planWrites(this.placement, { inventory, commit, yieldsTo, live }, this.run.options, this.run.context)
  }

  /** Whether the plan may be executed. From now on it is the one that the report shows. */
  private async check(planned: FullPlan): Promise<boolean> {
    const { guard, run } = this
    this.entries = entriesOf(planned)
    if (hasErrors(this.entries)) return false
    if (guard !== undefined) await checkInventory(guard.inventory, planned.plan, run.options, run.context)
    run.stopIfWarned()
    return true
  }
}

import { Deadline } from '../../core/deadline.js'
import { UserError } from '../../core/problems.js'
import { keyOf } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import type { Journal } from '../deploy/journal.js'
import { Writer } from '../deploy/writer.js'
import { type Entry, hasErrors, type Plan } from '../plan/entry.js'
import { entriesOf, type FullPlan } from '../plan-writes.js'
import type { Work } from '../work.js'
import type { LockOutcome, Guard } from './guard.js'
import type { Inventory } from './inventory.js'

/** A run that creates the inventory's own namespace has nowhere to keep a lock until it has planned and done that. */
export class FirstDeploy {
  /** The namespace, once this run has set out to create it. */
  created: Plan = []

  constructor(
    private readonly work: Work,
    private readonly journal: Journal,
  ) {}

  /** Plans, creates the namespace and takes the lock. The plan is given back if no other run has come between. */
  async enter(guard: Guard, plan: () => Promise<FullPlan>): Promise<LockOutcome & { planned?: FullPlan }> {
    const planned = await plan()
    if (hasErrors(entriesOf(planned))) return { lacksNamespace: true }
    // Another run may have created it while this one planned.
    let outcome = await guard.enter()
    if (outcome.lacksNamespace) {
      if (!(await this.createNamespace(planned.plan, guard.inventory))) return outcome
      outcome = await guard.enter()
    }
    if (!outcome.lacksNamespace) return { ...outcome, planned: guard.hasMetOtherRuns ? undefined : planned }
    const { inventory } = guard
    throw new UserError(`Cannot write the inventory ${inventory}: its namespace does not exist`, {
      at: inventory.name.at,
    })
  }

  /** A second plan finds the namespace in place, but the report must say that this run created it. */
  credited(planned: FullPlan): FullPlan {
    const [namespace] = this.created
    if (namespace === undefined) return planned
    const isThatOne = ({ id, action }: Entry): boolean => keyOf(id) === keyOf(namespace.id) && action !== 'update'
    return { ...planned, plan: planned.plan.map((entry) => (isThatOne(entry) ? namespace : entry)) }
  }

  /** Gives whether that went well. */
  private async createNamespace(plan: Plan, inventory: Inventory): Promise<boolean> {
    const { options, signal, warn, log } = this.work
    const namespace = namespaceToCreate(plan, inventory)
    this.created = namespace === undefined || namespace.manifest?.args.dryRun ? [] : [namespace]
    const writer = new Writer({ deadline: new Deadline(options.timeoutMs, signal), journal: this.journal, warn, log })
    await writer.write(this.created)
    return !writer.hasFailed
  }
}

export function namespaceToCreate(plan: Plan, { name }: Inventory): Entry | undefined {
  return plan.find(({ id, action }) => isType(id, 'Namespace') && id.name === name.namespace && action === 'create')
}

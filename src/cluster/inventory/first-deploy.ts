// A run that creates the inventory's own namespace has nowhere to keep a lock until that namespace exists.

import { UserError } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import { keyOf } from '../../kubernetes/identity.js'
import type { RunContext } from '../../run-context.js'
import type { Journal } from '../deploy/journal.js'
import { Writer } from '../deploy/writer.js'
import type { Entry, Plan } from '../plan/entry.js'
import type { FullPlan } from '../plan-writes.js'
import type { Guard, LockOutcome } from './guard.js'
import { namespaceToCreate } from './open.js'

export interface FirstDeploy extends LockOutcome {
  /** The namespace, if this run has set out to create it. */
  readonly created: Plan
}

/** Creates the namespace as `plan` says, and takes the lock. */
export async function enterNewNamespace(
  guard: Guard,
  plan: Plan,
  journal: Journal,
  context: RunContext,
): Promise<FirstDeploy> {
  // Another run may have created the namespace while this one planned.
  const outcome = await guard.enter()
  if (!outcome.lacksNamespace) return { ...outcome, created: [] }
  const namespace = namespaceToCreate(plan, guard.inventory)
  const created = namespace === undefined || namespace.manifest?.args.dryRun ? [] : [namespace]
  const writer = new Writer(journal, new Deadline(context.timeoutMs, context), context)
  await writer.write(created)
  if (writer.hasFailed) return { ...outcome, created }
  const second = await guard.enter()
  if (!second.lacksNamespace) return { ...second, created }
  const { inventory } = guard
  throw new UserError(`Cannot write the inventory ${inventory}: its namespace does not exist`, {
    at: inventory.name.at,
  })
}

/** A second plan finds the namespace in place, but the report must say that this run created it. */
export function withNamespaceCreated(planned: FullPlan, [namespace]: Plan): FullPlan {
  if (namespace === undefined) return planned
  const isNamespace = ({ id, action }: Entry): boolean => keyOf(id) === keyOf(namespace.id) && action !== 'update'
  return { ...planned, plan: planned.plan.map((entry) => (isNamespace(entry) ? namespace : entry)) }
}

import { commandNeeds } from '../../core/commands.js'
import { UserError } from '../../core/problems.js'
import { describeId, hasGeneratedName } from '../../kubernetes/identity.js'
import { type RunContext, withoutAdvice } from '../../run-context.js'
import type { LiveState } from '../read.js'
import type { Placed, Target } from '../target.js'
import { type Entry, type Plan, planningDeadline } from './entry.js'
import { readLiveObjects } from './examine.js'
import { dryRunUnavailableReason } from './judge.js'
import { refused } from './refusal.js'

/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
export async function planDeletion(placed: readonly Placed[], context: RunContext): Promise<Plan> {
  const subjects = await readLiveObjects(placed, withoutAdvice(context))
  const mayExist = ({ live, unreadable }: LiveState): boolean => live !== undefined || unreadable !== undefined
  const refusals = await refusedDeletions(subjects.filter(mayExist), context)
  return subjects.map((subject): Entry => {
    const { id, manifest } = subject
    if (hasGeneratedName(manifest.object)) {
      const message = `${describeId(id)} is not deleted: the server made up its name`
      context.warn({ message, at: manifest.at, set: manifest.set })
    }
    if (!mayExist(subject)) return { ...subject, action: 'unchanged', write: false }
    return refusals.get(subject) ?? { ...subject, action: 'delete', write: true }
  })
}

/** The `error` entries of the objects that the server would not let us delete. */
export async function refusedDeletions<T extends Target>(
  targets: readonly T[],
  context: RunContext,
): Promise<Map<T, T & Entry>> {
  const call = { deadline: planningDeadline(context) }
  const errors = await Promise.all(
    targets.map(({ id, cluster, manifest }) => cluster.api.delete(id, call, { dryRun: true, args: manifest?.args })),
  )
  const refusals = new Map<T, T & Entry>()
  for (const [index, target] of targets.entries()) {
    const error = errors[index]
    if (error?.isAboutConnection) throw new UserError(`The dry run failed: ${error.message}`)
    if (error && dryRunUnavailableReason(error, commandNeeds(context).isReview) === undefined)
      refusals.set(target, refused(target, error))
  }
  return refusals
}

import { describeId, hasGeneratedName } from '../../manifests/identity.js'
import type { Target } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { submit } from '../kubectl/submit.js'
import type { Verb } from '../kubectl/write-flags.js'
import type { Entry, Placed, Plan } from './entry.js'
import { examine, planningDeadline, type Examined } from './examine.js'
import { refused, whyUnanswered } from './judge.js'

/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
export async function planDeletion(placed: readonly Placed[], run: Run): Promise<Plan> {
  const examined = await examine(placed, run)
  const mayExist = ({ live, unreadable }: Examined): boolean => live !== undefined || unreadable !== undefined
  const refusals = await refusedDeletions(examined.filter(mayExist), run)
  return examined.map((each): Entry => {
    const { id, manifest } = each
    if (hasGeneratedName(manifest.object)) {
      run.warn({
        message: `${describeId(id)} is not deleted: the server made up its name`,
        at: manifest.at,
        set: manifest.set,
      })
    }
    if (!mayExist(each)) return { ...each, action: 'unchanged', write: false }
    return refusals.get(each) ?? { ...each, action: 'delete', write: true }
  })
}

/** The `error` entries of the objects that the server would not let us delete. */
export async function refusedDeletions<T extends Target>(targets: readonly T[], run: Run): Promise<Map<T, T & Entry>> {
  const request = { verbOf: (): Verb => 'delete', dryRun: true, deadline: planningDeadline(run) }
  const refusals = new Map<T, T & Entry>()
  for (const [target, { error }] of await submit(targets, request, run)) {
    if (error !== undefined && whyUnanswered(error, run) === undefined) refusals.set(target, refused(target, error))
  }
  return refusals
}

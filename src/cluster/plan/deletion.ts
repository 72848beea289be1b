import { describeId, hasGeneratedName } from '../../manifests/identity.js'
import type { Run } from '../kubectl/connect.js'
import { isWebhookDown } from '../kubectl/messages.js'
import { submit } from '../kubectl/submit.js'
import type { Entry, Placed, Plan } from './entry.js'
import { examine, planningDeadline } from './examine.js'
import { refused } from './judge.js'

/** What `delete` would do. An object that is gone already is no error, so that a second run finishes the first. */
export async function planDeletion(placed: readonly Placed[], run: Run): Promise<Plan> {
  const examined = await examine(placed, run)
  const present = examined.filter(({ live, unreadable }) => live !== undefined || unreadable !== undefined)
  const responses = await submit(
    present,
    { verbOf: () => 'delete', dryRun: true, deadline: planningDeadline(run) },
    run,
  )
  return examined.map((each): Entry => {
    const { id, manifest } = each
    if (hasGeneratedName(manifest.object)) {
      run.warn({
        message: `${describeId(id)} is not deleted: the server made up its name`,
        at: manifest.at,
        set: manifest.set,
      })
    }
    const response = responses.get(each)
    if (response === undefined) return { ...each, action: 'unchanged', write: false }
    if (response.error === undefined || isWebhookDown(response.error)) return { ...each, action: 'delete', write: true }
    return refused(each, response.error)
  })
}

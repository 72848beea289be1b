import { sameContent } from '../../manifests/compare.js'
import type { Run } from '../kubectl/connect.js'
import { submit, type Response } from '../kubectl/submit.js'
import type { Verb } from '../kubectl/write-flags.js'
import { verbFor, type Placed, type Plan } from './entry.js'
import { examine, planningDeadline, type Examined } from './examine.js'
import { Judge, refused, settleWithoutAsking } from './judge.js'
import { obstaclesIn } from './obstacles.js'

/** What `verb` would do with each object, from the live object and the server's dry run. */
export async function makePlan(placed: readonly Placed[], verb: Exclude<Verb, 'delete'>, run: Run): Promise<Plan> {
  const dryRun = (targets: Examined[], as: Verb): Promise<Map<Examined, Response>> =>
    submit(targets, { verbOf: (target) => verbFor(target, as), dryRun: true, deadline: planningDeadline(run) }, run)

  const examined = await examine(placed, run)
  const settled = new Map(examined.map((each) => [each, settleWithoutAsking(each, verb, run)]))
  const open = examined.filter((each) => settled.get(each) === undefined)
  if (open.length > 0) run.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`)
  const responses = await dryRun(open, verb)

  // When a value has the wrong type, the refusal of a patch names no field. That of a creation does.
  const mistyped = open.filter((each) =>
    /patch: Invalid value(?![^]*unknown field)/.test(responses.get(each)?.error ?? ''),
  )
  for (const [each, response] of await dryRun(mistyped, 'create')) {
    if (response.error?.includes('cannot be handled as')) responses.set(each, response)
  }

  const isChanging = (each: Examined): boolean => {
    const { object } = responses.get(each) ?? {}
    return each.live === undefined || object === undefined || !sameContent(each.live, object)
  }
  const obstacleOf = obstaclesIn(() => open.filter(isChanging))
  const judge = new Judge(run, obstacleOf)
  const entries = new Map(
    examined.map((each) => [each, settled.get(each) ?? judge.entryFor(each, responses.get(each) ?? {})]),
  )

  // The old object is deleted first, so the new one must be known to be good. "Already exists" is the last check.
  const recreated = examined.filter((each) => entries.get(each)?.action === 'recreate')
  for (const [each, { error }] of await dryRun(recreated, 'create')) {
    if (error !== undefined && judge.barsRecreation(each, error)) entries.set(each, refused(each, error))
  }
  return [...entries.values()]
}

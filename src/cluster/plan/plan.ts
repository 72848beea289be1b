import { sameContent } from '../../manifests/compare.js'
import { isBuiltIn, isType } from '../definitions.js'
import type { Run } from '../kubectl/connect.js'
import { isDenial } from '../kubectl/messages.js'
import { submit, type Response } from '../kubectl/submit.js'
import type { Verb } from '../kubectl/write-flags.js'
import { refusedDeletions } from './deletion.js'
import { verbFor, type Placed, type Plan } from './entry.js'
import { examine, planningDeadline, type Examined } from './examine.js'
import { Judge, refused, settleWithoutAsking } from './judge.js'
import { obstaclesIn } from './obstacles.js'
import { relocated } from './relocate.js'

/** What `verb` would do with each object, from the live object and the server's dry run. */
export async function makePlan(placed: readonly Placed[], verb: Exclude<Verb, 'delete'>, run: Run): Promise<Plan> {
  const examined = await examine(placed, run)
  const settled = new Map(examined.map((each) => [each, settleWithoutAsking(each, verb, run)]))
  const open = examined.filter((each) => settled.get(each) === undefined)
  if (open.length > 0) run.progress(`Asking the server for a dry run of ${open.length} of ${examined.length}`)
  const responses = await dryRun(open, verb, run)

  // When a value has the wrong type, the refusal of a patch names no field. That of a creation does.
  const mistyped = open.filter((each) =>
    /patch: Invalid value(?![^]*unknown field)/.test(responses.get(each)?.error ?? ''),
  )
  for (const [each, response] of await dryRun(mistyped, 'create', run)) {
    if (response.error?.includes('cannot be handled as')) responses.set(each, response)
  }

  for (const [each, error] of await faultsBehindMissingNamespaces(responses, run)) responses.set(each, { error })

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
  for (const [each, { error }] of await dryRun(recreated, 'create', run)) {
    if (error !== undefined && judge.barsRecreation(each, error)) entries.set(each, refused(each, error))
  }
  for (const [each, refusal] of await refusedDeletions(recreated, run)) entries.set(each, refusal)
  return [...entries.values()]
}

function dryRun(targets: readonly Examined[], verb: Verb, run: Run): Promise<Map<Examined, Response>> {
  const verbOf = (target: Examined): Verb => verbFor(target, verb)
  return submit(targets, { verbOf, dryRun: true, deadline: planningDeadline(run) }, run)
}

/**
 * The server refuses an object for its missing namespace before it validates it, so a first deploy would stop halfway.
 * A dry run in "default" finds what is invalid anywhere. Its other refusals, and its warnings, are that namespace's own.
 */
async function faultsBehindMissingNamespaces(
  responses: ReadonlyMap<Examined, Response>,
  run: Run,
): Promise<[Examined, string][]> {
  const homeless = [...responses]
    .filter(([{ id }, { error }]) => error?.includes(`namespaces "${id.namespace}" not found`))
    .map(([each]) => each)
    // Admission alters these by namespace before they are validated.
    .filter(({ id }) => isBuiltIn(id) && !isType(id, 'Pod'))
  const originals = new Map(homeless.map((each) => [relocated(each, 'default'), each]))
  const answers = await dryRun([...originals.keys()], 'create', { ...run, warn: () => {} })
  return [...originals].flatMap(([standIn, each]): [Examined, string][] => {
    const { error = '' } = answers.get(standIn) ?? {}
    const isInvalid = error.includes(' is invalid: ') && !isDenial(error) && !error.includes('already allocated')
    return isInvalid ? [[each, error]] : []
  })
}

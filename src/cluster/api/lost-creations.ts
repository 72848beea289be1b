import type { JsonObject } from '../../core/json.js'
import { holdsAll, sameContent } from '../../kubernetes/compare.js'
import { hasGeneratedName } from '../../kubernetes/identity.js'
import { lastApplied } from '../../kubernetes/live.js'
import type { Api } from './api.js'
import type { Call } from './client.js'
import { ApiError } from './errors.js'
import type { Write, WriteOutcome } from './write.js'

type Reader = Pick<Api, 'get' | 'patch'>

/**
 * When the answer to a creation is lost, the retry is refused: the object exists, or has taken its own node port or the
 * last of a quota. Such a write has succeeded if the object is there and holds what was sent.
 */
export async function recoverLostCreations(
  outcomes: ReadonlyMap<Write, WriteOutcome>,
  api: Reader,
  { deadline }: Call,
): Promise<Map<Write, WriteOutcome>> {
  const recover = async ([write, outcome]: [Write, WriteOutcome]): Promise<[Write, WriteOutcome]> => {
    const { result } = outcome
    const isCreation = (write.verb === 'create' || write.live === null) && !hasGeneratedName(write.object)
    const isInDoubt = isCreation && result instanceof ApiError && result.mayHaveLanded && !result.isAboutConnection
    const created = isInDoubt ? await findCreated(write, api, { deadline }) : undefined
    return [write, { ...outcome, result: created ?? result }]
  }
  return new Map(await Promise.all(Array.from(outcomes, recover)))
}

async function findCreated({ id, object }: Write, api: Reader, call: Call): Promise<JsonObject | undefined> {
  const live = await api.get(id, call)
  if (live === undefined || live instanceof ApiError) return undefined
  if (holdsAll(lastApplied(live), object) || holdsAll(live, object)) return live
  // Without a last-applied record, only the server can tell that `cpu: 0.5` is the `500m` that it has stored.
  const patched = await api.patch(id, object, call, { dryRun: true })
  return !(patched instanceof ApiError) && sameContent(live, patched) ? live : undefined
}

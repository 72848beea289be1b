import type { JsonObject } from '../core/json.js'
import { UserError } from '../core/problems.js'
import type { Deadline } from '../core/time.js'
import { idOf, typeOf } from '../kubernetes/identity.js'
import { isBuiltIn } from '../kubernetes/kinds.js'
import type { Call } from './api/client.js'
import { ApiError } from './api/errors.js'
import { collectionsOf, type Target } from './target.js'

/** Neither field is set for an object that does not exist. */
export interface LiveState {
  readonly live?: JsonObject
  /** Why we cannot tell. */
  readonly unreadable?: ApiError
}

/** Fewer objects of one kind and namespace are read side by side in a single round trip anyway. */
const MIN_OBJECTS_FOR_A_LIST = 16
/** A list may bring this many times the objects that were asked for. */
const MAX_LIST_FACTOR = 3

/** The live objects. One that cannot be read hides none of the others. */
export async function readLive<T extends Target>(
  targets: readonly T[],
  deadline: Deadline,
  onWarning?: (target: T, warning: string) => void,
): Promise<Map<T, LiveState>> {
  const states = new Map<T, LiveState>()
  const callFor = (target: T): Call => ({ deadline, onWarning: (warning) => onWarning?.(target, warning) })
  const readOne = async (target: T): Promise<void> => {
    const result = await target.cluster.api.get(target.id, callFor(target))
    states.set(target, result instanceof ApiError ? { unreadable: result } : { live: result })
  }
  const readAlike = async (alike: readonly [T, ...T[]]): Promise<void> => {
    const [{ id, cluster }] = alike
    const { discovery } = cluster.api
    if (discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served')) {
      return alike.forEach((target) => states.set(target, {}))
    }
    // Others' Secrets are none of our business.
    if (alike.length >= MIN_OBJECTS_FOR_A_LIST && typeOf(id) !== 'Secret') {
      const listing = await cluster.api.list(id, callFor(alike[0]), { limit: alike.length * MAX_LIST_FACTOR })
      // The credentials may be allowed to get and not to list.
      if (!(listing instanceof ApiError)) {
        const byName = new Map(listing.items.map((item) => [idOf(item).name, item]))
        const known = alike.filter((target) => listing.isComplete || byName.has(target.id.name))
        for (const target of known) states.set(target, { live: byName.get(target.id.name) })
      }
    }
    await Promise.all(alike.filter((target) => !states.has(target)).map(readOne))
  }
  await Promise.all(collectionsOf(targets).map(readAlike))
  return states
}

/** Throws if it is the cluster that is out of order. An extension that is down costs only its own objects. */
export function checkReadable(states: ReadonlyMap<Target, LiveState>): void {
  for (const [{ id }, { unreadable }] of states) {
    if (unreadable?.isAboutConnection || (unreadable?.isTransient && isBuiltIn(id))) {
      throw new UserError(`Cannot read from the cluster: ${unreadable.message}`)
    }
  }
}

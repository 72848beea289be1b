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
  /** Why the object could not be read. */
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
  const readCollection = async (members: readonly [T, ...T[]]): Promise<void> => {
    const [{ id, cluster }] = members
    const { discovery } = cluster.api
    if (discovery.nearest(id) === undefined && discovery.errorFor(id).is('not-served')) {
      return members.forEach((target) => states.set(target, {}))
    }
    // A list of Secrets would bring the data of Secrets that are not ours.
    if (members.length >= MIN_OBJECTS_FOR_A_LIST && typeOf(id) !== 'Secret') {
      const list = await cluster.api.list(id, callFor(members[0]), { limit: members.length * MAX_LIST_FACTOR })
      // The credentials may be allowed to get and not to list.
      if (!(list instanceof ApiError)) {
        const byName = new Map(list.items.map((item) => [idOf(item).name, item]))
        const known = members.filter((target) => list.isComplete || byName.has(target.id.name))
        for (const target of known) states.set(target, { live: byName.get(target.id.name) })
      }
    }
    await Promise.all(members.filter((target) => !states.has(target)).map(readOne))
  }
  await Promise.all(collectionsOf(targets).map(readCollection))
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

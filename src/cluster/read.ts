import { type JsonObject, textAt } from '../core/json.js'
import { MIB } from '../core/limits.js'
import { UserError } from '../core/problems.js'
import type { Deadline } from '../core/time.js'
import { groupOf, idOf, typeOf } from '../kubernetes/identity.js'
import { isBuiltIn, isType } from '../kubernetes/kinds.js'
import type { Call } from './api/client.js'
import { ApiError, hasReason } from './api/errors.js'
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
/** A list may have this many bytes for each of those objects, and one large object more. Most objects have under 8 KiB. */
const LIST_BYTES_PER_OBJECT = 16 * 1024
const LIST_SPARE_BYTES = MIB
/** A list is only a short cut, so it leaves most of the time for retries to the reads by name. */
const LIST_RETRIES_MS = 5000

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
      const list = await cluster.api.list(
        id,
        { ...callFor(members[0]), deadline: deadline.within(LIST_RETRIES_MS) },
        {
          limit: members.length * MAX_LIST_FACTOR,
          maxBytes: members.length * LIST_BYTES_PER_OBJECT + LIST_SPARE_BYTES,
        },
      )
      // The list may be too large, or the credentials may be allowed to get and not to list.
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

/**
 * Throws if a read has failed for a reason that says nothing about its object. An extension that is down costs only its
 * own objects, because the run may be the one that repairs it.
 */
export function checkReadable(states: ReadonlyMap<Target, LiveState>): void {
  const aggregatedGroups = [...states.keys()]
    .filter(({ id }) => isType(id, 'APIService.apiregistration.k8s.io'))
    .map(({ manifest }) => textAt(manifest?.object, 'spec', 'group'))
  for (const [{ id, cluster }, { unreadable }] of states) {
    if (!unreadable?.isFailedRead) continue
    const isExtensionDown =
      unreadable.is('unavailable') &&
      !isBuiltIn(id) &&
      (aggregatedGroups.includes(groupOf(id)) || cluster.api.discovery.isDown(id))
    if (!isExtensionDown) throw cannotRead(unreadable)
  }
}

/** For a review that has found no change, and so repairs nothing: an extension that is down is an error there too. */
export function checkExtensionsAreUp(states: readonly LiveState[]): void {
  const error = states.find(({ unreadable }) => hasReason(unreadable, 'unavailable', 'webhook-down'))?.unreadable
  if (error !== undefined) throw cannotRead(error)
}

export function cannotRead({ message }: ApiError): UserError {
  return new UserError(`Cannot read from the cluster: ${message}`)
}

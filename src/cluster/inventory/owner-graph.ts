import { groupBy } from '../../core/collections.js'
import { type JsonObject, listAt, textAt } from '../../core/json.js'
import { idOf, keyOf, type ObjectId } from '../../kubernetes/identity.js'
import { uidOf } from '../../kubernetes/live.js'

/** An entry of `metadata.ownerReferences`. The owner is in the object's own namespace, or in none. */
export interface OwnerReference extends ObjectId {
  readonly uid: string
}

export function ownersOf(object: JsonObject): OwnerReference[] {
  const { namespace } = idOf(object)
  return listAt(object, 'metadata', 'ownerReferences').map((reference) => {
    const [apiVersion = '', kind = '', name = '', uid = ''] = ['apiVersion', 'kind', 'name', 'uid'].map((key) =>
      textAt(reference, key),
    )
    return { apiVersion, kind, namespace, name, uid }
  })
}

/** Live objects, linked by their owner references. The garbage collector deletes an object when its owners are gone. */
export class OwnerGraph {
  /** Each object once. Of several readings, the last is taken. */
  readonly objects: readonly JsonObject[]
  private readonly byOwner: Map<string, { readonly object: JsonObject }[]>

  constructor(objects: readonly JsonObject[]) {
    this.objects = [...new Map(objects.map((object) => [uidOf(object) ?? keyOf(idOf(object)), object])).values()]
    const links = this.objects.flatMap((object) => ownersOf(object).map(({ uid }) => ({ uid, object })))
    this.byOwner = groupBy(links, ({ uid }) => uid)
  }

  /** What `owner` owns, directly or through others, nearest first. References may form a cycle. */
  dependentsOf(owner: JsonObject): JsonObject[] {
    const found = new Set([owner])
    for (const member of found) for (const { object } of this.byOwner.get(uidOf(member) ?? '') ?? []) found.add(object)
    return [...found].slice(1)
  }
}

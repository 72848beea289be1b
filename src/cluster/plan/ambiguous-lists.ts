// A client-side patch tells the items of a list apart by one field, such as `port`. Where two items share its value
// (53/TCP and 53/UDP), the patch loses one or removes both, and reports success.
import { type Json, type JsonObject, listAt, own, textAt } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import { isType, podSpecPathOf } from '../../kubernetes/kinds.js'
import { listAtPath, type ListPath } from '../api/write.js'

const POD_LISTS = { hostAliases: 'ip', imagePullSecrets: 'name', topologySpreadConstraints: 'topologyKey' }
const CONTAINER_LISTS = { ports: 'containerPort', env: 'name' }

/** The lists that a patch from `record` to `wanted` would merge wrongly into `live`. */
export function ambiguousLists(
  id: ObjectId,
  wanted: JsonObject,
  live: JsonObject,
  record: Json | undefined,
): ListPath[] {
  return candidatesIn(id, wanted).flatMap(([path, mergeKey]) => {
    const [ofWanted = [], ofLive = [], ofRecord = []] = [wanted, live, record].map((object) => listAtPath(object, path))
    const repeats = (list: Json[]): boolean => new Set(list.map((item) => own(item, mergeKey))).size < list.length
    const isMerged = ofLive.length > 0 && ofWanted.length + ofRecord.length > 0
    return isMerged && [ofWanted, ofLive, ofRecord].some(repeats) ? [path] : []
  })
}

function candidatesIn(id: ObjectId, wanted: JsonObject): [ListPath, mergeKey: string][] {
  if (isType(id, 'Service')) return [[['spec', 'ports'], 'port']]
  const podSpec = podSpecPathOf(id)
  if (podSpec === undefined) return []
  const under = (parent: ListPath, lists: Record<string, string>): [ListPath, string][] =>
    Object.entries(lists).map(([list, mergeKey]) => [[...parent, list], mergeKey])
  const ofContainers = ['containers', 'initContainers'].flatMap((field) =>
    listAt(wanted, ...podSpec, field).flatMap((container) =>
      under([...podSpec, field, { name: textAt(container, 'name') ?? '' }], CONTAINER_LISTS),
    ),
  )
  return [...under(podSpec, POD_LISTS), ...ofContainers]
}

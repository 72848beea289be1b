// An apply tells ports apart by their number. When someone has changed the number of one of ours, the apply adds ours
// beside theirs, and the server refuses two ports of one name. So a handover first records theirs as applied by us.
import { canonical, type Json, type JsonObject, listAt, objectAt, own, textAt } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import { isType, podSpecPathOf } from '../../kubernetes/kinds.js'
import { listAtPath, type ListPath } from '../api/write.js'

/** A live port that has the name of a wanted one, and the number of none. */
export interface DisplacedPort {
  readonly list: ListPath
  /** The fields by which the apply tells it from other ports. */
  readonly key: JsonObject
}

export function displacedPorts(
  id: ObjectId,
  wanted: JsonObject,
  live: JsonObject,
  { serverSide }: { serverSide: boolean },
): DisplacedPort[] {
  const isService = isType(id, 'Service')
  const numberField = isService ? 'port' : 'containerPort'
  const keyOf = (port: Json): JsonObject => ({
    [numberField]: own(port, numberField) ?? null,
    ...(serverSide && { protocol: textAt(port, 'protocol') || 'TCP' }),
  })
  // A Service's only port needs no name, and then it can have no other beside it. A container's ports need none.
  const nameOf = (port: Json): string | undefined => textAt(port, 'name') || (isService ? '' : undefined)
  return (isService ? [['spec', 'ports']] : containerPortLists(id, wanted)).flatMap((list) => {
    const ours = listAtPath(wanted, list)
    const names = new Set(ours.flatMap((port) => nameOf(port) ?? []))
    const keys = new Set(ours.map((port) => canonical(keyOf(port))))
    const isDisplaced = (port: Json): boolean => {
      const name = nameOf(port)
      return name !== undefined && names.has(name) && !keys.has(canonical(keyOf(port)))
    }
    return listAtPath(live, list)
      .filter(isDisplaced)
      .map((port) => ({ list, key: keyOf(port) }))
  })
}

function containerPortLists(id: ObjectId, wanted: JsonObject): ListPath[] {
  const podSpec = podSpecPathOf(id)
  if (podSpec === undefined) return []
  return ['containers', 'initContainers'].flatMap((field) =>
    listAt(wanted, ...podSpec, field).map((container) => [
      ...podSpec,
      field,
      { name: textAt(container, 'name') ?? '' },
      'ports',
    ]),
  )
}

/** The steps to the port in a manager's `fieldsV1`. */
export function ownershipStepsOf({ list, key }: DisplacedPort): string[] {
  const steps = list.map((step) => (typeof step === 'string' ? `f:${step}` : `k:${canonical({ name: step.name })}`))
  return [...steps, `k:${canonical(key)}`]
}

/** The client-side record with the port. It is the same object if it has the port already. */
export function recordWithPort(record: JsonObject, { list, key }: DisplacedPort): JsonObject {
  const hasKey = (port: Json): boolean => Object.entries(key).every(([field, value]) => own(port, field) === value)
  return listAtPath(record, list).some(hasKey) ? record : objectAt(withItem(record, list, key))
}

function withItem(value: Json | undefined, [step, ...rest]: ListPath, item: Json): Json {
  if (step === undefined) return [...listAt(value), item]
  if (typeof step === 'string') return { ...objectAt(value), [step]: withItem(own(value, step), rest, item) }
  const container = listAt(value).find((other) => own(other, 'name') === step.name)
  const changed = withItem(container ?? { name: step.name }, rest, item)
  return container === undefined
    ? [...listAt(value), changed]
    : listAt(value).map((other) => (other === container ? changed : other))
}

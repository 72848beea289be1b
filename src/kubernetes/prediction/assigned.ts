// Fields that the cluster assigns, not the manifest: addresses, node ports, and the rules of an aggregated role.
import { dig, isObject, listAt, objectAt, own, textAt, without, type Json, type JsonObject } from '../../core/json.js'
import { idOf, typeOf } from '../identity.js'

export const hasAddress = (spec: Json): boolean => own(spec, 'type') !== 'ExternalName'
export const isLoadBalancer = (spec: Json): boolean => own(spec, 'type') === 'LoadBalancer'
const hasNodePorts = (spec: Json): boolean => isLoadBalancer(spec) || own(spec, 'type') === 'NodePort'
const isExternal = (spec: Json): boolean => hasNodePorts(spec) || listAt(spec, 'externalIPs').length > 0

/** For each field, whether a Service's spec needs it. The server keeps it while that holds, and then drops it. */
const SERVICE_FIELDS: Readonly<Record<string, (spec: Json) => boolean>> = {
  clusterIP: hasAddress,
  clusterIPs: hasAddress,
  ipFamilies: hasAddress,
  ipFamilyPolicy: hasAddress,
  internalTrafficPolicy: hasAddress,
  externalTrafficPolicy: isExternal,
  allocateLoadBalancerNodePorts: isLoadBalancer,
  healthCheckNodePort: (spec) => isLoadBalancer(spec) && own(spec, 'externalTrafficPolicy') === 'Local',
}

const ALLOCATED = ['clusterIP', 'clusterIPs', 'ipFamilies', 'ipFamilyPolicy', 'healthCheckNodePort']

/** Puts back into `after` what the server assigned to `live`, since an update cannot remove that. */
export function withAssignedFields(after: JsonObject, live: JsonObject): JsonObject {
  const type = typeOf(idOf(live))
  if (type === 'Service') return { ...after, spec: serviceSpec(objectAt(after, 'spec'), objectAt(live, 'spec')) }
  if (type === 'Namespace') return { ...after, spec: objectAt(live, 'spec') }
  if (type === 'Pod') return { ...after, spec: podSpec(objectAt(after, 'spec'), objectAt(live, 'spec')) }
  return after
}

function serviceSpec(after: JsonObject, live: JsonObject): JsonObject {
  const spec = { ...after }
  for (const [key, isUsed] of Object.entries(SERVICE_FIELDS)) {
    const old = own(live, key)
    if (old === undefined || !isUsed(live)) continue
    if (isUsed(after)) spec[key] ??= old
    else delete spec[key]
  }
  if (!isLoadBalancer(after) && isLoadBalancer(live)) delete spec.loadBalancerClass
  if (!hasNodePorts(live) || !Array.isArray(after.ports)) return spec
  const assigned = new Map(listAt(live, 'ports').map((port) => [own(port, 'name'), own(port, 'nodePort')]))
  const taken = new Set(after.ports.map((port) => own(port, 'nodePort')))
  const ports = after.ports.filter(isObject).map((port) => {
    if (!hasNodePorts(after)) return without(port, 'nodePort')
    const nodePort = assigned.get(port.name)
    return nodePort === undefined || taken.has(nodePort) ? port : { nodePort, ...port }
  })
  return { ...spec, ports }
}

/** A dry run makes up the addresses and node ports that a Service lacks. The real write gets others. */
export function withoutMadeUpValues(result: JsonObject, live: JsonObject, wanted: JsonObject): JsonObject {
  if (typeOf(idOf(result)) !== 'Service') return result
  const allocated = ALLOCATED.filter((key) => [live, wanted].every((each) => !dig(each, 'spec', key)))
  const known = new Set(
    [live, wanted].flatMap((each) => listAt(each, 'spec', 'ports').map((port) => own(port, 'nodePort'))),
  )
  const spec = without(objectAt(result, 'spec'), ...allocated)
  if (!Array.isArray(spec.ports)) return { ...result, spec }
  const ports = spec.ports.filter(isObject).map((port) => (known.has(port.nodePort) ? port : without(port, 'nodePort')))
  return { ...result, spec: { ...spec, ports } }
}

/** Admission gives a Pod back its tolerations of a node that is not ready or unreachable. */
function podSpec(after: JsonObject, live: JsonObject): JsonObject {
  const tolerations = listAt(after, 'tolerations')
  const lost = listAt(live, 'tolerations').filter((old) => {
    const key = textAt(old, 'key') ?? ''
    const isAutomatic = ['node.kubernetes.io/not-ready', 'node.kubernetes.io/unreachable'].includes(key)
    return isAutomatic && !tolerations.some((each) => own(each, 'key') === key)
  })
  return lost.length === 0 ? after : { ...after, tolerations: [...tolerations, ...lost] }
}

/** A controller fills the rules of a ClusterRole that has an `aggregationRule`, whatever its manifest says. */
export function withAggregatedRules(wanted: JsonObject, live: JsonObject): JsonObject {
  const isAggregated = (role: JsonObject): boolean => isObject(dig(role, 'aggregationRule'))
  const applies = typeOf(idOf(wanted)) === 'ClusterRole.rbac.authorization.k8s.io' && [wanted, live].every(isAggregated)
  return applies ? { ...wanted, rules: live.rules ?? null } : wanted
}

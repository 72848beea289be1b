import { listAt, numberAt, type JsonObject } from '../../core/json.js'
import { describeId, idOf, keyOf } from '../../kubernetes/identity.js'
import type { Lookups } from '../lookups.js'
import type { Examined } from './entry.js'

const SERVICES = { apiVersion: 'v1', kind: 'Service' }

/** The hint for a Service whose node port is taken: who has it, and the way out. */
export async function takenPortHint({ id, cluster, intent }: Examined, lookups: Lookups): Promise<string | undefined> {
  const wanted = nodePortsOf(intent.wanted)
  if (wanted.length === 0) return undefined
  const services =
    (await lookups.list(cluster, SERVICES)) ?? (await lookups.list(cluster, { ...SERVICES, namespace: id.namespace }))
  const holder = services?.find(
    (service) => keyOf(idOf(service)) !== keyOf(id) && nodePortsOf(service).some((port) => wanted.includes(port)),
  )
  const wayOut = `Pruning comes after the apply, so it cannot free the port for a renamed Service. Delete the old one first, or deploy once without "nodePort" and then add it.`
  if (holder === undefined) return `Another Service holds the port. ${wayOut}`
  return `${describeId(idOf(holder))} holds the port ${nodePortsOf(holder).find((port) => wanted.includes(port))}. ${wayOut}`
}

function nodePortsOf(service: JsonObject): number[] {
  return listAt(service, 'spec', 'ports').flatMap((port) => numberAt(port, 'nodePort') ?? [])
}

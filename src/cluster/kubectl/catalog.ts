import { UserError } from '../../core/problems.js'
import { typeOf } from '../../manifests/identity.js'
import { Deadline } from '../clock.js'
import type { Kubectl } from './kubectl.js'
import { causeOf, isPassing } from './messages.js'

export interface KindInfo {
  /** The version that the server prefers. */
  readonly apiVersion: string
  /** The plural, as in the server's messages. */
  readonly resource: string
  readonly namespaced: boolean
}

/** The kinds that a cluster serves, by `typeOf`. */
export type Catalog = ReadonlyMap<string, KindInfo>

const FIRST_CONTACT_MS = 20_000
const FIRST_CONTACT_RETRIES_MS = 5000

/** Also our first contact, so it is here that a cluster is found to be out of reach. */
export async function readCatalog(kubectl: Kubectl, context: string): Promise<Catalog> {
  let errors: readonly string[] = []
  let catalog: Catalog = new Map()
  for await (const attempt of new Deadline(FIRST_CONTACT_RETRIES_MS).attempts()) {
    const answer = await kubectl(['api-resources', '--no-headers'], { timeoutMs: FIRST_CONTACT_MS })
    catalog = parseTable(answer.stdout)
    errors = answer.errors
    // An aggregated API that is down fails the call for good, and leaves the rest of the list.
    if (answer.ok || (catalog.has('Namespace') && attempt > 0)) break
    if (catalog.size === 0 && !errors.some(isPassing)) break
  }
  if (catalog.size > 0) return catalog
  const hint = "Check the kubeconfig's server and credentials, and that this machine can reach that server."
  throw new UserError(`Cannot reach the cluster of context "${context}": ${errors.map(causeOf).join('\n')}`, { hint })
}

/** Rows are NAME [SHORTNAMES] APIVERSION NAMESPACED KIND. Older kubectl has no JSON for this. */
function parseTable(table: string): Catalog {
  const kinds = new Map<string, KindInfo>()
  for (const row of table.split('\n')) {
    const [resource = '', ...columns] = row.trim().split(/\s+/)
    const [apiVersion, namespaced, kind] = columns.slice(-3)
    if (apiVersion && kind)
      kinds.set(typeOf({ apiVersion, kind }), { apiVersion, resource, namespaced: namespaced === 'true' })
  }
  return kinds
}

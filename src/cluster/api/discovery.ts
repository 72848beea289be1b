import { type Json, type JsonObject, listAt, own, textAt } from '../../core/json.js'
import { groupOf, type ObjectId, typeOf } from '../../kubernetes/identity.js'
import type { Call, Client } from './client.js'
import { ApiError, hasReason } from './errors.js'

type Type = Pick<ObjectId, 'apiVersion' | 'kind'>

export interface Resource extends Type {
  /** The plural in the path: `deployments`. */
  readonly plural: string
  readonly namespaced: boolean
  /** Whether it has the subresource through which a controller reports. */
  readonly hasStatus?: boolean
}

/** Servers from 1.27 answer with all their groups at once. */
const AGGREGATED = ['v2', 'v2beta1']
  .map((version) => `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`)
  .concat('application/json')
  .join(',')

/** The kinds that a cluster serves. */
export class Discovery {
  private readonly byType = new Map<string, Resource[]>()

  constructor(
    /** Each kind's preferred version comes first. */
    readonly resources: readonly Resource[],
    /** Groups whose aggregated API server is down. Their kinds are not known, or are known from before. */
    private readonly unavailableGroups: readonly string[] = [],
  ) {
    for (const each of resources) this.byType.set(typeOf(each), [...(this.byType.get(typeOf(each)) ?? []), each])
  }

  /** The kind in exactly this version. */
  exact(type: Type): Resource | undefined {
    return this.byType.get(typeOf(type))?.find(({ apiVersion }) => apiVersion === type.apiVersion)
  }

  /** The kind in this version, or else in the one that the server prefers. */
  nearest(type: Type): Resource | undefined {
    return this.exact(type) ?? this.byType.get(typeOf(type))?.[0]
  }

  isDown(type: Pick<Type, 'apiVersion'>): boolean {
    return this.unavailableGroups.includes(groupOf(type))
  }

  /** The error for a kind that is not among the resources. */
  errorFor({ apiVersion, kind }: Type): ApiError {
    return this.isDown({ apiVersion })
      ? new ApiError('unavailable', `the server of the API ${groupOf({ apiVersion })} does not answer`)
      : new ApiError('not-served', `no matches for kind "${kind}" in version "${apiVersion}"`)
  }
}

interface GroupVersion {
  readonly apiVersion: string
  readonly resources: readonly Resource[]
  readonly isDown: boolean
}

export async function discover(client: Client, call: Call): Promise<Discovery | ApiError> {
  const lists = await Promise.all(
    ['/api', '/apis'].map((path) => client.json({ method: 'GET', path, accept: AGGREGATED }, call)),
  )
  const versions: GroupVersion[] = []
  for (const list of lists) {
    if (list instanceof ApiError) return list
    const isAggregated = own(list, 'kind') === 'APIGroupDiscoveryList'
    for (const version of isAggregated ? fromAggregated(list) : await readEachVersion(list, client, call)) {
      if (version instanceof ApiError) return version
      versions.push(version)
    }
  }
  const resources = versions.flatMap((version) => version.resources)
  if (resources.length === 0) return new ApiError('refused', 'the server lists no kinds, so it is no API server')
  return new Discovery(resources, versions.filter(({ isDown }) => isDown).map(groupOf))
}

export function rootOf(apiVersion: string): string {
  return `${apiVersion.includes('/') ? '/apis' : '/api'}/${apiVersion}`
}

function fromAggregated(list: JsonObject): GroupVersion[] {
  return listAt(list, 'items').flatMap((group) =>
    listAt(group, 'versions').map((version) => {
      const apiVersion = [textAt(group, 'metadata', 'name'), textAt(version, 'version')].filter(Boolean).join('/')
      const resources = readableFirst(listAt(version, 'resources')).map((each) => ({
        apiVersion,
        kind: textAt(each, 'responseKind', 'kind') ?? '',
        plural: textAt(each, 'resource') ?? '',
        namespaced: own(each, 'scope') === 'Namespaced',
        hasStatus: listAt(each, 'subresources').some((sub) => own(sub, 'subresource') === 'status'),
      }))
      return { apiVersion, resources, isDown: own(version, 'freshness') === 'Stale' }
    }),
  )
}

function readEachVersion(list: JsonObject, client: Client, call: Call): Promise<(GroupVersion | ApiError)[]> {
  const versionsOf = (group: Json): (string | undefined)[] =>
    [own(group, 'preferredVersion'), ...listAt(group, 'versions')].map((each) => textAt(each, 'groupVersion'))
  const names = new Set([...listAt(list, 'versions').map(String), ...listAt(list, 'groups').flatMap(versionsOf)])
  const read = async (apiVersion: string): Promise<GroupVersion | ApiError> => {
    const request = { method: 'GET', path: rootOf(apiVersion) }
    // An aggregated API may be down for days, and retrying it would slow down every run.
    let answer = await client.json(request, { deadline: call.deadline.within(0) })
    if (hasReason(answer, 'throttled')) answer = await client.json(request, call)
    if (answer instanceof ApiError) return answer.is('throttled') ? answer : { apiVersion, resources: [], isDown: true }
    const resources = readableFirst(listAt(answer, 'resources')).map((each) => ({
      apiVersion,
      kind: textAt(each, 'kind') ?? '',
      plural: textAt(each, 'name') ?? '',
      namespaced: own(each, 'namespaced') === true,
      hasStatus: listAt(answer, 'resources').some((sub) => own(sub, 'name') === `${textAt(each, 'name')}/status`),
    }))
    return { apiVersion, resources: resources.filter(({ plural }) => !plural.includes('/')), isDown: false }
  }
  return Promise.all([...names].filter((name) => name !== undefined).map(read))
}

/**
 * Two resources can share a kind. OpenShift's `processedtemplates` takes a Template and stores nothing, and is listed
 * before `templates`. The resource that stores the objects is the one from which they can be read.
 */
function readableFirst(resources: readonly Json[]): Json[] {
  const isReadable = (resource: Json): number => Number(listAt(resource, 'verbs').includes('get'))
  return resources.toSorted((a, b) => isReadable(b) - isReadable(a))
}

type Query = Readonly<Record<string, string | number | boolean | undefined>>

/** The path of a collection, or with `name` of one object. Names are users' text, so each is escaped. */
export function pathOf(
  { apiVersion, plural, namespaced }: Resource,
  { namespace, name }: { readonly namespace?: string; readonly name?: string },
): string {
  const segments = [...(namespaced && namespace ? ['namespaces', namespace] : []), plural, ...(name ? [name] : [])]
  return `${rootOf(apiVersion)}/${segments.map(encodeURIComponent).join('/')}`
}

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined)
  const text = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString()
  return text === '' ? path : `${path}?${text}`
}

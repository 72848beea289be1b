import { fieldValidationOf } from '../../config/kubectl-args.js'
import { groupBy } from '../../core/collections.js'
import { type JsonObject, objectAt, parseJson, textAt } from '../../core/json.js'
import { groupOf, hasGeneratedName, idOf } from '../../kubernetes/identity.js'
import { amendBody, liveForKubectl } from './amend.js'
import type { Client } from './client.js'
import { pathOf, type Resource, rootOf } from './discovery.js'
import { ApiError } from './errors.js'
import { errorReply, jsonReply, type Reply, statusReply } from './relay.js'
import type { HttpRequest } from './transport.js'
import type { ApplyCall, Write, WriteOutcome } from './write.js'

export interface ResolvedWrite extends Write {
  readonly resource: Resource
}

/**
 * Stands between one kubectl and the server. kubectl sends one request at a time, so its reads are answered from what
 * we know, and each write is acknowledged at once and sent on beside the others.
 */
export class RelaySession {
  /** Only for the objects whose request has arrived. */
  readonly outcomes = new Map<Write, Promise<WriteOutcome>>()
  wasReached = false
  private readonly byPath: Map<string, ResolvedWrite[]>
  private readonly discovery: Map<string, JsonObject>

  constructor(
    writes: readonly ResolvedWrite[],
    private readonly client: Client,
    private readonly call: ApplyCall,
    /** Whether kubectl gets the server's OpenAPI documents, which it is slow to parse. */
    private readonly withOpenApi: boolean,
  ) {
    this.byPath = groupBy(writes, ({ resource, id }) => normalizePath(pathOf(resource, id)))
    this.discovery = discoveryDocuments(new Set(writes.map(({ resource }) => resource)))
  }

  readonly handle = (request: HttpRequest): Reply | Promise<Reply> => {
    this.wasReached = true
    const path = normalizePath(request.path)
    if (request.method !== 'GET') return this.write(request, path)
    const [write] = this.writesAt(path)
    if (write !== undefined) return this.read(request, write)
    if (path.startsWith('/openapi/') && this.withOpenApi) return forward(request, this.client, this.call)
    // kubectl looks for the namespace of an object that is missing. The write will tell.
    const name = /^\/api\/v1\/namespaces\/([^/]+)$/.exec(path)?.[1]
    const document = name ? { apiVersion: 'v1', kind: 'Namespace', metadata: { name } } : this.discovery.get(path)
    return document === undefined ? NOT_FOUND : jsonReply(document)
  }

  /** A path may end in a subresource. */
  private writesAt(path: string): ResolvedWrite[] {
    return this.byPath.get(path) ?? this.byPath.get(path.replace(/\/(status|scale|resize)$/, '')) ?? []
  }

  private async read(request: HttpRequest, write: Write): Promise<Reply> {
    const live = write.live === undefined ? await this.client.json(request, this.call) : write.live
    if (live === null) return NOT_FOUND
    if (!(live instanceof ApiError)) return jsonReply(liveForKubectl(live))
    // A write that follows replaces this outcome.
    if (!live.is('not-found', 'namespace-missing'))
      this.outcomes.set(write, Promise.resolve({ result: live, warnings: [] }))
    return errorReply(live)
  }

  private write(request: HttpRequest, path: string): Reply {
    const body = objectAt(parseJson(request.body ?? '{}'))
    const candidates = this.writesAt(request.method === 'POST' ? `${path}/${idOf(body).name}` : path)
    // Objects with one `generateName` share a path, and come in order.
    const write = candidates.find((each) => !hasGeneratedName(each.object) || !this.outcomes.has(each))
    if (write === undefined || request.method === 'DELETE') return statusReply(400, 'BadRequest', 'unexpected request')
    this.outcomes.set(write, this.send(write, request, body))
    // kubectl accepts its own body or the manifest as the result. Neither has field managers for it to migrate.
    return jsonReply(textAt(body, 'kind') && textAt(body, 'metadata', 'name') ? body : write.object)
  }

  private async send(write: Write, request: HttpRequest, body: JsonObject): Promise<WriteOutcome> {
    const { deadline, dryRun } = this.call
    const url = new URL(request.path, 'http://relay')
    url.searchParams.delete('timeout')
    url.searchParams.set('fieldValidation', fieldValidationOf(write.args))
    if (dryRun) url.searchParams.set('dryRun', 'All')
    const warnings: string[] = []
    const result = await this.client.json(
      { ...request, path: url.pathname + url.search, body: amendBody(request, body, write), accept: undefined },
      { deadline, onWarning: (text) => warnings.push(text), isUnrepeatable: !dryRun && hasGeneratedName(write.object) },
    )
    return { result, warnings }
  }
}

export async function forward(
  request: HttpRequest,
  client: Client,
  { deadline }: Pick<ApplyCall, 'deadline'>,
): Promise<Reply> {
  const response = await client.send(request, { deadline })
  return response instanceof ApiError ? errorReply(response) : response
}

const NOT_FOUND = statusReply(404, 'NotFound', 'not found')

/** The path without its query, and unescaped: Go and JavaScript escape different characters. */
function normalizePath(path: string): string {
  return decodeURIComponent(path.replace(/\?.*/, ''))
}

/** Discovery documents by path. They list only the kinds that are written, which makes kubectl start much faster. */
function discoveryDocuments(resources: ReadonlySet<Resource>): Map<string, JsonObject> {
  const versions = groupBy(resources, ({ apiVersion }) => apiVersion)
  const named = [...versions.keys()].filter((apiVersion) => apiVersion.includes('/'))
  const groups = Array.from(
    groupBy(named, (apiVersion) => groupOf({ apiVersion })),
    ([name, ofGroup]) => ({
      name,
      versions: ofGroup.map((groupVersion) => ({ groupVersion, version: groupVersion.slice(name.length + 1) })),
    }),
  )
  const lists = Array.from(versions, ([groupVersion, served]): [string, JsonObject] => {
    const entries = served.map(({ plural, kind, namespaced }) => ({ name: plural, kind, namespaced, verbs: [] }))
    return [rootOf(groupVersion), { kind: 'APIResourceList', groupVersion, resources: entries }]
  })
  return new Map([
    ['/api', { kind: 'APIVersions', versions: versions.has('v1') ? ['v1'] : [] }],
    ['/apis', { kind: 'APIGroupList', apiVersion: 'v1', groups }],
    ...lists,
  ])
}

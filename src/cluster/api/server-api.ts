import { isObject, type JsonObject, listAt, own, stringifyJson, textAt } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import type { Api, Collection, DeleteSettings, ListQuery, LogQuery, ObjectList, Watched, WatchEvent } from './api.js'
import type { Applier } from './apply.js'
import { type Call, type Client, objectIn } from './client.js'
import { discover, type Discovery, pathOf, rootOf, withQuery } from './discovery.js'
import { ApiError, errorFromStatus } from './errors.js'
import { recoverLostCreations } from './lost-creations.js'
import type { ApplyCall, Write, WriteOutcome } from './write.js'
import { deleteOptionsOf } from './write-flags.js'

/** The server ends a watch after this long, so one that is silent for longer is dead. */
const WATCH_SECONDS = 20
const WATCH_SLACK_MS = 10_000
const METADATA_ONLY = 'application/json;as=PartialObjectMetadataList;g=meta.k8s.io;v=v1,application/json'

/** A real cluster, behind kubectl. */
export class ServerApi implements Api {
  private readonly schemas = new Map<string, Promise<JsonObject | ApiError>>()

  constructor(
    private readonly client: Client,
    private readonly applier: Applier,
    public discovery: Discovery,
  ) {}

  now(): number {
    return this.client.now()
  }

  get isRelayed(): boolean {
    return this.applier.isRelayed
  }

  async discover(call: Call): Promise<void> {
    const discovery = await discover(this.client, call)
    if (!(discovery instanceof ApiError)) this.discovery = discovery
  }

  schema(apiVersion: string, call: Call): Promise<JsonObject | ApiError> {
    const isServed = this.discovery.resources.some((resource) => resource.apiVersion === apiVersion)
    if (!isServed) return Promise.resolve(new ApiError('not-served', `the cluster does not serve ${apiVersion}`))
    const schema = this.schemas.get(apiVersion) ?? this.read(`/openapi/v3${rootOf(apiVersion)}`, call)
    this.schemas.set(apiVersion, schema)
    return schema
  }

  async get(id: ObjectId, call: Call): Promise<JsonObject | undefined | ApiError> {
    const result = await this.request('GET', id, call)
    const isAbsent = result instanceof ApiError && result.is('not-found', 'namespace-missing')
    return isAbsent ? undefined : result
  }

  async list(
    collection: Collection,
    call: Call,
    { maxBytes, isMetadataOnly, ...query }: ListQuery = {},
  ): Promise<ObjectList | ApiError> {
    const resource = this.discovery.nearest(collection)
    if (resource === undefined) return this.discovery.errorFor(collection)
    const path = withQuery(pathOf(resource, { namespace: collection.namespace }), query)
    const accept = isMetadataOnly ? METADATA_ONLY : undefined
    const list = await this.client.json({ method: 'GET', path, accept, maxBytes }, call)
    if (list instanceof ApiError) return list
    if (own(list, 'items') === undefined) return new ApiError('refused', 'the answer is not a list')
    const { apiVersion, kind } = resource
    const items = listAt(list, 'items').filter(isObject)
    return {
      items: items.map((item) => ({ ...item, apiVersion, kind })),
      isComplete: !textAt(list, 'metadata', 'continue'),
    }
  }

  async watch(
    { name, resourceVersion, ...collection }: Watched,
    { deadline: { signal } }: Call,
    onEvent: (event: WatchEvent) => void,
  ): Promise<ApiError | undefined> {
    const resource = this.discovery.nearest(collection)
    if (resource === undefined) return this.discovery.errorFor(collection)
    // In a field selector, these three characters need a backslash.
    const fieldSelector = name && `metadata.name=${name.replace(/[\\,=]/g, '\\$&')}`
    const query = { watch: true, resourceVersion, fieldSelector, timeoutSeconds: WATCH_SECONDS }
    let error: ApiError | undefined
    const onLine = (line: string): void => {
      const event = objectIn(line)
      const object = event instanceof ApiError ? undefined : own(event, 'object')
      if (event instanceof ApiError || !isObject(object)) return
      if (own(event, 'type') === 'ERROR') error = errorFromStatus(object)
      else onEvent({ object, isDeleted: own(event, 'type') === 'DELETED' })
    }
    const path = withQuery(pathOf(resource, collection), query)
    return (
      (await this.client.stream(path, { timeoutMs: WATCH_SECONDS * 1000 + WATCH_SLACK_MS, signal }, onLine)) ?? error
    )
  }

  async apply(writes: readonly Write[], call: ApplyCall): Promise<Map<Write, WriteOutcome>> {
    const outcomes = await this.applier.apply(writes, this.discovery, call)
    return call.dryRun ? outcomes : recoverLostCreations(outcomes, this, call)
  }

  applyWholeSet(writes: readonly Write[], call: Call): Promise<string[] | ApiError> {
    return this.applier.applyWholeSet(writes, call)
  }

  save(id: ObjectId, object: JsonObject, call: Call, { dryRun = false } = {}): Promise<JsonObject | ApiError> {
    const isNew = textAt(object, 'metadata', 'resourceVersion') === undefined
    const query = { dryRun: dryRun ? 'All' : undefined }
    return this.request(isNew ? 'POST' : 'PUT', isNew ? { ...id, name: '' } : id, call, { body: object, query })
  }

  patch(id: ObjectId, patch: JsonObject, call: Call, { dryRun = false } = {}): Promise<JsonObject | ApiError> {
    const query = { dryRun: dryRun ? 'All' : undefined }
    return this.request('PATCH', id, call, { body: patch, contentType: 'application/merge-patch+json', query })
  }

  async delete(
    id: ObjectId,
    call: Call,
    { dryRun, preconditions, args }: DeleteSettings = {},
  ): Promise<ApiError | undefined> {
    const conditions = Object.entries(preconditions ?? {}).filter(([, value]) => value !== undefined)
    // With a body, the server ignores the options in the query.
    const body = {
      ...deleteOptionsOf(args),
      preconditions: Object.fromEntries(conditions),
      ...(dryRun && { dryRun: ['All'] }),
    }
    const result = await this.request('DELETE', id, call, { body })
    return result instanceof ApiError && !result.is('not-found', 'namespace-missing') ? result : undefined
  }

  async logs(pod: ObjectId, query: LogQuery, call: Call): Promise<string | ApiError> {
    const resource = this.discovery.nearest(pod)
    if (resource === undefined) return this.discovery.errorFor(pod)
    const path = withQuery(`${pathOf(resource, pod)}/log`, query)
    const response = await this.client.send({ method: 'GET', path, accept: '*/*' }, call)
    return response instanceof ApiError ? response : response.body.toString()
  }

  private read(path: string, call: Call): Promise<JsonObject | ApiError> {
    return this.client.json({ method: 'GET', path }, call)
  }

  private async request(
    method: string,
    id: ObjectId,
    call: Call,
    { body, contentType, query = {} }: { body?: JsonObject; contentType?: string; query?: { dryRun?: string } } = {},
  ): Promise<JsonObject | ApiError> {
    const resource = this.discovery.nearest(id)
    if (resource === undefined) return this.discovery.errorFor(id)
    const path = withQuery(pathOf(resource, id), query)
    return this.client.json({ method, path, body: body && stringifyJson(body), contentType }, call)
  }
}

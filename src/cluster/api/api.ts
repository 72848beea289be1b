import type { KubectlArgs } from '../../config/kubectl-args.js'
import type { JsonObject } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import type { Call } from './client.js'
import type { Discovery } from './discovery.js'
import type { ApiError } from './errors.js'
import type { ApplyCall, Write, WriteOutcome } from './write.js'

/** The objects of a kind, in one namespace or in all. */
export type Collection = Omit<ObjectId, 'name'>

export interface ObjectList {
  readonly items: readonly JsonObject[]
  /** False when `limit` left some out. */
  readonly isComplete: boolean
}

export interface ListQuery {
  readonly labelSelector?: string
  readonly fieldSelector?: string
  readonly limit?: number
  /** A larger list is not read to its end, and gives the error `answer-too-large`. */
  readonly maxBytes?: number
  /** The items need to have only their `metadata`. */
  readonly isMetadataOnly?: boolean
}

export type LogQuery = { readonly container: string; readonly tailLines: number; readonly limitBytes: number }

export interface Watched extends Collection {
  readonly name?: string
  /** The watch tells of each change after this version. Without one, it starts with each object's present state. */
  readonly resourceVersion?: string
}

export interface WatchEvent {
  readonly object: JsonObject
  readonly isDeleted: boolean
}

export interface DeleteSettings {
  readonly dryRun?: boolean
  /** The server refuses, with a conflict, to delete another object than this one. */
  readonly preconditions?: { readonly uid?: string; readonly resourceVersion?: string }
  readonly args?: KubectlArgs
}

/** The operations on a cluster. Nothing outside this folder knows a path, a kubectl flag or kubectl's words. */
export interface Api {
  readonly discovery: Discovery
  /** Whether kubectl is shown `Write.live`, and its patch can be amended. False when kubectl runs elsewhere. */
  readonly isRelayed: boolean
  /** The server's time. */
  now(): number
  /** Reads the served kinds again, as is needed after a new CRD. If that fails, the old ones stay. */
  discover(call: Call): Promise<void>
  /** The server's OpenAPI v3 document for a group and version. */
  schema(apiVersion: string, call: Call): Promise<JsonObject | ApiError>
  /** Undefined when there is no such object. If the version in `id` is not served, the object comes in one that is. */
  get(id: ObjectId, call: Call): Promise<JsonObject | undefined | ApiError>
  list(collection: Collection, call: Call, query?: ListQuery): Promise<ObjectList | ApiError>
  /** Ends after a while, or when the call's signal is aborted. It is not retried. */
  watch(watched: Watched, call: Call, onEvent: (event: WatchEvent) => void): Promise<ApiError | undefined>
  /** Has kubectl write rendered objects, and gives the outcome of each write. */
  apply(writes: readonly Write[], call: ApplyCall): Promise<Map<Write, WriteOutcome>>
  /** One plain `kubectl apply` of a whole set, with the flags that need one. Gives the objects that it pruned. */
  applyWholeSet(writes: readonly Write[], call: Call): Promise<string[] | ApiError>
  /** Writes an object of our own: a new one, or with a `resourceVersion` over exactly that version. */
  save(id: ObjectId, object: JsonObject, call: Call, settings?: { dryRun?: boolean }): Promise<JsonObject | ApiError>
  /** Applies a JSON merge patch. */
  patch(id: ObjectId, patch: JsonObject, call: Call, settings?: { dryRun?: boolean }): Promise<JsonObject | ApiError>
  /** Does not wait for finalizers. An object that is gone already is no error. */
  delete(id: ObjectId, call: Call, settings?: DeleteSettings): Promise<ApiError | undefined>
  /** The end of a container's log. For a container that waits to be restarted, that of its last run. */
  logs(pod: ObjectId, query: LogQuery, call: Call): Promise<string | ApiError>
}

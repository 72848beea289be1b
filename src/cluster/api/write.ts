import type { KubectlArgs } from '../../config/kubectl-args.js'
import type { JsonObject } from '../../core/json.js'
import type { ObjectId } from '../../manifests/identity.js'
import type { Call } from './client.js'
import type { ApiError } from './errors.js'
import type { ListPath } from './list-path.js'

export type Verb = 'apply' | 'create' | 'replace'

/** One rendered object for kubectl to write. */
export interface Write {
  readonly verb: Verb
  readonly id: ObjectId
  /** With its namespace. */
  readonly object: JsonObject
  /** The document as it was rendered, where it says the same as `object` in the context's namespace. */
  readonly text?: string
  readonly args: KubectlArgs
  readonly serverSide: boolean
  readonly forceConflicts: boolean
  /** What kubectl is told of the object: null if there is none. Without it, kubectl's read goes to the server. */
  readonly live?: JsonObject | null
  /** The write is refused, with a conflict, if the object is no longer at the version of `live`. */
  readonly isPinned?: boolean
  /** Lists that a client-side patch must replace whole, because kubectl would merge them wrongly. */
  readonly replacedLists?: readonly ListPath[]
}

export interface WriteOutcome {
  /** What the server made of the object. */
  readonly result: JsonObject | ApiError
  readonly warnings: readonly string[]
}

export interface ApplyCall extends Pick<Call, 'deadline'> {
  readonly dryRun: boolean
}

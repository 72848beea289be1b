import type { KubectlArgs } from '../../config/kubectl-args.js'
import type { Verb } from '../../core/commands.js'
import { formatPath } from '../../core/field-paths.js'
import { type Json, type JsonObject, listAt, own } from '../../core/json.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import type { Call } from './client.js'
import type { ApiError } from './errors.js'

/** One rendered object for kubectl to write. */
export interface Write {
  readonly verb: Verb
  readonly id: ObjectId
  /** With its namespace. */
  readonly object: JsonObject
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

/** The path of a list. A step is a map's key, or the name of an item in a list of containers. */
export type ListPath = readonly (string | { readonly name: string })[]

export function listAtPath(object: Json | undefined, path: ListPath): Json[] {
  const step = (value: Json | undefined, next: ListPath[number]): Json | undefined =>
    typeof next === 'string' ? own(value, next) : listAt(value).find((item) => own(item, 'name') === next.name)
  return listAt(path.reduce(step, object))
}

export function describeListPath(path: ListPath): string {
  return formatPath(path.map((step) => (typeof step === 'string' ? step : { label: step.name, isItem: true })))
}

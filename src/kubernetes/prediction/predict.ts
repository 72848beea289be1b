import { type JsonObject, listAt, objectAt, without } from '../../core/json.js'
import { foldStringData } from '../kinds.js'
import { lastApplied } from '../live.js'
import { wroteLastApplied } from '../ownership.js'
import type { Schema } from '../schema/schema.js'
import { withAssignedFields } from './assigned.js'
import { mergeClientSide, withUnchangedLists } from './client-side.js'
import { Owners } from './owners.js'
import { type Merge, mergeServerSide } from './server-side.js'
import { asStored } from './stored.js'

interface Apply {
  readonly live: JsonObject
  readonly wanted: JsonObject
  readonly schema: Schema
  /** The field manager of a server-side apply. Without one, the apply is client-side. */
  readonly manager?: string
}

export interface Prediction extends Omit<Merge, 'merged'> {
  readonly after: JsonObject
}

/** The object that the server would store after an apply, if no admission webhook or policy changed it. */
export function predict({ live, wanted, schema, manager }: Apply): Prediction {
  const { merged, ...refusals } =
    manager === undefined
      ? { merged: patched(live, patchable(wanted), schema), conflicts: [], refusedNulls: [] }
      : mergeServerSide(live, patchable(wanted), manager, schema)
  return { after: withAssignedFields(asStored(merged, schema, live), live), ...refusals }
}

function patched(live: JsonObject, wanted: JsonObject, schema: Schema): JsonObject {
  const previous = patchable(foldStringData(lastApplied(live) ?? {}))
  const merged = mergeClientSide(live, wanted, previous, schema)
  const owners = Owners.of(listAt(live, 'metadata', 'managedFields'), wroteLastApplied)
  return objectAt(withUnchangedLists(merged, { live, wanted, previous }, owners))
}

/**
 * The part of a manifest that an apply can change. kubectl always sends annotations, so dropping the last of ours never
 * drops those of others. The live object is in another API version when the rendered one is not served yet.
 */
function patchable(manifest: JsonObject): JsonObject {
  const metadata = { ...objectAt(manifest, 'metadata'), annotations: objectAt(manifest, 'metadata', 'annotations') }
  return { ...without(manifest, 'apiVersion', 'status'), metadata }
}

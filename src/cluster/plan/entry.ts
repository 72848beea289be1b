import { hasGeneratedName } from '../../manifests/identity.js'
import type { JsonObject } from '../../core/json.js'
import type { Manifest } from '../../manifests/model.js'
import type { Target } from '../kubectl/batches.js'
import type { Verb } from '../kubectl/write-flags.js'
import type { Change } from '../model.js'

/** A rendered object, with the cluster and namespace that it goes to. */
export interface Placed extends Target {
  readonly manifest: Manifest
}

/** One object of the Plan. Nothing in it is masked yet. */
export interface Entry extends Target, Pick<Change, 'action' | 'after' | 'unchecked' | 'reason' | 'error'> {
  readonly live?: JsonObject
  /** An unchanged object is still written when kubectl's record of it is out of date, or a later removal would fail. */
  readonly write: boolean
  /** It can be accepted only after another object of the change has taken effect. */
  readonly dependent?: boolean
}

export type Plan = readonly Entry[]

/** `apply` cannot make up a name. */
export function verbFor({ manifest }: Target, verb: Verb): Verb {
  return manifest !== undefined && hasGeneratedName(manifest.object) ? 'create' : verb
}

import { describeId } from '../../kubernetes/identity.js'
import { referencesOf } from '../../kubernetes/references.js'
import type { Target } from '../target.js'

/** Names the objects that a workload's pods need, and that `needs` holds back until that very workload is ready. */
export function deadlocksOf({ id, manifest }: Target, heldBack: readonly Target[]): string[] {
  const references = referencesOf(manifest?.object ?? {}).filter(({ isOptional }) => !isOptional)
  const needed = new Set(references.map(({ kind, name }) => `${kind}/${name}`))
  return heldBack
    .filter((other) => other.id.namespace === id.namespace && needed.has(`${other.id.kind}/${other.id.name}`))
    .map(
      (other) =>
        `It uses ${describeId(other.id)} of set "${other.manifest?.set}", which "needs" holds back until it is ready. Move that object to an earlier set.`,
    )
}

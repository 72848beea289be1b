import { formatLocation, type Warn } from '../core/problems.js'
import { describeId, hasGeneratedName, keyOf } from '../kubernetes/identity.js'
import type { Manifest } from './model.js'

/** Equal for manifests that would land on one object. */
export function destinationOf({ id, args }: Manifest): string {
  return args.elsewhere ? `${args.connection.join(' ')} ${keyOf(id)}` : keyOf(id)
}

/** Of an object that is rendered twice the last wins, as it does when kubectl applies both. */
export function dropDuplicates(manifests: readonly Manifest[], warn: Warn): Manifest[] {
  const last = new Map(manifests.map((manifest) => [destinationOf(manifest), manifest]))
  return manifests.filter((manifest) => {
    const winner = last.get(destinationOf(manifest)) ?? manifest
    if (winner === manifest || hasGeneratedName(manifest.object)) return true
    const message = `${describeId(manifest.id)} is rendered twice, and this one wins`
    const hint = `The other is at ${formatLocation(manifest.at)}, in set "${manifest.set}".`
    warn({ message, at: winner.at, set: winner.set, hint })
    return false
  })
}

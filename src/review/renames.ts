import { groupBy } from '../core/collections.js'
import { typeOf } from '../kubernetes/identity.js'
import type { ReviewedChange } from './model.js'

/** kustomize's generators add a hash without vowels to a name: `settings-7g2fk9b4mt`. */
const HASHED_NAME = /^(.+)-[2456789bcdfghkmt]{10}$/

/**
 * Pairs the creation and the deletion of an object whose name changes only in its hash, so that a report shows them
 * as one change. It comes before masking, which tells from both versions which secrets change.
 */
export function pairRenames(changes: readonly ReviewedChange[]): ReviewedChange[] {
  const candidates = changes.filter(
    ({ action, id, hook }) => (action === 'create' || action === 'delete') && !hook && HASHED_NAME.test(id.name),
  )
  const namesakes = groupBy(candidates, ({ id }) =>
    [typeOf(id), id.namespace, HASHED_NAME.exec(id.name)?.[1]].join('/'),
  )
  const paired = new Map<ReviewedChange, ReviewedChange>()
  for (const same of namesakes.values()) {
    const [created, deleted] = ['create', 'delete'].map((wanted) => same.find(({ action }) => action === wanted))
    // A deploy that stopped between the two must show each in its own state.
    if (same.length !== 2 || !created || !deleted || created.result !== deleted.result || created.error) continue
    // A pruned object's `before` holds only its name, so it is no use for a diff.
    const before = deleted.live ?? (deleted.set === undefined ? undefined : deleted.before)
    paired.set(created, { ...created, replaces: deleted.id.name, before })
    paired.set(deleted, { ...deleted, isReplaced: true })
  }
  return changes.map((change) => paired.get(change) ?? change)
}

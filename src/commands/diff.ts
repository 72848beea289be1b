import { changesOf } from '../cluster/changes.js'
import { openInventory } from '../cluster/inventory/open.js'
import { entriesOf, planWrites } from '../cluster/plan-writes.js'
import { diffWithBase } from '../review/diff-base.js'
import { findDrift } from '../review/drift/drift.js'
import { onCluster } from './on-cluster.js'
import type { Run } from './run.js'
import { renderObjects } from './validate.js'

export async function diff(run: Run): Promise<void> {
  const { options, context } = run
  const head = await renderObjects(run)
  if (options.base !== undefined) {
    context.log.stage('Compare with the base')
    return run.note(await diffWithBase(head, options.base, options, context))
  }
  const { changes = [] } = await onCluster(run, head, async (placement) => {
    const start = await openInventory(placement, options, context)
    return { changes: changesOf(entriesOf(await planWrites(placement, start, options, context))) }
  })
  if (options.since === undefined || run.hasErrors) return
  context.log.stage('Look for drift')
  run.note(await findDrift({ ...head, changes }, options.since, options, context))
}

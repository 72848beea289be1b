import { changesOf } from '../cluster/changes.js'
import type { Findings } from '../cluster/model.js'
import { entriesOf, openInventory, planWrites } from '../cluster/plan-writes.js'
import type { Work } from '../cluster/work.js'
import { headCommit } from '../sources/ancestry.js'

export async function diff(work: Work): Promise<Findings> {
  const [inventory, commit] = await Promise.all([openInventory(work), work.file.inventory && headCommit(work.options)])
  return { changes: changesOf(entriesOf(await planWrites(work, 'apply', inventory, commit))) }
}

import { changesOf } from '../../cluster/changes.js'
import { headCommit } from '../../sources/ancestry.js'
import type { Findings } from '../model.js'
import { entriesOf, openInventory, planWrites } from './plan.js'
import type { Work } from './work.js'

export async function diff(work: Work): Promise<Findings> {
  const [inventory, commit] = await Promise.all([openInventory(work), work.file.inventory && headCommit(work.options)])
  return { changes: changesOf(entriesOf(await planWrites(work, 'apply', inventory, commit))) }
}

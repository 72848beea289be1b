import { groupBy } from '../../core/collections.js'
import { type Problem, UserError } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import type { Manifest } from '../../manifests/model.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import type { Plan } from '../plan/entry.js'
import { writeOf } from '../plan/intent.js'
import { isWritable } from './send.js'

export function wholeSetWarnings(manifests: readonly Manifest[]): Problem[] {
  return manifests.flatMap(({ args, file: { set } }) => {
    const message = `The plan does not show what ${args.wholeSet.join(' ')} in "args" does: kubectl gets it after the set is applied`
    return args.wholeSet.length > 0 ? [{ message, at: set.at, set: set.name }] : []
  })
}

/** `--prune` in a set's `args` would take the objects that we did not send for removed ones, so all are sent. */
export async function applyWholeSets(plan: Plan, deadline: Deadline, { log }: RunContext): Promise<void> {
  const entries = plan
    .filter(isWritable)
    .filter(({ manifest: { args, hook } }) => args.wholeSet.length > 0 && !args.dryRun && !hook)
  for (const [{ name, at }, members] of groupBy(entries, ({ manifest }) => manifest.file.set)) {
    const writes = members.map((entry) => writeOf(entry, entry.intent, {}))
    const pruned = (await members[0]?.cluster.api.applyWholeSet(writes, { deadline })) ?? []
    if (pruned instanceof ApiError) {
      throw new UserError(`kubectl apply of the whole set failed: ${pruned.message}`, { at, set: name })
    }
    for (const object of pruned) log.progress(`${object} pruned`)
  }
}

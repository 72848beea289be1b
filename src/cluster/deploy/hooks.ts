import { compareBytes } from '../../core/bytes.js'
import type { Deadline } from '../../core/time.js'
import { describeId, idOf } from '../../kubernetes/identity.js'
import { holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { uidOf } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import type { Entry } from '../plan/entry.js'
import type { Journal } from './journal.js'

/** What a hook needs of the rollout that it is part of. */
export interface HookRunner {
  readonly journal: Journal
  /** Of the hook's set. */
  readonly deadline: Deadline
  /** Writes one hook and waits for it to end. Gives whether it succeeded, or nothing if that was not seen. */
  run(hook: Entry): Promise<boolean | undefined>
}

/** Runs one set's hooks one at a time, and gives whether all succeeded. */
export async function runHooks(hooks: readonly Entry[], runner: HookRunner, context: RunContext): Promise<boolean> {
  const succeeded: Entry[] = []
  for (const hook of inHookOrder(hooks)) {
    const hasSucceeded = await runner.run(hook)
    if (hasSucceeded === false) await cleanUp([hook], 'hook-failed', runner, context)
    if (!hasSucceeded) break
    succeeded.push(hook)
  }
  // A later hook may need an earlier one, such as its account, so none goes before all have run.
  await cleanUp(succeeded.toReversed(), 'hook-succeeded', runner, context)
  return succeeded.length === hooks.length
}

/** By weight, then name. Of namesakes, what a Job needs comes before it. */
export function inHookOrder<T extends Pick<Entry, 'id' | 'manifest'>>(hooks: readonly T[]): T[] {
  const weightOf = ({ manifest }: T): number => manifest?.hook?.weight ?? 0
  const rankOf = ({ id }: T): number => (isType(id, JOB, 'Pod') ? 2 : id.kind.endsWith('Binding') ? 1 : 0)
  return hooks.toSorted(
    (a, b) => weightOf(a) - weightOf(b) || compareBytes(a.id.name, b.id.name) || rankOf(a) - rankOf(b),
  )
}

async function cleanUp(
  hooks: readonly Entry[],
  policy: 'hook-succeeded' | 'hook-failed',
  { journal, deadline }: HookRunner,
  { warn }: RunContext,
): Promise<void> {
  for (const hook of hooks) {
    const { id, cluster, manifest } = hook
    const object = journal.resultOf(hook)?.object
    if (object === undefined || holdsData(id) || !manifest?.hook?.deletePolicies.includes(policy)) continue
    const error = await cluster.api.delete(idOf(object), { deadline }, { preconditions: { uid: uidOf(object) } })
    if (error === undefined || error.is('not-sent')) continue
    const message = `The hook ${describeId(id)} could not be deleted: ${error.message}`
    warn({ message, at: manifest.at, set: manifest.set, severity: 'notice' })
  }
}

import { compareBytes } from '../../core/bytes.js'
import { groupBy } from '../../core/collections.js'
import type { Deadline } from '../../core/time.js'
import { describeId, idOf } from '../../kubernetes/identity.js'
import { CRD, holdsData, isType, JOB } from '../../kubernetes/kinds.js'
import { uidOf } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import type { Entry } from '../plan/entry.js'
import type { Journal } from './journal.js'
import type { Writer } from './writer.js'

/** What hooks need of the rollout that they are part of. */
export interface HookRunner {
  readonly writer: Writer
  readonly journal: Journal
  readonly deadline: Deadline
  readonly isHalted: boolean
  waitFor(entries: readonly Entry[]): Promise<void>
}

/** Runs each set's hooks one at a time, and the sets side by side. */
export async function runHooks(hooks: readonly Entry[], runner: HookRunner, context: RunContext): Promise<void> {
  const ofSets = [...groupBy(hooks, ({ manifest }) => manifest?.set).values()]
  await Promise.all(ofSets.map((ofSet) => runInTurn(inHookOrder(ofSet), runner, context)))
}

/** By weight, then name. Of namesakes, what a Job needs comes before it. */
export function inHookOrder<T extends Pick<Entry, 'id' | 'manifest'>>(hooks: readonly T[]): T[] {
  const weightOf = ({ manifest }: T): number => manifest?.hook?.weight ?? 0
  const rankOf = ({ id }: T): number => (isType(id, JOB, 'Pod') ? 2 : id.kind.endsWith('Binding') ? 1 : 0)
  return hooks.toSorted(
    (a, b) => weightOf(a) - weightOf(b) || compareBytes(a.id.name, b.id.name) || rankOf(a) - rankOf(b),
  )
}

async function runInTurn(hooks: readonly Entry[], runner: HookRunner, context: RunContext): Promise<void> {
  const { journal } = runner
  const succeeded: Entry[] = []
  for (const hook of hooks) {
    if (runner.isHalted) break
    context.log.progress(`Running the hook ${describeId(hook.id)}`)
    await runner.writer.write([hook])
    await runner.writer.unblock([hook])
    if (journal.isDone(hook) && isType(hook.id, JOB, 'Pod', CRD)) await runner.waitFor([hook])
    if (runner.isHalted) await cleanUp([hook], 'hook-failed', runner, context)
    else succeeded.push(hook)
  }
  // A later hook may need an earlier one, such as its account, so none goes before all have run.
  await cleanUp(succeeded.reverse(), 'hook-succeeded', runner, context)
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

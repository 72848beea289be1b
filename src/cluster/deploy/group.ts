import type { Deadline } from '../../core/time.js'
import { describeId } from '../../kubernetes/identity.js'
import { CRD, expires, isType, JOB } from '../../kubernetes/kinds.js'
import type { RunContext } from '../../run-context.js'
import { type Entry, isWaitedFor } from '../plan/entry.js'
import { runHooks } from './hooks.js'
import type { Journal } from './journal.js'
import type { Monitor } from './monitor.js'
import type { SetPlan } from './set-plans.js'
import { Writer } from './writer.js'

/** A set that may start. */
export interface Start {
  readonly set: SetPlan
  readonly deadline: Deadline
  /** To be told whether all of the set was written and its hooks succeeded. Only the first call counts. */
  readonly finish: (isWritten: boolean) => void
}

/** What a group needs of the rollout that it is part of. */
export interface GroupHost {
  readonly journal: Journal
  readonly monitor: Monitor
  /** Whether the hooks that come after a set run once it is ready, as with `helm --wait`. */
  readonly hooksWait: boolean
  readonly isCalledOff: () => boolean
  readonly isUnfinished: (set: string) => boolean
  /** Whether more is yet to be written, apart from these sets and those that they hold back. */
  readonly hasMoreThan: (sets: readonly SetPlan[]) => boolean
}

/** Writes sets that start together. They share the phases, and each finishes as soon as nothing of its own is left. */
export async function writeGroup(
  group: readonly [Start, ...Start[]],
  host: GroupHost,
  context: RunContext,
): Promise<void> {
  const { journal, monitor } = host
  const passed = await Promise.all(group.map((start) => runHooksOf(start, 'before', host, context)))
  const going = group.filter((_, index) => passed[index])
  const objectsOf = ({ set }: Start): Entry[] => set.due.filter(({ hook }) => hook === undefined)
  const isWritten = (start: Start): boolean => journal.areWritten(objectsOf(start))
  const latest = group.reduce((most, start) => (start.deadline.remainingMs > most.deadline.remainingMs ? start : most))
  const writer = new Writer(journal, latest.deadline, context, host.isCalledOff)
  const ownSets = new Set(group.map(({ set }) => set.name))
  await writer.write(
    going.flatMap(objectsOf),
    ({ manifest }) => manifest !== undefined && !ownSets.has(manifest.set) && host.isUnfinished(manifest.set),
  )
  if (writer.hasFailed) monitor.takeBlame()

  const blocked: Start[] = []
  const conclude = async (start: Start): Promise<void> => {
    // A Job that its TTL removes may be gone by the time that it is waited for.
    const brief = objectsOf(start).filter((entry) => expires(entry.id, entry.manifest?.object) && journal.isDone(entry))
    monitor.follow(brief, start.deadline)
    // An object that a webhook blocks may need the very hook that comes next, which gives that webhook its certificate.
    const hasPassed = (isWritten(start) || !writer.hasFailed) && (await runHooksOf(start, 'after', host, context))
    if (hasPassed && !isWritten(start)) blocked.push(start)
    else start.finish(hasPassed)
  }
  await Promise.all(going.map(conclude))
  await writer.unblock(going.flatMap(objectsOf), () => host.hasMoreThan(blocked.map(({ set }) => set)))
  if (writer.hasFailed) monitor.takeBlame()
  for (const start of blocked) start.finish(isWritten(start))
}

async function runHooksOf(
  { set, deadline }: Start,
  time: 'before' | 'after',
  host: GroupHost,
  context: RunContext,
): Promise<boolean> {
  const { journal, monitor } = host
  const hooks = set.due.filter(({ hook }) => hook === time)
  if (hooks.length === 0) return true
  if (time === 'after' && host.hooksWait) {
    const inPlace = set.objects.filter((entry) => isWaitedFor(entry) && journal.areWritten([entry]))
    monitor.follow(inPlace, deadline)
    if (!(await monitor.untilReady(inPlace))) return false
  }
  const writer = new Writer(journal, deadline, context, host.isCalledOff)
  const run = async (hook: Entry): Promise<boolean | undefined> => {
    if (host.isCalledOff()) return undefined
    context.log.progress(`Running the hook ${describeId(hook.id)}`)
    await writer.write([hook])
    await writer.unblock([hook])
    if (writer.hasFailed) monitor.takeBlame()
    if (!journal.isDone(hook) || !isType(hook.id, JOB, 'Pod', CRD)) return journal.isDone(hook)
    monitor.follow([hook], deadline)
    return monitor.untilReady([hook])
  }
  return runHooks(hooks, { journal, deadline, run }, context)
}

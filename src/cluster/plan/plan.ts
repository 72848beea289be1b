import type { ResourceSet } from '../../config/model.js'
import { commandNeeds } from '../../core/commands.js'
import type { Manifest } from '../../manifests/model.js'
import type { RunContext } from '../../run-context.js'
import { checkExtensionsAreUp } from '../read.js'
import { awaitedKindsAfter, mayAwaitKind } from './awaited-kinds.js'
import type { Examined, Judged, Plan } from './entry.js'
import { hookEntries, type HookEvent, hookEventsOf } from './hooks.js'
import { liveWarnings } from './judge.js'
import { neededSetsAmong } from './needed-sets.js'
import type { ObstacleOf } from './obstacles.js'
import { Planner } from './planner.js'
import { rerunsAfter, withNeededDigests } from './reruns.js'
import {
  restartsOnChange,
  ConfigSources,
  withRenewedToken,
  withRestartNotes,
  withRestartOrder,
  withSourceMarks,
  withTokens,
} from './restarts.js'

export interface Planned {
  readonly plan: Plan
  /** The event for which each set's hooks run. */
  readonly hookEvents: ReadonlyMap<string, HookEvent>
}

export interface PlanSettings {
  /** The selected sets. */
  readonly sets: readonly ResourceSet[]
  readonly isFiltered: boolean
  readonly hasSelector: boolean
  /** The sets whose last deploy did not finish their hooks, as the inventory has them. */
  readonly unfinishedHooks: ReadonlyMap<string, HookEvent>
}

/** What writing the objects would do, from the live objects and the server's dry run. */
export async function makePlan(
  examined: readonly Examined[],
  settings: PlanSettings,
  context: RunContext,
): Promise<Planned> {
  const neededBy = neededSetsAmong(settings.sets)
  const planner = new Planner(examined, context)
  const hooks = examined.filter(({ manifest }) => manifest.hook !== undefined)
  const unmarked = examined.filter(({ manifest }) => manifest.hook === undefined)
  for (const warning of unmarked.flatMap(liveWarnings)) context.warn(warning)
  const objects = withNeededDigests(
    withTokens(unmarked, settings, context),
    examined,
    { ...settings, neededBy },
    context,
  )

  // A later round's entry replaces an earlier one.
  const entries = new Map<Manifest, Judged>()
  const judged = (): Judged[] => [...entries.values()]
  const round = async (subjects: readonly Examined[], excuse?: ObstacleOf): Promise<void> => {
    for (const entry of await planner.entriesOf(subjects, excuse)) entries.set(entry.manifest, entry)
  }
  await round(objects.filter((subject) => !restartsOnChange(subject) && !mayAwaitKind(subject)))

  // A workload's marks follow from the entries of its ConfigMaps and Secrets.
  await round(judged().flatMap((entry) => withRenewedToken(entry) ?? []))
  const sources = new ConfigSources(judged())
  const preHooks = hooks.filter(({ manifest }) => manifest.hook?.events.some((event) => event.startsWith('pre')))
  const order = { neededBy, withPreHooks: new Set(preHooks.map(({ manifest }) => manifest.set)) }
  const remaining = objects
    .filter(({ manifest }) => !entries.has(manifest))
    .map((subject) => (restartsOnChange(subject) ? withSourceMarks(subject, sources, order, context) : subject))
  await round(remaining.filter((subject) => !mayAwaitKind(subject)))

  // Whether a kind may still come follows from the entries of the sets that its object needs.
  const awaitedKinds = awaitedKindsAfter(
    judged(),
    hookEventsOf(hooks, judged(), settings.unfinishedHooks).keys(),
    neededBy,
  )
  await round(remaining.filter(mayAwaitKind), awaitedKinds)

  const hookEvents = hookEventsOf(hooks, judged(), settings.unfinishedHooks)
  const withRerun = rerunsAfter(judged(), hookEvents.keys(), neededBy)
  const groups = examined.map((subject): Judged[] => {
    const entry = entries.get(subject.manifest)
    if (entry !== undefined) return [withRestartNotes(withRerun(entry), sources)]
    return hookEntries(subject, hookEvents.get(subject.manifest.set)).map((ofHook) => ({ ...subject, ...ofHook }))
  })
  const plan = withRestartOrder(await planner.withCreationsChecked(groups, awaitedKinds), sources)
  if (commandNeeds(context).isReview && plan.every(({ action }) => action === 'unchanged' || action === 'unknown')) {
    checkExtensionsAreUp(unmarked)
  }
  return { plan, hookEvents }
}

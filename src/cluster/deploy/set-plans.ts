import type { ResourceSet } from '../../config/model.js'
import { groupBy } from '../../core/collections.js'
import type { Entry, Plan } from '../plan/entry.js'
import { isDefinition } from './order.js'

/** The part of a plan that belongs to one set. Sets that share a name are one here, as they are to `needs`. */
export interface SetPlan {
  readonly name: string
  readonly needs: readonly string[]
  readonly timeoutMs?: number
  /** Without its hooks. */
  readonly objects: readonly Entry[]
  /** All that it has to write after the definitions, hooks too. */
  readonly due: readonly Entry[]
  /** The sets that need it, and that have something to write or are needed by one that has. */
  readonly holdsBack: SetPlan[]
}

export function setPlansOf(entries: Plan, sets: readonly ResourceSet[]): Map<string, SetPlan> {
  const entriesOf = groupBy(entries, ({ manifest }) => manifest?.set)
  const plans = new Map<string, SetPlan>()
  for (const [name, namesakes] of groupBy(sets, (set) => set.name)) {
    const own = entriesOf.get(name) ?? []
    const timeouts = namesakes.flatMap(({ deploy }) => deploy.timeoutMs ?? [])
    plans.set(name, {
      name,
      needs: [...new Set(namesakes.flatMap(({ needs }) => needs))].filter((need) => need !== name),
      timeoutMs: timeouts.length > 0 ? Math.max(...timeouts) : undefined,
      objects: own.filter(({ hook }) => hook === undefined),
      due: own.filter((entry) => entry.write && (entry.hook !== undefined || !isDefinition(entry))),
      holdsBack: [],
    })
  }
  const wanted = new Set([...plans.values()].filter(({ due }) => due.length > 0))
  for (const plan of wanted) {
    for (const needed of plan.needs.flatMap((name) => plans.get(name) ?? [])) {
      needed.holdsBack.push(plan)
      wanted.add(needed)
    }
  }
  return plans
}

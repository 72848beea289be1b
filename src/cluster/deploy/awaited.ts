import { groupBy } from '../../core/collections.js'
import { dig, isEqual, type JsonObject, textAt } from '../../core/json.js'
import { hasGeneratedName, idOf, typeOf } from '../../kubernetes/identity.js'
import { referencesOf } from '../../kubernetes/references.js'
import type { Entry, Plan } from '../plan/entry.js'
import type { Intent } from '../plan/intent.js'
import type { Target } from '../target.js'
import type { Journal } from './journal.js'

/** An object whose readiness counts, with what the run knows of it beyond its latest state. */
export interface Awaited extends Target {
  readonly intent?: Intent
  /** What it must go on holding: the answer to our write, or what the plan read of an object that needed none. */
  readonly baseline?: JsonObject
  /** What this run did that its controller has yet to act on. */
  readonly change?: 'created' | 'updated' | 'its inputs'
  /** Not even the plan could read it, so the wait cannot expect to. */
  readonly wasUnreadable?: boolean
}

/** Controllers of these kinds act on a change of the workload that this field of their `spec` names. */
const WORKLOAD_FIELDS = new Map([
  ['Canary.flagger.app', 'targetRef'],
  ['Rollout.argoproj.io', 'workloadRef'],
])

/** Tells of each entry what a deploy has changed of it, or of what it reads. */
export class Effects {
  private readonly byName: Map<string, Entry[]>

  constructor(
    plan: Plan,
    private readonly journal: Journal,
  ) {
    this.byName = groupBy(plan, ({ id }) => `${id.kind}/${id.namespace}/${id.name}`)
  }

  awaitedFor(entry: Entry): Awaited {
    const { cluster, manifest, intent, action, live } = entry
    const { object: written, previous } = this.journal.resultOf(entry) ?? {}
    const ownChange = !this.hasChanged(entry) ? undefined : previous === undefined ? 'created' : 'updated'
    // Its inputs may be in a set that is written later.
    const getsNewInputs = ownChange !== 'created' && this.inputsOf(entry).length > 0
    return {
      // The server's answer has the name that it made up.
      id: written === undefined ? entry.id : idOf(written),
      cluster,
      manifest,
      intent,
      baseline: written ?? live,
      change: getsNewInputs ? 'its inputs' : ownChange,
      wasUnreadable: action === 'unknown' || hasGeneratedName(manifest?.object ?? {}),
    }
  }

  /** Whether the run has changed neither the object nor its configuration. */
  leavesAlone(entry: Entry): boolean {
    return ![entry, ...this.inputsOf(entry)].some((changed) => this.hasChanged(changed))
  }

  private hasChanged(entry: Entry): boolean {
    return entry.action !== 'unchanged' && this.journal.resultOf(entry) !== undefined
  }

  /** What the plan changes of a workload's configuration, or of the pods that a custom resource rolls out. */
  private inputsOf({ id, manifest }: Entry): Entry[] {
    const changing = (kind?: string, name?: string): Entry[] =>
      this.byName.get(`${kind}/${id.namespace}/${name}`)?.filter(({ action }) => action !== 'unchanged') ?? []
    const field = WORKLOAD_FIELDS.get(typeOf(id))
    if (field === undefined)
      return referencesOf(manifest?.object ?? {}).flatMap(({ kind, name }) => changing(kind, name))
    const reference = dig(manifest?.object, 'spec', field)
    return changing(textAt(reference, 'kind'), textAt(reference, 'name')).filter(
      ({ live, after }) => !isEqual(dig(live, 'spec', 'template'), dig(after, 'spec', 'template')),
    )
  }
}

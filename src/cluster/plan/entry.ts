import type { JsonObject } from '../../core/json.js'
import { type Deadline, SlidingDeadline } from '../../core/time.js'
import type { Marks } from '../../kubernetes/marks.js'
import type { Manifest } from '../../manifests/model.js'
import type { RunContext } from '../../run-context.js'
import type { Change } from '../model.js'
import type { LiveState } from '../read.js'
import type { Placed, Target } from '../target.js'
import { type Intent, intentOf } from './intent.js'

/** A rendered object beside the live one, and how it would be written. */
export interface Examined extends Placed, LiveState {
  readonly intent: Intent
  /** The manifest before any live value was put into it, as a digest covers it. */
  readonly rendered: Manifest
}

type ReportedField = 'action' | 'after' | 'unchecked' | 'reason' | 'error' | 'notes' | 'hook' | 'runsAgain'

/** One object of the Plan. Nothing in it is masked yet. */
export interface Entry extends Target, Pick<Change, ReportedField> {
  readonly live?: JsonObject
  /** How the object is written. A deletion has no intent. */
  readonly intent?: Intent
  /** An unchanged object is still written when kubectl's record of it is out of date, or a later removal would fail. */
  readonly write: boolean
  /** The server can accept the object only after another object of the change has taken effect. */
  readonly dependent?: boolean
  /** Why a workload's pods should be restarted, which they are not: "ConfigMap settings changes". */
  readonly notRestarted?: string
  /** The ConfigMaps and Secrets whose new data a workload's marks stand for. It is written only after them. */
  readonly restartsAfter?: readonly Entry[]
}

/** The entry of a rendered object. */
export type Judged = Examined & Entry

/** The object of an entry, without what was decided about it. */
export function examinedOf({ id, cluster, manifest, rendered, live, unreadable, intent }: Judged): Examined {
  return { id, cluster, manifest, rendered, live, unreadable, intent }
}

export type Plan = readonly Entry[]

export function hasErrors(plan: Plan): boolean {
  return plan.some(({ action }) => action === 'error')
}

/** Whether the object's name or its very existence depends on a value that could not be decrypted. */
export function isUnidentified({ undecrypted = [] }: Manifest): boolean {
  return undecrypted.some((path) => path.length === 0)
}

/** A server that is out of order for longer than this has no transient error, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000

/** It counts from the last answer, so a plan that makes progress is not cut off. */
export function planningDeadline(context: RunContext): Deadline {
  return new SlidingDeadline(PLANNING_RETRIES_MS, context.timeoutMs, context)
}

/** Whether its readiness counts: `wait: false` takes a set out of the verdict and the rollback. */
export function isWaitedFor({ manifest }: Entry): boolean {
  return manifest !== undefined && manifest.file.set.deploy.wait && !manifest.args.dryRun
}

/** The object with these marks in what is written. They are part of its policy, so they outlast a fresh read. */
export function marked(subject: Examined, marks: Marks): Examined {
  return { ...subject, intent: intentOf(subject, subject.live, { ...subject.intent.policy, marks }) }
}

import type { JsonObject } from '../../core/json.js'
import type { Location, Problem } from '../../core/problems.js'
import { clip, oneLine } from '../../core/wording.js'
import { groupOf, type ObjectId } from '../identity.js'

export type ReadinessState = 'ready' | 'pending' | 'failed' | 'unchecked'

export interface Readiness {
  /** `failed` is final and ends the deploy. What a controller tries again is `pending`. */
  readonly state: ReadinessState
  /** One line, with the status's own reason and message. */
  readonly status: string
  /** The object is `unchecked` because it waits for a person, as a paused Rollout does. `status` says for what. */
  readonly awaitsPerson?: boolean
  /** The verdict rests on a status that names no generation, so it may be about the previous spec. */
  readonly lacksGeneration?: boolean
  /** The object is `unchecked` because it has no status. One is `expected` of a kind in a known family. */
  readonly noStatus?: 'expected' | 'possible'
}

/** An entry of the cluster file's `ready`. */
export interface ReadyRule {
  readonly at: Location
  /** Only its group is matched. */
  readonly apiVersion: string
  /** Without a kind, the rule covers the whole group. */
  readonly kind?: string
  readonly inProgress?: RuleExpression
  readonly failed?: RuleExpression
  readonly current: RuleExpression
}

export interface RuleExpression {
  /** The source, in CEL. */
  readonly text: string
  readonly at: Location
}

export type Judge = (object: JsonObject) => Readiness

/** The cluster file's rules, compiled. */
export interface ReadyRules {
  /** The rule that covers an object, if there is one. */
  readonly judgeOf: (id: ObjectId) => Judge | undefined
  /** A notice for each rule that matches none of these objects. */
  readonly unmatchedNotices: (ids: readonly ObjectId[]) => Problem[]
}

/** Some controllers put a whole stack trace into a message. */
const MAX_STATUS_LENGTH = 1000

export const READY: Readiness = { state: 'ready', status: 'ready' }
export const pending = (status: string): Readiness => ({ state: 'pending', status: asLine(status) })
export const failed = (status: string): Readiness => ({ state: 'failed', status: asLine(status) })
export const unchecked = (status: string): Readiness => ({ state: 'unchecked', status: asLine(status) })
export const awaitingPerson = (status: string): Readiness => ({ ...unchecked(status), awaitsPerson: true })

/** The verdict on a status that is about an earlier generation. */
export const OUTDATED = pending('its controller has not seen the change yet')

/** Equal for rules that cover the same objects. The version does not count. */
export function coverageOf({ apiVersion, kind = '' }: Pick<ReadyRule, 'apiVersion' | 'kind'>): string {
  return `${groupOf({ apiVersion })}/${kind}`
}

function asLine(text: string): string {
  return oneLine(clip(text.trim(), MAX_STATUS_LENGTH))
}

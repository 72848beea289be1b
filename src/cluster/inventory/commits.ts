// Which commit each set runs, and which commits have been written over it since.
import type { JsonObject } from '../../core/json.js'
import { parseSelector } from '../../kubernetes/selector.js'

/** A set, or with `selector` the objects of a set that the selector matches. */
export interface Scope {
  readonly set: string
  readonly selector?: string
}

export interface CommitRecord extends Scope {
  /** The commit of the last deploy that succeeded. */
  readonly running?: string
  /** The commits of the runs that have started to write since. Any object may come from one of them. */
  readonly attempted: readonly string[]
}

/** By `keyOfScope`. */
export type Commits = Map<string, CommitRecord>

/** Stands for every set that has no record of its own. */
export const OTHER_SETS = '*'
/** Stands among the attempts for a write that belongs to no known commit. */
export const NO_COMMIT = '?'

/** These bound the records' size. What is forgotten can only make a run deploy that would have been skipped. */
const MAX_ATTEMPTS = 20
const MAX_SELECTORS = 20

export function keyOfScope({ set, selector }: Scope): string {
  return JSON.stringify([set, selector])
}

/** A scope without a record of its own is described by the next wider one. */
export function recordOf(commits: Commits, { set, selector }: Scope): CommitRecord {
  const scopes = [{ set, selector }, { set }, { set: OTHER_SETS }]
  const [nearest] = scopes.flatMap((scope) => commits.get(keyOfScope(scope)) ?? [])
  return { set, selector, running: nearest?.running, attempted: nearest?.attempted ?? [] }
}

export interface Attempt {
  readonly commit?: string
  readonly selector?: string
  /** By set, the objects that the run writes, both as they are and as they will be. */
  readonly written: ReadonlyMap<string, readonly JsonObject[]>
  /** The inventory does not say which set a pruned object came from, so pruning counts for every set. */
  readonly prunes?: boolean
}

/** Is made before the first write, so that it stands if the run fails or is killed. */
export function recordAttempt(commits: Commits, { commit = NO_COMMIT, selector, written, prunes }: Attempt): void {
  const isTouched = (scope: Scope): boolean =>
    prunes || (scope.selector !== undefined && (written.get(scope.set)?.some(parseSelector(scope.selector)) ?? false))
  const scopes = [...written.keys()].flatMap((set) => [{ set }, { set, selector }])
  for (const record of [...[...commits.values()].filter(isTouched), ...scopes.map((own) => recordOf(commits, own))]) {
    const { running, attempted } = record
    if (running === commit || attempted.includes(commit) || (running === undefined && commit === NO_COMMIT)) continue
    const earlier = attempted.length < MAX_ATTEMPTS ? attempted : [NO_COMMIT]
    commits.set(keyOfScope(record), { ...record, attempted: [...earlier, commit] })
  }
  forgetOldSelectors(commits)
}

/** With `OTHER_SETS` among `sets`, the whole cluster file runs the commit. */
export function recordSuccess(commits: Commits, commit: string, sets: readonly string[], selector?: string): void {
  const succeeded = new Set(sets)
  for (const [key, record] of commits) {
    const isCovered = succeeded.has(OTHER_SETS) || succeeded.has(record.set)
    if (isCovered && (selector === undefined || selector === record.selector)) commits.delete(key)
  }
  for (const set of sets) commits.set(keyOfScope({ set, selector }), { set, selector, running: commit, attempted: [] })
  forgetOldSelectors(commits)
}

function forgetOldSelectors(commits: Commits): void {
  const selectors = new Set([...commits.values()].flatMap(({ selector }) => selector ?? []))
  const old = [...selectors].slice(0, -MAX_SELECTORS)
  for (const [key, { selector }] of commits) if (selector !== undefined && old.includes(selector)) commits.delete(key)
}

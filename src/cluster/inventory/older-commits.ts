// Carries out `if-older`.
import type { DeployOptions } from '../../core/options.js'
import { type Location, UserError, type Warn } from '../../core/problems.js'
import { listSome } from '../../core/wording.js'
import { isAncestor } from '../../sources/ancestry.js'
import { type CommitRecord, type Commits, NO_COMMIT, recordOf } from './commits.js'

const MAX_NAMED_SETS = 10

/** What a run deploys. */
export interface Selection {
  readonly sets: readonly string[]
  readonly selector?: string
  /** Whether the run has no filter, so that it also speaks for the sets that its cluster file lacks. */
  readonly isWhole: boolean
}

/** Whether the run's commit is in the history of `other`. Undefined when nobody can tell. */
export type IsLater = (other: string) => Promise<boolean | undefined>

/** How the run's commit stands to those that are deployed. */
export interface Standing {
  /** The selected sets that run a later commit, each with that commit. */
  readonly laterSets: ReadonlyMap<string, string>
  /** A later commit that the run would undo: in one of those sets, in part of a set, or in a set that it lacks. */
  readonly later?: string
  /** A deployed commit of which neither git nor the code host can tell whether it is later. */
  readonly unknown?: string
}

export async function standingOf(
  commit: string,
  { sets, selector, isWhole }: Selection,
  commits: Commits,
  isLater: IsLater,
): Promise<Standing> {
  let unknown: string | undefined
  // A deploy that did not succeed may have left any object at its commit, so every attempt must be later too.
  const laterCommitOf = async ({ running, attempted }: CommitRecord): Promise<string | undefined> => {
    for (const other of [running ?? NO_COMMIT, ...attempted]) {
      const answer = other !== commit && other !== NO_COMMIT && (await isLater(other))
      if (answer === undefined) unknown = other
      if (!answer) return undefined
    }
    return running
  }
  const laterSets = new Map<string, string>()
  for (const set of sets) {
    const running = await laterCommitOf(recordOf(commits, { set, selector }))
    if (running !== undefined) laterSets.set(set, running)
  }
  let [later] = laterSets.values()
  for (const record of selector === undefined ? commits.values() : [])
    if (isWhole || sets.includes(record.set)) later ??= await laterCommitOf(record)
  return { laterSets, later, unknown }
}

/** git is asked first, and the code host where a shallow checkout cannot tell. Each commit is asked about once. */
export function laterThan(commit: string, options: DeployOptions): IsLater {
  const answers = new Map<string, Promise<boolean | undefined>>()
  const ask = async (other: string): Promise<boolean | undefined> =>
    (await isAncestor(commit, other, options)) ?? options.compareCommits?.(commit, other)
  return (other) => {
    const answer = answers.get(other) ?? ask(other)
    answers.set(other, answer)
    return answer
  }
}

export function olderCommitError(commit: string, later: string, at: Location): UserError {
  return new UserError(alreadyDeployed(commit, later), {
    at,
    hint: 'To go back on purpose, run with "if-older: warn".',
  })
}

/** Says what a run that goes on does about later commits. */
export function noticeStanding(
  commit: string | undefined,
  { laterSets, later, unknown }: Standing,
  { ifOlder }: Pick<DeployOptions, 'ifOlder'>,
  at: Location,
  warn: Warn,
): void {
  const notice = (message: string, hint?: string): void => warn({ message, at, hint, severity: 'notice' })
  if (commit === undefined) {
    if (ifOlder !== 'warn')
      notice('The cluster file is in no git checkout, so "if-older" cannot tell whether a later commit is deployed')
    return
  }
  if (unknown !== undefined) {
    notice(
      `Cannot tell whether the deployed commit ${shortId(unknown)} is later than this one, ${shortId(commit)}`,
      'Fetch that commit, or in a workflow give the job "contents: read".',
    )
  }
  if (later === undefined) return
  if (ifOlder === 'warn') {
    const hint = 'With "if-older: skip", a run leaves the sets alone that run a later commit.'
    notice(`${alreadyDeployed(commit, later)}, so the cluster goes back`, hint)
  } else if (laterSets.size > 0) {
    const named = [...laterSets].map(([set, running]) => `${set} (${shortId(running)})`)
    notice(`These sets are skipped, because they run a later commit: ${listSome(named, MAX_NAMED_SETS)}`)
  } else {
    notice(
      `The later commit ${shortId(later)} is deployed, but none of this run's sets runs it whole, so none is skipped`,
    )
  }
}

function alreadyDeployed(commit: string, later: string): string {
  return `The later commit ${shortId(later)} is already deployed, and this run is for ${shortId(commit)}`
}

export function shortId(commit: string): string {
  return commit.slice(0, 7)
}

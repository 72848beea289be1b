import type { DeployOptions } from '../../core/options.js'
import { UserError, type Warn } from '../../core/problems.js'
import { isAncestor } from '../../sources/ancestry.js'
import type { InventoryContents } from './format.js'
import type { Inventory } from './inventory.js'

/** Carries out `if-older`. */
export class OlderCommitCheck {
  private readonly ancestries = new Map<string, Promise<boolean | undefined>>()

  constructor(
    private readonly commit: string | undefined,
    /** Absent for a run of the whole cluster file. */
    private readonly sets: readonly string[] | undefined,
    private readonly options: DeployOptions,
    private readonly warn: Warn,
  ) {}

  /** The later commit for which the run is skipped, by the inventory as it was last read. Throws with `fail`. */
  async commitToSkipFor({ contents, name: { at } }: Inventory): Promise<string | undefined> {
    const { commit } = this
    const { ifOlder } = this.options
    const notice = (message: string, hint?: string): undefined =>
      void this.warn({ message, at, hint, severity: 'notice' })
    if (commit === undefined) {
      return ifOlder === 'warn'
        ? undefined
        : notice('The cluster file is in no git checkout, so "if-older" cannot tell whether a later commit is deployed')
    }
    const { later, unknown } = await successionOf(commit, this.sets, contents, (_, other) =>
      this.isAncestor(commit, other),
    )
    if (unknown !== undefined) {
      const hint = 'Fetch that commit, or in a workflow give the job "contents: read".'
      notice(
        `Cannot tell whether the deployed commit ${shortId(unknown)} is later than this one, ${shortId(commit)}`,
        hint,
      )
    }
    if (later === undefined || ifOlder === 'skip') return later
    const message = `The later commit ${shortId(later)} is already deployed, and this run is for ${shortId(commit)}`
    if (ifOlder === 'fail')
      throw new UserError(message, { at, hint: 'To go back on purpose, run with "if-older: warn".' })
    return notice(`${message}, so the cluster goes back`, 'With "if-older: skip", such a run changes nothing.')
  }

  /** git is asked first, and the code host where a shallow checkout cannot tell. */
  private isAncestor(commit: string, other: string): Promise<boolean | undefined> {
    const { options } = this
    const ask = async (): Promise<boolean | undefined> =>
      (await isAncestor(commit, other, options)) ?? options.compareCommits?.(commit, other)
    const answer = this.ancestries.get(other) ?? ask()
    this.ancestries.set(other, answer)
    return answer
  }
}

export function shortId(commit: string): string {
  return commit.slice(0, 7)
}

const ALL_SETS = '*'

/** Whether `commit` is `other` or in its history. Undefined when nobody can tell. */
export type IsAncestor = (commit: string, other: string) => Promise<boolean | undefined>

export interface Succession {
  /** A deployed commit that descends from ours. */
  readonly later?: string
  /** A deployed commit that may be later than ours, as neither git nor the code host can tell. */
  readonly unknown?: string
}

/** How our commit stands to those that were last deployed of these sets. Without `sets`, of all. */
export async function successionOf(
  commit: string,
  sets: readonly string[] | undefined,
  { commits }: Pick<InventoryContents, 'commits'>,
  isAncestor: IsAncestor,
): Promise<Succession> {
  const deployed = new Set(sets?.map((set) => commits.get(set) ?? commits.get(ALL_SETS)) ?? commits.values())
  let unknown: string | undefined
  for (const other of deployed) {
    if (other === undefined || other === commit) continue
    const isLater = await isAncestor(commit, other)
    if (isLater) return { later: other }
    if (isLater === undefined) unknown = other
  }
  return { unknown }
}

export function recordCommit(
  { commits }: Pick<InventoryContents, 'commits'>,
  commit: string,
  sets: readonly string[] | undefined,
): void {
  if (sets === undefined) commits.clear()
  for (const set of sets ?? [ALL_SETS]) commits.set(set, commit)
}

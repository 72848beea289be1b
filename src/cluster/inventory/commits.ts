import type { Contents } from './format.js'

const ALL_SETS = '*'

/** Whether `commit` is `other` or in its history. Undefined when nobody can tell. */
export type IsAncestor = (commit: string, other: string) => Promise<boolean | undefined>

export interface Succession {
  /** A deployed commit that descends from ours. */
  readonly later?: string
  /** A deployed commit of which it is not known. */
  readonly unknown?: string
}

/** How our commit stands to those that were last deployed of these sets. Without `sets`, of all. */
export async function successionOf(
  commit: string,
  sets: readonly string[] | undefined,
  { commits }: Pick<Contents, 'commits'>,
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
  { commits }: Pick<Contents, 'commits'>,
  commit: string,
  sets: readonly string[] | undefined,
): void {
  if (sets === undefined) commits.clear()
  for (const set of sets ?? [ALL_SETS]) commits.set(set, commit)
}

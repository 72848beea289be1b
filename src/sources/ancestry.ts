import { checkoutOf, type CheckoutOptions } from './git/checkout.js'
import { COMMIT_ID, type Git } from './git/git.js'

/** The commit that the cluster file's checkout is at. Undefined without git, a repository or a commit. */
export async function headCommit(options: CheckoutOptions): Promise<string | undefined> {
  return checkoutOf(options)?.ask(['rev-parse', '--verify', '--quiet', 'HEAD^{commit}'])
}

/**
 * Whether `commit` is `other` or in its history, as far as the checkout can tell without a fetch. Both are whole ids.
 * Undefined when it cannot tell, as when a shallow clone cuts off the history that would decide.
 */
export async function isAncestor(
  commit: string,
  other: string,
  options: CheckoutOptions,
): Promise<boolean | undefined> {
  if (!COMMIT_ID.test(commit) || !COMMIT_ID.test(other)) return undefined
  if (commit === other) return true
  const git = checkoutOf(options)
  if (git === undefined) return undefined
  const [ofCommit, ofOther] = await Promise.all([historyOf(git, commit), historyOf(git, other)])
  if (ofOther.commits.has(commit)) return true
  if (ofCommit.commits.has(other)) return false
  // `commit` could lie beyond a shallow boundary of `other`, unless that boundary is one of its own ancestors.
  return ofOther.boundaries.every((boundary) => ofCommit.commits.has(boundary)) ? false : undefined
}

/** Reads parents with `cat-file`, the only command that shows them for the oldest commits of a shallow clone. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const [headers = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1)
  return headers.match(/(?<=^parent )[\da-f]+$/gm) ?? []
}

interface History {
  /** The commit itself, and every ancestor whose id is known. */
  readonly commits: ReadonlySet<string>
  /** The commits among them that the clone lacks, so that their own history is unknown. */
  readonly boundaries: readonly string[]
}

async function historyOf(git: Git, commit: string): Promise<History> {
  const walked = new Set<string>()
  const boundaries: string[] = []
  // Another fetch may have brought a parent that the shallow boundary hides, so the walk goes on from it.
  const starts = new Set([commit])
  for (const start of starts) {
    if (walked.has(start)) continue
    const lines = (await git.ask(['rev-list', '--parents', start, '--']))?.split('\n') ?? []
    if (lines.length === 0) boundaries.push(start)
    for (const line of lines) {
      walked.add(line.slice(0, start.length))
      if (!line.includes(' ')) for (const parent of await parentsOf(git, line)) starts.add(parent)
    }
  }
  return { commits: new Set([...walked, ...boundaries]), boundaries }
}

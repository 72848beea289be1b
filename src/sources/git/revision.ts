import { UserError, type Warn } from '../../core/problems.js'
import { COMMIT_ID, type Git } from './git.js'

/** Stands for the base of a first commit, as it does in GitHub's events. */
export const NO_COMMIT = '0'.repeat(40)
/** `main...` or `main...HEAD`, which mean what they do to `git diff` */
const MERGE_BASE = /^(.+)\.\.\.(?:HEAD)?$/

/** The id of the commit that `--base` or `--since` names. */
export async function resolveRevision(git: Git, revision: string, warn: Warn): Promise<string> {
  if (revision === NO_COMMIT) return revision
  const name = MERGE_BASE.exec(revision)?.[1] ?? revision
  const commit = await git.findCommit(name)
  if (commit === undefined) {
    throw new UserError(`The repository has no commit ${JSON.stringify(name)} to compare with`, {
      hint: 'Name a branch, tag or commit. If the clone is shallow, fetch it first.',
    })
  }
  // Whoever gives a whole id, as the Action does, has chosen that very commit.
  if (COMMIT_ID.test(revision)) return commit
  const mergeBase = await git.ask(['merge-base', commit, 'HEAD'])
  if (name !== revision) return mergeBase ?? refuseUnrelated(name)
  if (mergeBase !== undefined && mergeBase !== commit) {
    warn({
      message: `"${name}" has commits that this branch lacks, so their changes are shown as if this branch undid them`,
      hint: `Write "${name}..." to compare with the commit where this branch left it.`,
      severity: 'notice',
    })
  }
  return commit
}

function refuseUnrelated(name: string): never {
  throw new UserError(`This branch and "${name}" have no commit in common`, {
    hint: 'If the clone is shallow, get its history with "git fetch --unshallow".',
  })
}

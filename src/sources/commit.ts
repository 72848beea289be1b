import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path'
import { withSlashes } from '../config/places.js'
import { withTempFolder } from '../core/cleanup.js'
import type { RenderOptions } from '../core/options.js'
import { UserError, type Warn } from '../core/problems.js'
import { pathInside } from './disk.js'
import { checkoutOf } from './git/checkout.js'
import { COMMIT_ID, type Git, NO_COMMIT } from './git/git.js'
import { NotCopiedYet, TreeCopy } from './git/tree-copy.js'
import type { CommitCopy, SourceOptions } from './model.js'

/**
 * Lends `use` a copy of a commit of the cluster file's repository. The work tree, the index and the refs stay as they
 * are. `use` is interrupted and called again when it reads a file that must be fetched first.
 */
export async function withCommitCopy<T>(
  options: RenderOptions,
  revision: string,
  use: (copy: { options: SourceOptions; commit: string }) => Promise<T>,
  warn: Warn,
): Promise<T> {
  const written = resolve(options.workspace, withSlashes(options.clusterFile))
  if (!existsSync(dirname(written))) throw new UserError(`No such file: ${options.clusterFile}`)
  const git = checkoutOf(options)
  if (git === undefined) throw new UserError('To compare with a commit, the cluster file must be in a git repository')
  // Gives git's own reason when it refuses the repository.
  await git.run(['rev-parse', '--git-dir'])
  const commit = await resolveRevision(git, revision, warn)

  return withTempFolder(options.tempDir, async (folder) => {
    // The checkout's folder is a real path, so all others must be too.
    const [tempDir, workspace] = [realpathSync.native(folder), realpathSync.native(options.workspace)]
    const mirror = new Mirror(join(tempDir, 'tree'), parse(git.folder).root)
    mkdirSync(mirror.copyOf(workspace), { recursive: true })
    const tree =
      commit === NO_COMMIT
        ? undefined
        : await TreeCopy.make(git, commit, mirror.copyOf(git.folder), { options, tempDir, warn })
    const commitCopy: CommitCopy = {
      originalWorkspace: workspace,
      originalOf: (path) => mirror.originalOf(path),
      locate: (path) => {
        if (tree === undefined) throw new UserError('this is the first commit, and nothing came before it')
        const original = mirror.originalOf(path)
        const inner = pathInside(git.folder, original)
        return inner === undefined ? original : tree.locate(inner.replaceAll(sep, '/'))
      },
    }
    const clusterFile = join(mirror.copyOf(realpathSync.native(dirname(written))), basename(written))
    const inCopy = { ...options, workspace: mirror.copyOf(workspace), clusterFile, commitCopy }
    for (;;) {
      try {
        return await use({ options: inCopy, commit })
      } catch (error: unknown) {
        if (!(error instanceof NotCopiedYet)) throw error
        await error.copy()
      }
    }
  })
}

/**
 * Maps the paths of this machine to those below a folder, and back. The copy repeats the whole path, so that relative
 * paths work however workspace and repository lie to each other.
 */
class Mirror {
  constructor(
    private readonly folder: string,
    private readonly root: string,
  ) {}

  copyOf(path: string): string {
    return join(this.folder, relative(this.root, path))
  }

  originalOf(path: string): string {
    const inner = pathInside(this.folder, path)
    return inner === undefined ? path : join(this.root, inner)
  }
}

/** `main...` or `main...HEAD`, which mean what they do to `git diff` */
const MERGE_BASE = /^(.+)\.\.\.(?:HEAD)?$/

/** The id of the commit that `--base` or `--since` names. */
async function resolveRevision(git: Git, revision: string, warn: Warn): Promise<string> {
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

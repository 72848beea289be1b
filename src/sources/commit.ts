import { existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs'
import { basename, dirname, join, parse, relative, resolve, sep } from 'node:path'
import { withSlashes } from '../config/places.js'
import { withTempFolder } from '../core/cleanup.js'
import type { Options } from '../core/options.js'
import { UserError } from '../core/problems.js'
import type { ProcessSettings } from '../core/process.js'
import { pathInside } from './disk.js'
import { complaintOf, findCommit, git, gitEnvironment, MODES, parseEntries, tryGit, type TreeEntry } from './git.js'
import type { CommitCopy, SourceOptions } from './model.js'

/** Lends `use` a copy of a commit of the cluster file's repository. The work tree, the index and .git stay untouched. */
export async function withCommitCopy<T>(
  options: Options,
  revision: string,
  use: (copy: { options: SourceOptions; commit: string }) => Promise<T>,
): Promise<T> {
  const written = resolve(options.workspace, withSlashes(options.clusterFile))
  if (!existsSync(dirname(written))) throw new UserError(`No such file: ${options.clusterFile}`)
  // git gives real paths.
  const workspace = realpathSync.native(options.workspace)
  const folder = realpathSync.native(dirname(written))
  const env = gitEnvironment(options.env)
  const repository = await findRepository({ cwd: folder, env })
  const settings = { cwd: repository, env }
  const commit = await findCommit(revision, settings)
  if (commit === undefined) {
    throw new UserError(`The repository has no commit ${JSON.stringify(revision)} to compare with`, {
      hint: 'Name a branch, tag or commit. If the clone is shallow, fetch it first.',
    })
  }

  return withTempFolder(options.tempDir, async (temporary) => {
    // The copy repeats the whole path, so that relative paths work however workspace and repository lie to each other.
    const mirror = new Mirror(join(realpathSync.native(temporary), 'tree'), parse(repository).root)
    const copy = mirror.copyOf(repository)
    for (const each of [copy, mirror.copyOf(workspace)]) mkdirSync(each, { recursive: true })
    // Not `git archive`, which obeys export-ignore and export-subst.
    const gitFolder = (await git(['rev-parse', '--absolute-git-dir'], settings)).replace(/\n$/, '')
    const ownIndex = { GIT_DIR: gitFolder, GIT_WORK_TREE: copy, GIT_INDEX_FILE: join(temporary, 'index') }
    const inCopy = { cwd: copy, env: { ...env, ...ownIndex } }
    await git(['read-tree', commit], inCopy)
    await git(['checkout-index', '--all'], inCopy)

    const list = async (where: ProcessSettings): Promise<TreeEntry[]> =>
      parseEntries(await git(['ls-files', '--stage', '-z'], where))
    const [before, now] = await Promise.all([list(inCopy), list(settings)])
    const submodules = before.filter(({ mode }) => mode === MODES.submodule)
    for (const { path } of submodules) rmSync(join(copy, path), { recursive: true, force: true })
    const commitCopy = linkToWorkTree({ mirror, repository, workspace, isTracked: trackedPaths(now, submodules) })
    const clusterFile = join(mirror.copyOf(folder), basename(written))
    const copied = { workspace: mirror.copyOf(workspace), clusterFile, commitCopy }
    return use({ options: { ...options, ...copied }, commit })
  })
}

async function findRepository(settings: ProcessSettings): Promise<string> {
  const { status, stdout, stderr } = await tryGit(['rev-parse', '--show-toplevel'], settings)
  if (status === 0) return resolve(stdout.replace(/\n$/, ''))
  throw new UserError(`To compare with a commit, the cluster file must be in a git repository: ${complaintOf(stderr)}`)
}

/** Maps the paths of this machine to those below a folder, and back. */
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

/**
 * Whether git tracks a path from the repository's root, or something below it. A submodule counts as untracked while
 * it is at the same commit as before; one that has moved would hide its own changes.
 */
function trackedPaths(now: readonly TreeEntry[], submodulesBefore: readonly TreeEntry[]): (path: string) => boolean {
  const unmoved = new Set(submodulesBefore.map(({ id, path }) => `${id} ${path}`))
  const tracked = new Set<string>()
  const moved: string[] = []
  for (const { mode, id, path } of now) {
    if (unmoved.has(`${id} ${path}`)) continue
    if (mode === MODES.submodule) moved.push(`${path}/`)
    for (let each = path; each !== '.' && !tracked.has(each); each = dirname(each)) tracked.add(each)
  }
  return (path) => tracked.has(path) || moved.some((submodule) => path.startsWith(submodule))
}

/** What the commit cannot have, such as an import that an earlier step wrote, comes from the work tree. */
function linkToWorkTree(given: {
  mirror: Mirror
  repository: string
  workspace: string
  isTracked: (path: string) => boolean
}): CommitCopy {
  const { mirror, repository, workspace, isTracked } = given
  const locate = (path: string): string => {
    const original = mirror.originalOf(path)
    const inner = pathInside(repository, original)
    if (inner === undefined) return original
    const copy = mirror.copyOf(original)
    return existsSync(copy) || isTracked(inner.replaceAll(sep, '/')) ? copy : original
  }
  return { originalWorkspace: workspace, originalOf: (path) => mirror.originalOf(path), locate }
}

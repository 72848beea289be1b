import { existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Options } from '../../core/options.js'
import { UserError, type Warn } from '../../core/problems.js'
import { pathInside } from '../disk.js'
import { checkoutAround } from './checkout.js'
import { foldersAbove, type Git, isSubmodule, parseEntries, type TreeEntry } from './git.js'
import { findLfsContent, readLfsPointer } from './lfs.js'
import { Origin } from './origin.js'

interface CopySettings {
  readonly options: Pick<Options, 'env' | 'githubToken'>
  /** Where the temporary git index files go. */
  readonly tempDir: string
  readonly warn: Warn
}

/** Rendering reads files synchronously and cannot wait for git, so this aborts it. It restarts after `copy`. */
export class NotCopiedYet extends Error {
  constructor(readonly copy: () => Promise<void>) {
    super('A file of the base commit has not been copied yet')
  }
}

/**
 * The files of one commit, written into a folder. What lies outside a sparse checkout, and a submodule that has moved,
 * may need a fetch, so each is copied only when it is asked for. Paths are from the top, with forward slashes.
 */
export class TreeCopy {
  private readonly origin: Origin
  private readonly indexFile: string
  private gitFolder = ''
  /** Files and folders that the commit or the work tree's index has. */
  private readonly tracked = new Set<string>()
  private skipped: readonly TreeEntry[] = []
  private skippedPaths = new Set<string>()
  /** Submodules that differ in the work tree, by path: first the commit's id, later the copy or why it failed. */
  private readonly movedSubmodules = new Map<string, string | TreeCopy | UserError>()
  private readonly newSubmodules = new Set<string>()

  private constructor(
    private readonly git: Git,
    private readonly commit: string,
    private readonly folder: string,
    private readonly settings: CopySettings,
  ) {
    this.origin = new Origin(git, settings.options)
    this.indexFile = join(mkdtempSync(join(settings.tempDir, 'index-')), 'index')
  }

  static async make(git: Git, commit: string, folder: string, settings: CopySettings): Promise<TreeCopy> {
    const copy = new TreeCopy(git, commit, folder, settings)
    await copy.start()
    return copy
  }

  /** Where to read a path. An untracked file, such as an import that an earlier step wrote, is in the work tree. */
  locate(path: string): string {
    const [copy, original] = [join(this.folder, path), join(this.git.folder, path)]
    const pathAndParents = [path, ...foldersAbove(path)]
    const submodule = pathAndParents.find((each) => this.movedSubmodules.has(each))
    if (submodule !== undefined) return this.copyOfSubmodule(submodule).locate(path.slice(submodule.length + 1))
    if (this.skippedPaths.has(path) && !existsSync(original)) throw new NotCopiedYet(() => this.copySkipped(path))
    const isTracked = this.tracked.has(path) || pathAndParents.some((each) => this.newSubmodules.has(each))
    if (!isTracked && !existsSync(copy)) return original
    this.replaceLfsPointer(path)
    return copy
  }

  private async start(): Promise<void> {
    const { git, folder } = this
    mkdirSync(folder, { recursive: true })
    this.gitFolder = resolve(git.folder, await git.run(['rev-parse', '--git-common-dir']))
    const [entries, index] = await Promise.all([this.listCommit(), git.run(['ls-files', '--stage', '-t', '-z'])])
    const current = parseEntries(index)
    await this.classifySubmodules(entries.filter(isSubmodule), current.filter(isSubmodule))
    for (const entry of [...entries, ...current]) {
      if (!isSubmodule(entry)) this.tracked.add(entry.path)
      for (const above of foldersAbove(entry.path)) this.tracked.add(above)
    }
    // Attributes decide the line ends of other files, so they are never skipped.
    const skippable = current.filter(({ path, isSkipped }) => isSkipped && basename(path) !== '.gitattributes')
    const outside = new Set(skippable.map(({ path }) => path))
    const files = entries.filter((entry) => !isSubmodule(entry))
    this.setSkipped(files.filter(({ path }) => outside.has(path) && !existsSync(join(git.folder, path))))
    await this.write(files.filter(({ path }) => !this.skippedPaths.has(path)))
  }

  /** Finds new and moved submodules. One that is unedited and at the same commit is read from the work tree. */
  private async classifySubmodules(before: readonly TreeEntry[], now: readonly TreeEntry[]): Promise<void> {
    for (const { path } of now) this.newSubmodules.add(path)
    for (const { id, path } of before) {
      this.newSubmodules.delete(path)
      const git = this.submoduleAt(path)
      const isSame =
        (await git?.findCommit('HEAD')) === id && (await git?.ask(['status', '--porcelain', '-uno'])) === ''
      if (!isSame) this.movedSubmodules.set(path, id)
    }
  }

  private async listCommit(): Promise<TreeEntry[]> {
    const args = ['ls-tree', '-r', '-z', this.commit]
    const listing = await this.git.ask(args)
    if (listing !== undefined) return parseEntries(listing)
    // A treeless clone has only the commit.
    await this.fetch([await this.git.run(['log', '-1', '--format=%T', this.commit])])
    return parseEntries(await this.git.run(args))
  }

  /** Checks `files` out into the copy. `git archive` will not do: it obeys export-ignore and export-subst. */
  private async write(files: readonly TreeEntry[]): Promise<void> {
    const { git, folder } = this
    const objects = await git.run(['rev-list', '--objects', '--no-walk', '--missing=print', this.commit])
    const missing = new Set(objects.match(/(?<=^\?)[\da-f]+$/gm))
    const wanted = new Set(files.map(({ id }) => id).filter((id) => missing.has(id)))
    if (wanted.size > 0) await this.fetch([...wanted])
    const variables = { GIT_DIR: this.gitFolder, GIT_WORK_TREE: folder, GIT_INDEX_FILE: this.indexFile }
    const inCopy = git.with({ folder, variables })
    const input = files.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`).join('')
    await inCopy.run(['update-index', '-z', '--index-info'], { input })
    await inCopy.run(['checkout-index', '--all', '--force'])
  }

  private async fetch(ids: readonly string[]): Promise<void> {
    const { ok, reason } = await this.origin.fetchObjects(ids)
    if (ok) return
    throw new UserError(`Cannot fetch the files of ${this.commit.slice(0, 7)} into this partial clone: ${reason}`, {
      hint: 'In a workflow, the job needs the permission "contents: read".',
    })
  }

  private setSkipped(files: readonly TreeEntry[]): void {
    this.skipped = files
    this.skippedPaths = new Set(files.flatMap(({ path }) => [path, ...foldersAbove(path)]))
  }

  private async copySkipped(wanted: string): Promise<void> {
    const isWanted = ({ path }: TreeEntry): boolean => path === wanted || path.startsWith(`${wanted}/`)
    await this.write(this.skipped.filter(isWanted))
    this.setSkipped(this.skipped.filter((entry) => !isWanted(entry)))
  }

  private submoduleAt(path: string): Git | undefined {
    const folder = join(this.git.folder, path)
    const git = checkoutAround(folder, this.settings.options.env)
    return git?.folder === folder ? git : undefined
  }

  private copyOfSubmodule(path: string): TreeCopy {
    const state = this.movedSubmodules.get(path)
    if (state instanceof TreeCopy) return state
    if (typeof state !== 'string') throw state
    throw new NotCopiedYet(async () => {
      const git = this.submoduleAt(path)
      const reason = git ? await new Origin(git, this.settings.options).obtain(state) : 'it is not checked out'
      const copy =
        git && reason === undefined && (await TreeCopy.make(git, state, join(this.folder, path), this.settings))
      this.movedSubmodules.set(
        path,
        copy || new UserError(`Cannot read the submodule ${path} at ${state.slice(0, 7)}: ${reason}`),
      )
    })
  }

  /** git-lfs would fetch every large file of the commit, so it is turned off and the copy starts with pointers. */
  private replaceLfsPointer(path: string): void {
    const pointer = readLfsPointer(join(this.folder, path))
    const workTreeFile = join(this.git.folder, path)
    // If the work tree has a pointer too, as without git-lfs, the two pointers are compared.
    if (pointer === undefined || readLfsPointer(workTreeFile) !== undefined) return
    // A folder of the commit may be a link that leads out of the copy.
    if (pathInside(this.folder, realpathSync.native(join(this.folder, path))) === undefined) return
    const content = findLfsContent(pointer, workTreeFile, this.gitFolder)
    if (content !== undefined) return writeFileSync(join(this.folder, path), content)
    this.settings.warn({
      message: `${path} has changed in Git LFS, and its content is not compared: the diff shows a pointer as the old one`,
      hint: `To compare the content, run "git lfs fetch origin ${this.commit.slice(0, 7)}" first.`,
      severity: 'notice',
    })
  }
}

import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import type { Place } from '../config/model.js'
import { LIMITS } from '../core/limits.js'
import { changingProblems, unlessUserError, UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import type { Caches } from '../run-context.js'
import { MissingFileError, type SourceFile, type SourceOptions, tooLarge } from './model.js'
import { readStream } from './stream.js'

/** `/dev/stdin`, and what a shell's `<(command)` gives: `/dev/fd/63` */
const STREAM = /^\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/(\d+))$/
/** `.git`, and the names that Windows takes for it: `.GIT.`, `git~1` */
const GIT_FOLDER = /^(?:\.git[. ]*|git~\d)$/i
const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'the name holds a null character',
}

/** Each "did you mean" looks through a whole folder. */
const MAX_HINTS = 20

/** `path` from `folder`, or undefined when it lies outside. */
export function pathInside(folder: string, path: string): string | undefined {
  // This is the common case, and `relative` is slow.
  if (path.startsWith(folder + sep)) return path.slice(folder.length + 1)
  const inner = relative(folder, path)
  return inner === '..' || inner.startsWith(`..${sep}`) || isAbsolute(inner) ? undefined : inner
}

/** Reads every local file, under restricted mode and the size limit. Paths are absolute and normalised. */
export class Disk {
  private readonly files = new Map<string, SourceFile>()
  private readonly workspaces: readonly string[]
  private readonly bounds: readonly string[]
  private hints = 0

  constructor(
    private readonly options: SourceOptions,
    private readonly streams: Caches['streams'] = new Map(),
  ) {
    const { workspace, commitCopy, restricted } = options
    this.workspaces = commitCopy ? [workspace, commitCopy.originalWorkspace] : [workspace]
    this.bounds = restricted ? this.workspaces.flatMap((folder) => [folder, realpathSync.native(folder)]) : []
  }

  /** How messages name a path. */
  nameOf(path: string): string {
    for (const workspace of this.workspaces) {
      const inner = pathInside(workspace, path)
      if (inner !== undefined) return inner.replaceAll(sep, '/') || '.'
    }
    return this.options.commitCopy?.originalOf(path) ?? path
  }

  /** Undefined when the path does not exist. */
  entryType(path: string): 'folder' | 'file' | undefined {
    const stats = this.inspect(path)?.stats
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  }

  list(folder: string): Dirent[] {
    const found = this.inspect(folder)
    return found ? this.attempt(folder, () => readdirSync(found.actual, { withFileTypes: true })) : []
  }

  read(path: string): SourceFile {
    const file = this.files.get(path) ?? {
      name: basename(path),
      at: { file: this.nameOf(path) },
      bytes: this.readBytes(path),
    }
    this.files.set(path, file)
    return file
  }

  /** Reads a file that the cluster file names, from its `folder`. A fault points to that place. */
  readPlace(folder: string, { text, at }: Place): SourceFile {
    const read = (): SourceFile => this.read(resolve(folder, text))
    return changingProblems(read, (problem) => ({ ...problem, at: problem.at ?? at }))
  }

  /** Those of the files read so far that have CRLF line ends, in the order of reading. */
  get filesWithCrlf(): { path: string; file: SourceFile }[] {
    return Array.from(this.files, ([path, file]) => ({ path, file })).filter(({ file }) => file.bytes.includes('\r\n'))
  }

  missing(path: string, what: string): MissingFileError {
    // A folder that we may not look into gives no hint.
    const entries = this.hints++ < MAX_HINTS ? unlessUserError(() => this.list(dirname(path))) : undefined
    const neighbours = (entries ?? []).map(({ name }) => name)
    return new MissingFileError(`No such ${what}: ${this.nameOf(path)}`, {
      hint: didYouMean(basename(path), neighbours),
    })
  }

  private readBytes(path: string): Buffer {
    const name = this.nameOf(path)
    const stream = STREAM.exec(path)
    if (stream !== null && !this.options.restricted) {
      const descriptor = Number(stream[1] ?? 0)
      const bytes = this.streams.get(descriptor) ?? this.attempt(path, () => readStream(path, descriptor))
      this.streams.set(descriptor, bytes)
      return bytes
    }
    const found = this.inspect(path)
    if (found === undefined) throw this.missing(path, 'file')
    const { stats, actual } = found
    if (stats.isDirectory()) throw new UserError(`${name} is a folder, where a file is needed`)
    // A pipe or a device might never end.
    if (!stats.isFile() && path !== '/dev/null') throw new UserError(`${name} is a pipe, socket or device, not a file`)
    if (stats.size > LIMITS.fileBytes) throw tooLarge(name)
    return this.attempt(path, () => readFileSync(actual))
  }

  private inspect(path: string): { actual: string; stats: Stats } | undefined {
    const { restricted, commitCopy } = this.options
    // Bounds are checked before the disk is asked, so that no error tells what exists outside them.
    if (restricted) this.checkBounds(path, path)
    return this.attempt(path, () => {
      const actual = commitCopy?.locate(path) ?? path
      const stats = statIfThere(actual)
      if (stats && restricted) this.checkBounds(path, realpathSync.native(actual))
      return stats && { actual, stats }
    })
  }

  private checkBounds(path: string, reached: string): void {
    const inner = this.bounds.map((folder) => pathInside(folder, reached)).find((each) => each !== undefined)
    if (inner !== undefined && !inner.split(sep).some((part) => GIT_FOLDER.test(part))) return
    const fault = inner === undefined ? 'outside the workspace' : 'inside .git'
    const how = reached === path ? 'is' : 'leads through a symbolic link to a place'
    throw new UserError(`${this.nameOf(path)} ${how} ${fault}, which restricted mode does not allow`)
  }

  private attempt<T>(path: string, work: () => T): T {
    try {
      return work()
    } catch (error: unknown) {
      const { code } = error as NodeJS.ErrnoException
      if (code === undefined) throw error
      throw new UserError(`Cannot read ${this.nameOf(path)}: ${REASONS[code] ?? code}`)
    }
  }
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch (error: unknown) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined
    throw error
  }
}

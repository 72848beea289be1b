import { realpathSync } from 'node:fs'
import { UserError } from '../core/problems.js'
import { type Disk, pathInside } from './disk.js'
import type { CommitCopy, SourceFile } from './model.js'
import type { Remote } from './remote/remote.js'

/** The disk as Helm and kustomize see it: by real paths, and with each package confined to its own folder. */
export class LocalTree {
  constructor(
    readonly disk: Disk,
    readonly commitCopy: CommitCopy | undefined,
  ) {}

  /** Resolves the links in an existing path. For a file in the copy of a commit, gives its path in the work tree. */
  realPath(path: string): string {
    const real = realpathSync.native(this.commitCopy?.locate(path) ?? path)
    return this.commitCopy?.originalOf(real) ?? real
  }

  /** Throws if `path`, with its links resolved, lies outside `folder`, which must be a real path. */
  checkInside(folder: string, path: string): void {
    if (pathInside(folder, this.realPath(path)) !== undefined) return
    const how = pathInside(folder, path) === undefined ? 'lies' : 'is a symbolic link that leads'
    throw new UserError(`${this.disk.nameOf(path)} ${how} outside the folder ${this.disk.nameOf(folder)}`, {
      hint: 'Move or copy it into that folder.',
    })
  }

  readInside(folder: string, path: string): SourceFile {
    if (this.disk.kindOf(path) !== undefined) this.checkInside(folder, path)
    return this.disk.read(path)
  }
}

export interface PackageSettings {
  readonly remote: Remote
  readonly tree: LocalTree
  /** The cluster file's folder, where relative paths start. */
  readonly folder: string
}

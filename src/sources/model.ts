import type { ResourceSet, Values } from '../config/model.js'
import type { SetValues } from '../config/precedence.js'
import { LIMITS, MIB } from '../core/limits.js'
import type { RenderOptions } from '../core/options.js'
import { type Location, UserError } from '../core/problems.js'
import type { Opened, SopsFile } from './sops/model.js'

export interface SourceFile {
  /** The file's own name, without folders: `deployment.yaml`, `main.yaml.njk`. */
  readonly name: string
  /** The file, without a line. */
  readonly at: Location
  readonly bytes: Buffer
  /** What an encrypted manifest holds. It is data, and never a template. */
  readonly content?: FileContent
  readonly sops?: Opened<SourceFile>
}

export interface FileContent {
  readonly text: string
  /** The line of the file that gave a line of `text`. Both count from 1. */
  readonly templateLine: (line: number) => number | undefined
}

/** The files that may hold a set's default values, the first choice first. */
export interface DefaultFiles {
  readonly files: readonly SourceFile[]
  /** Whether a broken one is passed over. */
  readonly forgiving: boolean
}

/** A file that is absent, as against one that cannot or may not be read. */
export class MissingFileError extends UserError {}

/** A resource set with all that its templates need. */
export interface LoadedSet extends SetValues {
  readonly set: ResourceSet
  /** The SOPS files among its values and templates. */
  readonly sopsFiles: readonly SopsFile[]
  /** The files to render, in order. */
  readonly templates: readonly SourceFile[]
  /** A chart, whose values files are the `templates`, or a kustomization, which has none. */
  readonly package?: Package
  /** A remote set's templates are always restricted. */
  readonly remote: boolean
  /** The cluster file's absolute folder, where `gitHEAD` asks. A remote set has none. */
  readonly folder?: string
  /**
   * Reads a path from the set's folder, for `insertFile`, `insertTemplate`, `include` and `import` alike.
   * Throws a `UserError` without a location for a file that is missing, too large or out of bounds.
   */
  readonly readFile: (path: string) => SourceFile
}

/** What lies at a set's location. */
export interface Contents extends Pick<LoadedSet, 'templates' | 'remote' | 'readFile'> {
  /** The files that may hold the default values, the first choice first. */
  readonly defaults: readonly SourceFile[]
  /** What `hash` covers, in order. */
  readonly pinned: readonly Buffer[]
  /** The location is a folder that holds no file at all. */
  readonly hasNoFiles?: boolean
}

/** Ties the copy of a commit to the work tree that it was made from. */
export interface CommitCopy {
  readonly originalWorkspace: string
  /** The path that a path in the copy stands for. */
  readonly originalOf: (path: string) => string
  /** Where to read an absolute path: in the copy, or in the work tree if git does not track it. */
  readonly locate: (path: string) => string
}

export interface SourceOptions extends RenderOptions {
  readonly commitCopy?: CommitCopy
}

/** What a program other than our template engines turns into objects. */
export type Package = Chart | Kustomization

export interface PackageFile {
  /** Relative, with forward slashes, and never leading upwards. */
  readonly path: string
  readonly bytes: Buffer
}

export interface Chart {
  readonly kind: 'chart'
  /** Where the cluster file names it. */
  readonly at: Location
  /** The bytes of its archive, or the files of its folder. */
  readonly content: Buffer | readonly PackageFile[]
  /** How messages name its folder, if that is on the disk. */
  readonly localFolder?: string
  readonly release: string
  readonly namespace?: string
  readonly apiVersions: readonly string[]
  /** They win over the values files, which are the set's templates. */
  readonly values: Values
}

export interface Kustomization {
  readonly kind: 'kustomization'
  /** Its kustomization.yaml. */
  readonly at: Location
  /** All that kustomize will read. Remote bases and files are among them, and are referred to by path. */
  readonly files: readonly PackageFile[]
  /** The folder among `files` to build. */
  readonly folder: string
  /** How messages name each folder among `files` that holds a kustomization. */
  readonly names: ReadonlyMap<string, string>
}

export function tooLarge(name: string): UserError {
  return new UserError(`${name} exceeds the limit of ${LIMITS.fileBytes / MIB} MiB for a file`)
}

import type { Values } from '../../config/model.js'
import type { Location } from '../../core/problems.js'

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

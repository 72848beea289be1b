import type { ResourceSet, Values } from '../config/model.js'
import type { Location } from '../core/problems.js'

export interface SourceFile {
  /** The file's own name, without folders: `deployment.yaml`, `main.yaml.njk`. */
  readonly name: string
  /** Without a line. */
  readonly at: Location
  readonly bytes: Buffer
}

/** A resource set with all that its templates need. */
export interface LoadedSet {
  readonly set: ResourceSet
  /** With the defaults in. Nested maps are shared between sets, so copy before changing one. */
  readonly values: Values
  /** The files to render, in order. */
  readonly templates: readonly SourceFile[]
  /** A remote set's templates are always restricted. */
  readonly remote: boolean
  /** The absolute folder of a local set, where `gitHEAD` asks. */
  readonly folder?: string
  /**
   * The one door for `insertFile`, `insertTemplate`, `include` and `import`: a path from the set's folder.
   * Throws a `UserError` without a location for a file that is missing, too large or out of bounds.
   */
  readonly readFile: (path: string) => SourceFile
}

import type { Remote } from '../remote/remote.js'
import type { LocalTree } from './local-tree.js'

export interface PackageSettings {
  readonly remote: Remote
  readonly tree: LocalTree
  /** The cluster file's folder, where relative paths start. */
  readonly folder: string
}

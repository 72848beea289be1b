import type { DataMap } from '../core/data.js'
import type { Engine } from '../core/options.js'
import type { Location } from '../core/problems.js'

/** A cluster file with its groups opened, its imports read and its filters applied. */
export interface ClusterFile {
  readonly at: Location
  readonly context?: string
  readonly inventory?: InventoryName
  /** The selected sets, in the file's order. */
  readonly sets: readonly ResourceSet[]
}

export interface InventoryName {
  readonly namespace: string
  readonly name: string
  readonly at: Location
}

export interface ResourceSet {
  /** With its groups' names in front. Two sets may share a name. */
  readonly name: string
  readonly at: Location
  readonly engine: Engine
  /** For kubectl. */
  readonly args: readonly string[]
  /** Names of the selected sets that must be ready first. Groups and globs are resolved, and there is no cycle. */
  readonly needs: readonly string[]
}

export type Values = DataMap

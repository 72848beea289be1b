import type { DataMap } from '../core/data.js'
import type { SetEngine } from '../core/options.js'
import type { Location, Problem } from '../core/problems.js'
import type { ReadyRule } from '../kubernetes/readiness/model.js'
import type { KeepLiveRule } from './keep-live.js'

/** A cluster file with its groups flattened into sets, its imports read and its filters applied. */
export interface ClusterFile {
  readonly at: Location
  readonly context?: string
  readonly contextAt: Location
  readonly inventory?: InventoryName
  readonly kubernetes?: KubernetesVersion
  /** The SOPS files that the selected sets use. */
  readonly encrypted: readonly EncryptedValues[]
  /** Whether the cluster file says `sops: true`. */
  readonly sops: boolean
  readonly ready: readonly ReadyRule[]
  /** The selected sets, in the file's order. */
  readonly sets: readonly ResourceSet[]
}

/** What a SOPS file shows without its key: enough to tell which values have changed. */
export interface EncryptedValues {
  readonly at: Location
  /** The encrypted values by their paths, such as `db.password`. */
  readonly values: ReadonlyMap<string, { readonly ciphertext: string; readonly line: number }>
  readonly decrypted: boolean
}

export interface KubernetesVersion {
  /** The version as it is written, without a leading `v`: `1.33` or `1.33.2`. */
  readonly text: string
  readonly minor: number
  readonly at: Location
}

export interface InventoryName {
  readonly namespace: string
  readonly name: string
  readonly at: Location
}

export interface ResourceSet {
  /** The full name, with its groups' names in front. Two sets may share a name. */
  readonly name: string
  readonly at: Location
  readonly engine: SetEngine
  /** Extra arguments for the kubectl calls of this set. */
  readonly args: readonly string[]
  /** The selected sets that must be ready first, also through sets that a filter left out. There is no cycle. */
  readonly needs: readonly string[]
  /** Whether it needs any set, selected or not. */
  readonly hasNeeds: boolean
  /** All rules that apply to the set: the top level's, its groups' and its own. */
  readonly keepLive: readonly KeepLiveRule[]
  readonly deploy: DeploySettings
  /** Its folder holds no file at all, like a submodule that was not checked out. */
  readonly hasNoFiles?: boolean
}

/** How a set is deployed. Of the top level, its groups and the set itself, the innermost that has a field decides. */
export interface DeploySettings {
  /** With false, the set is left out of the verdict, the rollback and the wait before pruning. */
  readonly wait: boolean
  /** Replaces the run's time-out. */
  readonly timeoutMs?: number
  /** Whether a workload restarts when a rendered ConfigMap or Secret that it uses changes. */
  readonly restartOnChange: boolean
  /** Whether the set's Jobs run again when a set that it needs has changed. */
  readonly rerun: boolean
}

export type Values = DataMap

/** One place that gives values: a file, a part of the cluster file, or an input. */
export interface ValueSource {
  readonly values: Values
  /** Where a key of one of its maps stands: `prod.yaml:12`, `vars`. */
  readonly originOf: (map: DataMap, key: string) => string
  /** Whether the source is one of the inputs `vars`, `secret-vars` and `set`. */
  readonly isInput?: boolean
}

/** A path or URL as it is written in the cluster file. */
export interface Place {
  readonly text: string
  readonly at: Location
  /** Whether `${name}` in the text is replaced by a value. Kontemplate takes a plain path as it is written. */
  readonly takesValues: boolean
}

/** A cluster file as it is written, with its groups flattened into sets. No file that it names has been read. */
export interface Declaration {
  readonly at: Location
  readonly context?: string
  readonly contextAt: Location
  readonly inventory?: Place
  readonly kubernetes?: KubernetesVersion
  readonly sops: boolean
  readonly ready: readonly ReadyRule[]
  readonly deepMerge: boolean
  readonly imports: readonly Place[]
  readonly global: Values
  /** The line of a key in one of the maps of values. */
  readonly lineOfKey: (map: DataMap, key: string) => number | undefined
  readonly sets: readonly DeclaredSet[]
}

export interface Group {
  readonly name: string
  readonly at: Location
  readonly place?: Place
  readonly values: Values
  readonly needs: readonly Need[]
}

export interface Need {
  readonly pattern: string
  readonly at: Location
}

export interface DeclaredSet {
  readonly name: string
  readonly at: Location
  /** The groups around the set, from the outermost to the innermost. */
  readonly groups: readonly Group[]
  /** Where the set's files are. There are several places only when `location` lists URLs. */
  readonly places: readonly Place[]
  /** The fallback for an absolute path in a group. Kontemplate prefixes even that with the group's, as in `places`. */
  readonly absolutePath?: string
  readonly defaultValues?: Place
  readonly values: Values
  readonly engine: SetEngine
  readonly args: readonly string[]
  readonly needs: readonly Need[]
  /** The SHA-256 that pins the set's content, in lower case, or the word `ignore`. */
  readonly hash?: { readonly text: string; readonly at: Location }
  readonly maxAgeMs: number
  readonly keepLive: readonly KeepLiveRule[]
  readonly deploy: DeploySettings
  readonly helm?: DeclaredChart
}

/** A set's `helm` map. */
export interface DeclaredChart {
  readonly at: Location
  readonly chart: Place
  readonly repository?: Place
  readonly version?: Place
  readonly namespace?: Place
  readonly release?: Place
  readonly apiVersions: readonly string[]
  readonly valuesFiles: readonly Place[]
  readonly values: Values
  /**
   * Present when the map holds an anchor, and so may not be meant as a chart. Its faults and warnings are reported
   * only if the set turns out to have no templates of its own.
   */
  readonly tentative?: { readonly faults: readonly Problem[]; readonly warnings: readonly Problem[] }
}

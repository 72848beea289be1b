import type { DataMap } from '../core/data.js'
import type { SetEngine } from '../core/options.js'
import type { Location, Problem } from '../core/problems.js'
import type { KeepLiveRule } from './keep-live.js'

/** A cluster file with its groups opened, its imports read and its filters applied. */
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
  /** The selected sets, in the file's order. */
  readonly sets: readonly ResourceSet[]
}

/** What can be told of a SOPS file without its key. */
export interface EncryptedValues {
  readonly at: Location
  /** By their paths, such as `db.password`. */
  readonly values: ReadonlyMap<string, { readonly ciphertext: string; readonly line: number }>
  readonly decrypted: boolean
}

export interface KubernetesVersion {
  /** As written, without a leading `v`: `1.33` or `1.33.2`. */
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
  /** With its groups' names in front. Two sets may share a name. */
  readonly name: string
  readonly at: Location
  readonly engine: SetEngine
  /** For kubectl. */
  readonly args: readonly string[]
  /** Names of the selected sets that must be ready first. Groups and globs are resolved, and there is no cycle. */
  readonly needs: readonly string[]
  /** The cluster file's rules, its groups' and its own. */
  readonly keepLive: readonly KeepLiveRule[]
}

export type Values = DataMap

/** One place that gives values: a file, a part of the cluster file, or an input. */
export interface ValueSource {
  readonly values: Values
  /** Where a key of one of its maps stands: `prod.yaml:12`, `vars`. */
  readonly originOf: (map: DataMap, key: string) => string
  /** Whether it is `vars`, `secret-vars` or `set`. */
  readonly isInput?: boolean
}

/** A path or URL as it is written in the cluster file. */
export interface Place {
  readonly text: string
  readonly at: Location
  /** Whether `${name}` in it is a value. In a plain path it is not: Kontemplate takes it as written. */
  readonly takesValues: boolean
}

/** A cluster file as it is written, with its groups opened. Nothing that it names has been read. */
export interface Declaration {
  readonly at: Location
  readonly context?: string
  readonly contextAt: Location
  readonly inventory?: Place
  readonly kubernetes?: KubernetesVersion
  readonly sops: boolean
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
  /** From outer to inner. */
  readonly groups: readonly Group[]
  /** Several only for a list of URLs. */
  readonly places: readonly Place[]
  /** An absolute path inside a group. Kontemplate puts the group's path in front even of that, so `places` is tried first. */
  readonly absolutePath?: string
  readonly defaultValues?: Place
  readonly values: Values
  readonly engine: SetEngine
  readonly args: readonly string[]
  readonly needs: readonly Need[]
  /** In lower case, or `ignore`. */
  readonly hash?: { readonly text: string; readonly at: Location }
  readonly maxAgeMs: number
  readonly keepLive: readonly KeepLiveRule[]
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
   * A map that holds an anchor is no chart if the set has templates of its own. What is wrong with it as a chart is
   * held back until that is known.
   */
  readonly tentative?: { readonly faults: readonly Problem[]; readonly warnings: readonly Problem[] }
}

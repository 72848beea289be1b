import { availableParallelism } from 'node:os'
import { groupBy } from '../../core/group.js'
import { mapParallel } from '../../core/parallel.js'
import type { Warn } from '../../core/problems.js'
import { typeOf, type ObjectId } from '../../manifests/identity.js'
import { isObject, listAt, own, toJsonText, type Json, type JsonObject } from '../../core/json.js'
import type { Manifest } from '../../manifests/model.js'
import type { Cluster } from './connect.js'

/** An object that kubectl can be asked about. */
export interface Target {
  readonly id: ObjectId
  readonly cluster: Cluster
  readonly manifest?: Manifest
}

export interface Batch<T extends Target> {
  readonly cluster: Cluster
  readonly flags: readonly string[]
  readonly targets: readonly T[]
}

/** kubectl sends one request at a time, so a few run side by side. More than the cores gain nothing. */
export const SIDE_BY_SIDE = Math.min(4, Math.max(2, availableParallelism()))
/** Starting kubectl costs about as much as this many objects. */
const SMALLEST_BATCH = 25
/** kubectl holds a whole batch in memory, and one call has a time limit. */
const LARGEST_BATCH = 250

/** Shares `targets` out among few kubectl calls. Those in one call have the same cluster and flags. */
export async function inBatches<T extends Target>(
  targets: readonly T[],
  flagsOf: (target: T) => readonly string[],
  work: (batch: Batch<T>) => Promise<void>,
): Promise<void> {
  const batches = [...groupBy(targets, ({ cluster }) => cluster)].flatMap(([cluster, onCluster]) =>
    [...groupBy(onCluster, (target) => JSON.stringify(flagsOf(target)))].flatMap(([flags, alike]) =>
      shareOut(alike).map((share) => ({ cluster, flags: JSON.parse(flags) as string[], targets: share })),
    ),
  )
  await mapParallel(batches, SIDE_BY_SIDE, work)
}

function shareOut<T>(items: readonly T[]): T[][] {
  const wanted = Math.min(SIDE_BY_SIDE, Math.floor(items.length / SMALLEST_BATCH))
  const size = Math.ceil(items.length / Math.max(wanted, Math.ceil(items.length / LARGEST_BATCH)))
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}

export function asStream(documents: readonly string[]): string {
  return documents.map((text) => `---\n${text}`).join('')
}

/** Just enough of an object to name it, in a version that the cluster serves. */
export function stubOf({ id, cluster }: Target, ownVersion: boolean): string {
  const apiVersion = ownVersion ? id.apiVersion : (cluster.catalog.get(typeOf(id))?.apiVersion ?? id.apiVersion)
  return `${toJsonText({ apiVersion, kind: id.kind, metadata: { name: id.name, namespace: id.namespace ?? '' } })}\n`
}

/** Reads `--output=json`: nothing, one object, a list, or several objects one after the other. */
export function objectsIn(stdout: string): JsonObject[] {
  // An object ends at a brace in the first column. A kubectl that was stopped leaves one that does not.
  return stdout
    .split(/(?<=^\})\r?\n/m)
    .filter((text) => text.endsWith('\n}'))
    .map((text) => JSON.parse(text) as Json)
    .flatMap((value) => (own(value, 'kind') === 'List' ? listAt(value, 'items') : [value]))
    .filter(isObject)
}

/** The server's warnings name no object, so one is placed only at an object that it plainly is about. */
export function passOnWarnings(warnings: readonly string[], targets: readonly Target[], warn: Warn): void {
  for (const warning of warnings) {
    const named = ({ id }: Target): boolean => warning.includes(`${id.apiVersion} ${id.kind} `)
    const { manifest } = (targets.length === 1 ? targets[0] : targets.find(named)) ?? {}
    warn({ message: `The server warns: ${warning}`, at: manifest?.at, set: manifest?.set })
  }
}

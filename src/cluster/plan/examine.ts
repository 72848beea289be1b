import { hasGeneratedName, typeOf } from '../../manifests/identity.js'
import { objectAt, toJsonText, type JsonObject } from '../../core/json.js'
import { inNamespace, lastApplied } from '../../manifests/live.js'
import type { Manifest } from '../../manifests/model.js'
import { isSecret, learnSecretData } from '../../manifests/secret-data.js'
import { Deadline } from '../clock.js'
import type { Run } from '../kubectl/connect.js'
import { readLive, type Reading } from '../kubectl/read.js'
import { isServerSide } from '../kubectl/write-flags.js'
import type { Placed } from './entry.js'

/** A rendered object beside the live one. */
export interface Examined extends Placed, Reading {
  /** The manifest as the server gets it. */
  readonly wanted: JsonObject
}

/** A server that is out of order for longer than this has no passing fault, and nothing has been changed yet. */
const PLANNING_RETRIES_MS = 30_000

export function planningDeadline({ options }: Run): Deadline {
  return new Deadline(Math.min(options.timeoutMs, PLANNING_RETRIES_MS))
}

export async function examine(placed: readonly Placed[], run: Run): Promise<Examined[]> {
  const mayExist = placed.filter(
    ({ id, cluster, manifest }) => cluster.catalog.has(typeOf(id)) && !hasGeneratedName(manifest.object),
  )
  run.progress('Reading the live objects')
  const readings = await readLive(mayExist, run, planningDeadline(run))
  const objects = [...readings.values()].flatMap(({ live }) => (live ? [live] : []))
  // What a Secret holds now is as secret as what it will hold.
  learnSecretData([...objects, ...objects.filter(isSecret).map((secret) => lastApplied(secret) ?? {})], run.secrets)
  return placed.map((each) => {
    const reading = readings.get(each)
    const isPatched = ['diff', 'apply'].includes(run.options.command) && !isServerSide(each.manifest, run.options)
    const manifest = isPatched ? removingOldStringData(each.manifest, reading?.live) : each.manifest
    return { ...each, ...reading, manifest, wanted: inNamespace(manifest.object, each.id) }
  })
}

/** kubectl does not remove a key that another tool last applied as `stringData`, unless it is set to null. */
function removingOldStringData(manifest: Manifest, live: JsonObject | undefined): Manifest {
  if (!isSecret(manifest.object)) return manifest
  const data = objectAt(manifest.object, 'data')
  const removed = Object.keys(objectAt(lastApplied(live), 'stringData')).filter((key) => !Object.hasOwn(data, key))
  if (removed.length === 0) return manifest
  const object = { ...manifest.object, data: { ...data, ...Object.fromEntries(removed.map((key) => [key, null])) } }
  return { ...manifest, object, text: `${toJsonText(object)}\n` }
}

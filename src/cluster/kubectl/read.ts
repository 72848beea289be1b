import { groupBy } from '../../core/group.js'
import { UserError } from '../../core/problems.js'
import { idOf, keyOf, typeOf } from '../../manifests/identity.js'
import type { JsonObject } from '../../core/json.js'
import type { Deadline } from '../clock.js'
import { asStream, inBatches, objectsIn, passOnWarnings, stubOf, type Batch, type Target } from './batches.js'
import type { Cluster, Run } from './connect.js'
import type { Answer } from './kubectl.js'
import { readByListing } from './list.js'
import { causeOf, isAboutTheCall, isForbidden, isPassing } from './messages.js'
import { isServerSide } from './write-flags.js'

/** Neither field is set for an object that does not exist. */
export interface Reading {
  readonly live?: JsonObject
  /** Why we cannot tell. */
  readonly unreadable?: string
}

const FORBIDDEN_OBJECT =
  /(\S+?)(?:\.\S+)? "([^"]*)" is forbidden: User .*?(?:in the namespace "([^"]*)"|at the cluster scope)/

/** The live objects. One that cannot be read hides none of the others. */
export async function readLive<T extends Target>(
  targets: readonly T[],
  run: Run,
  deadline: Deadline,
): Promise<Map<T, Reading>> {
  const readings = new Map<T, Reading>()

  const read = async (batch: Batch<T>, ownVersion: boolean): Promise<void> => {
    const input = asStream(batch.targets.map((target) => stubOf(target, ownVersion)))
    const args = ['get', '--filename=-', '--ignore-not-found', '--output=json', ...batch.flags]
    const { stdout, errors, warnings } = await ask(batch.cluster, args, deadline, input)
    passOnWarnings(warnings, batch.targets, run.warn)
    if (errors.some(isAboutTheCall))
      throw new UserError(`Cannot read from the cluster: ${errors.map(causeOf).join('\n')}`)

    const found = new Map(objectsIn(stdout).map((object) => [keyOf(idOf(object)), object]))
    const forbidden = new Map(
      errors.filter(isForbidden).map((error) => [FORBIDDEN_OBJECT.exec(error)?.slice(1).join('/'), error]),
    )
    const [other] = errors.filter((error) => !FORBIDDEN_OBJECT.test(error))
    const doubtful: T[] = []
    for (const target of batch.targets) {
      const { id, cluster } = target
      const live = found.get(keyOf(id))
      const refusal = forbidden.get([cluster.catalog.get(typeOf(id))?.resource, id.name, id.namespace].join('/'))
      readings.set(target, live ? { live } : { unreadable: refusal && causeOf(refusal) })
      if (!live && !refusal && other !== undefined) doubtful.push(target)
    }

    // Other errors need not name their object, but they are about a whole kind: a version that is not served yet, a
    // conversion webhook or an aggregated API that is down.
    const kinds = [...groupBy(doubtful, ({ id }) => `${id.apiVersion} ${id.kind}`).values()]
    for (const alike of kinds) {
      if (alike.length < batch.targets.length && kinds.length > 1) await read({ ...batch, targets: alike }, ownVersion)
      else if (!other?.includes('no matches for kind'))
        for (const target of alike) readings.set(target, { unreadable: causeOf(other ?? '') })
      else if (ownVersion) await read({ ...batch, targets: alike }, false)
    }
  }

  // They double the size of an object, and matter only where it is, or may have been, applied server-side.
  const keepsManagers = ({ manifest }: T): boolean => manifest === undefined || isServerSide(manifest, run.options)
  for (const [target, live] of await readByListing(targets, { keepsManagers, warn: run.warn }))
    readings.set(target, { live })
  const rest = targets.filter((target) => !readings.has(target))
  await inBatches(
    rest,
    (target) => (keepsManagers(target) ? ['--show-managed-fields'] : []),
    (batch) => read(batch, true),
  )
  return readings
}

/** The objects of a kind, or nothing when they cannot be listed. */
export async function listObjects(
  cluster: Cluster,
  args: readonly string[],
  deadline: Deadline,
): Promise<JsonObject[] | undefined> {
  const answer = await ask(cluster, ['get', ...args, '--output=json'], deadline)
  return answer.ok ? objectsIn(answer.stdout) : undefined
}

/** A call that changes nothing, repeated after a passing fault. */
async function ask({ kubectl }: Cluster, args: readonly string[], deadline: Deadline, input?: string): Promise<Answer> {
  let answer = await kubectl(args, { input })
  for await (const attempt of deadline.attempts()) {
    if (attempt > 0) answer = await kubectl(args, { input })
    if (!answer.errors.some(isPassing)) break
  }
  return answer
}

import type { InventoryName } from '../../config/model.js'
import { controllerUnder } from '../../core/cleanup.js'
import { type JsonObject, textAt } from '../../core/json.js'
import { Queue } from '../../core/parallel.js'
import { type Problem, UserError } from '../../core/problems.js'
import { Deadline } from '../../core/time.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import type { Call } from '../api/client.js'
import type { Cluster } from '../api/connect.js'
import { ApiError } from '../api/errors.js'
import { type Amendment, copyOf, emptyContents, type InventoryContents } from './contents.js'
import { decodeInventory, encodeInventory, holdsUnknownData, isSameContents, sizeOf } from './format.js'
import { isSameOwner, type Owner } from './owner.js'

/** Runs that lose to each other this often no longer try again at once. */
const MAX_IMMEDIATE_RETRIES = 3
const MAX_JITTER_MS = 200
const RETRY_PAUSE_MS = 500
/** A request that hangs is given up in time for another to renew the lock. Each further one gets longer. */
const MIN_PATIENCE_MS = 5000
const MAX_PATIENCE_MS = 40_000

/** `mayHaveLanded` says that an earlier attempt of the same update got no answer. */
export type Update = (contents: InventoryContents, attempt: { mayHaveLanded: boolean }) => void

/** The ConfigMap that lists what a cluster file has applied, and holds the locks of the runs that write. */
export class Inventory {
  readonly id: ObjectId
  /** As last read or written. */
  contents: InventoryContents
  /** Grows when an update finds that another run has written. */
  timesRead = 0
  /** Whether the last attempt to read or write met an outage. */
  isOutOfReach = false
  private stored?: JsonObject
  /** The last write failed, so `stored` may be out of date. */
  private isStale = false
  private patienceMs = MIN_PATIENCE_MS
  /** The renewal of a lock must not overtake another write of the same run. */
  private readonly requests = new Queue(1)

  constructor(
    readonly name: InventoryName,
    readonly cluster: Cluster,
    private readonly owners: readonly [Owner, ...Owner[]],
  ) {
    this.id = { apiVersion: 'v1', kind: 'ConfigMap', namespace: name.namespace, name: name.name }
    this.contents = emptyContents(owners[0])
  }

  get exists(): boolean {
    return this.stored !== undefined
  }

  toString(): string {
    return `${this.name.namespace}/${this.name.name}`
  }

  /** The warning for an inventory that is another cluster file's: that one would prune what we added to it. */
  get foreignOwnerWarning(): Problem | undefined {
    const { owner } = this.contents
    if (this.owners.some((ours) => isSameOwner(ours, owner))) return undefined
    const [{ repository, clusterFile }] = this.owners
    return {
      message: `The inventory ${this} belongs to another cluster file (${owner.clusterFile}${owner.repository && ` in ${owner.repository}`}), so nothing is recorded or pruned`,
      at: this.name.at,
      hint: `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${repository}" and "clusterFile" to "${clusterFile}" in that ConfigMap.`,
    }
  }

  /** Throws if the ConfigMap is no inventory that this release can read. */
  read(deadline: Deadline): Promise<ApiError | undefined> {
    return this.retrying(deadline, () => this.fetch(deadline))
  }

  /** Why the server would refuse to write the inventory, if it would. */
  async refusal(deadline: Deadline): Promise<ApiError | undefined> {
    const result = await this.cluster.api.save(this.id, this.encode(this.contents), { deadline }, { dryRun: true })
    return result instanceof ApiError && !isOutdated(result) ? result : undefined
  }

  /** The fewest bytes in which the ConfigMap could hold these contents. */
  compressedSizeWith(contents: InventoryContents): number {
    return sizeOf(encodeInventory(contents, this.name, this.stored, { maxPlainBytes: 0 }))
  }

  /** Whether `amendment` would change the contents as they were last read or written. */
  isChangedBy(amendment: Amendment): boolean {
    const next = copyOf(this.contents)
    amendment(next)
    return !isSameContents(next, this.contents)
  }

  /**
   * Changes the latest contents. If another run wrote meanwhile, `change` is made again on what that one wrote.
   * An inventory that is left with nothing in it is deleted.
   */
  update(change: Update, deadline: Deadline): Promise<ApiError | undefined> {
    let mayHaveLanded = false
    return this.retrying(deadline, async () => {
      const unreadable = this.isStale ? await this.fetch(deadline) : undefined
      const foreign = this.foreignOwnerWarning
      if (unreadable || foreign) return unreadable ?? new ApiError('refused', foreign?.message ?? '')
      const next = copyOf({ ...this.contents, owner: this.owners[0] })
      change(next, { mayHaveLanded })
      const error = await this.store(next, deadline)
      this.isStale = error !== undefined
      mayHaveLanded ||= error?.leavesOutcomeOpen ?? false
      return error
    })
  }

  failure(verb: 'read' | 'write', error: ApiError): UserError {
    return new UserError(`Cannot ${verb} the inventory ${this}: ${error.message}`, { at: this.name.at })
  }

  /** The queue is free between attempts, so that a renewal need not wait for all of them. */
  private async retrying(
    deadline: Deadline,
    attempt: () => Promise<ApiError | undefined>,
  ): Promise<ApiError | undefined> {
    for (let count = 0; ; count++) {
      const error = await this.requests.run(attempt)
      this.isOutOfReach = error?.isTransient ?? false
      if (error === undefined || !(error.isTransient || isOutdated(error))) return error
      if (error.isTransient) await deadline.pause(error.retryAfterMs ?? RETRY_PAUSE_MS)
      else if (count >= MAX_IMMEDIATE_RETRIES) await deadline.pause(Math.random() * MAX_JITTER_MS)
      if (deadline.hasPassed && (error.isTransient || count > 0)) return error
    }
  }

  /** Sends one request. A write that is given up may still land, but never over a later one: it names a version. */
  private send<T>(
    request: (call: Call) => Promise<T>,
    { clock, signal, remainingMs }: Deadline,
  ): Promise<T | ApiError> {
    const { patienceMs } = this
    const controller = controllerUnder(signal)
    const deadline = new Deadline(Math.min(patienceMs, remainingMs), { clock, signal: controller.signal })
    return new Promise<T | ApiError>((resolve, reject) => {
      const cancel = clock.after(patienceMs, () => {
        this.patienceMs = Math.min(3 * patienceMs, MAX_PATIENCE_MS)
        resolve(new ApiError('no-answer', `no answer in ${Math.round(patienceMs / 1000)}s`))
      })
      // Only `update` can tell whether a write whose answer was lost must be made again.
      void request({ deadline, timeoutMs: MAX_PATIENCE_MS, isUrgent: true, isUnrepeatable: true })
        .then(resolve, reject)
        .finally(cancel)
    }).finally(() => controller.abort())
  }

  private async fetch(deadline: Deadline): Promise<ApiError | undefined> {
    this.timesRead++
    const live = await this.send((call) => this.cluster.api.get(this.id, call), deadline)
    if (live instanceof ApiError) return live
    this.contents = live === undefined ? emptyContents(this.owners[0]) : decodeInventory(live, this.name)
    ;[this.stored, this.isStale] = [live, false]
    return undefined
  }

  private async store(next: InventoryContents, deadline: Deadline): Promise<ApiError | undefined> {
    const { api } = this.cluster
    if (isSameContents(next, this.contents)) return undefined
    const isEmpty = next.items.size + next.locks.size + next.commits.size === 0 && !holdsUnknownData(this.stored)
    if (this.exists && isEmpty) {
      const preconditions = { resourceVersion: textAt(this.stored, 'metadata', 'resourceVersion') }
      const error = await this.send((call) => api.delete(this.id, call, { preconditions }), deadline)
      if (error === undefined) [this.stored, this.contents] = [undefined, next]
      // An account may have the right to update the ConfigMap and not to delete it.
      if (!error?.is('forbidden')) return error
    }
    const configMap = this.encode(next)
    const start = deadline.clock.elapsedMs()
    const result = await this.send((call) => api.save(this.id, configMap, call), deadline)
    if (result instanceof ApiError) return result
    this.patienceMs = Math.max(MIN_PATIENCE_MS, 2 * (deadline.clock.elapsedMs() - start))
    ;[this.stored, this.contents] = [result, next]
    return undefined
  }

  private encode(contents: InventoryContents): JsonObject {
    return encodeInventory(contents, this.name, this.stored)
  }
}

/** Another run has written, created or deleted the inventory since it was read. */
function isOutdated(error: ApiError): boolean {
  return error.is('conflict', 'already-exists', 'not-found')
}

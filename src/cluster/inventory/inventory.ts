import type { InventoryName } from '../../config/model.js'
import { isEqual, type JsonObject, own, textAt } from '../../core/json.js'
import { Queue } from '../../core/parallel.js'
import { type Problem, UserError } from '../../core/problems.js'
import type { Deadline } from '../../core/time.js'
import type { ObjectId } from '../../kubernetes/identity.js'
import type { Cluster } from '../api/connect.js'
import { ApiError } from '../api/errors.js'
import { decodeInventory, emptyContents, encodeInventory, holdsUnknownData, type InventoryContents } from './format.js'
import { isSameOwner, type Owner } from './owner.js'

/** Runs that lose to each other this often no longer try again at once. */
const MAX_IMMEDIATE_RETRIES = 3
const MAX_JITTER_MS = 200

/** The ConfigMap that lists what a cluster file has applied, and holds the locks of the runs that write. */
export class Inventory {
  readonly id: ObjectId
  /** As last read or written. */
  contents: InventoryContents
  /** It grows when an update finds that another run has written. */
  timesRead = 0
  private stored?: JsonObject
  /** A write got no answer, so `stored` may be out of date even though no other run has written. */
  private isInDoubt = false
  /** The renewal of a lock must not overtake another update of the same run. */
  private readonly updates = new Queue(1)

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
    if (this.owners.some((each) => isSameOwner(each, owner))) return undefined
    const [{ repository, clusterFile }] = this.owners
    return {
      message: `The inventory ${this} belongs to another cluster file (${owner.clusterFile}${owner.repository && ` in ${owner.repository}`}), so nothing is recorded or pruned`,
      at: this.name.at,
      hint: `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${repository}" and "clusterFile" to "${clusterFile}" in that ConfigMap.`,
    }
  }

  async read(deadline: Deadline): Promise<void> {
    const error = await this.updates.run(() => this.fetch(deadline))
    if (error !== undefined)
      throw new UserError(`Cannot read the inventory ${this}: ${error.message}`, { at: this.name.at })
  }

  /** Why the server would refuse to write it, if it would. */
  async refusal(deadline: Deadline): Promise<ApiError | undefined> {
    const result = await this.cluster.api.save(this.id, this.encode(this.contents), { deadline }, { dryRun: true })
    return result instanceof ApiError && !isOutdated(result) ? result : undefined
  }

  /**
   * Changes the latest contents. If another run wrote meanwhile, `change` is made again on what that one wrote.
   * An inventory that is left with nothing in it is deleted.
   */
  update(change: (contents: InventoryContents) => void, deadline: Deadline): Promise<ApiError | undefined> {
    return this.updates.run(async () => {
      for (let attempt = 0; ; attempt++) {
        const unreadable = attempt > 0 || this.isInDoubt ? await this.fetch(deadline) : undefined
        const foreign = this.foreignOwnerWarning
        if (unreadable || foreign) return unreadable ?? new ApiError('refused', foreign?.message ?? '')
        const next = { ...structuredClone(this.contents), owner: this.owners[0] }
        change(next)
        const error = await this.store(next, deadline)
        this.isInDoubt = error?.isTransient ?? false
        if (error === undefined || !isOutdated(error) || (deadline.hasPassed && attempt > 0)) return error
        if (attempt >= MAX_IMMEDIATE_RETRIES) await deadline.pause(Math.random() * MAX_JITTER_MS)
      }
    })
  }

  writeError(error: ApiError): UserError {
    return new UserError(`Cannot write the inventory ${this}: ${error.message}`, { at: this.name.at })
  }

  private async fetch(deadline: Deadline): Promise<ApiError | undefined> {
    this.timesRead++
    const live = await this.cluster.api.get(this.id, { deadline, isUrgent: true })
    if (live instanceof ApiError) return live
    this.contents = live === undefined ? emptyContents(this.owners[0]) : decodeInventory(live, this.name)
    this.stored = live
    return undefined
  }

  private async store(next: InventoryContents, deadline: Deadline): Promise<ApiError | undefined> {
    const { api } = this.cluster
    const call = { deadline, isUrgent: true }
    const configMap = this.encode(next)
    if (isEqual(own(configMap, 'data'), own(this.encode(this.contents), 'data'))) return undefined
    const isEmpty = next.items.size + next.locks.size + next.commits.size === 0 && !holdsUnknownData(this.stored)
    if (this.exists && isEmpty) {
      const resourceVersion = textAt(this.stored, 'metadata', 'resourceVersion')
      const error = await api.delete(this.id, call, { preconditions: { resourceVersion } })
      if (error === undefined) [this.stored, this.contents] = [undefined, next]
      // An account may have the right to update it and not to delete it.
      if (!error?.is('forbidden')) return error
    }
    const result = await api.save(this.id, configMap, call)
    if (result instanceof ApiError) return result
    ;[this.stored, this.contents] = [result, next]
    return undefined
  }

  private encode(contents: InventoryContents): JsonObject {
    return encodeInventory(contents, this.name, this.stored)
  }
}

/** Another run has written, created or deleted it since it was read. */
function isOutdated(error: ApiError): boolean {
  return error.is('conflict', 'already-exists', 'not-found')
}

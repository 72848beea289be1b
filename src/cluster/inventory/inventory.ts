import type { InventoryName } from '../../config/model.js'
import { UserError } from '../../core/problems.js'
import { canonical, own, textAt, toJsonText, type JsonObject } from '../../core/json.js'
import { Deadline } from '../clock.js'
import type { Target } from '../kubectl/batches.js'
import type { Cluster, Run } from '../kubectl/connect.js'
import { causeOf, isPassing, isWebhookDown } from '../kubectl/messages.js'
import { readLive } from '../kubectl/read.js'
import { decodeInventory, encodeInventory, type Item } from './format.js'
import { ownerOf, type Owner } from './owner.js'

/** Its own time: what a run did must be recorded even when the run's `timeout` is spent. */
const WRITING_MS = 30_000

/** The ConfigMap that lists what a cluster file has applied. */
export class Inventory {
  private stored?: JsonObject
  /** As last read or written, by `keyOf`. */
  items: ReadonlyMap<string, Item> = new Map()
  readonly target: Target

  private constructor(
    readonly name: InventoryName,
    readonly cluster: Cluster,
    private readonly owner: Owner,
    private readonly run: Run,
  ) {
    this.target = { cluster, id: { apiVersion: 'v1', kind: 'ConfigMap', namespace: name.namespace, name: name.name } }
  }

  /** Gives nothing, with a warning, when it is another cluster file's: that one would prune what we added to it. */
  static async open(name: InventoryName, cluster: Cluster, run: Run): Promise<Inventory | undefined> {
    const inventory = new Inventory(name, cluster, await ownerOf(run.options), run)
    const other = await inventory.read()
    if (other === undefined) return inventory
    const hint = `Give each cluster file its own. If this one was renamed or moved, set "repository" to "${inventory.owner.repository}" and "clusterFile" to "${inventory.owner.clusterFile}" in that ConfigMap.`
    run.warn({ message: `${inventory.belongsTo(other)}, so nothing is recorded or pruned`, at: name.at, hint })
    return undefined
  }

  toString(): string {
    return `${this.name.namespace}/${this.name.name}`
  }

  /** Why the server would refuse to write it, if it would. */
  async refusal(): Promise<string | undefined> {
    const error = await this.write(this.items, ['--dry-run=server'])
    return error === undefined || isRetried(error) ? undefined : causeOf(error)
  }

  /** Changes the latest list. If another run wrote meanwhile, `change` is made again on what that one wrote. */
  async update(change: (items: Map<string, Item>) => void, limitMs: number = WRITING_MS): Promise<void> {
    let error: string | undefined
    for await (const attempt of new Deadline(limitMs).attempts()) {
      const other = attempt === 0 ? undefined : await this.read()
      if (other !== undefined) throw new UserError(this.belongsTo(other), { at: this.name.at })
      const items = new Map(this.items)
      change(items)
      const same =
        canonical(own(this.encode(items), 'data')) === canonical(own(this.stored ?? this.encode(new Map()), 'data'))
      error = same ? undefined : await this.write(items, [])
      if (error === undefined || !isRetried(error)) break
    }
    if (error !== undefined)
      throw new UserError(`Cannot write the inventory ${this}: ${causeOf(error)}`, { at: this.name.at })
  }

  async removeIfEmpty(): Promise<void> {
    if (this.stored === undefined || this.items.size > 0) return
    const { namespace, name } = this.name
    // Only the raw call takes a precondition. It fails, as it should, if another run has just listed something.
    const input = JSON.stringify({
      preconditions: { resourceVersion: textAt(this.stored, 'metadata', 'resourceVersion') },
    })
    await this.cluster.kubectl(['delete', `--raw=/api/v1/namespaces/${namespace}/configmaps/${name}`, '--filename=-'], {
      input,
    })
  }

  /** Returns the owner when it is not us. */
  async read(): Promise<Owner | undefined> {
    const { live, unreadable } =
      (await readLive([this.target], this.run, new Deadline(WRITING_MS))).get(this.target) ?? {}
    if (unreadable !== undefined)
      throw new UserError(`Cannot read the inventory ${this}: ${unreadable}`, { at: this.name.at })
    const { owner, items } =
      live === undefined ? { owner: this.owner, items: new Map() } : decodeInventory(live, this.name)
    ;[this.stored, this.items] = [live, items]
    return owner.repository === this.owner.repository && owner.clusterFile === this.owner.clusterFile
      ? undefined
      : owner
  }

  private async write(items: ReadonlyMap<string, Item>, flags: readonly string[]): Promise<string | undefined> {
    const args = [
      this.stored === undefined ? 'create' : 'replace',
      '--filename=-',
      '--output=json',
      '--validate=false',
      ...flags,
    ]
    const answer = await this.cluster.kubectl(args, { input: toJsonText(this.encode(items)) })
    if (!answer.ok) return answer.errors.join('\n')
    if (flags.length === 0) [this.stored, this.items] = [JSON.parse(answer.stdout) as JsonObject, items]
    return undefined
  }

  private encode(items: ReadonlyMap<string, Item>): JsonObject {
    return encodeInventory({ owner: this.owner, items }, this.name, this.stored)
  }

  private belongsTo({ clusterFile, repository }: Owner): string {
    return `The inventory ${this} belongs to another cluster file (${clusterFile}${repository && ` in ${repository}`})`
  }
}

function isRetried(error: string): boolean {
  return (
    isPassing(error) || isWebhookDown(error) || /\((Conflict|AlreadyExists)\)|configmaps ".*" not found/.test(error)
  )
}

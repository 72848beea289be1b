import type { ResourceSet } from '../../config/model.js'
import type { Deadline } from '../../core/time.js'
import { describeId } from '../../kubernetes/identity.js'
import { uidOf } from '../../kubernetes/live.js'
import type { RunContext } from '../../run-context.js'
import { ApiError } from '../api/errors.js'
import type { Entry } from '../plan/entry.js'
import { explainRefusal, problemOf } from '../plan/refusal.js'
import { waitUntilGone } from './gone.js'
import type { Journal, WriteResult } from './journal.js'
import { byPhase, deletionOrder } from './order.js'
import { countKinds } from './progress.js'
import { isWritable, send } from './send.js'

/** Admission reads from caches, which take a moment to see a new schema, quota, Role or account. */
const SETTLING_MS = 5000
const DOING = { apply: 'Applying', create: 'Creating', replace: 'Replacing' } as const

/** Writes and deletes entries of a plan, and keeps in the journal what became of each. */
export class Writer {
  /** Refused for a reason that a later phase may remove, such as a webhook that is down. */
  private readonly blocked = new Map<Entry, ApiError>()
  /** Deleted, and about to be created anew. */
  private readonly replaced = new Set<Entry>()
  private readonly failed = new Set<Entry>()

  constructor(
    private readonly journal: Journal,
    private readonly deadline: Deadline,
    private readonly context: RunContext,
    /** Whether something else has ended the deploy. What is under way is finished, and no more is begun. */
    private readonly isCalledOff: () => boolean = () => false,
  ) {}

  get hasFailed(): boolean {
    return [...this.failed].some((entry) => !this.blocked.has(entry) && !this.replaced.has(entry))
  }

  private get isHalted(): boolean {
    return this.hasFailed || this.context.signal.aborted || this.isCalledOff()
  }

  /** Phase by phase, until one fails. `isUnderWay` tells whether another writer may yet write an entry. */
  async write(entries: readonly Entry[], isUnderWay: (entry: Entry) => boolean = () => false): Promise<void> {
    const { deadline, context } = this
    for (const phase of byPhase(entries)) {
      await this.awaitSources(phase, isUnderWay)
      if (this.isHalted) return
      context.log.progress(`${DOING[phase[0]?.intent?.policy.verb ?? 'apply']} ${countKinds(phase)}`)
      const cleared = new Set(await this.makeWayFor(phase.filter(({ action }) => action === 'recreate')))
      const clear = phase.filter((entry) => entry.action !== 'recreate' || cleared.has(entry))
      await this.send(clear)
      const settling = deadline.within(SETTLING_MS)
      await this.retry(clear, () => !settling.hasPassed)
    }
  }

  /**
   * Tries the blocked among `entries` for as long as they have a chance. What is still refused then has failed.
   * `mayBeMended` tells whether more is yet to be written that could lift a refusal.
   */
  async unblock(entries: readonly Entry[], mayBeMended: () => boolean = () => false): Promise<void> {
    let settling = this.deadline.within(SETTLING_MS)
    await this.retry(entries, (error) => {
      if (mayBeMended()) settling = this.deadline.within(SETTLING_MS)
      // A webhook has to start first, and so has an operator that brings its own CRDs.
      return !settling.hasPassed || error.is('webhook-down', 'not-served')
    })
    for (const entry of entries) this.blocked.delete(entry)
  }

  /** Each phase until it is gone. Without `wait`, the last one is only asked to go. */
  async deleteInOrder(
    entries: readonly Entry[],
    sets: readonly ResourceSet[],
    { wait }: { wait: boolean },
  ): Promise<void> {
    const phases = deletionOrder(
      entries.filter(({ write, manifest }) => write && !manifest?.args.dryRun),
      sets,
    )
    for (const phase of phases) {
      if (this.isHalted) return
      this.context.log.progress(`Deleting ${countKinds(phase)}`)
      await this.delete(phase, { wait: wait || phase !== phases.at(-1) })
    }
  }

  /** A workload fails if the configuration that it restarts for is not written: its pods would keep the old one. */
  private async awaitSources(phase: readonly Entry[], isUnderWay: (entry: Entry) => boolean): Promise<void> {
    const missingFor = ({ restartsAfter = [] }: Entry): Entry[] =>
      restartsAfter.filter((source) => !this.journal.areWritten([source]))
    for await (const attempt of this.deadline.attempts()) {
      if (this.isHalted) return
      const awaited = phase.flatMap(missingFor).filter(isUnderWay)
      if (awaited.length === 0) break
      if (attempt === 0) this.context.log.progress(`Pods restart after the write of ${countKinds(awaited)}`)
    }
    for (const entry of this.isHalted ? [] : phase) {
      const [source] = missingFor(entry)
      if (source === undefined) continue
      const error = problemOf(entry, `its pods would restart before ${describeId(source.id)} is written`)
      this.record(entry, { result: 'failed', error })
    }
  }

  /** Deletes exactly the objects that the plan has read. Returns those that are deleted, and with `wait`, gone. */
  private async delete(entries: readonly Entry[], { wait }: { wait: boolean }): Promise<Entry[]> {
    const { deadline } = this
    const errors = await Promise.all(entries.map((entry) => this.deleteOne(entry)))
    for (const [index, entry] of entries.entries()) {
      const error = errors[index]
      if (error === undefined) this.record(entry, { result: 'done' })
      else if (error.is('conflict')) this.sparedNewcomer(entry)
      else if (!error.is('not-sent')) this.record(entry, { result: 'failed', error: explainRefusal(error, entry) })
    }
    const deleted = entries.filter((_, index) => errors[index] === undefined)
    const remaining = new Set(wait ? await waitUntilGone(deleted, deadline, this.context) : [])
    for (const entry of deadline.signal?.aborted ? [] : remaining) {
      const error = problemOf(entry, `it is still being deleted after ${deadline}; a finalizer may be holding it`)
      this.record(entry, { result: 'failed', error })
    }
    return deleted.filter((entry) => !remaining.has(entry))
  }

  private async deleteOne({ id, cluster, manifest, live }: Entry): Promise<ApiError | undefined> {
    const { deadline } = this
    const settings = { preconditions: { uid: uidOf(live) }, args: manifest?.args }
    let error = await cluster.api.delete(id, { deadline }, settings)
    for await (const attempt of deadline.attempts()) {
      if (attempt > 0) error = await cluster.api.delete(id, { deadline }, settings)
      if (!error?.is('webhook-down')) break
    }
    return error
  }

  /** An orphan that has been replaced is simply not ours any more. For a rendered object the run cannot go on. */
  private sparedNewcomer(entry: Entry): void {
    const cause = 'someone else has made a new object of that name, which is not deleted'
    if (entry.manifest === undefined) this.context.log.progress(`${describeId(entry.id)}: ${cause}`)
    else this.record(entry, { result: 'failed', error: problemOf(entry, cause) })
  }

  private async makeWayFor(entries: readonly Entry[]): Promise<Entry[]> {
    const { journal } = this
    const cleared = await this.delete(entries, { wait: true })
    // This stands only if the run stops before it has written the new one.
    for (const entry of entries.filter((each) => journal.isDone(each))) {
      this.replaced.add(entry)
      this.record(entry, {
        result: 'failed',
        error: problemOf(entry, 'it was deleted, and is not yet created anew'),
      })
    }
    return cleared
  }

  private async retry(entries: readonly Entry[], hasChance: (error: ApiError) => boolean): Promise<void> {
    for await (const attempt of this.deadline.attempts()) {
      const blocked = entries.filter((entry) => this.blocked.has(entry))
      if (this.isHalted || !blocked.some((entry) => hasChance(this.blocked.get(entry) as ApiError))) return
      if (attempt === 0) this.context.log.progress(`The server does not take ${countKinds(blocked)} yet; trying again`)
      else for (const phase of byPhase(blocked)) await this.send(phase)
    }
  }

  private record(entry: Entry, result: WriteResult): void {
    this.journal.record(entry, result)
    if (result.result === 'failed') this.failed.add(entry)
    else this.failed.delete(entry)
  }

  private async send(entries: readonly Entry[]): Promise<void> {
    for (const [entry, sent] of await send(entries.filter(isWritable), this.deadline, this.context.warn)) {
      this.blocked.delete(entry)
      this.replaced.delete(entry)
      const earlier = this.journal.resultOf(entry)
      const { result } = sent
      const previous = earlier?.isUncertain ? earlier.previous : sent.previous
      const isUncertain = earlier?.isUncertain || sent.isUncertain
      if (!(result instanceof ApiError)) this.record(entry, { result: 'done', object: result, previous })
      else if (!result.is('not-sent') || isUncertain) {
        this.record(entry, { result: 'failed', error: explainRefusal(result, entry), isUncertain, previous })
        if (result.is('webhook-down') || entry.dependent) this.blocked.set(entry, result)
      }
    }
  }
}

import type { ResourceSet } from '../../config/model.js'
import { dig, isEqual } from '../../core/json.js'
import type { Deadline } from '../../core/time.js'
import { describeId, idOf } from '../../kubernetes/identity.js'
import { CRD, expires, isBuiltIn, isType, JOB } from '../../kubernetes/kinds.js'
import { updatesOnDelete } from '../../kubernetes/readiness/built-in.js'
import { readinessOf, takesTime } from '../../kubernetes/readiness/readiness.js'
import type { RunContext } from '../../run-context.js'
import type { Failure } from '../model.js'
import type { Entry, Plan } from '../plan/entry.js'
import { readLive } from '../read.js'
import { diagnose, type PendingObject } from './diagnosis.js'
import { deadlocksOf } from './held-back.js'
import { runHooks } from './hooks.js'
import type { Journal } from './journal.js'
import { byWave, isDefinition } from './order.js'
import { type Awaited, lossOf } from './verdict.js'
import { Waiter } from './wait.js'
import { Writer } from './writer.js'

/** The API server loads admission policies once a second, and no status tells when one is in force. */
const POLICY_DELAY_MS = 2000

/** Writes a plan in order and waits for it. Each step does nothing once one has failed, or the run is stopped. */
export class Rollout {
  readonly failures: Failure[] = []
  readonly writer: Writer
  private readonly waiter: Waiter
  private readonly entries: readonly Entry[]
  private readonly objects: readonly Entry[]
  private readonly awaited = new Map<Entry, Awaited>()

  constructor(
    plan: Plan,
    readonly journal: Journal,
    readonly deadline: Deadline,
    private readonly context: RunContext,
  ) {
    this.writer = new Writer(journal, deadline, context)
    this.waiter = new Waiter(deadline, context)
    this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun)
    this.objects = this.entries.filter(({ hook }) => hook === undefined)
  }

  get hasFailed(): boolean {
    return this.failures.length > 0 || this.writer.hasFailed
  }

  get isHalted(): boolean {
    return this.hasFailed || this.context.signal.aborted
  }

  /** With `wait`, the hooks that come after a set run once it is ready, as with `helm --wait`. */
  async write(sets: readonly ResourceSet[], { wait }: { wait: boolean }): Promise<void> {
    const { journal, deadline } = this
    const due = this.entries.filter((entry) => entry.write && journal.resultOf(entry) === undefined)
    // Of every set at once: one that `needs` another may well hold the namespace of both.
    const definitions = due.filter((entry) => isDefinition(entry) && entry.hook === undefined)
    await this.writer.write(definitions)
    await this.waitFor(definitions.filter((entry) => isType(entry.id, CRD) && journal.isDone(entry)))

    const waves = byWave(
      due.filter((entry) => !isDefinition(entry) || entry.hook !== undefined),
      sets,
    )
    for (const [index, { needs, objects }] of waves.entries()) {
      const heldBack = waves.slice(index).flatMap((wave) => wave.objects)
      if (heldBack.length === 0) break
      await this.writer.unblock(this.objectsOf(needs))
      await this.waitFor(this.objectsOf(needs), heldBack)
      if (this.objectsOf(needs).some((entry) => isPolicy(entry) && journal.isDone(entry)))
        await deadline.pause(POLICY_DELAY_MS)
      await this.writeWave(objects, wait)
    }
    await this.writer.unblock(this.objects)
  }

  /** Until every object is ready and still holds what this run wrote. */
  async waitForAll(): Promise<void> {
    await this.waitFor(this.objects)
    if (!this.isHalted) await this.checkUnwatched()
    if (!this.isHalted) this.objects.forEach((entry) => this.noteOldPods(entry))
  }

  /** Ends the watches. After a failure, marks the written objects of which we do not know that they are ready. */
  close({ wasToWait }: { wasToWait: boolean }): void {
    this.waiter.stop()
    const { journal } = this
    const failed = new Set(this.failures.map(({ id }) => describeId(id)))
    for (const entry of wasToWait ? this.objects.filter((each) => journal.isDone(each) && this.isSlow(each)) : []) {
      const awaited = this.awaitedFor(entry)
      if (!this.waiter.isReady(awaited) && !failed.has(describeId(awaited.id))) journal.note(entry, 'not waited for')
    }
  }

  async waitFor(entries: readonly Entry[], heldBack: readonly Entry[] = []): Promise<void> {
    const slow = entries.filter((entry) => this.isSlow(entry)).map((entry) => this.awaitedFor(entry))
    if (this.isHalted || slow.length === 0) return
    const sets = [...new Set(heldBack.map(({ manifest }) => manifest?.set))]
    const named = sets.length > 3 ? `${sets.length} sets` : sets.join(', ')
    await this.fail(
      await this.waiter.untilReady(slow, sets.length > 0 ? ` ("needs" holds back ${named})` : ''),
      heldBack,
    )
  }

  private async writeWave(entries: readonly Entry[], wait: boolean): Promise<void> {
    const [before = [], objects = [], after = []] = ['before', undefined, 'after'].map((time) =>
      entries.filter(({ hook }) => hook === time),
    )
    await runHooks(before, this, this.context)
    if (this.isHalted) return
    await this.writer.write(objects)
    // A Job that its TTL removes may be gone by the time that it is waited for.
    const brief = objects.filter((entry) => expires(entry.id, entry.manifest?.object) && this.journal.isDone(entry))
    this.waiter.follow(brief.map((entry) => this.awaitedFor(entry)))
    const hooked = this.objectsOf(new Set(after.map(({ manifest }) => manifest?.set ?? '')))
    // An object that a webhook blocks may need the very hook that comes next, which gives that webhook its certificate.
    if (wait) await this.waitFor(hooked.filter((entry) => !entry.write || this.journal.isDone(entry)))
    await runHooks(after, this, this.context)
  }

  /** The objects that are ready as soon as they exist are not watched, so they are read once more at the end. */
  private async checkUnwatched(): Promise<void> {
    const { journal, deadline } = this
    const unwatched = this.objects.filter(
      (entry) => journal.isDone(entry) && !this.isSlow(entry) && isBuiltIn(entry.id),
    )
    const states = await readLive(
      unwatched.map((entry) => this.awaitedFor(entry)),
      deadline,
    )
    const lost = [...states].flatMap(([target, { live, unreadable }]): PendingObject[] => {
      if (unreadable?.is('forbidden', 'not-sent') || deadline.signal?.aborted) return []
      const status = unreadable?.message ?? lossOf(target, { object: live, isGone: live === undefined })?.status
      return status === undefined ? [] : [{ target, status, object: live }]
    })
    await this.fail(lost, [])
  }

  private async fail(pending: readonly PendingObject[], heldBack: readonly Entry[]): Promise<void> {
    const missing = heldBack.filter(({ action }) => action === 'create')
    for (const [index, failure] of (await diagnose(pending, this.context)).entries()) {
      const deadlocks = deadlocksOf((pending[index] as PendingObject).target, missing)
      this.failures.push({ ...failure, causes: [...failure.causes, ...deadlocks] })
    }
  }

  private noteOldPods(entry: Entry): void {
    const { object, previous } = this.journal.resultOf(entry) ?? {}
    if (object === undefined || previous === undefined || isType(entry.id, JOB)) return
    const isStill = updatesOnDelete(object) || dig(object, 'spec', 'paused') === true
    if (isStill && !isEqual(dig(object, 'spec', 'template'), dig(previous, 'spec', 'template'))) {
      const why = updatesOnDelete(object) ? 'its update strategy is OnDelete' : 'it is paused'
      this.journal.note(entry, `pods not restarted: ${why}`)
    }
  }

  private objectsOf(sets: ReadonlySet<string>): Entry[] {
    return this.objects.filter(({ manifest }) => sets.has(manifest?.set ?? ''))
  }

  /** Whether it may be anything but ready. An object that needed no write was judged when the plan read it. */
  private isSlow(entry: Entry): boolean {
    const object = this.journal.resultOf(entry)?.object ?? entry.live ?? entry.manifest?.object ?? {}
    return takesTime(entry.id, object) && (entry.write || readinessOf(object).state !== 'ready')
  }

  private awaitedFor(entry: Entry): Awaited {
    const { cluster, manifest, intent } = entry
    const { object: written, previous } = this.journal.resultOf(entry) ?? {}
    // The server's answer has the name that it made up.
    const id = written === undefined ? entry.id : idOf(written)
    const awaited = this.awaited.get(entry) ?? {
      id,
      cluster,
      manifest,
      intent,
      written,
      isNew: written && !previous,
      baseline: written ?? entry.live,
    }
    this.awaited.set(entry, awaited)
    return awaited
  }
}

function isPolicy({ id }: Entry): boolean {
  return isBuiltIn(id) && id.kind.includes('AdmissionPolicy')
}

import type { ResourceSet } from '../../config/model.js'
import { groupBy } from '../../core/group.js'
import { UserError } from '../../core/problems.js'
import { idOf } from '../../manifests/identity.js'
import { Deadline } from '../clock.js'
import { CRD, isType } from '../definitions.js'
import { asStream } from '../kubectl/batches.js'
import type { Run } from '../kubectl/connect.js'
import { causeOf } from '../kubectl/messages.js'
import { writeFlags, type Verb } from '../kubectl/write-flags.js'
import type { Failure } from '../model.js'
import type { Entry, Plan } from '../plan/entry.js'
import { diagnose } from './diagnosis.js'
import { byPhase, byStage, FOUNDATION, phaseOf } from './order.js'
import { takesTime } from './readiness.js'
import { waitUntilReady, type Awaited } from './wait.js'
import { countKinds, Writer, type Written } from './writer.js'

/** Carries out a plan, step by step. Each step does nothing once one has failed. */
export class Rollout {
  readonly failures: Failure[] = []
  readonly deadline: Deadline
  private readonly writer: Writer
  private readonly entries: readonly Entry[]
  private readonly ready = new Set<Entry>()

  constructor(
    plan: Plan,
    private readonly sets: readonly ResourceSet[],
    private readonly run: Run,
  ) {
    this.deadline = new Deadline(run.options.timeoutMs)
    this.writer = new Writer(this.deadline, run)
    this.entries = plan.filter(({ manifest }) => !manifest?.args.dryRun)
  }

  get written(): Written {
    return this.writer.written
  }

  get hasFailed(): boolean {
    return this.failures.length > 0 || this.writer.hasFailed
  }

  /** Namespaces and CRDs, of every set: one that `needs` another may well hold the namespace of both. */
  async layFoundation(verb: Verb): Promise<void> {
    const foundation = this.entries.filter(({ id, write }) => write && phaseOf(id) === FOUNDATION)
    await this.writer.write(foundation, verb)
    await this.waitFor(
      foundation.filter((entry) => isType(entry.id, CRD) && this.written.get(entry)?.result === 'done'),
    )
  }

  async writeTheRest(verb: Verb): Promise<void> {
    const rest = this.entries.filter(({ id, write }) => write && phaseOf(id) !== FOUNDATION)
    const stages = byStage(rest, this.sets)
    for (const { needs, targets } of stages.slice(0, stages.findLastIndex(({ targets }) => targets.length > 0) + 1)) {
      const needed = this.entries.filter(({ manifest }) => needs.has(manifest?.set ?? ''))
      await this.writer.unblock(needed, verb)
      await this.waitFor(needed)
      if (this.hasFailed) return
      await this.writer.write(targets, verb)
    }
    await this.writer.unblock(this.entries, verb)
  }

  async waitFor(entries: readonly Entry[] = this.entries): Promise<void> {
    const slow = entries.filter((entry) => !this.ready.has(entry) && takesTime(entry.id, entry.manifest?.object ?? {}))
    if (this.hasFailed || slow.length === 0) return
    const stragglers = await waitUntilReady(
      slow.map((entry) => this.awaited(entry)),
      this.deadline,
      this.run,
    )
    this.failures.push(...(await diagnose(stragglers)))
    for (const entry of slow) this.ready.add(entry)
  }

  /** `--prune` in a set's `args` would take the objects that we did not send for removed ones, so all are sent. */
  async applyWholeSets(): Promise<void> {
    const whole = this.entries.flatMap(({ cluster, manifest }) =>
      manifest?.args.wholeSet.length ? [{ cluster, manifest }] : [],
    )
    for (const members of groupBy(whole, ({ manifest }) => manifest.file.set).values()) {
      const [first] = members
      if (first === undefined || this.hasFailed || this.run.options.selector) return
      const { wholeSet, selector } = first.manifest.args
      const { name, at } = first.manifest.file.set
      const flags = [...wholeSet, ...(selector === undefined ? [] : [`--selector=${selector}`])]
      const input = asStream(members.map(({ manifest }) => manifest.text))
      const answer = await first.cluster.kubectl(
        [...writeFlags('apply', first.manifest, false, this.run.options), ...flags],
        { input },
      )
      for (const line of answer.stdout.split('\n')) if (line.endsWith(' pruned')) this.run.progress(line)
      if (!answer.ok)
        throw new UserError(`kubectl apply ${flags.join(' ')} failed: ${answer.errors.map(causeOf).join('\n')}`, {
          at,
          set: name,
        })
    }
  }

  /** The reverse of the order of writing. A controller is deleted only when what it has to finalize is gone. */
  async delete(entries: readonly Entry[], sets: readonly ResourceSet[]): Promise<void> {
    const doomed = entries.filter(({ write, manifest }) => write && !manifest?.args.dryRun)
    const rest = doomed.filter(({ id }) => phaseOf(id) !== FOUNDATION)
    const stages = sets.length === 0 ? [rest] : byStage(rest, sets).map(({ targets }) => targets)
    const phases = [doomed.filter(({ id }) => phaseOf(id) === FOUNDATION), ...stages].flatMap(byPhase).reverse()
    for (const phase of phases) {
      if (this.hasFailed) return
      this.run.progress(`Deleting ${countKinds(phase)}`)
      await this.writer.delete(phase, this.run.options.wait || phase !== phases.at(-1))
    }
  }

  private awaited(entry: Entry): Awaited {
    const { object } = this.written.get(entry) ?? {}
    if (!entry.write) return { ...entry, known: entry.live }
    const replaced = entry.action === 'recreate' ? null : (entry.live ?? null)
    // The server's answer has the name that it made up.
    return { ...entry, id: object === undefined ? entry.id : idOf(object), known: object, replaced }
  }
}

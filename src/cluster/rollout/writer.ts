import { groupBy } from '../../core/group.js'
import type { Problem } from '../../core/problems.js'
import type { JsonObject } from '../../core/json.js'
import type { Deadline } from '../clock.js'
import type { Run } from '../kubectl/connect.js'
import { isWebhookDown } from '../kubectl/messages.js'
import { submit } from '../kubectl/submit.js'
import type { Verb } from '../kubectl/write-flags.js'
import { verbFor, type Entry } from '../plan/entry.js'
import { explainRefusal } from '../plan/refusal.js'
import { byPhase } from './order.js'
import { waitUntilGone } from './wait.js'

export interface WriteResult {
  readonly result: 'done' | 'failed'
  readonly error?: Problem
  readonly object?: JsonObject
}

/** An entry that is not in it was not attempted. */
export type Written = ReadonlyMap<Entry, WriteResult>

/** Admission reads from caches, which take a moment to see a new schema, quota, Role or account. */
const SETTLING_MS = 5000

/** Writes entries of a plan, and keeps what became of each. */
export class Writer {
  readonly written = new Map<Entry, WriteResult>()
  /** Refused for a reason that a later phase may remove, such as a webhook that is down. */
  private readonly blocked = new Map<Entry, string>()

  constructor(
    private readonly deadline: Deadline,
    private readonly run: Run,
  ) {}

  get hasFailed(): boolean {
    return [...this.written].some(([entry, { result }]) => result === 'failed' && !this.blocked.has(entry))
  }

  /** Phase by phase, until one fails. */
  async write(entries: readonly Entry[], verb: Verb): Promise<void> {
    for (const phase of byPhase(entries)) {
      if (this.hasFailed) return
      this.run.progress(
        `${verb === 'apply' ? 'Applying' : verb === 'create' ? 'Creating' : 'Replacing'} ${countKinds(phase)}`,
      )
      await this.delete(
        phase.filter(({ action }) => action === 'recreate'),
        true,
      )
      const clear = phase.filter((entry) => this.written.get(entry)?.result !== 'failed')
      await this.send(clear, verb)
      await this.retry(clear, verb, this.deadline.within(SETTLING_MS))
    }
  }

  /** Tries the blocked among `entries` for as long as they have a chance. What is still refused then has failed. */
  async unblock(entries: readonly Entry[], verb: Verb): Promise<void> {
    if (this.hasFailed) return
    const awaitsWebhook = entries.some((entry) => isWebhookDown(this.blocked.get(entry) ?? ''))
    await this.retry(entries, verb, awaitsWebhook ? this.deadline : this.deadline.within(SETTLING_MS))
    for (const entry of entries) this.blocked.delete(entry)
  }

  async delete(entries: readonly Entry[], wait: boolean): Promise<void> {
    await this.send(entries, 'delete')
    await this.retry(entries, 'delete', this.deadline)
    for (const entry of entries) this.blocked.delete(entry)
    const going = wait ? entries.filter((entry) => this.written.get(entry)?.result === 'done') : []
    for (const entry of await waitUntilGone(going, this.deadline, this.run)) {
      const error = explainRefusal(
        `it is still being deleted after ${this.deadline}; a finalizer may be holding it`,
        entry,
      )
      this.written.set(entry, { result: 'failed', error })
    }
  }

  private async retry(entries: readonly Entry[], verb: Verb, deadline: Deadline): Promise<void> {
    for await (const attempt of deadline.attempts()) {
      const blocked = entries.filter((entry) => this.blocked.has(entry))
      if (blocked.length === 0) return
      if (attempt === 0) this.run.progress(`The server does not take ${countKinds(blocked)} yet; trying again`)
      else for (const phase of byPhase(blocked)) await this.send(phase, verb)
    }
  }

  private async send(entries: readonly Entry[], verb: Verb): Promise<void> {
    const verbOf = (entry: Entry): Verb =>
      verb === 'replace' && entry.action === 'recreate' ? 'create' : verbFor(entry, verb)
    for (const [entry, { error, object }] of await submit(
      entries,
      { verbOf, dryRun: false, deadline: this.deadline },
      this.run,
    )) {
      this.written.set(
        entry,
        error === undefined ? { result: 'done', object } : { result: 'failed', error: explainRefusal(error, entry) },
      )
      if (error !== undefined && (isWebhookDown(error) || entry.dependent)) this.blocked.set(entry, error)
      else this.blocked.delete(entry)
    }
  }
}

/** `Deployment (2), Service` */
export function countKinds(entries: readonly Entry[]): string {
  const kinds = [...groupBy(entries, ({ id }) => id.kind)]
  return kinds.map(([kind, { length }]) => (length === 1 ? kind : `${kind} (${length})`)).join(', ')
}

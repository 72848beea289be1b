import { groupBy } from '../../core/collections.js'
import { describeId } from '../../kubernetes/identity.js'
import type { RunContext } from '../../run-context.js'
import type { Lookups } from '../lookups.js'
import type { Target } from '../target.js'
import { causesOf, type PendingObject } from './diagnosis.js'

/** What is done in less than this is not worth a line, and a busy rollout gets no more than one in it. */
const MIN_INTERVAL_MS = 1000
const MAX_INTERVAL_MS = 15_000
export const MAX_NAMED = 3

/** Tells what a run waits for: when that has changed, and now and then when it has not. */
export class WaitProgress {
  private told = ''
  private causes = new Map<Target, string | undefined>()
  private toldAt: number

  constructor(private readonly context: RunContext) {
    this.toldAt = context.clock.elapsedMs()
  }

  /** Looks up what holds these objects up, for the lines that follow. */
  async explain(objects: readonly PendingObject[], lookups: Lookups): Promise<void> {
    const causeOf = async (pending: PendingObject): Promise<[Target, string | undefined]> => [
      pending.target,
      (await causesOf(pending, lookups))[0],
    ]
    this.causes = new Map(await Promise.all(objects.map(causeOf)))
  }

  /** `some` are the first of `count` objects. */
  tell(some: readonly PendingObject[], count: number, suffix: string = ''): void {
    const named = some.map(({ target, status }) =>
      [describeId(target.id), status, this.causes.get(target)].filter(Boolean).join(': '),
    )
    const more = count > named.length ? `; and ${count - named.length} more` : ''
    const line = `Waiting for ${named.join('; ')}${more}${suffix}`
    const now = this.context.clock.elapsedMs()
    if (now - this.toldAt < (line === this.told ? MAX_INTERVAL_MS : MIN_INTERVAL_MS)) return
    ;[this.told, this.toldAt] = [line, now]
    this.context.log.progress(line)
  }
}

/** `Deployment (2), Service` */
export function countKinds(targets: readonly Target[]): string {
  const kinds = [...groupBy(targets, ({ id }) => id.kind)]
  return kinds.map(([kind, { length }]) => (length === 1 ? kind : `${kind} (${length})`)).join(', ')
}

import { groupBy } from '../../core/collections.js'
import { describeId } from '../../kubernetes/identity.js'
import type { RunContext } from '../../run-context.js'
import type { Target } from '../target.js'

/** What is done in less than this is not worth a line, and a busy rollout gets no more than one in it. */
const MIN_INTERVAL_MS = 1000
const MAX_INTERVAL_MS = 15_000
export const MAX_NAMED = 3

/** Tells what a run waits for: when that has changed, and now and then when it has not. */
export class WaitProgress {
  private told = ''
  private toldAt: number

  constructor(private readonly context: RunContext) {
    this.toldAt = context.clock.elapsedMs()
  }

  tell(open: readonly (Target & { readonly status: string })[], suffix: string = ''): void {
    const named = open.slice(0, MAX_NAMED).map(({ id, status }) => `${describeId(id)}: ${status}`)
    const more = open.length > named.length ? `; and ${open.length - named.length} more` : ''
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

import { controllerUnder } from '../../core/cleanup.js'
import { groupBy } from '../../core/collections.js'
import { type JsonObject, textAt } from '../../core/json.js'
import { Deadline, type Timing } from '../../core/time.js'
import { idOf } from '../../kubernetes/identity.js'
import type { WatchEvent } from '../api/api.js'
import type { ApiError } from '../api/errors.js'
import { readLive } from '../read.js'
import { collectionsOf, type Target } from '../target.js'

export interface Observed extends Target {
  /** The server's answer to our write. The watch starts from it, so that no later state is missed. */
  readonly written?: JsonObject
}

export interface Observation {
  /** Its latest state. Of an object that is gone, the last that was seen. */
  readonly object?: JsonObject
  readonly isGone?: boolean
  readonly unreadable?: ApiError
}

/** A read that fails is tried again at the next turn, so it need not try for long itself. */
const READ_RETRIES_MS = 2000

/** Keeps the state of objects current: by watching, or by reading again and again where it may not watch. */
export class Observer {
  private readonly observations = new Map<Observed, Observation | undefined>()
  private readonly controller: AbortController
  private wake = (): void => {}
  private hasNews = false
  private bug?: unknown
  private readonly timing: Timing

  constructor({ clock, signal }: Timing) {
    this.controller = controllerUnder(signal)
    this.timing = { clock, signal: this.controller.signal }
    this.controller.signal.addEventListener('abort', () => this.wake())
  }

  follow(targets: readonly Observed[]): void {
    const newcomers = targets.filter((target) => !this.observations.has(target))
    for (const target of newcomers) this.observations.set(target, target.written && { object: target.written })
    for (const part of groupBy(newcomers, ({ written }) => written === undefined).values()) {
      for (const alike of collectionsOf(part)) this.keepCurrent(alike).catch((error: unknown) => (this.bug ??= error))
    }
  }

  /** Undefined until it has been read. */
  stateOf(target: Observed): Observation | undefined {
    return this.observations.get(target)
  }

  /** Resolves when something has changed since the last call, and after `maxMs` at the latest. */
  async change(maxMs: number): Promise<void> {
    if (!this.hasNews && !this.controller.signal.aborted) {
      let cancel = (): void => {}
      await new Promise<void>((resolve) => (cancel = this.timing.clock.after(maxMs, (this.wake = resolve))))
      cancel()
    }
    this.hasNews = false
    if (this.bug !== undefined) throw this.bug
  }

  stop(): void {
    this.controller.abort()
  }

  private async keepCurrent(alike: readonly [Observed, ...Observed[]]): Promise<void> {
    const [{ id, cluster }] = alike
    const byName = groupBy(alike, (target) => target.id.name)
    const name = byName.size === 1 ? id.name : undefined
    const lifetime = new Deadline(Infinity, this.timing)
    let resourceVersion = oldestVersion(alike)
    const onEvent = ({ object, isDeleted }: WatchEvent): void => {
      // The present states, with which a watch from no version starts, come in no order.
      resourceVersion &&= versionOf(object)
      for (const target of byName.get(idOf(object).name) ?? []) this.update(target, { object, isGone: isDeleted })
    }
    let mayWatch = true
    for await (const attempt of lifetime.attempts()) {
      if (resourceVersion === undefined) await this.read(alike)
      if (!mayWatch) continue
      const error = await cluster.api.watch({ ...id, name, resourceVersion }, { deadline: lifetime }, onEvent)
      mayWatch = !error?.is('forbidden', 'kubectl')
      // After one broken watch the next goes on from where it was. Beyond that, reading is the surer way.
      if (error !== undefined && (!error.isTransient || attempt > 0)) resourceVersion = undefined
    }
  }

  private async read(targets: readonly Observed[]): Promise<void> {
    const open = targets.filter((target) => !this.stateOf(target)?.isGone)
    const states = await readLive(open, new Deadline(READ_RETRIES_MS, this.timing))
    for (const [target, { live, unreadable }] of states) {
      const isGone = live === undefined && unreadable === undefined
      this.update(target, { object: live ?? this.stateOf(target)?.object, unreadable, isGone })
    }
  }

  private update(target: Observed, next: Observation): void {
    const known = this.stateOf(target)
    // A watch for several objects starts before the write of most of them.
    if (known?.isGone || isOlder(versionOf(next.object), versionOf(known?.object))) return
    this.observations.set(target, next)
    this.hasNews = true
    this.wake()
  }
}

function versionOf(object: JsonObject | undefined): string | undefined {
  return textAt(object, 'metadata', 'resourceVersion')
}

/** The versions of one kind are growing numbers. An aggregated API may use others, which then have no order. */
function isOlder(version: string | undefined, than: string | undefined): boolean {
  return /^\d+ \d+$/.test(`${version} ${than}`) && BigInt(version ?? 0) < BigInt(than ?? 0)
}

function oldestVersion(targets: readonly Observed[]): string | undefined {
  return targets
    .map(({ written }) => versionOf(written))
    .reduce((oldest, each) => (isOlder(each, oldest) ? each : oldest))
}

import { controllerUnder } from '../../core/cleanup.js'
import { groupBy } from '../../core/collections.js'
import { type JsonObject, textAt } from '../../core/json.js'
import { Deadline, type Timing } from '../../core/time.js'
import { idOf } from '../../kubernetes/identity.js'
import { isType } from '../../kubernetes/kinds.js'
import type { WatchEvent } from '../api/api.js'
import type { ApiError } from '../api/errors.js'
import { readLive } from '../read.js'
import { collectionsOf, type Target } from '../target.js'

export interface Observation {
  /** Its latest state. Of an object that is gone, the last that was seen. */
  readonly object?: JsonObject
  readonly isGone?: boolean
  readonly unreadable?: ApiError
}

/** A read that fails is tried again at the next turn, so it need not try for long itself. */
const READ_RETRIES_MS = 2000
/** A watch for several objects brings their whole collection, so this few get one each. */
const MAX_WATCHED_BY_NAME = 4

/** Keeps the state of objects current: by watching, or by reading again and again where it may not watch. */
export class Observer<T extends Target> {
  private readonly observations = new Map<T, Observation>()
  private readonly followed = new Set<T>()
  private readonly controller: AbortController
  private readonly lifetime: Deadline
  private changed = new Set<T>()
  private wake = (): void => {}
  private bug?: unknown

  constructor({ clock, signal }: Timing) {
    this.controller = controllerUnder(signal)
    this.lifetime = new Deadline(Infinity, { clock, signal: this.controller.signal })
    this.controller.signal.addEventListener('abort', () => this.wake())
  }

  get isStopped(): boolean {
    return this.controller.signal.aborted
  }

  /** Undefined until it has been read, or told. */
  stateOf(target: T): Observation | undefined {
    return this.observations.get(target)
  }

  isFollowed(target: T): boolean {
    return this.followed.has(target)
  }

  /** A watch starts from a state that was told, such as the answer to a write, so that no later one is missed. */
  tell(target: T, next: Observation | undefined): void {
    const known = this.stateOf(target)
    // A watch for several objects starts before the write of most of them.
    if (known?.isGone || isOlder(versionOf(next?.object), versionOf(known?.object))) return
    if (next !== undefined) this.observations.set(target, next)
    this.changed.add(target)
    this.wake()
  }

  follow(targets: readonly T[]): void {
    const newcomers = targets.filter((target) => !this.followed.has(target))
    for (const target of newcomers) this.followed.add(target)
    const parts = [...groupBy(newcomers, (target) => this.stateOf(target)?.object === undefined).values()]
    const watches = parts
      .flatMap(collectionsOf)
      .flatMap((alike) => (alike.length > MAX_WATCHED_BY_NAME ? [alike] : alike.map((target): [T] => [target])))
    for (const alike of watches) this.keepCurrent(alike).catch((error: unknown) => (this.bug ??= error))
  }

  async read(targets: readonly T[]): Promise<void> {
    const open = targets.filter((target) => !this.stateOf(target)?.isGone)
    const states = await readLive(open, this.lifetime.within(READ_RETRIES_MS))
    for (const [target, { live, unreadable }] of this.isStopped ? [] : states) {
      const isGone = live === undefined && unreadable === undefined
      this.tell(target, { object: live ?? this.stateOf(target)?.object, unreadable, isGone })
    }
  }

  /** The objects that have changed since the last call. It waits up to `maxMs` for one. */
  async changes(maxMs: number): Promise<Set<T>> {
    if (this.changed.size === 0 && !this.isStopped) {
      let cancel = (): void => {}
      await new Promise<void>((resolve) => (cancel = this.lifetime.clock.after(maxMs, (this.wake = resolve))))
      cancel()
    }
    if (this.bug !== undefined) throw this.bug
    const { changed } = this
    this.changed = new Set()
    return changed
  }

  stop(): void {
    this.controller.abort()
  }

  private async keepCurrent(alike: readonly [T, ...T[]]): Promise<void> {
    const [{ id, cluster }] = alike
    const byName = groupBy(alike, (target) => target.id.name)
    const name = byName.size === 1 ? id.name : undefined
    const versions = alike.map((target) => versionOf(this.stateOf(target)?.object))
    let resourceVersion = versions.reduce((oldest, version) => (isOlder(version, oldest) ? version : oldest))
    const onEvent = ({ object, isDeleted }: WatchEvent): void => {
      // The present states, with which a watch from no version starts, come in no order.
      resourceVersion &&= versionOf(object)
      for (const target of byName.get(idOf(object).name) ?? []) this.tell(target, { object, isGone: isDeleted })
    }
    // The other Secrets and ConfigMaps of a namespace may be many and large, and are none of our business.
    let mayWatch = name !== undefined || !isType(id, 'Secret', 'ConfigMap')
    for await (const attempt of this.lifetime.attempts()) {
      if (resourceVersion === undefined || !mayWatch) await this.read(alike)
      if (!mayWatch) continue
      const error = await cluster.api.watch({ ...id, name, resourceVersion }, { deadline: this.lifetime }, onEvent)
      mayWatch = !error?.is('forbidden', 'kubectl')
      // After one broken watch the next goes on from where it was. Beyond that, reading is the surer way.
      if (error !== undefined && (!error.isTransient || attempt > 0)) resourceVersion = undefined
    }
  }
}

function versionOf(object: JsonObject | undefined): string | undefined {
  return textAt(object, 'metadata', 'resourceVersion')
}

/** The versions of one kind are growing numbers. An aggregated API may use others, which then have no order. */
function isOlder(version: string | undefined, than: string | undefined): boolean {
  return /^\d+ \d+$/.test(`${version} ${than}`) && BigInt(version ?? 0) < BigInt(than ?? 0)
}

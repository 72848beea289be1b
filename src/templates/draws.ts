// A run renders its sets again with stand-ins for secrets, and takes what then differs to depend on a secret. So the
// functions of chance and time must repeat what they gave at first.

import { isDeepStrictEqual } from 'node:util'
import type { ResourceSet } from '../config/model.js'
import type { Value } from './values/value.js'

/** The functions whose result does not follow from their arguments. */
export const UNREPEATABLE =
  /^(rand[A-Z]\w*|gen[A-Z]\w*|uuidv4|shuffle|now|ago|bcrypt|htpasswd|encryptAES|getHostByName)$/

interface Draw {
  /** The function's name and arguments. */
  readonly call: readonly Value[]
  readonly result: Value
}

/** Gives the result of a call that a set makes: by `make`, or as in the first rendering. */
export type Replay = (set: ResourceSet, call: readonly Value[], make: () => Value) => Value

/** The results of those functions in a run's first rendering. */
export class Draws {
  private first?: Map<ResourceSet, Draw[]>

  /** To be called once for each rendering. */
  replay(): Replay {
    if (this.first === undefined) return recordingInto((this.first = new Map()))
    const unused = new Map(Array.from(this.first, ([set, draws]) => [set, draws.toReversed()]))
    return (set, call, make) => {
      const draws = unused.get(set) ?? []
      const index = draws.findLastIndex((draw) => isDeepStrictEqual(draw.call, call))
      // A call with other arguments was given a secret, so its result must differ.
      return (index < 0 ? undefined : draws.splice(index, 1)[0]?.result) ?? make()
    }
  }
}

function recordingInto(draws: Map<ResourceSet, Draw[]>): Replay {
  return (set, call, make) => {
    const draw = { call, result: make() }
    if (draws.get(set)?.push(draw) === undefined) draws.set(set, [draw])
    return draw.result
  }
}

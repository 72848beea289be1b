import { field } from '../calls.js'
import { GoValue, type Member, type Value } from '../value.js'

/** A zone's offset and abbreviation between two changes of its clocks, such as one summer's. */
export interface Period {
  /** Seconds east of UTC. */
  readonly offset: number
  readonly abbreviation: string
  readonly daylightSaving: boolean
}

export class Zone extends GoValue {
  readonly type = '*time.Location'
  readonly kind = 'ptr'

  constructor(
    readonly name: string,
    readonly periodAt: (unixSeconds: number) => Period,
    /** The periods that the zone has had, as far as they are known. Parsing looks up abbreviations in them. */
    readonly periods: readonly Period[] = [],
  ) {
    super()
  }

  static fixed(abbreviation: string, offset: number): Zone {
    return new Zone(abbreviation, () => ({ offset, abbreviation, daylightSaving: false }))
  }

  /** When the zone's clocks show `wallSeconds`. Where they skip or repeat an hour, one of the two candidates. */
  instantOf(wallSeconds: number): number {
    return wallSeconds - this.periodAt(wallSeconds - this.periodAt(wallSeconds).offset).offset
  }

  toString(): string {
    return this.name
  }

  toData(): Value {
    return new Map()
  }

  override members(): Record<string, Member> {
    return { String: field(() => this.name) }
  }
}

export const UTC = Zone.fixed('UTC', 0)

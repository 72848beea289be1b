import { parsePattern, type PathPattern } from '../core/field-paths.js'
import type { Location } from '../core/problems.js'
import { Fields, type Item, kindOf, type Reading } from './fields.js'

const KEEP_LIVE_FIELDS = ['path', 'kind', 'name'] as const

/** Fields whose live value wins once their object exists. */
export interface KeepLiveRule {
  readonly path: PathPattern
  /** The path as it is written. */
  readonly text: string
  readonly kind?: string
  /** A glob. */
  readonly name?: string
  readonly at: Location
}

/** The fields that say which object it is, and so cannot keep a live value. */
const IDENTITY = /^(apiVersion|kind|metadata(\.(name|namespace|\*))?|\*)$/

export function parseKeepLive(reading: Reading, items: readonly Item[]): KeepLiveRule[] {
  return items.flatMap(({ value, path, at }): KeepLiveRule[] => {
    if (!(value instanceof Map)) {
      const hint = 'Write it as "- { kind: Deployment, path: spec.replicas }".'
      reading.fail({ message: `Each item of "keepLive" must be a map, but this one is ${kindOf(value)}`, at, hint })
      return []
    }
    const fields = new Fields(reading, value, path, KEEP_LIVE_FIELDS)
    const text = fields.text('path')?.trim() ?? ''
    const steps = parsePattern(text)
    if (steps === undefined || IDENTITY.test(text)) {
      const hint = 'Write it as a diff does: spec.replicas, webhooks[*].clientConfig, metadata.labels["example.com/a"].'
      fields.fail('path', `of "keepLive" must name a field that may change, but is ${JSON.stringify(text)}`, hint)
      return []
    }
    return [{ path: steps, text, kind: fields.text('kind'), name: fields.text('name'), at: fields.atOf('path') }]
  })
}

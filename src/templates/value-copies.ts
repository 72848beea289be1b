import type { Layer } from '../config/precedence.js'
import type { Data } from '../core/data.js'
import type { LoadedSet } from '../sources/model.js'
import type { Budget } from './values/budget.js'
import type { Value, ValueMap } from './values/value.js'

/**
 * The values for `set` and `merge` to change. As in Kontemplate, a change lasts for the rest of the set, and a change
 * inside an inherited map also reaches the later sets that inherit it. A default file or a YAML alias shares nothing.
 */
export class ValueCopies {
  private readonly byLayer = new Map<Layer, ValueMap>()

  constructor(private readonly budget: Budget) {}

  of({ values, layers }: LoadedSet): ValueMap {
    const own: ValueMap = new Map(values)
    for (const [name, value] of values) {
      if (typeof value !== 'object' || value === null) continue
      const layer = layers.find((each) => each.values.get(name) === value)
      own.set(name, layer === undefined ? this.copy(value) : this.sharedCopy(layer, name, value))
    }
    return own
  }

  private sharedCopy(layer: Layer, name: string, data: Data): Value {
    const copies = this.byLayer.get(layer) ?? new Map<string, Value>()
    const copy = copies.get(name) ?? this.copy(data)
    this.byLayer.set(layer, copies.set(name, copy))
    return copy
  }

  private copy(data: Data): Value {
    if (typeof data !== 'object' || data === null) return data
    this.budget.step()
    this.budget.copyItems(Array.isArray(data) ? data.length : data.size)
    if (Array.isArray(data)) return data.map((item) => this.copy(item))
    const copy: ValueMap = new Map()
    for (const [key, value] of data) copy.set(key, this.copy(value))
    return copy
  }
}

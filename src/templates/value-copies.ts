import type { Data, DataMap } from '../core/data.js'
import type { Budget } from './values/budget.js'
import type { Value, ValueMap } from './values/value.js'

/**
 * The values for `set` and `merge` to change. As in Kontemplate, a change lasts for the rest of the set, and a change
 * inside an inherited map also reaches the later sets that inherit it. Sets inherit a value when they hold the very
 * same map or list under the same name: they then get the same copy.
 */
export class ValueCopies {
  private readonly byName = new Map<string, Map<Data, Value>>()

  constructor(private readonly budget: Budget) {}

  of(values: DataMap): ValueMap {
    const own: ValueMap = new Map(values)
    for (const [name, value] of values) {
      if (typeof value !== 'object' || value === null) continue
      const copies = this.byName.get(name) ?? new Map<Data, Value>()
      const copy = copies.get(value) ?? this.copy(value)
      this.byName.set(name, copies.set(value, copy))
      own.set(name, copy)
    }
    return own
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

import type { Options } from '../core/options.js'
import type { Declaration, DeclaredSet, Values, ValueSource } from './model.js'
import { Overrides } from './overrides.js'
import { Merger } from './value-sources.js'

/** A part of the cluster file that sets inherit values from: a set, a group, or the imports with `global`. */
export interface Layer {
  readonly values: Values
}

export interface SetValues {
  /** Nested maps are shared between sets, so copy before changing one. */
  readonly values: Values
  /** The layers of `values`, strongest first. Sets that inherit from one layer hold the very same object. */
  readonly layers: readonly Layer[]
  /** Where the values were written, strongest first. */
  readonly sources: readonly ValueSource[]
}

/**
 * Which value wins. From weakest to strongest: a set's default file, the imports in their order, `global`, the groups
 * from outer to inner, the set's `values`, `vars`, `secret-vars`, and `set`.
 */
export class Precedence {
  readonly overrides: Overrides
  private readonly merger: Merger
  private readonly inputs: readonly ValueSource[]
  private readonly imports: ValueSource[] = []
  private imported: Values = new Map()
  private sharedLayer?: Layer

  constructor(
    private readonly declaration: Declaration,
    { vars, secretVars, set }: Pick<Options, 'vars' | 'secretVars' | 'set'>,
  ) {
    this.merger = new Merger(declaration.deepMerge)
    this.overrides = new Overrides(set)
    this.inputs = [
      { values: new Map(vars), originOf: () => 'vars', isInput: true },
      { values: new Map(secretVars), originOf: () => 'secret-vars', isInput: true },
    ]
  }

  get isExhausted(): boolean {
    return this.merger.isExhausted
  }

  addImport(file: ValueSource): void {
    this.imports.push(file)
    this.imported = this.merger.merge(this.imported, file.values)
    this.sharedLayer = undefined
  }

  /** The values outside any set, with the imports read so far. Import URLs and the inventory's name use them. */
  ofCluster(): Values {
    return this.merge([this.shared()])
  }

  ofSet(set: DeclaredSet, defaults?: ValueSource): SetValues {
    const { at, global, lineOfKey } = this.declaration
    const layers = [this.shared(), ...set.groups, set]
    const originOf: ValueSource['originOf'] = (map, key) => `${at.file}:${lineOfKey(map, key)}`
    const inClusterFile = [{ values: global }, ...set.groups, set].map((part) => ({ values: part.values, originOf }))
    const fromDefaults = defaults === undefined ? [] : [defaults]
    const values = this.merge([...fromDefaults, ...layers])
    const inputs = [...this.inputs, this.overrides.sourceIn(values)]
    return {
      values,
      layers: layers.toReversed(),
      sources: [...fromDefaults, ...this.imports, ...inClusterFile, ...inputs].reverse(),
    }
  }

  private shared(): Layer {
    return (this.sharedLayer ??= { values: this.merger.merge(this.imported, this.declaration.global) })
  }

  private merge(layers: readonly Layer[]): Values {
    return this.overrides.applyTo(this.merger.merge(...[...layers, ...this.inputs].map(({ values }) => values)))
  }
}

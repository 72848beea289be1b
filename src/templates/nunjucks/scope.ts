import type { Value } from '../values/value.js'

/** The variables of a file, a loop, a macro or a block. */
export class Scope {
  /** A macro's parameter that was not given is here as `undefined`, and hides a value of its name. */
  readonly variables = new Map<string, Value | undefined>()

  /** How many scopes a look-up may have to pass. */
  readonly depth: number

  /** Only a loop's `set` reaches the variables around it. */
  constructor(
    private readonly outer?: Scope,
    private readonly isLoop = false,
  ) {
    this.depth = outer === undefined ? 0 : outer.depth + 1
  }

  /** The nearest scope that has `name`. */
  holderOf(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.outer?.holderOf(name)
  }

  set(name: string, value: Value): void {
    ;(this.changeableHolderOf(name) ?? this).variables.set(name, value)
  }

  names(): string[] {
    return [...this.variables.keys(), ...(this.outer?.names() ?? [])]
  }

  private changeableHolderOf(name: string): Scope | undefined {
    if (this.variables.has(name)) return this
    return this.isLoop ? this.outer?.changeableHolderOf(name) : undefined
  }
}

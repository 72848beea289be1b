import type { Value } from '../values/value.js'

/** The variables of a file, a loop, a macro or a block. */
export class Scope {
  /** A macro's parameter that was not given is here as `undefined`, and hides a value of its name. */
  readonly variables = new Map<string, Value | undefined>()

  /** The names of the macros that were defined inside a block and copied to this file's scope. */
  private fromBlocks?: Set<string>

  /** How many scopes a look-up may have to pass. */
  readonly depth: number

  constructor(
    private readonly outer?: Scope,
    private readonly kind?: 'loop' | 'block',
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

  /** As in the library, a macro that a block defines outlives the block, unless the file has that name itself. */
  defineMacro(name: string, macro: Value): void {
    this.set(name, macro)
    const file = this.file()
    if (this.kind !== 'block' || (file.variables.has(name) && !file.fromBlocks?.has(name))) return
    file.set(name, macro)
    ;(file.fromBlocks ??= new Set()).add(name)
  }

  names(): string[] {
    return [...this.variables.keys(), ...(this.outer?.names() ?? [])]
  }

  private file(): Scope {
    return this.kind === undefined ? this : (this.outer?.file() ?? this)
  }

  private changeableHolderOf(name: string): Scope | undefined {
    if (this.variables.has(name)) return this
    // Only a loop's `set` reaches the variables around it.
    return this.kind === 'loop' ? this.outer?.changeableHolderOf(name) : undefined
  }
}

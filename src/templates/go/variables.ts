/** The variables in scope. Declaring, finding and leaving each take constant time, however many there are. */
export class Variables<T> {
  private readonly current = new Map<string, T>()
  private readonly shadowed: [name: string, outer: T | undefined][] = []

  constructor(dollar: T) {
    this.current.set('$', dollar)
  }

  /** Opens a scope. Pass the result to `leave` to forget all that is declared from now on. */
  enter(): number {
    return this.shadowed.length
  }

  leave(scope: number): void {
    if (this.shadowed.length === scope) return
    for (const [name, outer] of this.shadowed.splice(scope).reverse()) {
      if (outer === undefined) this.current.delete(name)
      else this.current.set(name, outer)
    }
  }

  declare(name: string, value: T): void {
    this.shadowed.push([name, this.current.get(name)])
    this.current.set(name, value)
  }

  /** Changes a variable, which must have been declared. */
  assign(name: string, value: T): void {
    this.current.set(name, value)
  }

  get(name: string): T | undefined {
    return this.current.get(name)
  }

  names(): Iterable<string> {
    return this.current.keys()
  }
}

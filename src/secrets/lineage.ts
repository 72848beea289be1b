/** Which texts are secret values, and of which such texts each other one was made. Texts are compared whole. */
export class Lineage {
  private readonly parents = new Map<string, readonly string[]>()

  get hasRoots(): boolean {
    return this.parents.size > 0
  }

  /** Adds a secret value, and returns whether it is new. */
  addRoot(text: string): boolean {
    if (text === '' || this.parentsOf(text)?.length === 0) return false
    this.parents.set(text, [])
    return true
  }

  /** The first making of a text counts, so that no text becomes its own ancestor. */
  record(inputs: readonly string[], outputs: readonly string[]): void {
    const parents = inputs.filter((input) => this.has(input))
    if (parents.length === 0) return
    for (const output of outputs) if (output !== '' && !this.has(output)) this.parents.set(output, parents)
  }

  has(text: string): boolean {
    // Looking a long text up costs a pass over it, which a run without secrets is spared.
    return this.hasRoots && this.parents.has(text)
  }

  /** None for a secret value itself, and nothing for a text that is no secret. */
  parentsOf(text: string): readonly string[] | undefined {
    return this.parents.get(text)
  }
}

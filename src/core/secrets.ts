import { Finder, SHORTEST_SUBSTRING } from './secrets/finder.js'
import { encodingsOf, partsOf, withinBase64 } from './secrets/spellings.js'

export const MASK = '***'
/** The two sides of a secret that changes. */
export const MASK_BEFORE = `${MASK} (before)`
export const MASK_AFTER = `${MASK} (after)`

/** Derivations come in the order of their making, so two passes settle them. A chain made backwards needs one a link. */
const MOST_PASSES = 10

interface Derivation {
  readonly inputs: readonly string[]
  readonly outputs: readonly string[]
}

/** The texts that must reach only the cluster and the output folder, and all that templates made of them. */
export class Secrets {
  private readonly finder = new Finder()
  private readonly added = new Set<string>()
  private unsettled: Derivation[] = []
  private stale = false

  /** `credentialsOnly` is for a config file that has ordinary settings too, which other objects may well repeat. */
  add(secret: string, { credentialsOnly = false } = {}): void {
    if (this.addSpelled(secret, credentialsOnly)) for (const spelling of withinBase64(secret)) this.finder.add(spelling)
  }

  /**
   * Notes that a function made `outputs` from `inputs`. Whether they are secret is settled later, because a value
   * becomes secret when some other template, perhaps the last one, puts it into a Secret.
   */
  derive(inputs: readonly string[], outputs: readonly string[]): void {
    if (inputs.length === 0 || outputs.length === 0) return
    this.unsettled.push({ inputs, outputs })
    this.stale = true
  }

  holds(text: string): boolean {
    this.settle()
    return this.finder.findsIn(text)
  }

  mask(text: string, mark: string = MASK): string {
    this.settle()
    let masked = ''
    let copied = 0
    for (const [start, end] of this.finder.matches(text)) {
      if (start >= copied) masked += text.slice(copied, start) + mark
      copied = Math.max(copied, end)
    }
    return masked + text.slice(copied)
  }

  /** Returns whether it is new. */
  private addSpelled(secret: string, credentialsOnly: boolean): boolean {
    const trimmed = secret.trim()
    if (trimmed === '' || this.added.has(secret)) return false
    this.added.add(secret)
    this.stale = true
    const spellings = [trimmed, ...partsOf(trimmed, { credentialsOnly }), ...encodingsOf(secret)]
    for (const spelling of spellings) this.finder.add(spelling)
    return true
  }

  private settle(): void {
    for (let pass = 1; this.stale && this.added.size > 0; pass++) {
      this.stale = false
      this.unsettled = this.unsettled.filter((derivation) => {
        const { inputs, outputs } = derivation
        if (pass > MOST_PASSES) for (const output of outputs) this.addSpelled(output, false)
        else if (inputs.some((input) => this.finder.findsIn(input))) this.addDerived(derivation)
        else return true
        return false
      })
    }
  }

  private addDerived({ inputs, outputs }: Derivation): void {
    const lines = new Set(outputs.flatMap((output) => output.split('\n').map((line) => line.trim())))
    const cameThrough = (part: string): boolean => lines.has(part) || outputs.some((output) => output.includes(part))
    if (inputs.every((input) => this.secretLinesIn(input).every(cameThrough))) {
      // Where a secret came through readable (indent, toYaml, printf), the lines around it are no secret.
      for (const line of [...lines].filter((each) => this.finder.findsIn(each))) this.finder.add(line)
    } else {
      // A text that is made of ordinary values too, as by toYaml, does not make those secret elsewhere.
      const isMixedIn = (input: string): boolean =>
        input.length >= SHORTEST_SUBSTRING && !this.finder.findsIn(input) && cameThrough(input)
      const credentialsOnly = inputs.some(isMixedIn)
      for (const output of outputs) this.addSpelled(output, credentialsOnly)
    }
  }

  /** Of overlapping secrets, such as a line and the value in it, the outer one stands for both. */
  private secretLinesIn(text: string): string[] {
    const outer = new Map<number, number>()
    let covered = 0
    for (const [start, end] of this.finder.matches(text)) if (end > covered) outer.set(start, (covered = end))
    return [...outer].flatMap(([start, end]) => text.slice(start, end).split('\n')).map((line) => line.trim())
  }
}

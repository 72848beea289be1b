import { Finder, MIN_SUBSTRING_LENGTH } from './finder.js'
import { Reach } from './spans.js'
import { encodingsOf, partsOf, withinBase64 } from './spellings.js'

// The digest masks every text that is found here, and users store digests, so this index must never find more or fewer.
// A better search belongs among the respellings in secrets.ts.

/**
 * Derivations come in the order of their making, so two passes usually settle them. A chain that was made backwards
 * needs a pass for each link. Beyond this many, all that is left counts as secret.
 */
const MAX_PASSES = 10

export interface SecretText {
  readonly text: string
  readonly reach: Reach
  /**
   * Which lines and values of a whole file are searched for by themselves. With `settings` the ordinary ones reach only
   * messages. With `credentials`, moreover, a value counts only when its key says that it is secret.
   */
  readonly parts: 'all' | 'settings' | 'credentials'
}

export interface Derivation {
  readonly inputs: readonly string[]
  readonly outputs: readonly string[]
}

/** Every spelling of the secrets and of what was derived from them. It catches up with its growing lists when asked. */
export class TextIndex {
  private readonly spellings = new Finder()
  private readonly spelled = new Map<string, SecretText>()
  private readonly seen = { texts: 0, derivations: 0 }
  private unsettled: Derivation[] = []
  private stale = false

  constructor(
    private readonly texts: readonly SecretText[],
    private readonly derivations: readonly Derivation[],
    private readonly ordinary: ReadonlySet<string>,
  ) {}

  finder(): Finder {
    const { seen, texts, derivations } = this
    if (seen.texts < texts.length) for (const secret of texts.slice(seen.texts)) this.addSecret(secret)
    if (seen.derivations < derivations.length) {
      this.unsettled = this.unsettled.concat(derivations.slice(seen.derivations))
      this.stale = true
    }
    seen.texts = texts.length
    seen.derivations = derivations.length
    this.settle()
    return this.spellings
  }

  private addSecret(given: SecretText): void {
    const secret = this.addSpellings(given)
    if (secret === undefined) return
    for (const spelling of withinBase64(secret.text)) this.spellings.add(spelling, secret.reach)
  }

  /** Returns undefined for a text that is blank, or already known with at least this reach. */
  private addSpellings(given: SecretText): SecretText | undefined {
    const { text } = given
    const trimmed = text.trim()
    const known = this.spelled.get(text)
    const reach = this.ordinary.has(trimmed) ? atMostMessages(given.reach) : given.reach
    if (trimmed === '' || reach <= (known?.reach ?? -1)) return undefined
    const secret = { text, reach, parts: known?.parts ?? given.parts }
    this.spelled.set(text, secret)
    this.stale = true
    for (const spelling of [trimmed, ...encodingsOf(text)]) this.spellings.add(spelling, reach)
    for (const part of partsOf(trimmed, { credentialsOnly: secret.parts === 'credentials' })) {
      this.spellings.add(part.text, part.isOrdinary && secret.parts !== 'all' ? atMostMessages(reach) : reach)
    }
    return secret
  }

  private settle(): void {
    for (let pass = 1; this.stale && this.spelled.size > 0; pass++) {
      this.stale = false
      this.unsettled = this.unsettled.filter((derivation) => {
        const reach = pass > MAX_PASSES ? Reach.everywhere : this.spellings.reachIn(derivation.inputs)
        if (reach === undefined) return true
        if (pass <= MAX_PASSES) this.addDerived(derivation, reach)
        else for (const text of derivation.outputs) this.addSpellings({ text, reach, parts: 'all' })
        return false
      })
    }
  }

  private addDerived({ inputs, outputs }: Derivation, reach: Reach): void {
    const { spellings } = this
    const lines = new Set(outputs.flatMap((output) => output.split('\n').map((line) => line.trim())))
    const cameThrough = (part: string): boolean => lines.has(part) || outputs.some((output) => output.includes(part))
    if (inputs.every((input) => this.secretLinesIn(input).every(cameThrough))) {
      // Where a secret came through readable (indent, toYaml, printf), the lines around it are no secret.
      const reaches = Array.from(lines, (line) => [line, spellings.reachIn([line])] as const)
      for (const [line, reachOfLine] of reaches) if (reachOfLine !== undefined) spellings.add(line, reachOfLine)
    } else {
      // A text that is made of ordinary values too, as by toYaml, does not make those secret elsewhere.
      const isMixedIn = (input: string): boolean =>
        input.length >= MIN_SUBSTRING_LENGTH && !spellings.findsIn(input) && cameThrough(input)
      const parts = inputs.some(isMixedIn) ? 'credentials' : 'all'
      for (const text of outputs) this.addSpellings({ text, reach, parts })
    }
  }

  /** Of overlapping secrets, such as a line and the value in it, the outer one stands for both. */
  private secretLinesIn(text: string): string[] {
    const outer = new Map<number, number>()
    let covered = 0
    for (const [start, end] of this.spellings.matches(text)) if (end > covered) outer.set(start, (covered = end))
    return [...outer].flatMap(([start, end]) => text.slice(start, end).split('\n')).map((line) => line.trim())
  }
}

function atMostMessages(reach: Reach): Reach {
  return reach === Reach.everywhere ? Reach.messages : reach
}

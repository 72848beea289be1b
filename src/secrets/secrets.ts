import { SecretFields } from './fields.js'
import { Finder } from './finder.js'
import { Lineage } from './lineage.js'
import { isTrivial } from './ordinary.js'
import { Reach, replaceSpans, type Span } from './spans.js'
import { escapedInQuery } from './spellings.js'
import { type Derivation, type SecretText, TextIndex } from './text-index.js'

export const MASK = '***'
/** The two sides of a secret that changes. */
export const MASK_BEFORE = `${MASK} (before)`
export const MASK_AFTER = `${MASK} (after)`

type Settings = Partial<Omit<SecretText, 'text'>>

/**
 * What must reach only the cluster and the output folder. A secret is known in two ways: by its text, which is all that
 * a message offers, and by the fields of the objects into which it was printed.
 */
export class Secrets {
  /** The secret values of templates, and the texts that were made of them. */
  readonly lineage = new Lineage()
  readonly fields = new SecretFields()

  private readonly texts: SecretText[] = []
  private readonly derivations: Derivation[] = []
  private readonly ordinary = new Set<string>()
  private index = new TextIndex(this.texts, this.derivations, this.ordinary)
  /** Spellings that only masking looks for. The digest does not depend on them, so any release may add to them. */
  private readonly respellings = new Finder()

  /** The secrets of one invocation are a `family`, and each member masks those of all. */
  constructor(private readonly family: Secrets[] = []) {
    family.push(this)
  }

  /** Gives a run secrets of its own, so that its digest does not depend on the other runs. */
  forRun(): Secrets {
    return new Secrets(this.family)
  }

  add(text: string, { reach = Reach.everywhere, parts = 'all' }: Settings = {}): void {
    this.texts.push({ text, reach, parts })
    for (const spelling of escapedInQuery(text)) this.respellings.add(spelling, reach)
  }

  /** For a text that was seen to be made of a secret. */
  addRespelling(text: string, reach: Reach): void {
    if (!isTrivial(text.trim())) this.respellings.add(text.trim(), reach)
  }

  /** For a secret that templates can print. */
  addValue(text: string, settings?: Settings): void {
    if (this.lineage.addRoot(text)) this.add(text, settings)
  }

  /** Says that the rendered objects have these texts for other reasons too, so that a match in one proves nothing. */
  markOrdinary(texts: Iterable<string>): void {
    const { size } = this.ordinary
    for (const text of texts) this.ordinary.add(text.trim())
    if (this.ordinary.size > size) this.reindex()
  }

  /**
   * Notes that a function made `outputs` from `inputs`. Whether they are secret is settled later, because a value
   * becomes secret when some other template, perhaps the last one, puts it into a Secret.
   */
  derive(inputs: readonly string[], outputs: readonly string[]): void {
    if (inputs.length === 0 || outputs.length === 0) return
    this.derivations.push({ inputs, outputs })
    this.lineage.record(inputs, outputs)
  }

  /** Settles every derivation anew. A log line that was masked early settled them before all secrets were known. */
  reindex(): void {
    this.index = new TextIndex(this.texts, this.derivations, this.ordinary)
  }

  holds(text: string, reach: Reach = Reach.messages): boolean {
    return this.finders().some((finder) => finder.findsIn(text, reach))
  }

  /** Where secrets that have at least this reach stand in `text`. */
  find(text: string, reach: Reach): Span[] {
    return this.finders().flatMap((finder) => [...finder.matches(text, reach)])
  }

  /** For a message or a log. */
  mask(text: string, mark: string = MASK): string {
    return replaceSpans(text, this.find(text, Reach.messages), mark)
  }

  /** For a part of an object, such as its name or the path of a field. Secrets that are ordinary words stay. */
  maskCredentials(text: string): string {
    return replaceSpans(text, this.find(text, Reach.everywhere), MASK)
  }

  /** Users store digests, so this search never changes, and knows only this run's secrets. */
  maskForDigest(text: string): string {
    return replaceSpans(text, [...this.index.finder().matches(text, Reach.messages)], MASK)
  }

  private finders(): Finder[] {
    return this.family.flatMap(({ index, respellings }) => [index.finder(), respellings])
  }
}
